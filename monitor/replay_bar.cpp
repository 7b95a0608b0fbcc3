#include "monitor/replay_bar.h"

#include "core/base/files.h"
#include "ui/file_dialogs.h"

#include <QDateTime>
#include <QDir>
#include <QLabel>
#include <QSlider>

namespace rb {
namespace {

constexpr int sliderSteps = 10'000;

} // namespace

ReplayBar::ReplayBar(Workspace& workspace, std::function<WatchList()> list)
    : m_workspace(workspace), m_list(std::move(list)),
      m_record(makeToggle(
          this, {"record", tr("Record…"), tr("Record the watch list that is shown to a file, or stop recording")},
          [this](bool on) { record(on); })),
      m_open(makeAction(this, {"open", tr("Open a recording…"), tr("Replay a recording through the monitor's views")},
                        [this] {
                            open(askOpenPath(window(), tr("Open a recording"),
                                             tr("Recordings") + " (*." + recordingSuffix + ')'));
                        })),
      m_play(makeToggle(
          this, {"play", tr("Play"), tr("Play the recording, or pause it")},
          [this](bool on) { m_workspace.playback.replay()->setSpeed(on ? m_speeds->currentData().toInt() : 0); })),
      m_speeds(new QComboBox), m_position(new QSlider(Qt::Horizontal)), m_time(new QLabel) {
    setIconSize({16, 16});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* title = new QLabel(tr("REPLAY in the monitor"));
    title->setStyleSheet("background: #6f42c1; color: white; font-weight: bold; padding: 3px 10px");
    for (const int speed : {1, 10, 100, 1000})
        m_speeds->addItem("× " + QString::number(speed), speed);
    m_speeds->setAccessibleName(tr("How much faster than real time"));
    m_position->setAccessibleName(tr("Time"));
    m_position->setRange(0, sliderSteps);
    m_position->setPageStep(sliderSteps / 20);
    m_position->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_time->setContentsMargins(6, 0, 6, 0);
    addWidget(title);
    addAction(m_play);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_speeds, m_position, m_time})
        addWidget(widget);
    addAction(makeAction(this, {"close", tr("Back to live"), tr("Close the recording")},
                         [this] { m_workspace.playback.close(); }));
    connect(m_speeds, &QComboBox::activated, this,
            [this] { m_workspace.playback.replay()->setSpeed(m_speeds->currentData().toInt()); });
    connect(m_position, &QSlider::valueChanged, this, [this](int step) {
        const Recording& recording = m_workspace.playback.replay()->recording();
        m_workspace.playback.replay()->seek(recording.firstMs +
                                            (recording.lastMs - recording.firstMs) * step / sliderSteps);
    });
    connect(&m_feed, &Feed::updated, this, &ReplayBar::refresh);
    connect(&workspace.playback, &Playback::changed, this, &ReplayBar::follow);
    connect(&workspace.recording, &RecordingControl::changed, this, [this](const Text& failure) {
        follow();
        if (!failure.isEmpty())
            Q_EMIT told(Tone::Error, failure.toString());
    });
    follow();
}

void ReplayBar::record(bool on) {
    const QString suggested =
        "recording-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss") + '.' + recordingSuffix;
    if (!on) {
        Q_EMIT told(Tone::Good,
                    tr("Written: %1").arg(QDir::toNativeSeparators(m_workspace.recording.recorder()->path())));
        m_workspace.recording.stop();
    } else if (m_list().items.isEmpty()) {
        Q_EMIT told(Tone::Muted, tr("The watch list is empty. Type a tag or an address into it first."));
    } else if (const QString path =
                   askSavePath(window(), tr("Record"), suggested, tr("Recordings") + " (*." + recordingSuffix + ')');
               !path.isEmpty()) {
        m_workspace.recording.start(m_list(), path);
    }
    follow();
}

void ReplayBar::open(const QString& path) {
    if (path.isEmpty())
        return;
    if (m_workspace.recording.recorder() && isSameFile(path, m_workspace.recording.recorder()->path()))
        return Q_EMIT told(Tone::Warning, tr("That file is being recorded to. Stop the recording first."));
    Q_EMIT told(Tone::Muted, tr("Reading the recording…"));
    m_loading.start(
        [path](const BackgroundJob::Cancelled&) { return readRecording(path); },
        [this, path](const Result<std::shared_ptr<const Recording>>& recording) {
            Q_EMIT told(
                Tone::Error,
                recording
                    ? QString()
                    : tr("%1 was not opened. %2").arg(QDir::toNativeSeparators(path), recording.error().toString()));
            if (!recording)
                return;
            if ((*recording)->isCut)
                Q_EMIT told(Tone::Warning, tr("The recording is too long to replay whole, and is shown up to %1.")
                                               .arg(timeText((*recording)->lastMs)));
            m_workspace.playback.open(*recording);
            Q_EMIT opened();
        });
}

void ReplayBar::follow() {
    m_record->setChecked(m_workspace.recording.recorder() != nullptr);
    m_record->setIconText(m_workspace.recording.recorder() ? tr("Stop recording") : tr("Record"));
    m_record->setEnabled(m_workspace.recording.recorder() || !m_workspace.playback.replay());
    m_play->setEnabled(m_workspace.playback.replay() != nullptr);
    m_feed.follow(m_workspace.playback.replay(), {});
    if (parentWidget() || !m_workspace.playback.replay())
        setVisible(m_workspace.playback.replay() != nullptr);
    refresh();
}

void ReplayBar::refresh() {
    const ReplaySource* replay = m_workspace.playback.replay();
    if (!replay)
        return;
    const QSignalBlocker quiet(m_position);
    m_position->setValue(int((replay->nowMs() - replay->recording().firstMs) * sliderSteps /
                             std::max<qint64>(replay->recording().lastMs - replay->recording().firstMs, 1)));
    m_time->setText(timeText(replay->nowMs()));
    m_play->setChecked(replay->speed() > 0);
}

} // namespace rb
