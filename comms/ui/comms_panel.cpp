#include "comms/ui/comms_panel.h"

#include "comms/protocol/frame_text.h"
#include "core/devices/link_rules.h"

#include <QComboBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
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

} // namespace

CommsPanel::CommsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_editor(workspace.editor), m_links(workspace.links), m_gate(workspace.gate),
      m_names(new QComboBox), m_banner(new Banner),
      m_form(new LinkForm([this] { return settings(); }, std::bind_front(&CommsPanel::store, this))),
      m_caution(makeLabel({}, Tone::Warning)), m_sample(makeLabel()), m_wiring(makeLabel()) {
    makeActions();
    QWidget* details = makeDetails();
    stack(this, {makeHeader(), m_banner, details}, details);
    connect(m_names, &QComboBox::activated, this, &CommsPanel::followSessions);
    connect(&m_links, &LinkHub::sessionsChanged, this, &CommsPanel::followSessions);
    connect(&m_links, &LinkHub::stateChanged, this, &CommsPanel::refresh);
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
    m_editor.edit(tr("Change link"), [&](Project& project) {
        for (LinkSettings& link : project.links)
            if (link.name == changed.name)
                link = changed;
        QList<DeviceId*> sources = {&project.panel.source};
        for (QList<WatchList>* lists : {&project.watchLists, &project.recipes})
            for (WatchList& list : *lists)
                sources << &list.source;
        for (DeviceId* source : std::as_const(sources))
            if (source->link == changed.name && changed.displays().size() == 1 &&
                changed.displays().first() != allStations)
                source->station = changed.displays().first();
    });
}

void CommsPanel::makeActions() {
    m_connect = makeToggle(this, {"connect", tr("Connect"), tr("Open or close the link to the display"), Qt::Key_F9},
                           [this](bool on) { setConnected(on, false); });
    m_listen =
        makeToggle(this, {"watch", tr("Listen"), tr("Show someone else's traffic on this port, and send nothing")},
                   [this](bool on) { setConnected(on, true); });
    m_allowWrites = makeToggle(
        this,
        {"unlock", tr("Allow writes"), tr("Let this window change the display's memory until the link is closed")},
        [this](bool on) { m_gate.allow(*session(), on); });
    m_test = makeAction(
        this, {"check", tr("Test link"), tr("Send one harmless request to each display, and report the round trip")},
        [this] { testLink(); });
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
    bar->addAction(makeAction(this, {"add", tr("Add link…"), tr("Add a link to another display or line")}, [this] {
        const QString name = QInputDialog::getText(this, tr("New link"), tr("Name")).trimmed();
        if (!name.isEmpty() && !m_editor.project().link(name))
            m_editor.edit(tr("Add link"), [&](Project& project) { project.links << LinkSettings{.name = name}; });
        m_names->setCurrentText(name);
        followSessions();
    }));
    bar->addAction(makeAction(this, {"delete", tr("Delete link"), tr("Delete this link from the project")}, [this] {
        m_editor.edit(tr("Delete link"), [this](Project& project) { project.links.removeOne(settings()); });
    }));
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
    stack(content,
          {m_form, m_caution, boxAround(tr("Sample frame"), {m_sample}), m_levels = makeLevels(),
           m_virtualBox = makeVirtualControls(), boxAround(tr("Wiring"), {m_wiring}), filler},
          filler);
    auto* scroll = new QScrollArea;
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    return scroll;
}

