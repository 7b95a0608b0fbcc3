#include "tests/simulation/workstation.h"

#include "core/project/project_file.h"

namespace rb::sim {
namespace {

constexpr int switchWord = area::written, typedWords = 410, recipeWords = 500, recipeBitsWord = 560;
constexpr Footprint jogBit{switchWord, 1};
enum Switch { Start, Stop, Toggle, Jog };

Project panelProject() {
    return readProjectText("rungbench 1\nscreen 1\n"
                           " object bit-switch 0 0 50 50\n  bind 400.0\n  action set\n"
                           " object bit-switch 100 0 50 50\n  bind 400.0\n  action reset\n"
                           " object bit-switch 200 0 50 50\n  bind 400.2\n  action toggle\n"
                           " object bit-switch 300 0 50 50\n  bind 400.1\n"
                           " object number 0 100 50 50\n  bind 150\nend")
        ->project;
}

LinkSettings named(LinkSettings link) {
    link.name = "Line";
    return link;
}

} // namespace

Workstation::Workstation(SimulatedTime& time, const LinkSettings& link, FaultyLine& line, const SpecDisplays& displays,
                         Judge& judge, quint32 seed)
    : m_time(time), m_line(line), m_displays(displays), m_judge(judge), m_dice(seed), m_comms(time),
      m_session(m_comms, named(link)), m_addresses({}, {named(link)}, link, {}, {}), m_panel(time) {
    static const PanelDesign design = panelProject().panel;
    for (const int station : link.displays()) {
        JudgedSource& source =
            *m_sources.emplace_back(std::make_unique<JudgedSource>(m_session, station, m_gate, judge));
        m_watched.emplace_back().source = &source;
        chooseWatchList(m_watched.back());
    }
    judge.showsHarm = [this] { return m_session.canHarm(); };
    connect(&m_panel, &PanelEngine::failed, this, [this] { ++m_panelFailures; });
    m_panel.run(design, m_addresses, m_sources.front().get());
    connectLink();
    allowWrites(true);
}

Workstation::~Workstation() {
    m_session.close();
    m_time.processEvents({});
}

void Workstation::connectLink() {
    m_session.open(false, [this] { return m_line.plugIn(); });
}

void Workstation::allowWrites(bool allowed) {
    m_gate.allow(m_session, allowed);
    m_judge.notePermission(allowed && m_session.isOpen());
}

/// Far apart, so that each needs a request of its own, and many have one length.
void Workstation::chooseWatchList(Watched& watched) {
    const int kinds = 1 + m_dice.bounded(3), first = m_dice.bounded(3);
    watched.footprints.clear();
    for (int count = 1 + m_dice.bounded(5); count > 0; --count) {
        const int start = area::ticking + 100 * ((first + m_dice.bounded(kinds)) % 3) + 19 * m_dice.bounded(5);
        for (int address = start + (m_dice.bounded(4) == 0 ? m_dice.bounded(4) : 0); address >= start; --address)
            watched.footprints << Footprint{address};
    }
    watched.feed.follow(watched.source, watched.footprints);
}

void Workstation::act(bool careful) {
    const int choice = m_dice.bounded(100);
    if (choice < 30)
        return touch(m_dice.bounded(3), 80 * ms);
    if (choice < 42)
        return touch(Jog, m_dice.bounded(2 * second));
    if (choice < 62) {
        JudgedSource& source = anySource();
        for (int count = m_dice.bounded(4) == 0 ? 8 : 1; count > 0; --count)
            typeValue(source);
    } else if (choice < 70) {
        compareRecipe();
    } else if (choice < 75) {
        backUp();
    } else if (choice < 81) {
        chooseWatchList(*std::next(m_watched.begin(), m_dice.bounded(int(m_watched.size()))));
    } else if (choice < 97 || careful) {
        allowWrites(true);
    } else if (choice < 98) {
        allowWrites(false);
    } else {
        m_judge.notePermission(false);
        m_session.close();
        connectLink();
    }
}

void Workstation::touch(int object, qint64 holdUs) {
    if (std::exchange(m_touching, true))
        return;
    const int before = m_sources.front()->asked() + m_panelFailures;
    m_panel.press({100 * object + 10, 10});
    if (m_sources.front()->asked() + m_panelFailures == before)
        m_judge.convict(2, "a touch was dropped with no message");
    m_time.after(holdUs, [this] {
        m_touching = false;
        m_panel.release();
    });
}

void Workstation::typeValue(JudgedSource& source) {
    source.write({typedWords + m_dice.bounded(10)}, {++m_lastValue}, [](const Result<void>&) {});
}

void Workstation::compareRecipe() {
    if (std::exchange(m_sendingRecipe, true))
        return;
    // Most of it is as in the last recipe, and so is not written unless the display has restarted.
    Recipe recipe;
    for (int index = 0; index < 24; ++index) {
        int value = 50'000 + index;
        if (m_dice.bounded(4) == 0)
            value = ++m_lastValue;
        recipe.items << WatchItem{QString::number(recipeWords + index + index / 6), {}, false, QString::number(value)};
    }
    recipe.items << WatchItem{QString("%1.3").arg(recipeBitsWord), {}, false, QString::number(m_dice.bounded(2))};
    JudgedSource& source = anySource();
    recipe.source = source.id();
    m_recipe = std::make_unique<Transfer>(source, *Transfer::linesOf(recipe, m_addresses));
    connect(m_recipe.get(), &Transfer::compared, this, [this, &source](const Result<void>& outcome) {
        m_sendingRecipe = outcome.has_value();
        if (outcome)
            m_time.after(m_dice.bounded(3 * second), [this, &source, at = m_time.nowUs()] { sendRecipe(source, at); });
    });
    m_recipe->compare();
}

void Workstation::sendRecipe(JudgedSource& source, qint64 comparedAt) {
    const qint64 sentAt = m_time.nowUs(), newsUs = 50 * ms;
    const bool lapsed = m_judge.lastCutAt() > comparedAt && m_judge.lastCutAt() < sentAt - newsUs;
    connect(m_recipe.get(), &Transfer::sent, this, [this, &source, sentAt](const Result<void>& outcome) {
        m_sendingRecipe = false;
        WordMap words;
        qint64 lastWrite = sentAt;
        for (const Transfer::Line& line : m_recipe->lines()) {
            if (line.reference.footprint().isBit())
                continue;
            words.insert(line.reference.footprint().address, line.wanted[0]);
            lastWrite =
                std::max(lastWrite, m_displays.lastWritten(source.station(), line.reference.footprint().address));
        }
        if (outcome)
            m_judge.checkRead(4, source.station(), words, lastWrite);
        m_recipesVerified += outcome ? 1 : 0;
    });
    const int before = source.asked();
    m_recipe->send();
    if (lapsed && source.asked() != before)
        m_judge.convict(4, "a comparison from before the link was cut led to a write");
}

void Workstation::backUp() {
    if (std::exchange(m_backingUp, true))
        return;
    JudgedSource& source = anySource();
    source.fetch({{area::ticking, area::written - area::ticking}},
                 [this, &source, since = m_time.nowUs()](const Result<WordMap>& words) {
                     m_backingUp = false;
                     if (words)
                         m_judge.checkRead(1, source.station(), *words, since);
                     m_backupsTaken += words ? 1 : 0;
                 },
                 {});
}

void Workstation::showAll() {
    for (const Watched& watched : m_watched)
        for (const Footprint footprint : watched.footprints)
            m_judge.checkShown(watched.source->station(), footprint.address, watched.feed.read(footprint));
    JudgedSource& panelSource = *m_sources.front();
    m_judge.checkShown(panelSource.station(), switchWord, panelSource.read({switchWord}));
    for (const Judge::Order& order : m_judge.openOrders())
        for (const auto& source : m_sources)
            if (order.kind == Judge::Order::Kind::Words && source->station() == order.station &&
                !source->isPending(order.footprint))
                m_judge.convict(2, "a write that has not ended does not show as pending");
}

void Workstation::leaveAlone() {
    m_panel.release();
    allowWrites(true);
}

void Workstation::checkAtRest() {
    if (isBusy())
        m_judge.convict(2, "something never ended");
    if ((m_displays.word(m_sources.front()->station(), jogBit.address, 0) >> jogBit.bit & 1) != 0)
        m_judge.convict(2, "a momentary switch was let go, and its bit is still on");
    for (const Watched& watched : m_watched)
        for (const Footprint footprint : watched.footprints)
            if (!watched.feed.read(footprint).isLive())
                m_judge.convict(3, QString("word %1 never became live again").arg(footprint.address));
}

int Workstation::writesAsked() const {
    int count = 0;
    for (const auto& source : m_sources)
        count += source->asked();
    return count;
}

int Workstation::writesFailed() const {
    int count = 0;
    for (const auto& source : m_sources)
        count += source->failed();
    return count;
}

} // namespace rb::sim
