#include "monitor/views/system_view.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QToolBar>

#include <numeric>

namespace rb {
namespace {

constexpr Spot backlightOffBit{gpWord::control, 0}, buzzerBit{gpWord::control, 1};

} // namespace

SystemView::SystemView(SourceHub& hub)
    : m_hub(hub), m_sources(new SourceBox(hub, true)), m_banner(new Banner),
      m_model(new GridModel(
          columns(), [this] { return int(m_order.size()); }, {}, this)),
      m_pacer(this, 250, [this] { refresh(); }) {
    QToolBar* bar = makeBar(this);
    addLabelled(bar, tr("Source"), m_sources);
    makeControls(bar);
    auto* view = new GridView(m_model);
    view->verticalHeader()->hide();
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    stack(this, {bar, view, m_banner}, view);
    connect(&hub, &SourceHub::changed, this, &SystemView::rebuild);
    connect(m_sources, &SourceBox::chosen, this, &SystemView::rebuild);
    connect(&m_feed, &Feed::updated, &m_pacer, &Pacer::ask);
    rebuild();
}

bool SystemView::isOn(Spot spot) const {
    return m_feed.read(spot).words.value(0) != 0;
}

QList<GridColumn> SystemView::columns() {
    GridColumn name{tr("Name"), 200, [this](int row) { return wordAt(row).name.toString(); }};
    name.extra = [this,
                  lamps = std::array{icon("lamp-off", colourOf(Tone::Muted)), icon("lamp-on", colourOf(Tone::Good)),
                                     iconOf(Severity::Error)}](int row, int role) -> QVariant {
        const SystemWord& word = wordAt(row);
        if (role != Qt::DecorationRole || !word.spot.isBit() || !m_feed.read(word.spot).isLive())
            return {};
        return lamps.at(!isOn(word.spot) ? 0 : word.isFault ? 2 : 1);
    };
    GridColumn value{tr("Value"), 75, [this](int row) {
                         return ValueCodec({wordAt(row).format}, {}, wordAt(row).spot.isBit())
                             .text(m_feed.read(wordAt(row).spot).words);
                     }};
    value.extra = [this](int row, int role) { return lookOf(m_feed.read(wordAt(row).spot), role); };
    const auto ofSource = [this](const std::function<QString(Spot)>& text) {
        return [this, text](int row) { return source() ? text(wordAt(row).spot) : QString(); };
    };
    return {name,
            {tr("Address"), 110, ofSource([this](Spot spot) { return source()->space().nameOf(spot); })},
            value,
            {tr("State"), 130,
             ofSource([this](Spot spot) { return source()->stateOf(spot, m_feed.read(spot)).toString(); })},
            {tr("Meaning"), 300, [this](int row) { return wordAt(row).meaning.toString(); }}};
}

void SystemView::makeControls(QToolBar* bar) {
    m_screen = makeAction(this, {"display", tr("Change screen…"), tr("Make the display show another screen")}, [this] {
        askNumber(tr("Screen number"), profile()->isGv() ? 0 : 1, profile()->isGv() ? 1023 : highestScreen,
                  screenSteps);
    });
    m_window = makeAction(this, {"layout", tr("Show a window…"), tr("Make the display show a window, or hide it")},
                          [this] { askNumber(tr("Window number, or 0 to hide it"), 0, highestWindow, windowSteps); });
    m_backlight = makeToggle(this, {"lamp-off", tr("Backlight off"), tr("Turn the display's backlight off or on")},
                             [this](bool on) {
                                 control(tr("Backlight off"), {{backlightOffBit, {on}}});
                             });
    m_buzzer = makeToggle(this, {"bell", tr("Buzzer"), tr("Turn the display's buzzer on or off")}, [this](bool on) {
        control(tr("Buzzer"), {{buzzerBit, {on}}});
    });
    m_clock =
        makeAction(this, {"clock", tr("Set the clock"), tr("Give the display this computer's date and time")},
                   [this] { control(tr("Set the clock"), clockSteps(*profile(), QDateTime::currentDateTime())); });
    bar->addActions({m_screen, m_window, m_backlight, m_buzzer, m_clock});
}

void SystemView::askNumber(const QString& title, int lowest, int highest, WriteSteps (*steps)(const Profile&, int)) {
    bool given = false;
    const int number = QInputDialog::getInt(this, "Rungbench", title, 1, lowest, highest, 1, &given);
    if (given && profile())
        control(title, steps(*profile(), number));
}

void SystemView::control(const QString& title, const WriteSteps& steps) {
    writeInOrder(*source(), steps,
                 [report = reportingIn(m_banner, title)](const Result<void>& outcome, int) { report(outcome); });
}

void SystemView::rebuild() {
    m_sources->keepValid();
    m_words = source() ? systemWordsOf(source()->space()) : QList<SystemWord>();
    const Profile* display = profile();
    m_screen->setVisible(display && !screenSteps(*display, 1).isEmpty());
    m_clock->setVisible(display && !clockSteps(*display, QDateTime::currentDateTime()).isEmpty());
    for (QAction* action : {m_window, m_backlight, m_buzzer})
        action->setVisible(display && display->isGp3000());
    m_banner->say(Tone::Muted, m_words.isEmpty()
                                   ? tr("Tell the link where the GV's areas are, in the Communications pane.")
                                   : QString());
    refresh();
}

void SystemView::refresh() {
    QList<Spot> spots;
    for (const SystemWord& word : isInView(this) ? m_words : QList<SystemWord>())
        spots << word.spot;
    m_feed.follow(source(), spots);
    m_order.resize(m_words.size());
    std::iota(m_order.begin(), m_order.end(), 0);
    std::stable_partition(m_order.begin(), m_order.end(),
                          [this](int index) { return m_words[index].isFault && isOn(m_words[index].spot); });
    m_backlight->setChecked(m_backlight->isVisible() && isOn(backlightOffBit));
    m_buzzer->setChecked(m_buzzer->isVisible() && isOn(buzzerBit));
    m_model->refresh();
}

} // namespace rb