QWidget* CommsPanel::makeLevels() {
    auto* box = new QGroupBox(tr("Screen levels (0 is the brightest)"));
    auto* grid = new QGridLayout(box);
    const std::array spins = {new QSpinBox, new QSpinBox};
    for (const int which : {0, 1}) {
        auto* set = new QPushButton(tr("Write"));
        spins.at(which)->setRange(0, 7);
        grid->addWidget(new QLabel(which == 0 ? tr("Contrast") : tr("Brightness")), which, 0);
        grid->addWidget(spins.at(which), which, 1);
        grid->addWidget(set, which, 2);
        connect(set, &QPushButton::clicked, this, [this, which, spins] {
            for (const int station : settings().displays())
                ask({Request::Kind::SetLevel, station, {}, which, spins.at(which)->value()},
                    [this](const Reply& reply, double) {
                        m_banner->say(Tone::Good, reply.kind == Reply::Kind::Ack
                                                      ? tr("The display accepted it.")
                                                      : tr("Sent. Read the levels to confirm it."));
                    });
        });
    }
    auto* read = new QPushButton(tr("Read"));
    grid->addWidget(read, 2, 2);
    connect(read, &QPushButton::clicked, this, [this, spins] {
        ask({Request::Kind::GetLevels, settings().displays().first()}, [this, spins](const Reply& reply, double) {
            for (const int which : {0, 1})
                spins.at(which)->setValue(reply.blocks[0][which]);
            m_banner->say(Tone::Good, describe(reply, *makeCodec(settings())).toString());
        });
    });
    return box;
}

QWidget* CommsPanel::makeVirtualControls() {
    using S = Setting<Misbehaviour>;
    static const QList<S> faults = {
        S::flag("paced", &Misbehaviour::paced), S::number("slow", &Misbehaviour::delayMs, 0, 60'000),
        S::number("busy", &Misbehaviour::busyWrites, 0, 1000), S::number("noise", &Misbehaviour::noisePercent, 0, 100)};
    const auto get = [this](const QString& name) -> QString {
        if (!session() || name == "touch")
            return {};
        return name == "plugged" ? (session()->isPlugged() ? "on" : "off")
                                 : findSetting(faults, name)->get(session()->misbehaviour());
    };
    m_virtual = new SettingsForm(get, [this](const QString& name, const QString& value) -> Result<void> {
        if (name == "plugged")
            return Result<void>().map([&] { session()->setPlugged(value == "on"); });
        Misbehaviour changed = session()->misbehaviour();
        if (name != "touch")
            return findSetting(faults, name)->set(changed, value).map([&] { session()->setMisbehaviour(changed); });
        const auto address = profileOf(settings())->parseAddress(value.section(' ', 0, 0));
        const auto word = address.and_then(
            [&](int) { return parseSettingNumber(tr("Value"), value.section(' ', 1), wordMin, 0xFFFF); });
        if (!word)
            return value.isEmpty() ? Result<void>() : fail(word.error());
        session()->withVirtualDisplays([at = *address, touched = quint16(*word)](DisplayServer& server) {
            for (const auto& display : server.bank().displays())
                display->touch(at, touched);
        });
        return {};
    });
    m_virtual->addFlag("plugged", tr("Cable plugged in"));
    m_virtual->addFlag("paced", tr("As slow as the real line"));
    m_virtual->addText("slow", tr("Delay (ms)"));
    m_virtual->addText("noise", tr("Noise (%)"));
    m_virtual->addText("busy", tr("Busy writes"));
    m_virtual->addText("touch", tr("Touch"), tr("address, space, value"));
    return boxAround(tr("Virtual display"), {m_virtual});
}

void CommsPanel::setConnected(bool connected, bool listening) {
    const QList<SettingFault> faults = m_form->finishEditing()
                                           ? checkLinkSettings(settings())
                                           : QList<SettingFault>{{{}, Text::tr("Correct the marked setting first.")}};
    m_banner->say(Tone::Error, connected ? faults.value(0).reason.toString() : QString());
    connected&& faults.isEmpty() ? session()->open(listening) : session()->close();
}

void CommsPanel::ask(const Request& request, const std::function<void(const Reply&, double)>& done) {
    const LinkSession::Answered show = [self = QPointer(this), done](const Answer<Reply>& answer, double milliseconds) {
        if (self && answer)
            done(*answer, milliseconds);
        else if (self)
            self->m_banner->say(Tone::Error, answer.error().message.toString());
    };
    if (request.isWrite())
        m_gate.command(*session(), request, show);
    else
        session()->ask(request, show);
}

void CommsPanel::testLink() {
    if (!session()->isOpen() || session()->isListening())
        setConnected(true, false);
    if (!session()->isOpen())
        return;
    m_banner->say(Tone::Muted, tr("Testing…"));
    if (!session()->isUp() && session()->trouble().isEmpty())
        return void(connect(
            session(), &LinkSession::stateChanged, this,
            [this] {
                if (session() && session()->isOpen())
                    testLink();
            },
            Qt::SingleShotConnection));
    const auto lines = std::make_shared<std::pair<QStringList, bool>>();
    for (const int station : settings().displays()) {
        const auto codec = makeCodec(settings());
        const Request request = codec->linkTest(station);
        session()->ask(request, [self = QPointer(this), lines, station, refusal = codec->certainRefusal(request)](
                                    const Answer<Reply>& answer, double milliseconds) {
            const bool works = answer || (refusal != Reply::noCode && answer.error().code == refusal);
            const Text result =
                works ? Text::tr("The display answers. Round trip: %1 ms.").arg(QString::number(milliseconds, 'f', 1))
                      : answer.error().message;
            lines->first
                << (station == noStation ? result : Text::tr("station %1: %2").arg(station).arg(result)).toString();
            lines->second = lines->second || !works;
            if (self)
                self->m_banner->say(lines->second ? Tone::Error : Tone::Good, lines->first.mid(0, 8).join('\n'));
        });
    }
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
        connect(each, &LinkSession::detected, m_banner, [this, each](const Result<LinkSettings>& found) {
            if (!found)
                return m_banner->say(Tone::Error, found.error().toString());
            LinkSettings taken = each->settings();
            for (const char* name :
                 {"protocol", "profile", "baud", "data-bits", "parity", "station", "sum", "nak", "crlf"})
                findSetting(linkSettings(), name)->set(taken, findSetting(linkSettings(), name)->get(*found));
            taken.ack = taken.ack && settingApplies("ack", taken);
            store(taken);
            QStringList lines = {tr("Found: %1, %2.").arg(infoOf(taken.protocol).name.toString(), taken.lineSummary())};
            for (const Text& doubt : Detector::doubtsAbout(taken))
                lines << doubt.toString();
            m_banner->say(lines.size() > 1 ? Tone::Warning : Tone::Good, lines.join('\n'));
        });
    }
    refresh();
    Q_EMIT sessionChanged();
}

