#include "comms/session/board_monitor.h"

#include "comms/session/link_writer.h"
#include "core/targets/fingerprint.h"
#include "core/targets/monitor_map.h"

namespace rb {
namespace {

int valueIn(quint16 word, monitorMap::Entry entry) {
    return entry.bit < 0 ? qint16(word) : word >> entry.bit & 1;
}

} // namespace

BoardMonitor::BoardMonitor(LinkSession& link) : m_link(link) {
    connect(&link, &LinkSession::updated, this, &BoardMonitor::watchForcesOfOtherProgram);
    connect(&link, &LinkSession::updated, this, &LiveValues::updated);
}

void BoardMonitor::setProgram(const Program& program, quint32 fingerprint) {
    m_program = program;
    m_operands = monitorMap::operandsOf(program);
    m_fingerprint = fingerprint;
    m_logicFingerprint = logicFingerprint(program);
    QList<WordBlock> always = {{monitorMap::fingerprintAddress, 3}};
    for (const Operand operand : m_operands)
        if (operand.isInput() || operand.isOutput())
            always << WordBlock{monitorMap::forcesAddress + operand.index, 1};
    m_longUnitsUs.clear();
    for (const auto& rung : program.rungs)
        for (const Step& step : rung->network.steps)
            if (const qint64 unit = longUnitUs(step, program.tickUs); unit > 0)
                m_longUnitsUs[step.operands[0]] = unit;
    m_controlledBy.clear();
    int control = -1;
    for (const auto& rung : program.rungs) {
        m_controlledBy.push_back(control);
        for (const Use& use : rung->masterControls)
            control = use.op == Op::MasterControl ? int(m_controlledBy.size()) - 1 : -1;
        for (const Use& use : control == int(m_controlledBy.size()) - 1 ? rung->uses : std::vector<Use>())
            always << WordBlock{monitorMap::entryOf(use.operand).address, 1}
                   << WordBlock{monitorMap::entryOf(use.operand.asBit()).address, 1};
    }
    m_link.subscribe(this, noStation, always);
    m_link.subscribe(&m_everyForce, noStation, {});
    Q_EMIT updated();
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
    const monitorMap::Entry entry = monitorMap::entryOf(operand);
    const auto read = has(operand) && isCurrent() ? word(entry.address) : std::nullopt;
    if (!read)
        return std::nullopt;
    return valueIn(*read, entry);
}

std::optional<LiveValues::Elapsed> BoardMonitor::elapsed(Operand timer) const {
    const auto counted = LiveValues::elapsed(timer);
    if (!counted || !counted->mayBeMore || !m_longUnitsUs.contains(timer) || match() != Match::Same)
        return counted;
    const auto units = word(monitorMap::longCountsAddress + timer.index);
    if (!units)
        return counted;
    const qint64 ticks = std::max(counted->ticks, *units * m_longUnitsUs.at(timer) / m_program.tickUs);
    return Elapsed{ticks, false};
}

void BoardMonitor::readAfresh(Operand operand, const std::function<void(const Result<int>&)>& done) {
    const monitorMap::Entry entry = monitorMap::entryOf(operand);
    m_link.read(noStation, {{entry.address, 1}}, [entry, done](const Answer<QList<WordBlock>>& answer) {
        if (answer)
            done(valueIn(answer->first().words[0], entry));
        else
            done(fail(answer.error().message));
    });
}

std::optional<bool> BoardMonitor::railOf(int rung) const {
    const int control = m_controlledBy[rung];
    if (control < 0 || !m_program.rungs[rung]->masterControls.empty())
        return true;
    const RungFlow states = flow(control);
    for (size_t i = 0; i < states.size(); ++i)
        if (m_program.rungs[control]->network.steps[i].op == Op::MasterControl)
            return bool(states[i].powered);
    return std::nullopt;
}

RungFlow BoardMonitor::flow(int rung) const {
    const auto rail = rung < int(m_program.rungs.size()) && isCurrent() ? railOf(rung) : std::nullopt;
    if (!rail)
        return {};
    bool known = true;
    const RungFlow states = estimateFlow(m_program.rungs[rung]->network, *rail, [&](Operand operand) {
        const auto read = value(operand);
        known = known && read;
        return read.value_or(0);
    });
    return known ? states : RungFlow();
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
    if (!has(operand))
        return fail(Text::tr("The program does not use %1, so the board does not have it.").arg(operand.toString()));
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
    if (m_writing++ == 0)
        m_written = {};
    LinkWriter(m_link).write(
        noStation, {WordBlock::of(monitorMap::maskedWriteAddress, {quint16(address), quint16(mask), quint16(value)})},
        [this](const WriteReport& report) {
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
                        .arg(operand.toString()));
    if (!operand.isWritable())
        return fail(Text::tr("%1 cannot be set: only the controller changes it.").arg(operand.toString()));
    if (forced().contains(operand))
        return fail(Text::tr("%1 is forced. Release it first.").arg(operand.toString()));
    const monitorMap::Entry entry = monitorMap::entryOf(operand);
    return checkWritable(operand).map(
        [&] { writeMasked(entry.address, entry.bit < 0 ? 0xFFFF : 1 << entry.bit, value << std::max(entry.bit, 0)); });
}

Result<void> BoardMonitor::checkForce(Operand operand) const {
    if (!operand.isInput() && !operand.isOutput())
        return fail(Text::tr("On a board only inputs and outputs can be forced."));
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

void BoardMonitor::show(const QObject* view, const QList<Operand>& operands) {
    QList<WordBlock> blocks;
    for (const Operand operand : operands)
        if (has(operand))
            blocks << WordBlock{monitorMap::entryOf(operand).address, 1}
                   << WordBlock{monitorMap::entryOf(operand.asBit()).address, 1};
    for (const Operand operand : operands)
        if (m_longUnitsUs.contains(operand))
            blocks << WordBlock{monitorMap::longCountsAddress + operand.index, 1};
    m_link.subscribe(view, noStation, blocks);
}

} // namespace rb
