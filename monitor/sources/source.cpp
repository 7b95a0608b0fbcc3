#include "monitor/sources/source.h"

#include <QDateTime>

namespace rb {

void Source::tell(const Text& what, const Result<void>& outcome) {
    if (outcome)
        Q_EMIT happened(Event::Kind::Write, what);
    else
        Q_EMIT happened(Event::Kind::Failure, Text::tr("%1: %2").arg(what).arg(outcome.error()));
}

Text Source::describeWrite(Spot spot, const Words& words) const {
    QStringList values;
    for (const quint16 word : words)
        values << QString::number(word);
    return Text::tr("Write %1 = %2").arg(space().nameOf(spot)).arg(values.join(' '));
}

void Source::writeAndTell(Spot spot, const Words& words, const Held& done) {
    spot.words = int(words.size());
    m_pending << spot;
    const Held end = [self = QPointer(this), spot, what = describeWrite(spot, words), done](const Result<void>& outcome,
                                                                                            bool mayHaveLanded) {
        if (!self)
            return;
        self->m_pending.removeOne(spot);
        self->tell(what, outcome);
        done(outcome, mayHaveLanded);
    };
    if (const auto allowed = space().checkWritable(spot); !allowed)
        return end(allowed, false);
    writeValue(spot, words, end);
}

void Source::write(Spot spot, const Words& words, const Done& done) {
    writeAndTell(spot, words, [done](const Result<void>& outcome, bool) { done(outcome); });
}

void Source::hold(Spot bit, const Held& done) {
    writeAndTell(bit, {1}, done);
}

void Source::letGo(Spot bit, const Done& done) {
    turnOff(bit, [self = QPointer(this), bit, done](const Result<void>& outcome) {
        if (!self)
            return;
        if (outcome)
            self->tell(self->describeWrite(bit, {0}), outcome);
        done(outcome);
    });
}

bool Source::isPending(Spot spot) const {
    return std::any_of(m_pending.begin(), m_pending.end(), [&](Spot each) {
        const bool otherBit = each.isBit() && spot.isBit() && each.bit != spot.bit;
        return each.address < spot.end() && spot.address < each.end() && !otherBit;
    });
}

void Source::store(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) {
    if (blocks.isEmpty())
        return done({});
    const Text what =
        Text::tr("Write from %1 on. Words: %2").arg(space().nameOf({blocks.first().address})).arg(wordsIn(blocks));
    const Done end = [self = QPointer(this), what, done](const Result<void>& outcome) {
        if (!self)
            return;
        self->tell(what, outcome);
        done(outcome);
    };
    for (const WordBlock& block : blocks)
        if (const auto allowed = space().checkWritable({block.address, -1, block.count}); !allowed)
            return end(fail(Text::tr("%1 Nothing was written.").arg(allowed.error())));
    writeBlocks(blocks, end, control);
}

Text Source::stateOf(Spot spot, const Sample& sample) const {
    if (isPending(spot))
        return Text::tr("writing…");
    if (sample.isLive())
        return Text::tr("live");
    if (sample.quality == Quality::Refused)
        return Text::tr("refused by the display");
    if (space().isClearedByReading(spot) && !m_mayClear)
        return Text::tr("not read, as reading clears it");
    return sample.words.isEmpty() ? Text::tr("no value yet") : Text::tr("stale, %1 s old").arg(sample.ageMs / 1000);
}

qint64 Source::nowMs() const {
    return QDateTime::currentMSecsSinceEpoch();
}

void Source::noteNewDevice() {
    m_device = ++s_devices;
    Q_EMIT deviceChanged();
}

void Source::setMayClear(bool may) {
    if (std::exchange(m_mayClear, may) != may)
        Q_EMIT consentChanged();
}

void Subscriptions::set(const QObject* view, const QList<Spot>& spots) {
    if (!m_spots.contains(view))
        connect(view, &QObject::destroyed, this, [this, view] { m_spots.remove(view); });
    m_spots[view] = spots;
}

} // namespace rb
