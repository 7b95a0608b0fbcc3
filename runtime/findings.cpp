#include "runtime/findings.h"

namespace rb {

Findings::Findings(const Document& document) {
    connect(&document, &Document::changed, this, &Findings::follow);
}

void Findings::setListing(const QString& listing) {
    m_listing = listing;
    Q_EMIT listingChanged();
}

void Findings::setReport(const Diagnostics& report) {
    m_report = report;
    Q_EMIT notesChanged();
}

void Findings::setImportNotes(const Diagnostics& notes) {
    m_importNotes = notes;
    Q_EMIT notesChanged();
}

void Findings::setOtherImport(const std::optional<OtherImport>& other) {
    m_otherImport = other;
    Q_EMIT notesChanged();
}

void Findings::compareWith(const Comparison& other) {
    m_comparison = other;
    Q_EMIT comparisonChanged();
}

void Findings::follow(const Change& change) {
    if (std::exchange(m_comparison, std::nullopt))
        Q_EMIT comparisonChanged();
    if (!change.affectsProgram())
        return;
    if (!m_listing.isEmpty())
        setListing({});
    if (m_report.isEmpty() && m_importNotes.isEmpty())
        return;
    m_report.clear();
    if (change.has<ProjectReplaced>())
        m_importNotes.clear();
    // An edit may move rungs and tags, so a note about one then keeps only its line in the imported file.
    for (Diagnostic& note : m_importNotes)
        if ((change.has<RungsChanged>() && note.place.rung >= change.firstRung()) ||
            (change.has<TagsChanged>() && note.place.tag >= 0))
            note.place = {.line = note.place.line};
    Q_EMIT notesChanged();
}

} // namespace rb
