#include "monitor/terminal_view.h"

#include "core/base/spelling.h"
#include "ui/look.h"

#include <QComboBox>
#include <QFontDatabase>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace rb {
namespace {

/// CR, LF and both together end a line. Any other control character is shown as its code, such as <1B>.
QString terminalText(const QByteArray& bytes) {
    const QString lines = QString::fromUtf8(bytes).replace("\r\n", "\n").replace('\r', '\n');
    QString shown;
    for (const QChar character : lines) {
        if (character.category() == QChar::Other_Control && character != '\n' && character != '\t')
            shown += '<' + hexDigits(character.unicode(), 2) + '>';
        else
            shown += character;
    }
    return shown;
}

} // namespace

TerminalView::TerminalView(Simulator& simulator)
    : m_simulator(simulator), m_text(new QPlainTextEdit), m_entry(new QWidget), m_line(new QLineEdit),
      m_ending(new QComboBox) {
    m_text->setReadOnly(true);
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_text->setPlaceholderText(tr("The text that the ladder sends appears here."));
    m_line->setObjectName("terminal");
    m_line->setPlaceholderText(tr("Type text for the ladder, and press Enter"));
    m_ending->setToolTip(tr("What is sent after the text"));
    m_ending->addItem("CR", QByteArray("\r"));
    m_ending->addItem("LF", QByteArray("\n"));
    m_ending->addItem("CR LF", QByteArray("\r\n"));
    m_ending->addItem(tr("None"), QByteArray());
    auto* row = new QHBoxLayout(m_entry);
    row->setContentsMargins(0, 2, 0, 0);
    row->addWidget(m_line, 1);
    row->addWidget(m_ending);
    stack(this, {m_text, m_entry}, m_text);
    connect(m_line, &QLineEdit::returnPressed, this, &TerminalView::sendLine);
}

void TerminalView::setTakesText(bool takes) {
    m_entry->setVisible(takes);
}

void TerminalView::sendLine() {
    const QByteArray bytes = m_line->text().toUtf8() + m_ending->currentData().toByteArray();
    m_line->clear();
    if (!bytes.isEmpty())
        m_simulator.receive(bytes);
}

void TerminalView::refresh() {
    const QByteArray& sent = m_simulator.timeline().now().state().text.sent;
    if (std::exchange(m_shown, sent) == sent)
        return;
    QScrollBar* bar = m_text->verticalScrollBar();
    const int position = bar->value();
    const bool followsTheEnd = position == bar->maximum();
    m_text->setPlainText(terminalText(sent));
    if (followsTheEnd)
        m_text->moveCursor(QTextCursor::End);
    bar->setValue(followsTheEnd ? bar->maximum() : position);
}

} // namespace rb
