#include "monitor/fill_dialog.h"

#include "ui/look.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace rb {

FillDialog::FillDialog(const Source& source, Resolver resolve, Table table, ValueType type, QWidget* parent)
    : QDialog(parent), m_source(&source), m_resolve(std::move(resolve)), m_table(std::move(table)),
      m_type(std::move(type)), m_first(new QLineEdit), m_last(new QLineEdit), m_value(new QLineEdit("0")),
      m_note(makeLabel()) {
    setWindowTitle(tr("Fill"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_note->setFixedSize(380, 3 * fontMetrics().lineSpacing() + 6);
    m_note->setAlignment(Qt::AlignTop);
    auto* form = new QFormLayout(this);
    for (const auto& [title, field] :
         {std::pair(tr("First word"), m_first), {tr("Last word"), m_last}, {tr("Value"), m_value}}) {
        form->addRow(title, field);
        connect(field, &QLineEdit::textChanged, this, &FillDialog::refresh);
    }
    form->addRow(m_note);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
}

void FillDialog::setRange(int first, int last) {
    m_first->setText(m_source->profile().nameOf({first}));
    m_last->setText(m_source->profile().nameOf({last}));
    m_value->setFocus();
    m_value->selectAll();
}

Result<int> FillDialog::addressIn(const QLineEdit* field) const {
    const QString text = field->text().trimmed();
    if (text.isEmpty())
        return fail(Text::tr("Type the first and the last word."));
    return m_resolve(text).and_then([&](Footprint footprint) -> Result<int> {
        if (footprint.isBit() || !m_table.has(footprint.address))
            return fail(Text::tr("%1 is not one of the words that the pane shows.").arg(text));
        return footprint.address;
    });
}

Result<WordMap> FillDialog::words() const {
    if (!m_source)
        return fail(deviceIsGone());
    const auto first = addressIn(m_first), last = addressIn(m_last);
    if (!first || !last)
        return fail(first ? last.error() : first.error());
    if (*last < *first)
        return fail(Text::tr("The last word comes before the first."));
    for (int address = *first; address <= *last; ++address)
        if (const auto writable = m_source->profile().checkWritable({address}); !writable)
            return fail(writable.error());
    return m_type.parse(m_value->text()).map([&](const Words& value) {
        WordMap words;
        for (int address = *first; address <= *last; ++address)
            words.insert(address, value.first());
        return words;
    });
}

void FillDialog::refresh() {
    const auto filled = words();
    m_accept->setEnabled(filled.has_value());
    setTone(m_note, filled || m_first->text().isEmpty() ? Tone::Muted : Tone::Error);
    m_note->setText(filled ? tr("Words: %1. They are compared first, and nothing is written yet.").arg(filled->size())
                           : filled.error().toString());
}

} // namespace rb
