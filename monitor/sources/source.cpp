#include "monitor/sources/source.h"

#include <QDateTime>

namespace rb {

Source::Done Source::telling(const Text& what, const Done& done) {
    return [self = QPointer(this), what, done](const Result<void>& outcome) {
        if (!self)
            return;
        Q_EMIT self->happened(outcome ? Event::Kind::Write : Event::Kind::Failure,
                              outcome ? what : Text::tr("%1: %2").arg(what).arg(outcome.error()));
        done(outcome);
    };
}

void Source::write(Spot spot, const Words& words, const Done& done) {
    QStringList values;
    for (const quint16 word : words)
        values << QString::number(word);
    const Done tell = telling(Text::tr("Write %1 = %2").arg(space().nameOf(spot)).arg(values.join(' ')), done);
    const auto allowed = space().checkWritable(spot);
    allowed ? writeValue(spot, words, tell) : tell(allowed);
}

void Source::store(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) {
    if (blocks.isEmpty())
        return done({});
    const Done tell = telling(
        Text::tr("Write from %1 on. Words: %2").arg(space().nameOf({blocks.first().address})).arg(wordsIn(blocks)),
        done);
    for (const WordBlock& block : blocks)
        if (const auto allowed = space().checkWritable({block.address, -1, block.count}); !allowed)
            return tell(fail(Text::tr("%1 Nothing was written.").arg(allowed.error())));
    writeBlocks(blocks, tell, control);
}

Text Source::stateOf(Spot spot, const Sample& sample) const {
    if (sample.isLive())
        return Text::tr("live");
    if (sample.quality == Quality::Refused)
        return Text::tr("refused by the display");
    if (space().isClearedByReading(spot) && !m_mayClear)
        return Text::tr("not read, as reading clears it");
    return sample.words.isEmpty() ? Text::tr("no value yet")
                                  : Text::tr("stale, %1 s old").arg((nowMs() - sample.timeMs) / 1000);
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
