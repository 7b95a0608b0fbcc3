#pragma once

#include "core/formats/imported_program.h"
#include "core/project/document.h"

namespace rb {

/// What compiling, importing, exporting and comparing have found out about the open project. Each stays for as long
/// as it is true.
class Findings : public QObject {
    Q_OBJECT
public:
    /// Another way to import the file that this project came from.
    struct OtherImport {
        QString path;
        ImportChoices choices;
    };
    /// Another project, to show beside this one.
    struct Comparison {
        Project project;
        QString name;
    };

    explicit Findings(const Document& document);

    /// These two go when the program changes.
    const QString& listing() const { return m_listing; }
    void setListing(const QString& listing);
    const Diagnostics& report() const { return m_report; }
    void setReport(const Diagnostics& report);

    /// These stay through edits, since the user must edit to act on them.
    const Diagnostics& importNotes() const { return m_importNotes; }
    void setImportNotes(const Diagnostics& notes);
    /// There is one if the order of the imported coils matters.
    const std::optional<OtherImport>& otherImport() const { return m_otherImport; }
    void setOtherImport(const std::optional<OtherImport>& other);

    /// It goes with any change.
    const std::optional<Comparison>& comparison() const { return m_comparison; }
    void compareWith(const Comparison& other);

Q_SIGNALS:
    void listingChanged();
    /// The report, the import's notes or the other import.
    void notesChanged();
    void comparisonChanged();

private:
    void follow(const Change& change);

    QString m_listing;
    Diagnostics m_report, m_importNotes;
    std::optional<OtherImport> m_otherImport;
    std::optional<Comparison> m_comparison;
};

} // namespace rb
