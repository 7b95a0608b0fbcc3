#include "comms/ui/comms_panel.h"

#include "comms/protocol/frame_text.h"
#include "comms/session/link_check.h"
#include "core/devices/link_rules.h"
#include "ui/floating_banners.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QToolBar>

namespace rb {
namespace {

Result<void> checkEndpoint(const LinkSettings& link) {
    for (const SettingFault& fault : checkLinkSettings(link))
        if (fault.setting == "endpoint")
            return fail(fault.reason);
    return {};
}

/// The link with what Detect can find out. The rest, such as its time-out, stays.
LinkSettings withDetected(LinkSettings link, const LinkSettings& found) {
    link.protocol = found.protocol;
    link.profile = found.profile;
    link.baud = found.baud;
    link.dataBits = found.dataBits;
    link.parity = found.parity;
    link.stations = found.stations;
    link.sum = found.sum;
    link.nak = found.nak;
    link.crLf = found.crLf;
    link.ack = link.ack && settingApplies("ack", link);
    return link;
}

} // namespace

CommsPanel::CommsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_editor(workspace.editor), m_links(workspace.links), m_gate(workspace.gate),
      m_names(new QComboBox), m_banner(new Banner),
      m_form(new LinkForm([this] { return settings(); }, std::bind_front(&CommsPanel::store, this))),
      m_caution(makeLabel({}, Tone::Warning)) {
    makeActions();
    m_caution->setMargin(8);
    auto *content = new QWidget, *filler = new QWidget;
    stack(content, {m_form, m_caution, filler}, filler);
    QWidget* scroll = scrollable(content);
    stack(this, {makeHeader(), makeButtonGrid({m_connect, m_allowWrites, m_test, m_detect}, 4), scroll}, scroll);
    floatOver(this, {m_banner});
    connect(m_names, &QComboBox::activated, this, &CommsPanel::followSessions);
    connect(&m_links, &LinkHub::sessionsChanged, this, &CommsPanel::followSessions);
    connect(&m_links, &LinkHub::stateChanged, this, &CommsPanel::refresh);
    connect(m_banner, &Banner::cancelled, this, &CommsPanel::cancelDetection);
    followSessions();
}

LinkSession* CommsPanel::session() const {
    return m_links.session(m_names->currentText());
}

void CommsPanel::store(const LinkSettings& changed) {
    m_editor.edit(tr("Change link"), [&](Project& project) { changeLink(project, changed); });
}

void CommsPanel::addLink() {
    const QString name = QInputDialog::getText(this, tr("New link"), tr("Name")).trimmed();
    if (!name.isEmpty() && !m_editor.project().link(name))
        m_editor.edit(tr("Add link"), [&](Project& project) { project.links << LinkSettings{.name = name}; });
    m_names->setCurrentText(name);
    followSessions();
}

void CommsPanel::deleteLink() {
    m_editor.edit(tr("Delete link"), [this](Project& project) { project.links.removeOne(settings()); });
}

void CommsPanel::makeActions() {
    m_connect = makeToggle(this, {"connect", tr("Connect"), tr("Open or close the link to the display"), Qt::Key_F9},
                           [this](bool on) { toggleLink(on, Purpose::Talk); });
    m_listen =
        makeToggle(this, {"watch", tr("Listen"), tr("Show someone else's traffic on this port, and send nothing")},
                   [this](bool on) { toggleLink(on, Purpose::Listen); });
    m_allowWrites = makeToggle(
        this,
        {"unlock", tr("Allow writes"), tr("Let this window change the display's memory until the link is closed")},
        [this](bool on) { m_gate.allow(*session(), on); });
    m_test = makeAction(
        this, {"check", tr("Test link"), tr("Send one harmless request to each display, and report the round trip")},
        [this] { test(); });
    m_detect = makeAction(this, {"find", tr("Detect"), tr("Find the display's settings, by reading only")},
                          [this] { detect(); });
}

QWidget* CommsPanel::makeHeader() {
    QToolBar* bar = makeBar(this);
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    m_names->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_names->setAccessibleName(tr("Link"));
    bar->addWidget(new QLabel(' ' + tr("Link") + ' '));
    bar->addWidget(m_names);
    bar->addAction(
        makeAction(this, {"add", tr("Add link…"), tr("Add a link to another display or line")}, [this] { addLink(); }));
    bar->addAction(makeAction(this, {"delete", tr("Delete link"), tr("Delete this link from the project")},
                              [this] { deleteLink(); }));
    addNamed(bar, m_listen);
    return bar;
}

void CommsPanel::showLink(const QString& name) {
    if (name == m_names->currentText() || !m_form->finishEditing())
        return;
    m_names->setCurrentText(name);
    followSessions();
}

Result<void> CommsPanel::detectAt(TransportKind transport, const QString& endpoint) {
    if (!session()) {
        m_editor.edit(tr("Add link"), [](Project& project) { project.links << LinkSettings{.name = "Display"}; });
        followSessions();
    }
    if (session()->isDetecting())
        return {};
    m_form->dropTyping();
    LinkSettings moved = settings();
    moved.transport = transport;
    moved.endpoint = endpoint;
    return checkEndpoint(moved).map([&] {
        store(moved);
        session()->detect();
    });
}

bool CommsPanel::openLink() {
    if (session() && (!session()->isOpen() || session()->isListening()))
        toggleLink(true, Purpose::Talk);
    return session() && session()->isOpen();
}

void CommsPanel::toggleLink(bool on, Purpose purpose) {
    Text obstacle;
    if (!m_form->finishEditing())
        obstacle = Text::tr("Correct the marked setting first.");
    else
        obstacle = checkLinkSettings(settings()).value(0).reason;
    m_banner->say(Tone::Error, on ? obstacle.toString() : QString());
    if (on && !obstacle.isEmpty())
        Q_EMIT attentionNeeded();
    if (on && obstacle.isEmpty())
        session()->open(purpose == Purpose::Listen);
    else
        session()->close();
}

void CommsPanel::test() {
    Q_EMIT attentionNeeded();
    if (!openLink())
        return;
    m_banner->say(Tone::Muted, tr("Testing…"));
    testLink(*session(), this, [this](const LinkVerdict& verdict) {
        constexpr int mostLines = 8;
        QStringList lines;
        for (const Text& line : verdict.lines.mid(0, mostLines))
            lines << line.toString();
        m_banner->say(verdict.allWork ? Tone::Good : Tone::Error, lines.join('\n'));
    });
}

void CommsPanel::detect() {
    if (!m_form->finishEditing())
        return;
    Q_EMIT attentionNeeded();
    if (const auto usable = checkEndpoint(settings()); !usable)
        return m_banner->say(Tone::Error, usable.error().toString());
    m_banner->showProgress(tr("Detect"), 0, 0);
    session()->detect();
}

void CommsPanel::cancelDetection() {
    for (LinkSession* each : m_links.sessions())
        each->cancelDetection();
}

void CommsPanel::followSessions() {
    const QString shown = m_names->currentText();
    m_names->clear();
    for (const LinkSettings& link : m_editor.project().links)
        m_names->addItem(link.name);
    m_names->setCurrentText(shown);
    for (LinkSession* each : m_links.sessions()) {
        each->disconnect(m_banner);
        connect(each, &LinkSession::detectionProgress, m_banner, [this](int done, int total, const QString& trying) {
            m_banner->showProgress(trying, done, total);
            Q_EMIT detecting(done, total, trying);
        });
        connect(each, &LinkSession::detected, m_banner,
                [this, each](const Result<LinkSettings>& found) { takeDetected(*each, found); });
    }
    refresh();
}

void CommsPanel::takeDetected(const LinkSession& link, const Result<LinkSettings>& found) {
    const auto tell = [this](Tone tone, const QString& text) {
        m_banner->say(tone, text);
        Q_EMIT detected(tone, text);
    };
    if (!found)
        return tell(Tone::Error, found.error().toString());
    const LinkSettings taken = withDetected(link.settings(), *found);
    store(taken);
    const QList<Text> doubts = Detector::doubtsAbout(taken);
    QStringList details = {taken.lineSummary()};
    if (taken.sum)
        details << tr("Sum");
    if (taken.isMultiDrop())
        details << tr("Stations") + ' ' + findSetting(linkSettings(), "station")->get(taken);
    QStringList lines = {tr("Found: %1, %2.").arg(infoOf(taken.protocol).name.toString(), details.join(", "))};
    for (const Text& doubt : doubts)
        lines << doubt.toString();
    tell(doubts.isEmpty() ? Tone::Good : Tone::Warning, lines.join('\n'));
}

void CommsPanel::refresh() {
    LinkSession* link = session();
    const bool usable = link && !link->isDetecting();
    for (QAction* action : linkActions())
        action->setEnabled(usable);
    m_connect->setChecked(link && link->isOpen() && !link->isListening());
    m_listen->setChecked(link && link->isListening());
    showPermission(m_allowWrites, link && link->writesAllowed(), link && !link->isVirtual());
    m_allowWrites->setEnabled(m_connect->isChecked());

    // Text left in a form that is out of reach has nowhere to go, and could not be corrected.
    if (!link)
        m_form->dropTyping();
    m_form->setEnabled(usable);
    m_form->refresh();

    const LinkSettings shown = settings();
    m_caution->setText(infoOf(shown.protocol).caution.toString());
    m_caution->setVisible(!m_caution->text().isEmpty());
    announceLink();
}

} // namespace rb
