#include "runtime/sources/controller_source.h"

#include <QTimer>

namespace rb {
namespace {

constexpr int patienceMs = 3000, patienceMsAWord = 10;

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
        for (int address = footprint.address; address < footprint.end(); ++address)
            operands << operandAt({address, footprint.bit});
    if (m_live)
        m_live->show(view, operands);
}

Sample ControllerSource::read(Footprint footprint) const {
    Words words;
    for (int address = footprint.address; m_live && address < footprint.end(); ++address)
        if (const auto value = m_live->value(operandAt({address, footprint.bit})))
            words << quint16(*value);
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
    const auto forced = m_live && sample.isLive() ? m_live->forced() : std::map<Operand, int>();
    const auto force = forced.find(operandAt(footprint));
    return force != forced.end() ? Text::tr("forced to %1").arg(force->second) : Source::stateOf(footprint, sample);
}

Result<void> ControllerSource::set(Footprint footprint, quint16 word) {
    const Operand operand = operandAt(footprint);
    if (!m_live)
        return fail(trouble());
    return parseValueFor(operand, QString::number(qint16(word))).and_then([&](int valid) {
        return m_live->setValue(operand, valid);
    });
}

void ControllerSource::writeValue(Footprint footprint, const Words& words, const Held& done) {
    for (int i = 0; i < words.size(); ++i)
        if (const auto taken = set({footprint.address + i, footprint.bit}, words[i]); !taken)
            return done(taken, i > 0);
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
    if (const auto taken = live->setValue(operandAt(bit), 0); !taken)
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
            all << profile().nameOf({block.address}) +
                       (block.count > 1 ? '-' + profile().nameOf({block.end() - 1}) : QString());
        return all.join(", ");
    };
    const WordMap wanted = mapOf(blocks);
    WordMap sent;
    for (auto word = wanted.begin(); word != wanted.end(); ++word) {
        if (const auto taken = set({word.key()}, *word); !taken)
            return done(fail(
                sent.isEmpty()
                    ? Text::tr("%1 Nothing was written.").arg(taken.error())
                    : Text::tr("%1 Addresses sent, without confirmation: %2.").arg(taken.error()).arg(names(sent))));
        sent.insert(word.key(), *word);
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
