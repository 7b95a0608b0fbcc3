#include "monitor/sources/source.h"

#include <QDateTime>

namespace rb {

void Source::tell(const Text& what, const Result<void>& outcome) {
    if (outcome)
        Q_EMIT happened(Event::Kind::Write, what);
    else
        Q_EMIT happened(Event::Kind::Failure, Text::tr("%1: %2").arg(what).arg(outcome.error()));
}

Text Source::describeWrite(Footprint footprint, const Words& words) const {
    QStringList values;
    for (const quint16 word : words)
        values << QString::number(word);
    return Text::tr("Write %1 = %2").arg(profile().nameOf(footprint)).arg(values.join(' '));
}

void Source::writeAndTell(Footprint footprint, const Words& words, const Held& done) {
    footprint.words = int(words.size());
    m_pending << footprint;
    const Held end = [self = QPointer(this), footprint, what = describeWrite(footprint, words),
                      done](const Result<void>& outcome, bool mayHaveLanded) {
        if (!self)
            return;
        self->m_pending.removeOne(footprint);
        self->tell(what, outcome);
        done(outcome, mayHaveLanded);
    };
    if (const auto allowed = profile().checkWritable(footprint); !allowed)
        return end(allowed, false);
    writeValue(footprint, words, end);
}

void Source::write(Footprint footprint, const Words& words, const Done& done) {
    writeAndTell(footprint, words, [done](const Result<void>& outcome, bool) { done(outcome); });
}

void Source::hold(Footprint bit, const Held& done) {
    writeAndTell(bit, {1}, done);
}

void Source::letGo(Footprint bit, const Done& done) {
    turnOff(bit, [self = QPointer(this), bit, done](const Result<void>& outcome) {
        if (!self)
            return;
        if (outcome)
            self->tell(self->describeWrite(bit, {0}), outcome);
        done(outcome);
    });
}

bool Source::isPending(Footprint footprint) const {
    return std::any_of(m_pending.begin(), m_pending.end(), [&](Footprint each) {
        const bool otherBit = each.isBit() && footprint.isBit() && each.bit != footprint.bit;
        return each.address < footprint.end() && footprint.address < each.end() && !otherBit;
    });
}

void Source::store(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) {
    if (blocks.isEmpty())
        return done({});
    const Text what =
        Text::tr("Write from %1 on. Words: %2").arg(profile().nameOf({blocks.first().address})).arg(wordsIn(blocks));
    const Done end = [self = QPointer(this), what, done](const Result<void>& outcome) {
        if (!self)
            return;
        self->tell(what, outcome);
        done(outcome);
    };
    for (const WordBlock& block : blocks)
        if (const auto allowed = profile().checkWritable({block.address, -1, block.count}); !allowed)
            return end(fail(Text::tr("%1 Nothing was written.").arg(allowed.error())));
    writeBlocks(blocks, end, control);
}

Text Source::stateOf(Footprint footprint, const Sample& sample) const {
    if (isPending(footprint))
        return Text::tr("writing…");
    if (sample.isLive())
        return Text::tr("live");
    if (sample.quality == Quality::Refused)
        return Text::tr("refused by the display");
    if (profile().isAnyClearedByReading(footprint) && !m_mayClear)
        return Text::tr("not read, as reading clears it");
    return sample.words.isEmpty() ? Text::tr("no value yet") : Text::tr("stale, %1 s old").arg(sample.ageMs / 1000);
}

qint64 Source::nowMs() const {
    return QDateTime::currentMSecsSinceEpoch();
}

void Source::noteNewDevice() {
    m_identity = ++s_devices;
    Q_EMIT deviceChanged();
}

void Source::setMayClear(bool may) {
    if (std::exchange(m_mayClear, may) != may)
        Q_EMIT consentChanged();
}

void Subscriptions::set(const QObject* view, const QList<Footprint>& footprints) {
    if (!m_footprints.contains(view))
        connect(view, &QObject::destroyed, this, [this, view] { m_footprints.remove(view); });
    m_footprints[view] = footprints;
}

} // namespace rb
