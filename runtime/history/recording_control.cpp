#include "runtime/history/recording_control.h"

#include "core/base/log.h"

namespace rb {

RecordingControl::RecordingControl(const Document& document, Sources& sources)
    : m_document(document), m_sources(sources) {
    connect(sources.live({}), &Source::deviceChanged, this, &RecordingControl::noteOtherController);
    connect(&sources, &Sources::aboutToChange, this, &RecordingControl::checkLink);
    connect(&sources, &Sources::changed, this, [this] {
        if (m_recorder)
            m_recorder->follow(m_sources.addresses());
    });
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.has<ProjectReplaced>() && m_recorder)
            stop(Text::tr("The recording has stopped, as another project was opened."));
    });
}

void RecordingControl::noteOtherController() {
    if (m_controllerHasRun && m_recorder && !m_recordedLink)
        stop(Text::tr("The recording has stopped, so as not to mix the simulator's values with the board's."));
    m_controllerHasRun = true;
}

void RecordingControl::checkLink() {
    if (m_recorder && m_recordedLink && !m_document.project().links.contains(*m_recordedLink))
        stop(Text::tr("The recording has stopped, as the settings of its link were changed."));
}

void RecordingControl::start(const WatchList& list, const QString& path) {
    Source* source = m_sources.live(list.source);
    if (!source)
        return stop(deviceIsGone());
    const LinkSettings* link = m_document.project().link(list.source.link);
    m_recordedLink = link ? std::optional(*link) : std::nullopt;
    m_recorder.reset(); // It may have the same file open.
    m_recorder = std::make_unique<Recorder>(*source, m_document.project(), list, path);
    connect(m_recorder.get(), &Recorder::failed, this, &RecordingControl::stop, Qt::QueuedConnection);
    qCInfo(runtimeLog) << "recording to" << path;
    Q_EMIT changed({});
}

void RecordingControl::stop(const Text& reason) {
    const Text failure = m_recorder ? m_recorder->finish() : Text();
    m_recorder.reset();
    qCInfo(runtimeLog) << "the recording has ended" << reason << failure;
    Q_EMIT changed(reason.isEmpty() ? failure : reason);
}

} // namespace rb
