#include "comms/ui/traffic_view.h"

#include "comms/protocol/frame_text.h"
#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "ui/empty_hint.h"
#include "ui/file_dialogs.h"
#include "ui/floating_banners.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>
#include <QToolBar>

namespace rb {

TrafficView::TrafficView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_gate(workspace.gate), m_log(workspace.traffic), m_model(new TrafficModel(m_log, this)),
      m_table(new QTableView), m_banner(new Banner), m_typed(new QLineEdit), m_preview(makeLabel()) {
    m_table->setModel(m_model);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->verticalHeader()->setDefaultSectionSize(rowHeightIn(this));
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    showHintWhenEmpty(m_table, tr("No frames yet. Connect the link, and press Test link or watch some values."));
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    int column = 0;
    for (const int width : {92, 62, 84, 200})
        m_table->setColumnWidth(column++, width);
    stack(this, {makeButtons(), m_table, makeSender(), m_preview}, m_table);
    floatOver(m_table, {m_banner});
    const QScrollBar* bar = m_table->verticalScrollBar();
    connect(bar, &QScrollBar::valueChanged, this, [this, bar](int value) { m_followsEnd = value == bar->maximum(); });
    // Also when the view is first shown, or changes its size, with no new frame.
    connect(bar, &QScrollBar::rangeChanged, this, [this](int, int last) {
        if (m_followsEnd)
            m_table->verticalScrollBar()->setValue(last);
    });
    connect(&m_log, &TrafficLog::appended, this, [this] {
        if (m_followsEnd && isVisible())
            m_table->scrollToBottom();
    });
    showPause();
}

QToolBar* TrafficView::makeButtons() {
    QToolBar* bar = makeBar(this);
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    auto* filter = new QLineEdit;
    filter->setPlaceholderText(tr("Filter"));
    filter->setClearButtonEnabled(true);
    QAction* faults = makeToggle(this, {"warning", tr("Faults only"), tr("Show only damaged frames and refusals")},
                                 [this, filter](bool on) { m_model->setFilter(filter->text(), on); });
    connect(filter, &QLineEdit::textChanged, this,
            [this, faults](const QString& text) { m_model->setFilter(text, faults->isChecked()); });
    m_pause = makeToggle(this, {"pause", tr("Pause"), tr("Stop adding frames to the list; the link goes on")},
                         [this](bool on) {
                             m_log.setPaused(on);
                             m_followsEnd = m_followsEnd || !on;
                             showPause();
                         });
    const QString kind = tr("Captures") + " (*." + captureSuffix + ')';
    bar->addWidget(filter);
    addNamed(bar, faults);
    addNamed(bar, m_pause);
    bar->addActions(
        {makeAction(this, {"delete", tr("Clear"), tr("Empty the list")}, [this] { m_log.clear(); }),
         makeAction(
             this, {"save", tr("Save…"), tr("Save this link's frames as a capture")},
             [this, kind] { saveCapture(askSavePath(this, tr("Save capture"), "traffic." + captureSuffix, kind)); }),
         makeAction(this, {"open", tr("Open…"), tr("Show a saved capture in place of the list")},
                    [this, kind] { openCapture(askOpenPath(this, tr("Open capture"), kind)); })});
    return bar;
}

QToolBar* TrafficView::makeSender() {
    QToolBar* bar = makeBar(this);
    m_typed->setPlaceholderText(tr("read 200 3, write 100 1 2, or bytes such as <ESC>R00C80003<CR>"));
    m_preview->setWordWrap(false);
    m_preview->setContentsMargins(6, 0, 6, 2);
    m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar->addWidget(m_typed);
    bar->addAction(
        makeAction(this, {"send", tr("Send"), tr("Send this frame once. Its station, sum and ending are filled in")},
                   [this] { send(); }));
    connect(m_typed, &QLineEdit::textChanged, this, &TrafficView::preview);
    connect(m_typed, &QLineEdit::returnPressed, this, &TrafficView::send);
    return bar;
}

void TrafficView::setSession(LinkSession* session) {
    m_session = session;
    preview();
}

void TrafficView::showPause() {
    m_pause->setChecked(m_log.isPaused());
    const QString path = m_log.capturePath();
    m_banner->say(Tone::Muted, path.isEmpty()
                                   ? QString()
                                   : tr("This is the capture %1. Turn Pause off to see live traffic again.").arg(path));
}

void TrafficView::saveCapture(const QString& path) {
    if (path.isEmpty())
        return;
    const auto saved =
        writeFile(path, captureText(m_log.capture(m_session ? m_session->settings().name : QString())).toUtf8());
    m_banner->say(Tone::Error, saved ? QString() : saved.error().toString());
}

void TrafficView::openCapture(const QString& path) {
    if (path.isEmpty())
        return;
    const auto capture = readTextFile(path).and_then([](const DecodedText& file) { return readCapture(file.text); });
    if (!capture)
        return m_banner->say(Tone::Error, sentenceOf(capture.error().first()));
    m_log.openCapture(*capture, path);
    m_table->scrollToTop();
    m_followsEnd = false;
    showPause();
}

Result<QByteArray> TrafficView::typedFrame() const {
    return m_session ? frameFromText(m_typed->text(), m_session->settings())
                     : fail(Text::tr("The link is not connected."));
}

void TrafficView::preview() {
    const auto bytes = typedFrame();
    setTone(m_preview, bytes ? Tone::Muted : Tone::Error);
    m_preview->setText(m_typed->text().isEmpty()                       ? QString()
                       : !bytes                                        ? bytes.error().toString()
                       : infoOf(m_session->settings().protocol).binary ? hexBytes(*bytes)
                                                                       : spelledBytes(*bytes));
}

void TrafficView::send() {
    const auto bytes = typedFrame();
    if (!bytes)
        return m_banner->say(Tone::Error, bytes.error().toString());
    if (bytes->isEmpty())
        return;
    m_gate.sendRaw(*m_session, *bytes, [banner = QPointer(m_banner)](const Answer<Reply>& answer, double) {
        if (banner)
            banner->say(Tone::Error, answer ? QString() : answer.error().message.toString());
    });
}

} // namespace rb
