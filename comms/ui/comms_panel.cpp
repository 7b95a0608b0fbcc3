#include "comms/ui/comms_panel.h"

#include "comms/protocol/frame_text.h"
#include "comms/session/link_check.h"
#include "core/devices/link_rules.h"

#include <QComboBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QInputDialog>
#include <QLabel>
#include <QScrollArea>
#include <QToolBar>
#include <QToolButton>

namespace rb {
namespace {

QGroupBox* boxAround(const QString& title, const QList<QWidget*>& widgets) {
    auto* box = new QGroupBox(title);
    stack(box, widgets, nullptr);
    box->layout()->setContentsMargins(4, 4, 4, 4);
    return box;
}

/// A read of three words, as it would look on this link.
QString sampleFrameText(const LinkSettings& link) {
    const Request sample{Request::Kind::Read, link.displays().first(), {{200, 3}}};
    const QByteArray bytes = makeCodec(link)->encode(sample);
    QStringList lines = {describe(sample).toString()};
    if (!infoOf(link.protocol).binary)
        lines << spelledBytes(bytes);
    lines << hexBytes(bytes);
    return lines.join('\n');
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
      m_caution(makeLabel({}, Tone::Warning)), m_sample(makeLabel()), m_wiring(makeLabel()),
      m_levels(new LevelsBox(m_gate)), m_virtual(new VirtualDisplayForm) {
    makeActions();
    QWidget* details = makeDetails();
    stack(this, {makeHeader(), m_banner, details}, details);
    connect(m_names, &QComboBox::activated, this, &CommsPanel::followSessions);
    connect(&m_links, &LinkHub::sessionsChanged, this, &CommsPanel::followSessions);
    connect(&m_links, &LinkHub::stateChanged, this, &CommsPanel::refresh);
    connect(m_levels, &LevelsBox::told, m_banner, &Banner::say);
    connect(m_banner, &Banner::cancelled, this, [this] {
        for (LinkSession* each : m_links.sessions())
            each->cancelDetection();
    });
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
    auto* header = new QWidget;
    auto* grid = new QGridLayout(header);
    grid->setContentsMargins(6, 4, 6, 2);
    grid->setSpacing(3);
    QToolBar* bar = makeBar(this);
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    m_names->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_names->setAccessibleName(tr("Link"));
    bar->addWidget(m_names);
    bar->addAction(
        makeAction(this, {"add", tr("Add link…"), tr("Add a link to another display or line")}, [this] { addLink(); }));
    bar->addAction(makeAction(this, {"delete", tr("Delete link"), tr("Delete this link from the project")},
                              [this] { deleteLink(); }));
    bar->addAction(m_listen);
    grid->addWidget(bar, 0, 0, 1, 2);
    int cell = 2;
    for (QAction* action : {m_connect, m_allowWrites, m_test, m_detect}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        grid->addWidget(button, cell / 2, cell % 2);
        ++cell;
    }
    return header;
}

QWidget* CommsPanel::makeDetails() {
    m_caution->setMargin(6);
    m_wiring->setTextFormat(Qt::RichText);
    m_sample->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_sample->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* content = new QWidget;
    auto* filler = new QWidget;
    m_virtualBox = boxAround(tr("Virtual display"), {m_virtual});
    stack(content,
          {m_form, m_caution, boxAround(tr("Sample frame"), {m_sample}), m_levels, m_virtualBox,
           boxAround(tr("Wiring"), {m_wiring}), filler},
          filler);
    auto* scroll = new QScrollArea;
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    return scroll;
}

void CommsPanel::toggleLink(bool on, Purpose purpose) {
    Text obstacle;
    if (!m_form->finishEditing())
        obstacle = Text::tr("Correct the marked setting first.");
    else
        obstacle = checkLinkSettings(settings()).value(0).reason;
    m_banner->say(Tone::Error, on ? obstacle.toString() : QString());
    if (on && obstacle.isEmpty())
        session()->open(purpose == Purpose::Listen);
    else
        session()->close();
}

void CommsPanel::test() {
    if (!session()->isOpen() || session()->isListening())
        toggleLink(true, Purpose::Talk);
    if (!session()->isOpen())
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
    for (const SettingFault& fault : checkLinkSettings(settings()))
        if (fault.setting == "endpoint")
            return m_banner->say(Tone::Error, fault.reason.toString());
    m_banner->showProgress(tr("Detect"), 0, 0);
    session()->detect();
}

void CommsPanel::followSessions() {
    const QString shown = m_names->currentText();
    m_names->clear();
    for (const LinkSettings& link : m_editor.project().links)
        m_names->addItem(link.name);
    m_names->setCurrentText(shown);
    for (LinkSession* each : m_links.sessions()) {
        each->disconnect(m_banner);
        connect(each, &LinkSession::detectionProgress, m_banner,
                [this](int done, int total, const QString& trying) { m_banner->showProgress(trying, done, total); });
        connect(each, &LinkSession::detected, m_banner,
                [this, each](const Result<LinkSettings>& found) { takeDetected(*each, found); });
    }
    refresh();
    Q_EMIT sessionChanged();
}

void CommsPanel::takeDetected(const LinkSession& link, const Result<LinkSettings>& found) {
    if (!found)
        return m_banner->say(Tone::Error, found.error().toString());
    const LinkSettings taken = withDetected(link.settings(), *found);
    store(taken);
    const QList<Text> doubts = Detector::doubtsAbout(taken);
    QStringList lines = {tr("Found: %1, %2.").arg(infoOf(taken.protocol).name.toString(), taken.lineSummary())};
    for (const Text& doubt : doubts)
        lines << doubt.toString();
    m_banner->say(doubts.isEmpty() ? Tone::Good : Tone::Warning, lines.join('\n'));
}

void CommsPanel::refresh() {
    LinkSession* link = session();
    const bool usable = link && !link->isDetecting();
    for (QAction* action : linkActions())
        action->setEnabled(usable);
    m_connect->setChecked(link && link->isOpen() && !link->isListening());
    m_listen->setChecked(link && link->isListening());
    m_allowWrites->setChecked(link && link->writesAllowed());
    m_allowWrites->setEnabled(m_connect->isChecked());

    // Text left in a form that is out of reach has nowhere to go, and could not be corrected.
    if (!link)
        m_form->dropTyping();
    m_form->setEnabled(usable);
    m_form->refresh();
    m_levels->follow(link);
    m_virtual->follow(link);
    m_virtualBox->setVisible(link && link->isVirtual());

    const LinkSettings shown = settings();
    m_caution->setText(infoOf(shown.protocol).caution.toString());
    m_caution->setVisible(!m_caution->text().isEmpty());
    m_wiring->setText(wiringText(shown));
    m_sample->setText(sampleFrameText(shown));
}

} // namespace rb
