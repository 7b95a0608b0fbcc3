#pragma once

#include "runtime/sources/source.h"

#include <QDialog>
#include <QPointer>

class QLabel;
class QLineEdit;

namespace rb {

/// Asks for a range of words and their one value. It says at once why a range cannot be filled.
class FillDialog : public QDialog {
    Q_OBJECT

public:
    /// Reads the text of an address.
    using Resolver = std::function<Result<Footprint>(const QString&)>;

    FillDialog(const Source& source, Resolver resolve, Table table, ValueType type, QWidget* parent);

    void setRange(int first, int last);
    Result<WordMap> words() const;

private:
    Result<int> addressIn(const QLineEdit* field) const;
    void refresh();

    QPointer<const Source> m_source;
    Resolver m_resolve;
    Table m_table;
    ValueType m_type;
    QLineEdit *m_first, *m_last, *m_value;
    QLabel* m_note;
    QPushButton* m_accept = nullptr;
};

} // namespace rb
