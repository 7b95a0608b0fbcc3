#include "runtime/sources/source.h"

#include "runtime/sources/write_gate.h"

#include <QDateTime>

namespace rb {

void Source::write(Footprint footprint, const Words& words, const Done& done) {
    m_gate.write(*this, footprint, words, [done](const Result<void>& outcome, bool) { done(outcome); });
}

void Source::hold(Footprint bit, const Held& done) {
    m_gate.write(*this, bit, {1}, done);
}

void Source::letGo(Footprint bit, const Done& done) {
    m_gate.letGo(*this, bit, done);
}

void Source::store(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) {
    m_gate.store(*this, blocks, done, control);
}

bool Source::isPending(Footprint footprint) const {
    return m_gate.isPending(*this, footprint);
}

void Source::fetch(const QList<WordBlock>& blocks, const Fetched& done, const JobControl& /*control*/) {
    WordMap words;
    for (const WordBlock& block : blocks)
        for (int address = block.address; address < block.end(); ++address)
            if (const Sample sample = read({address}); sample.isLive())
                words.insert(address, sample.words.first());
    done(words);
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