void CommsPanel::refresh() {
    const LinkSession* link = session();
    const LinkSettings shown = settings();
    // Text left in a form that is out of reach has nowhere to go, and could not be corrected.
    if (!link)
        m_form->dropTyping();
    if (!link || !link->isVirtual())
        m_virtual->dropTyping();
    for (QAction* action : linkActions())
        action->setEnabled(link && !link->isDetecting());
    m_connect->setChecked(link && link->isOpen() && !link->isListening());
    m_listen->setChecked(link && link->isListening());
    m_allowWrites->setChecked(link && link->writesAllowed());
    m_allowWrites->setEnabled(m_connect->isChecked());
    m_form->setEnabled(link && !link->isDetecting());
    m_form->refresh();
    m_caution->setText(infoOf(shown.protocol).caution.toString());
    m_caution->setVisible(!m_caution->text().isEmpty());
    m_levels->setVisible(link && makeCodec(shown)->supports(Request::Kind::GetLevels));
    m_virtualBox->setVisible(link && link->isVirtual());
    m_virtual->refresh(
        [&](const QString& name) { return name != "busy" || makeCodec(shown)->supports(Request::Kind::Retry); });
    m_wiring->setText(wiringText(shown));
    const Request sample{Request::Kind::Read, shown.displays().first(), {{200, 3}}};
    const QByteArray bytes = makeCodec(shown)->encode(sample);
    m_sample->setText(describe(sample).toString() + '\n' +
                      (infoOf(shown.protocol).binary ? QString() : spelledBytes(bytes) + '\n') + hexBytes(bytes));
}

} // namespace rb
