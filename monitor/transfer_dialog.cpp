#include "monitor/transfer_dialog.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace rb {

TransferDialog::TransferDialog(const QString& title, Source& source, const QList<Transfer::Line>& lines,
                               QWidget* parent, const QList<Text>& notes)
    : QDialog(parent), m_source(&source), m_transfer(source, lines), m_banner(new Banner) {
    const auto line = [this](int row) -> const Transfer::Line& { return m_transfer.differences()[row]; };
    m_model = new GridModel(
        {{tr("Address or tag"), 170, [line](int row) { return line(row).name; }},
         {tr("In the device"), 170, [this, line](int row) { return heldText(line(row)); }},
         {tr("To be written"), 170,
          [line](int row) { return line(row).reference.type.textWithUnit(line(row).wanted); }}},
        [this] { return int(m_transfer.differences().size()); }, {}, this);
    auto* view = new GridView(m_model);
    view->verticalHeader()->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_again = buttons->addButton(tr("Compare again"), QDialogButtonBox::ActionRole);
    m_allow = buttons->addButton(tr("Allow writes"), QDialogButtonBox::ActionRole);
    m_send = buttons->addButton(tr("Write these"), QDialogButtonBox::ActionRole);
    m_again->setObjectName("compare");
    m_send->setObjectName("send");
    m_send->setAutoDefault(false);
    m_allow->setObjectName("allow");
    m_allow->setIcon(icon("unlock"));
    m_allow->setAutoDefault(false);
    m_allow->hide();
    buttons->setContentsMargins(8, 8, 8, 8);
    QStringList sentences;
    for (const Text& note : notes)
        sentences << note.toString();
    QLabel* footnote = makeLabel(sentences.join('\n'), Tone::Muted);
    footnote->setMargin(8);
    stack(this, {m_banner, view, footnote, buttons}, view);
    footnote->setVisible(!notes.isEmpty());
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    resize(620, 400);

    connect(buttons, &QDialogButtonBox::rejected, this, &TransferDialog::reject);
    connect(m_banner, &Banner::cancelled, &m_transfer, &Transfer::cancel);
    connect(&source, &QObject::destroyed, this, [this] { done(Rejected); });
    connect(m_again, &QPushButton::clicked, this, [this] {
        begin(tr("Reading the device…"));
        m_transfer.compare();
    });
    connect(m_allow, &QPushButton::clicked, &source, [this] {
        m_source->allowWrites();
        offerToSend(true);
    });
    connect(m_send, &QPushButton::clicked, this, [this] {
        begin(tr("Writing and reading back…"));
        m_transfer.send();
    });
    connect(&m_transfer, &Transfer::progress, this,
            [this](int done, int total) { m_banner->showProgress(m_doing, done, total); });
    connect(&m_transfer, &Transfer::compared, this, [this](const Result<void>& outcome) {
        m_known = Known::WhatWasFound;
        const qsizetype count = m_transfer.differences().size();
        if (!outcome)
            return end(Tone::Error, outcome.error().toString(), false);
        end(count == 0 ? Tone::Good : Tone::Warning,
            count == 0 ? tr("The device already has these values.")
                       : tr("Values that differ: %1 of %2. Nothing has been written yet.")
                             .arg(count)
                             .arg(m_transfer.lines().size()),
            count > 0);
    });
    connect(&m_transfer, &Transfer::lapsed, this, [this] {
        m_known = Known::Nothing;
        end(Tone::Error, Transfer::lapseText().toString(), false);
    });
    connect(&m_transfer, &Transfer::sent, this, &TransferDialog::showOutcome);
    m_again->click();
}

QString TransferDialog::heldText(const Transfer::Line& line) const {
    const Words held = m_known == Known::WhatWasWanted ? line.wanted : line.found;
    if (m_known == Known::Nothing || held.isEmpty() || m_transfer.isUnreadable(line))
        return tr("unknown");
    return line.reference.type.textWithUnit(held);
}

void TransferDialog::showOutcome(const Result<void>& outcome) {
    m_known = outcome ? Known::WhatWasWanted : Known::Nothing;
    if (!outcome)
        end(Tone::Error, outcome.error().toString(), false);
    else if (const QString unreadable = m_transfer.unreadableNames(); !unreadable.isEmpty())
        end(Tone::Warning, notReadable(unreadable).toString(), false);
    else
        end(Tone::Good, tr("Written and read back."), false);
}

void TransferDialog::begin(const QString& doing) {
    m_banner->showProgress(m_doing = doing, 0, 0);
    offerToSend(false);
    m_again->setEnabled(false);
}

void TransferDialog::end(Tone tone, const QString& text, bool maySend) {
    m_doing.clear();
    m_model->refresh();
    m_banner->say(tone, text);
    offerToSend(maySend);
    m_again->setEnabled(true);
}

/// The window's own "Allow writes" is out of reach behind this dialog. The button here keeps its place once it has
/// shown, so that a double click cannot land on "Write these".
void TransferDialog::offerToSend(bool maySend) {
    const bool readOnly = m_source && m_source->needsPermission();
    if (readOnly)
        m_allow->show();
    m_allow->setEnabled(maySend && readOnly);
    m_send->setEnabled(maySend && !readOnly);
}

void TransferDialog::reject() {
    if (m_doing.isEmpty())
        QDialog::reject();
    else
        m_transfer.cancel();
}

} // namespace rb
