#include "monitor/system_view.h"

#include "ui/floating_banners.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QToolBar>

#include <numeric>

namespace rb {

SystemView::SystemView(Workspace& workspace)
    : m_workspace(workspace), m_sources(new SourceBox(workspace, true)), m_banner(new Banner),
      m_model(new GridModel(
          columns(), [this] { return int(m_order.size()); }, {}, this)),
      m_pacer(this, 250, [this] { refresh(); }) {
    QToolBar* bar = makeBar(this);
    addLabelled(bar, tr("Source"), m_sources);
    makeControls(bar);
    auto* view = new GridView(m_model);
    view->verticalHeader()->hide();
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    stack(this, {bar, view}, view);
    floatOver(this, {m_banner});
    connect(&workspace.playback, &Playback::changed, this, &SystemView::rebuild);
    connect(m_sources, &SourceBox::chosen, this, &SystemView::rebuild);
    connect(&m_feed, &Feed::updated, &m_pacer, &Pacer::ask);
    rebuild();
}

bool SystemView::isOn(Footprint footprint) const {
    return m_feed.read(footprint).words.value(0) != 0;
}

QList<GridColumn> SystemView::columns() {
    GridColumn name{tr("Name"), 200, [this](int row) { return wordAt(row).name.toString(); }};
    name.extra = [this,
                  lamps = std::array{icon("lamp-off", colourOf(Tone::Muted)), icon("lamp-on", colourOf(Tone::Good)),
                                     iconOf(Severity::Error)}](int row, int role) -> QVariant {
        const SystemWord& word = wordAt(row);
        if (role != Qt::DecorationRole || !word.footprint.isBit() || !m_feed.read(word.footprint).isLive())
            return {};
        if (!isOn(word.footprint))
            return lamps.at(0);
        return lamps.at(word.isFault ? 2 : 1);
    };
    GridColumn value{tr("Value"), 75, [this](int row) {
                         return ValueType({wordAt(row).format}, {}, wordAt(row).footprint.isBit())
                             .text(m_feed.read(wordAt(row).footprint).words);
                     }};
    value.extra = [this](int row, int role) { return lookOf(m_feed.read(wordAt(row).footprint), role); };
    const auto ofSource = [this](const std::function<QString(Footprint)>& text) {
        return [this, text](int row) { return source() ? text(wordAt(row).footprint) : QString(); };
    };
    return {
        name,
        {tr("Address"), 110, ofSource([this](Footprint footprint) { return source()->profile().nameOf(footprint); })},
        value,
        {tr("State"), 130, ofSource([this](Footprint footprint) {
             return source()->stateOf(footprint, m_feed.read(footprint)).toString();
         })},
        {tr("Meaning"), 300, [this](int row) { return wordAt(row).meaning.toString(); }}};
}

void SystemView::makeControls(QToolBar* bar) {
    m_screen = makeAction(this, {"display", tr("Change screen…"), tr("Make the display show another screen")},
                          [this] { changeScreen(); });
    m_window = makeAction(this, {"layout", tr("Show a window…"), tr("Make the display show a window, or hide it")},
                          [this] { showWindow(); });
    m_backlight = makeToggle(this, {"lamp-off", tr("Backlight off"), tr("Turn the display's backlight off or on")},
                             [this](bool on) { setFlag(tr("Backlight off"), m_controls.backlightOff, on); });
    m_buzzer = makeToggle(this, {"bell", tr("Buzzer"), tr("Turn the display's buzzer on or off")},
                          [this](bool on) { setFlag(tr("Buzzer"), m_controls.buzzer, on); });
    m_clock =
        makeAction(this, {"clock", tr("Set the clock"), tr("Give the display this computer's date and time")}, [this] {
            const QDateTime now = QDateTime::currentDateTime();
            control(tr("Set the clock"), source()->profile().clockSteps(now),
                    tr("The time %1 was written to the display.").arg(now.toString("yyyy-MM-dd HH:mm:ss")));
        });
    bar->addActions({m_screen, m_window, m_backlight, m_buzzer, m_clock});
}

/// Nothing also if the source has gone meanwhile.
std::optional<int> SystemView::askNumber(const QString& title, int lowest, int highest) {
    bool given = false;
    const int number = QInputDialog::getInt(this, "Rungbench", title, 1, lowest, highest, 1, &given);
    return given && source() ? std::optional(number) : std::nullopt;
}

void SystemView::changeScreen() {
    const QString title = tr("Screen number");
    const auto number = askNumber(title, m_controls.lowestScreen, m_controls.highestScreen);
    if (number && m_controls.wantedScreen)
        control(title, {{*m_controls.wantedScreen, {quint16(*number)}}},
                tr("The display was asked for screen %1.").arg(*number));
}

void SystemView::showWindow() {
    const QString title = tr("Window number, or 0 to hide it");
    if (const auto number = askNumber(title, 0, highestWindow))
        control(title, source()->profile().windowSteps(*number),
                tr("The display was asked for window %1.").arg(*number));
}

void SystemView::setFlag(const QString& title, std::optional<Footprint> bit, bool on) {
    if (bit)
        control(title, {{*bit, {on}}}, {});
}

void SystemView::control(const QString& title, const WriteSteps& steps, const QString& goodNews) {
    writeInOrder(*source(), steps, [banner = QPointer(m_banner), title, goodNews](const Result<void>& outcome, int) {
        if (banner && outcome)
            banner->say(Tone::Good, goodNews);
        else if (banner)
            reportingIn(banner, title)(outcome);
    });
}

void SystemView::rebuild() {
    m_sources->keepValid();
    const Profile* profile = source() ? &source()->profile() : nullptr;
    m_words = profile ? profile->systemWords() : QList<SystemWord>();
    m_controls = profile ? profile->screenControls() : ScreenControls();
    m_screen->setVisible(m_controls.wantedScreen.has_value());
    m_backlight->setVisible(m_controls.backlightOff.has_value());
    m_buzzer->setVisible(m_controls.buzzer.has_value());
    m_window->setVisible(profile && !profile->windowSteps(0).isEmpty());
    m_clock->setVisible(profile && !profile->clockSteps(QDateTime::currentDateTime()).isEmpty());
    m_banner->say(Tone::Muted,
                  m_words.isEmpty() ? tr("Tell the link where the GV's areas are, in the Link job.") : QString());
    refresh();
}

void SystemView::refresh() {
    QList<Footprint> footprints;
    for (const SystemWord& word : isInView(this) ? m_words : QList<SystemWord>())
        footprints << word.footprint;
    m_feed.follow(source(), footprints);
    m_order.resize(m_words.size());
    std::iota(m_order.begin(), m_order.end(), 0);
    std::stable_partition(m_order.begin(), m_order.end(),
                          [this](int index) { return m_words[index].isFault && isOn(m_words[index].footprint); });
    m_backlight->setChecked(m_controls.backlightOff && isOn(*m_controls.backlightOff));
    m_buzzer->setChecked(m_controls.buzzer && isOn(*m_controls.buzzer));
    m_model->refresh();
}

} // namespace rb
