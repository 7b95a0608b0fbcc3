#include "runtime/panel_runner.h"

#include "runtime/workspace.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QStandardPaths>

namespace rb {
namespace {

std::tuple<PanelRole, DeviceId, LinkSettings> partOfPanel(const Project& project) {
    return {project.panel.role, project.panel.source,
            project.panel.source.isController() ? LinkSettings() : project.panelLink()};
}

} // namespace

PanelRunner::PanelRunner(Workspace& workspace) : m_workspace(workspace) {
    m_stale.setSingleShot(true);
    connect(&m_stale, &QTimer::timeout, this, &PanelRunner::follow);
    connect(&workspace, &Workspace::modeChanged, this, &PanelRunner::follow);
    connect(&workspace.editor.document(), &Document::changed, this, [this](const Change& change) {
        // Another source is another machine, so starting on it is the user's decision.
        if (change.has<ProjectReplaced>() || (m_running && partOfPanel(m_workspace.project()) != m_startedAs)) {
            m_running = false;
            follow();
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
    m_startedAs = partOfPanel(m_workspace.project());
    m_running = true;
    follow();
    return {};
}

void PanelRunner::letGo() {
    m_engine.release();
    for (const QDeadlineTimer patience(3000); m_engine.isWriting() && !patience.hasExpired();)
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
}

void PanelRunner::stop() {
    letGo();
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
    return m_running && m_face && std::get<DeviceId>(m_startedAs).link == link.settings().name;
}

/// A simulation's alarms do not belong in a machine's history, so each source has a file of its own.
QString PanelRunner::alarmPath() const {
    const LinkSettings link = std::get<LinkSettings>(m_startedAs);
    const DeviceId source = std::get<DeviceId>(m_startedAs);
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
