#include "comms/session/board_monitor.h"

#include "comms/session/link_writer.h"
#include "core/targets/fingerprint.h"
#include "core/targets/monitor_map.h"

namespace rb {
namespace {

WordBlock blockOf(Operand operand) {
    return {monitorMap::entryOf(operand).address, operand.words()};
}

/// The low word comes first.
int valueIn(const Words& words, Operand operand) {
    if (const int bit = monitorMap::entryOf(operand).bit; bit >= 0)
        return words.first() >> bit & 1;
    if (operand.words() == 2)
        return int(quint32(words.last()) << 16 | words.first());
    return wrappedTo(operand.type, words.first());
}

Text beyondTheMap() {
    return Text::tr(
        "This variable lies beyond the part of the blocks' memory that a board can show. Use the simulator, or fewer instances.");
}

} // namespace

BoardMonitor::BoardMonitor(LinkSession& link) : m_link(link) {
    connect(&link, &LinkSession::updated, this, &BoardMonitor::watchForcesOfOtherProgram);
    connect(&link, &LinkSession::updated, this, &BoardMonitor::watchItemsInUse);
    connect(&link, &LinkSession::updated, this, &LiveValues::updated);
}

void BoardMonitor::setProgram(const Program& program, quint32 fingerprint) {
    m_flow = BoardFlow(program);
    m_tickUs = program.tickUs;
    m_operands = monitorMap::operandsOf(program);
    m_fingerprint = fingerprint;
    m_logicFingerprint = logicFingerprint(program);
    QList<WordBlock> always = {{monitorMap::fingerprintAddress, 3}};
    for (const Operand operand : m_operands)
        if (operand.isInput() || operand.isOutput())
            always << WordBlock{monitorMap::forcesAddress + operand.index, 1};
    m_longUnitsUs.clear();
    for (const auto& rung : program.allRungs())
        for (const Step& step : rung->network.steps)
            if (const qint64 unit = longUnitUs(step, program.tickUs); unit > 0 && has(step.operands[0]))
                m_longUnitsUs[step.operands[0]] = unit;
    always += blocksFor(m_flow.ofMasterControls());
    m_link.subscribe(this, noStation, always);
    m_link.subscribe(&m_everyForce, noStation, {});
    Q_EMIT updated();
}

bool BoardMonitor::has(Operand operand) const {
    const QList<Operand> words = operand.whole().bareWords();
    return std::all_of(words.begin(), words.end(), [this](Operand word) { return m_operands.contains(word); });
}

void BoardMonitor::watchItemsInUse() {
    m_link.subscribe(&m_items, noStation, blocksFor(m_flow.itemsInUse(values())));
}

bool BoardMonitor::hasKnownMap() const {
    const int version = word(monitorMap::fingerprintAddress + 2).value_or(0);
    return version >= 1 && version <= monitorMap::version;
}

void BoardMonitor::watchForcesOfOtherProgram() {
    if (match() == Match::Different && hasKnownMap())
        m_link.subscribe(&m_everyForce, noStation,
                         {{monitorMap::forcesAddress, firstRelayChannel},
                          {monitorMap::forcesAddress + firstInputChannel, channelCount - firstInputChannel}});
}

std::optional<quint16> BoardMonitor::word(int address) const {
    const WordSample sample = m_link.sample(noStation, address);
    return sample.quality == Quality::Good ? sample.value : std::nullopt;
}

BoardMonitor::Match BoardMonitor::match() const {
    const auto high = word(monitorMap::fingerprintAddress), low = word(monitorMap::fingerprintAddress + 1),
               version = word(monitorMap::fingerprintAddress + 2);
    if (!high || !low || !version)
        return Match::Unknown;
    const quint32 fingerprint = quint32(*high) << 16 | *low;
    if (version == monitorMap::version && fingerprint == m_fingerprint)
        return Match::Same;
    return version == 1 && fingerprint == m_logicFingerprint ? Match::SameLogic : Match::Different;
}

std::optional<int> BoardMonitor::value(Operand operand) const {
    if (operand.isConstant())
        return operand.index;
    if (!has(operand) || !isCurrent())
        return std::nullopt;
    const WordBlock block = blockOf(operand);
    const WordSample low = m_link.sample(noStation, block.address), high = m_link.sample(noStation, block.end() - 1);
    // Halves that came in different replies may never have belonged together.
    if (low.quality != Quality::Good || high.quality != Quality::Good || low.timeUs != high.timeUs)
        return std::nullopt;
    return valueIn({low.value.value_or(0), high.value.value_or(0)}, operand);
}

std::optional<LiveValues::Elapsed> BoardMonitor::elapsed(Operand timer) const {
    const auto counted = LiveValues::elapsed(timer);
    if (!counted || !counted->mayBeMore || !m_longUnitsUs.contains(timer) || match() != Match::Same)
        return counted;
    const auto units = word(monitorMap::longCountAddress(timer));
    if (!units)
        return counted;
    const qint64 ticks = std::max(counted->ticks, *units * m_longUnitsUs.at(timer) / m_tickUs);
    return Elapsed{ticks, false};
}

void BoardMonitor::readAfresh(Operand operand, const std::function<void(const Result<int>&)>& done) {
    if (operand.isInBlock() && !monitorMap::reaches(operand))
        return done(fail(beyondTheMap()));
    m_link.read(noStation, {blockOf(operand)}, [operand, done](const Answer<QList<WordBlock>>& answer) {
        if (answer)
            done(valueIn(answer->first().words, operand));
        else
            done(fail(answer.error().message));
    });
}

BoardFlow::ValueOf BoardMonitor::values() const {
    return [this](Operand operand) { return value(operand); };
}

RungFlow BoardMonitor::flow(int rung) const {
    return isCurrent() ? m_flow.of(rung, values()) : RungFlow();
}

std::map<Operand, int> BoardMonitor::forced() const {
    if (!hasKnownMap())
        return {};
    std::map<Operand, int> held;
    for (int channel = 0; channel < channelCount; ++channel) {
        const int force = word(monitorMap::forcesAddress + channel).value_or(0);
        for (int bit = 0; bit < 8; ++bit)
            if ((force >> (8 + bit) & 1) != 0)
                held[Operand::of(Area::ChannelBit, channel, bit)] = force >> bit & 1;
    }
    return held;
}

Result<void> BoardMonitor::checkPermitted() const {
    return m_link.writesAllowed() ? Result<void>() : fail(m_link.readOnlyFailure().message);
}

Result<void> BoardMonitor::checkWritable(Operand operand) const {
    if (!isCurrent())
        return fail(Text::tr("The board is not known to run this program, so nothing was written."));
    if (operand.isInBlock() && !monitorMap::reaches(operand))
        return fail(beyondTheMap());
    if (!has(operand) && operand.isInBlock())
        return fail(Text::tr("The program does not use this variable, so the board does not have it."));
    if (!has(operand))
        return fail(Text::tr("The program does not use %1, so the board does not have it.").arg(nameOf(operand)));
    return checkPermitted();
}

void BoardMonitor::whenWritten(const std::function<void(const Result<void>&)>& done) {
    if (m_writing == 0)
        done(m_written);
    else
        m_waiting.push_back(done);
}

/// The board changes just those bits, between two scans, so nothing that the program wrote meanwhile is undone.
void BoardMonitor::writeMasked(int address, int mask, int value) {
    write(WordBlock::of(monitorMap::maskedWriteAddress, {quint16(address), quint16(mask), quint16(value)}));
}

void BoardMonitor::write(const WordBlock& block) {
    if (m_writing++ == 0)
        m_written = {};
    LinkWriter(m_link).write(noStation, {block}, [this](const WriteReport& report) {
        if (report.failure && m_written)
            m_written = fail(report.failure->message);
        if (report.failure)
            Q_EMIT writeFailed(report.failure->message);
        if (const Result<void> outcome = m_written; --m_writing == 0)
            for (const auto& done : std::exchange(m_waiting, {}))
                done(outcome);
    });
}

Result<void> BoardMonitor::setValue(Operand operand, int value) {
    if (operand.isInput())
        return fail(Text::tr("%1 is an input, which the board reads from its terminal. Force it instead.")
                        .arg(nameOf(operand)));
    if (!operand.isWritable())
        return fail(Text::tr("%1 cannot be set: only the controller changes it.").arg(nameOf(operand)));
    if (forced().contains(operand))
        return fail(Text::tr("%1 is forced. Release it first.").arg(nameOf(operand)));
    const monitorMap::Entry entry = monitorMap::entryOf(operand);
    return checkWritable(operand).map([&] {
        if (operand.words() == 2) // The board stores all of a frame between the same two scans.
            write(WordBlock::of(entry.address, {quint16(value), quint16(value >> 16)}));
        else
            writeMasked(entry.address, entry.bit < 0 ? 0xFFFF : 1 << entry.bit, value << std::max(entry.bit, 0));
    });
}

Result<void> BoardMonitor::checkForce(Operand operand) const {
    if (!operand.isInput() && !operand.isOutput())
        return fail(
            Text::tr("On a board only inputs and outputs with a terminal can be forced, such as 3200 or 0000."));
    if (operand.isOutput() && match() == Match::SameLogic)
        return fail(Text::tr(
            "With this board's older firmware, the ladder's interlocks would not see a forced output. Transfer the program again first."));
    return checkWritable(operand);
}

Result<void> BoardMonitor::force(Operand operand, std::optional<int> value) {
    const int bits = operand.isBit() ? 1 << operand.bit : 0xFF;
    const bool releasesForce = !value && forced().contains(operand);
    return (releasesForce ? checkPermitted() : checkForce(operand)).map([&] {
        writeMasked(monitorMap::forcesAddress + operand.index, bits << 8 | bits,
                    value ? bits << 8 | *value << operand.bit : 0);
    });
}

QList<WordBlock> BoardMonitor::blocksFor(const QList<Operand>& operands) const {
    QList<WordBlock> blocks;
    for (const Operand operand : operands)
        if (has(operand))
            blocks << blockOf(operand) << blockOf(operand.asBit());
    for (const Operand operand : operands)
        if (m_longUnitsUs.contains(operand))
            blocks << WordBlock{monitorMap::longCountAddress(operand), 1};
    return blocks;
}

void BoardMonitor::show(const QObject* view, const QList<Operand>& operands) {
    m_link.subscribe(view, noStation, blocksFor(operands + m_flow.ofInstancesWith(operands)));
}

} // namespace rb
