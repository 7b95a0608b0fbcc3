#include "runtime/sources/display_source.h"

#include "comms/session/link_writer.h"
#include "core/base/spelling.h"
#include "runtime/sources/write_gate.h"

namespace rb {
namespace {

Result<void> outcomeOf(const WriteReport& report) {
    return report.failure ? fail(report.explanation()) : Result<void>();
}

} // namespace

DisplaySource::DisplaySource(LinkSession& session, int station, WriteGate& gate)
    : Source({session.settings().name, station}, gate), m_session(session), m_profile(profileOf(session.settings())),
      m_station(station) {
    connect(&session, &LinkSession::stateChanged, this, &DisplaySource::followState);
    connect(&session, &LinkSession::updated, this, [this] {
        const auto screenWord = m_profile->screenControls().shownScreen;
        if (const Sample shown = screenWord ? read(*screenWord) : Sample(); shown.isLive())
            noteScreen(shown.words.first());
        Q_EMIT updated();
    });
    connect(&session, &LinkSession::interrupted, this, [this](int from, const Interrupt& interrupt) {
        if (from != m_station)
            return;
        Q_EMIT happened(Event::Kind::Interrupt, Text::tr("Code %1h").arg(hexDigits(interrupt.code, 2)));
        if (m_profile->announcesScreen(interrupt.code))
            noteScreen(interrupt.words.value(0));
    });
    connect(&session, &LinkSession::deviceLost, this, [this] {
        setMayClear(false);
        Q_EMIT lapsed();
    });
    connect(this, &Source::consentChanged, this, [this] {
        for (const QObject* view : m_subscriptions.all().keys())
            subscribe(view);
    });
}

void DisplaySource::noteScreen(int number) {
    if (std::exchange(m_screen, number) != number)
        Q_EMIT happened(Event::Kind::Screen, Text::tr("Screen %1").arg(number));
}

void DisplaySource::followState() {
    if (std::exchange(m_open, m_session.isOpen()) != m_session.isOpen()) {
        setMayClear(false);
        m_lost = false;
        Q_EMIT happened(Event::Kind::Link,
                        m_open ? Text::tr("The link was opened.") : Text::tr("The link was closed."));
        Q_EMIT lapsed();
    }
    const Text problem = m_session.troubleOf(m_station);
    if (std::exchange(m_lost, !problem.isEmpty()) != !problem.isEmpty())
        Q_EMIT happened(m_lost ? Event::Kind::Failure : Event::Kind::Link,
                        m_lost ? problem : Text::tr("The link is back."));
    if (m_lost)
        Q_EMIT lapsed();
}

void DisplaySource::show(const QObject* view, const QList<Footprint>& footprints) {
    m_subscriptions.set(view, footprints);
    subscribe(view);
}

void DisplaySource::subscribe(const QObject* view) {
    QList<WordBlock> blocks;
    for (const Footprint footprint : m_subscriptions.all().value(view))
        if (mayClear() || !profile().isAnyClearedByReading(footprint))
            blocks << WordBlock{footprint.address, footprint.words};
    m_session.subscribe(view, m_station, blocks);
}

Sample DisplaySource::read(Footprint footprint) const {
    Sample whole{{}, Quality::Good};
    qint64 timeUs = 0;
    for (int address = footprint.address; address < footprint.end(); ++address) {
        const WordSample word = m_session.sample(m_station, address);
        // Halves that were read at different times may never have been there together.
        const bool torn = address > footprint.address && word.timeUs != timeUs;
        if (word.quality != Quality::Good) {
            whole.quality = word.quality;
            whole.problem = word.problem;
        }
        if (!word.value || torn)
            return {{}, whole.quality == Quality::Refused ? Quality::Refused : Quality::Stale, 0, whole.problem};
        timeUs = word.timeUs;
        whole.words << (footprint.isBit() ? quint16(*word.value >> footprint.bit & 1) : *word.value);
    }
    whole.ageMs = (m_session.clock().nowUs() - timeUs) / 1000;
    return whole;
}

Text DisplaySource::trouble() const {
    const Text problem = m_session.troubleOf(m_station);
    return problem.isEmpty() && !m_session.isUp() ? Text::tr("The link is not connected.") : problem;
}

Text DisplaySource::stateOf(Footprint footprint, const Sample& sample) const {
    return sample.words.isEmpty() && !m_session.isOpen() ? Text::tr("not connected")
                                                         : Source::stateOf(footprint, sample);
}

bool DisplaySource::needsPermission() const {
    return m_session.isOpen() && !m_session.isListening() && !m_session.writesAllowed();
}

void DisplaySource::allowWrites() {
    gate().allow(m_session, true);
}

void DisplaySource::fetch(const QList<WordBlock>& blocks, const Fetched& done, const JobControl& control) {
    QList<WordBlock> harmless;
    for (const WordBlock& block : blocks)
        harmless += profile().harmlessBlocks(block.address, block.end() - 1);
    m_session.read(
        m_station, harmless,
        [done](const Answer<QList<WordBlock>>& answer) {
            done(answer ? Result<WordMap>(mapOf(*answer)) : fail(answer.error().message));
        },
        control);
}

void DisplaySource::writeValue(Footprint footprint, const Words& words, const Held& done) {
    const WordsWritten end = [done](const WriteReport& report) { done(outcomeOf(report), report.mayHaveLanded()); };
    if (footprint.isBit())
        LinkWriter(m_session).writeBits(m_station, footprint.address, quint16(1 << footprint.bit),
                                        quint16(words.first() << footprint.bit), end);
    else
        LinkWriter(m_session).write(m_station, {WordBlock::of(footprint.address, words)}, end);
}

void DisplaySource::turnOff(Footprint bit, const Done& done) {
    LinkWriter(m_session).ensureBitsOff(
        m_station, bit.address, quint16(1 << bit.bit),
        [done](const WriteReport& report) { done(report.failure ? fail(report.failure->message) : Result<void>()); });
}

void DisplaySource::writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) {
    LinkWriter(m_session).write(
        m_station, blocks, [done](const WriteReport& report) { done(outcomeOf(report)); }, ReadBack::EachFrame,
        control);
}

} // namespace rb
