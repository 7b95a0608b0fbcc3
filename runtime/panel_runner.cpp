#include "runtime/panel_runner.h"

#include "core/base/log.h"
#include "runtime/workspace.h"

#include <QCryptographicHash>
#include <QScopedValueRollback>
#include <QStandardPaths>

namespace rb {
namespace {

constexpr int longestWaitMs = 3000, lookAgainMs = 10;

} // namespace

PanelRunner::Aim::Aim(const Project& project)
    : role(project.panel.role), source(project.panel.source),
      link(source.isController() ? LinkSettings() : project.panelLink()) {}

PanelRunner::PanelRunner(Workspace& workspace) : m_workspace(workspace) {
    connect(&m_engine, &PanelEngine::failed, this,
            [](const Text& reason) { qCInfo(runtimeLog) << "panel:" << reason; });
    m_stale.setSingleShot(true);
    connect(&m_stale, &QTimer::timeout, this, &PanelRunner::follow);
    connect(&workspace, &Workspace::modeChanged, this, &PanelRunner::follow);
    // A switch is let go while its bit is still where it was turned on.
    connect(&workspace.sources, &Sources::aboutToChange, this, [this] { m_engine.release(); });
    connect(&workspace.editor.document(), &Document::changed, this, [this](const Change& change) {
        // Another source is another machine, so starting on it is the user's decision.
        if (change.has<ProjectReplaced>() || (m_running && Aim(m_workspace.project()) != m_startedAs)) {
            m_running = false;
            follow();
        } else if (m_running && change.has<TagsChanged>()) {
            follow(); // The memory of instances is about to move, and an alarm must not read another bit meanwhile.
        } else if (change.has<PanelChanged>() || change.affectsAddresses()) {
            m_stale.start(0);
        }
    });
}

Result<void> PanelRunner::start() {
    const PanelDesign& panel = m_workspace.project().panel;
    LinkSession* link = m_workspace.links.session(panel.source.link);
    if (!m_workspace.sources.live(panel.source) || (panel.role == PanelRole::Display && !link))
        return fail(deviceIsGone());
    if (panel.role == PanelRole::Display) {
        if (!link->isVirtual() && link->isOpen())
            return fail(
                Text::tr("The link is connected as a host. Disconnect it, so that the panel can listen there."));
        if (!m_face)
            m_face =
                std::make_unique<FaceSource>(m_workspace.comms, *link, panel.source.station, panel, m_workspace.gate);
    } else if (link && !link->isOpen()) {
        link->open();
    } else if (!link && m_workspace.mode() == Workspace::Mode::Edit) {
        if (auto simulating = m_workspace.setMode(Workspace::Mode::Simulate); !simulating)
            return simulating;
    }
    m_startedAs = Aim(m_workspace.project());
    m_running = true;
    qCInfo(runtimeLog) << "the panel runs on" << nameOf(panel.source);
    follow();
    return {};
}

void PanelRunner::whenWritesEnd(QObject* context, const std::function<void()>& then) {
    if (!m_engine.isWriting())
        return then();
    const SteadyClock& clock = m_workspace.comms.clock();
    auto* looking = new QTimer(context);
    connect(looking, &QTimer::timeout, this, [this, looking, then, &clock, untilMs = clock.nowMs() + longestWaitMs] {
        if (m_engine.isWriting() && clock.nowMs() < untilMs)
            return;
        looking->stop();
        looking->deleteLater();
        then();
    });
    looking->start(lookAgainMs);
}

std::optional<PanelRunner::LooseEnds> PanelRunner::prepareToEnd(QObject* context, const std::function<void()>& again) {
    const Text before = m_failuresBeforeWait.value_or(m_engine.failures());
    const int wait = ++m_waits;
    m_engine.release();
    // A switch that has resisted one try to turn it off is not worth more waiting.
    if (again && !m_failuresBeforeWait && m_engine.isWriting() && m_engine.warning().isEmpty()) {
        whenWritesEnd(context, [this, again, before, wait] {
            if (wait != m_waits) // The user has given another such command since.
                return;
            const QScopedValueRollback repeating(m_failuresBeforeWait, std::optional(before));
            again();
        });
        return std::nullopt;
    }
    const Text failures = m_engine.failures();
    return LooseEnds{m_engine.switchLeftOn(), failures == before ? Text() : failures, m_engine.isWriting()};
}

void PanelRunner::stop() {
    m_running = false;
    follow();
}

LinkSession* PanelRunner::writingLink() const {
    const PanelDesign& panel = m_workspace.project().panel;
    if (panel.role == PanelRole::Display)
        return nullptr;
    return panel.source.isController() && m_workspace.mode() == Workspace::Mode::Online
               ? &m_workspace.board.monitor()
               : m_workspace.links.session(panel.source.link);
}

bool PanelRunner::standsInOn(const LinkSession& link) const {
    return m_running && m_face && m_startedAs.source.link == link.settings().name;
}

/// A simulation's alarms do not belong in a machine's history, so each source has a file of its own.
QString PanelRunner::alarmPath() const {
    const LinkSettings& link = m_startedAs.link;
    const DeviceId& source = m_startedAs.source;
    const bool real = source.isController()
                          ? m_workspace.mode() == Workspace::Mode::Online && !m_workspace.board.isVirtual()
                          : link.transport != TransportKind::Virtual;
    const QStringList key = {m_workspace.path().isEmpty() ? m_workspace.name() : m_workspace.path(), source.link,
                             QString::number(source.station), real ? "real" : "virtual"};
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/alarms/" +
           QCryptographicHash::hash(key.join('\n').toUtf8(), QCryptographicHash::Sha1).toHex().left(16) + ".rbalarms";
}

void PanelRunner::follow() {
    const Project& project = m_workspace.project();
    if (const QString path = m_running ? alarmPath() : QString(); std::exchange(m_alarmPath, path) != path)
        m_engine.alarms().open(path);
    if (m_running && m_face) {
        m_face->setScreens(project.panel.screenNumbers());
        m_engine.run(project.panel, m_workspace.sources.addresses(), m_face.get(), m_face.get());
    } else {
        m_engine.run(project.panel, m_workspace.sources.addresses(),
                     m_running ? m_workspace.sources.live(project.panel.source) : nullptr);
        m_face.reset();
    }
    Q_EMIT changed();
}

} // namespace rb
