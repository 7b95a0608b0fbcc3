#include "runtime/sources/controller_source.h"

#include "core/devices/ladder_values.h"

#include <QTimer>

namespace rb {
namespace {

constexpr int patienceMs = 3000, patienceMsAWord = 10;

/// One for each word, or the bit.
QList<Operand> bareOperandsIn(Footprint footprint) {
    QList<Operand> operands;
    for (int address = footprint.address; address < footprint.end(); ++address)
        operands << operandAt({address, footprint.bit});
    return operands;
}

} // namespace

void ControllerSource::setLive(LiveValues* live) {
    if (m_live) {
        m_live->disconnect(this);
        for (const QObject* view : m_subscriptions.all().keys())
            m_live->show(view, {});
    }
    m_live = live;
    m_beingLeft = nullptr;
    if (live && std::exchange(m_lastLive, live) != live) {
        m_lastSeen.clear();
        noteNewDevice();
    }
    if (live)
        connect(live, &LiveValues::updated, this, &ControllerSource::noteUpdate);
    for (const QObject* view : m_subscriptions.all().keys())
        show(view, m_subscriptions.all().value(view));
    Q_EMIT lapsed();
    noteUpdate();
}

void ControllerSource::leave() {
    setLive(nullptr);
    m_beingLeft = m_lastLive;
}

void ControllerSource::setTags(const TagIndex& tags) {
    m_tags = tags;
    m_wide = WideValues(tags);
    std::erase_if(m_lastSeen, [](const auto& seen) { return operandAt(seen.first).isInBlock(); });
    compareLayouts();
    for (const QObject* view : m_subscriptions.all().keys())
        show(view, m_subscriptions.all().value(view));
}

void ControllerSource::setRunningTags(const TagIndex& tags) {
    m_runningTags = tags;
    compareLayouts();
    Q_EMIT updated();
}

void ControllerSource::compareLayouts() {
    m_instancesAgree = variablesOfInstances(m_tags) == variablesOfInstances(m_runningTags);
}

QString ControllerSource::nameOf(Footprint footprint) const {
    const Operand operand = operandAt(footprint);
    return operand.isInBlock() ? m_tags.nameOf(operand) : operand.toString();
}

void ControllerSource::noteUpdate() {
    const bool current = m_live && m_live->isCurrent();
    if (std::exchange(m_current, current) && !current)
        Q_EMIT lapsed();
    Q_EMIT updated();
}

void ControllerSource::show(const QObject* view, const QList<Footprint>& footprints) {
    m_subscriptions.set(view, footprints);
    QList<Operand> operands;
    for (const Footprint footprint : footprints)
        for (const Operand bare : bareOperandsIn(footprint))
            operands << m_wide.holding(bare);
    if (m_live)
        m_live->show(view, operands);
}

/// Half of a 32-bit value is taken from the whole, which is always that of one moment.
std::optional<quint16> ControllerSource::wordOf(Operand bare) const {
    if (!m_live || (bare.isInBlock() && !m_instancesAgree))
        return std::nullopt;
    const Operand whole = m_wide.holding(bare);
    const auto value = m_live->value(whole);
    if (!value)
        return std::nullopt;
    return quint16(whole.index == bare.index ? *value : *value >> 16);
}

Sample ControllerSource::read(Footprint footprint) const {
    Words words;
    for (int address = footprint.address; address < footprint.end(); ++address)
        if (const auto word = wordOf(operandAt({address, footprint.bit})))
            words << *word;
    Seen& last = m_lastSeen[footprint];
    const qint64 now = m_clock.nowMs();
    const bool current = words.size() == footprint.words;
    if (current)
        last = {words, now};
    return {last.words, current ? Quality::Good : Quality::Stale, now - last.atMs};
}

Text ControllerSource::trouble() const {
    if (!m_live)
        return Text::tr("Nothing is running. Choose Simulate or Online first.");
    return m_live->isCurrent() ? Text() : Text::tr("The board gives no current values.");
}

Text ControllerSource::stateOf(Footprint footprint, const Sample& sample) const {
    if (sample.words.isEmpty())
        return m_live ? Text::tr("no current value") : Text::tr("not running");
    for (const Operand bare : m_live&& sample.isLive() ? bareOperandsIn(footprint) : QList<Operand>())
        if (const auto held = m_live->forceOver(bare))
            return Text::tr("forced to %1").arg(valueText(*held, m_live->forced().at(*held)));
    return Source::stateOf(footprint, sample);
}

Result<void> ControllerSource::checkSettable(const LiveValues& live, Operand operand) const {
    if (operand.isInBlock() && !m_instancesAgree)
        return fail(Text::tr("The ladder has errors. Correct those in the Problems list first."));
    if (const auto held = live.forceOver(operand); held && held->isInBlock())
        return fail(Text::tr("%1 is forced. Release it first.").arg(m_tags.nameOf(*held)));
    return {};
}

Result<void> ControllerSource::set(Operand operand, const Words& words, qsizetype first) {
    if (!m_live)
        return fail(trouble());
    if (auto settable = checkSettable(*m_live, operand); !settable)
        return settable;
    if (operand.words() == 2)
        return m_live->setValue(operand, words[first] | words[first + 1] << 16);
    return parseValueFor(operand, QString::number(qint16(words[first]))).and_then([&](int valid) {
        return m_live->setValue(operand, valid);
    });
}

void ControllerSource::writeValue(Footprint footprint, const Words& words, const Held& done) {
    qsizetype sent = 0;
    for (const Operand operand : m_wide.joined(bareOperandsIn(footprint))) {
        if (const auto taken = set(operand, words, sent); !taken)
            return done(taken, sent > 0);
        sent += operand.words();
    }
    m_live->whenWritten([done](const Result<void>& outcome) { done(outcome, true); });
}

void ControllerSource::turnOff(Footprint bit, const Done& done) {
    const auto confirm = [done](const Result<int>& value) {
        done(value.and_then([](int on) {
            return on == 0 ? Result<void>() : fail(Text::tr("It still reads as on. The ladder may write it too."));
        }));
    };
    const QPointer<LiveValues> live = m_live ? m_live : m_beingLeft;
    if (!live)
        return done(fail(trouble()));
    const auto taken = checkSettable(*live, operandAt(bit)).and_then([&] { return live->setValue(operandAt(bit), 0); });
    if (!taken)
        return done(taken);
    live->whenWritten([live, bit, done, confirm](const Result<void>& outcome) {
        if (outcome && live)
            live->readAfresh(operandAt(bit), confirm);
        else
            done(outcome);
    });
}

void ControllerSource::await(const QList<WordBlock>& blocks, const std::function<bool(const WordMap&)>& enough,
                             const std::function<void(const WordMap&)>& done, const JobControl& control) {
    QList<Footprint> footprints;
    for (const WordBlock& block : blocks)
        for (int address = block.address; address < block.end(); ++address)
            footprints << Footprint{address};
    auto* timer = new QTimer(this);
    show(timer, footprints);
    const auto look = [=, this, untilMs = m_clock.nowMs() + patienceMs + patienceMsAWord * footprints.size()] {
        WordMap words;
        for (const Footprint footprint : footprints)
            if (const Sample sample = read(footprint); sample.isLive())
                words.insert(footprint.address, sample.words.first());
        if (!enough(words) && m_clock.nowMs() < untilMs && !*control.cancelled && m_live)
            return;
        timer->stop();
        timer->deleteLater();
        done(words);
    };
    connect(timer, &QTimer::timeout, this, look);
    timer->start(50);
    look();
}

void ControllerSource::fetch(const QList<WordBlock>& blocks, const Fetched& done, const JobControl& control) {
    await(
        blocks, [count = wordsIn(blocks)](const WordMap& words) { return words.size() == count; },
        [this, done, control](const WordMap& words) {
            const Text obstacle = *control.cancelled ? Text::tr("Cancelled.") : trouble();
            done(obstacle.isEmpty() ? Result<WordMap>(words) : fail(obstacle));
        },
        control);
}

void ControllerSource::writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) {
    const auto names = [this](const WordMap& words) {
        QStringList all;
        for (const WordBlock& block : blocksOf(words))
            all << nameOf({block.address}) + (block.count > 1 ? '-' + nameOf({block.end() - 1}) : QString());
        return all.join(", ");
    };
    const WordMap wanted = mapOf(blocks);
    WordMap sent;
    QList<Operand> bare;
    for (const int address : wanted.keys())
        bare << operandAt({address});
    const Words values = wanted.values();
    for (const Operand operand : m_wide.joined(bare)) {
        if (const auto taken = set(operand, values, sent.size()); !taken)
            return done(fail(
                sent.isEmpty()
                    ? Text::tr("%1 Nothing was written.").arg(taken.error())
                    : Text::tr("%1 Addresses sent, without confirmation: %2.").arg(taken.error()).arg(names(sent))));
        const Footprint written = footprintOf(operand);
        for (int address = written.address; address < written.end(); ++address)
            sent.insert(address, wanted[address]);
    }
    await(
        blocks, [wanted](const WordMap& words) { return words == wanted; },
        [=](const WordMap& words) {
            WordMap doubtful = wanted;
            doubtful.removeIf(
                [&](WordMap::iterator word) { return words.contains(word.key()) && words[word.key()] == *word; });
            done(doubtful.isEmpty()
                     ? Result<void>()
                     : fail(Text::tr(
                                "Every word was sent, but these do not read back: %1. The ladder may write them too.")
                                .arg(names(doubtful))));
        },
        control);
}

} // namespace rb
