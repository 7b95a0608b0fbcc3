#include "core/targets/mcs51/stage/stage.h"

#include "core/ir/lowering.h"
#include "core/ir/passes.h"
#include "core/targets/mcs51/stage/serial_map.h"

namespace rb::mcs51 {
namespace {

Surroundings surroundingsOf(const CompileJob& job, const ExchangeTable& table) {
    Surroundings surroundings{job.observed, job.changed, {}, job.target.uart == UartRole::Monitor};
    for (const ExchangeTable::Range& range : table.ranges)
        surroundings.shared += range.operands;
    if (table.interruptWord)
        surroundings.shared << *table.interruptWord;
    return surroundings;
}

/// Puts the ports, the timer and the UART round a ladder's statements.
class HardwareStage {
public:
    HardwareStage(const CompileJob& job, MachineProgram& machine)
        : m_job(job), m_machine(machine), m_symbols(machine.program) {}

    Result<void> run(const ExchangeTable& table) {
        choosePacing();
        addPorts();
        const size_t betweenScans = sections().size() - 1;
        Q_ASSERT(sections()[betweenScans].kind == Section::Kind::BetweenScans);
        auto serialWork = addSerialPort(table);
        if (!serialWork)
            return fail(serialWork.error());
        Block& block = sections()[betweenScans].block;
        block = std::move(*serialWork) + noteOverrun() + std::move(block);
        // The statements themselves now do all that the machine and the board did to these.
        for (Variable& variable : m_machine.program.variables)
            if (variable.role == Variable::Role::Input || variable.role == Variable::Role::Output)
                variable.role = Variable::Role::Internal;
        return {};
    }

private:
    std::vector<Section>& sections() { return m_machine.program.sections; }

    void choosePacing() {
        Pacing& pacing = m_machine.pacing;
        pacing.cycles = m_job.target.cyclesPerSecond() * double(m_job.program.tickUs) / 1e6;
        if (m_machine.program.keepsTime || m_job.program.tickIsSet)
            pacing.kind = pacing.cycles < timerSpan ? Pacing::Kind::Short : Pacing::Kind::Long;
    }

    void addPorts() {
        Ports ports(m_job.target, m_machine);
        InputFilter filter(m_machine, m_job.target, m_machine.pacing.isPaced() ? m_job.program.tickUs : 0);
        Block reads = ports.readInputs(filter);
        m_machine.filterReadsTimer = filter.readsTimer();
        ports.readPinsDirectly();
        sections().insert(sections().begin(), {Section::Kind::ReadInputs, std::move(reads)});
        sections().insert(sections().end() - 1, {Section::Kind::WriteOutputs, ports.writeOutputs()});
    }

    /// Gives what must run after each scan.
    Result<Block> addSerialPort(const ExchangeTable& table) {
        const Target& target = m_job.target;
        if (target.uart == UartRole::None)
            return Block();
        const auto overflowUs = qint64(timerSpan * 1e6 / target.cyclesPerSecond());
        SerialMap map(m_machine, m_job, m_machine.pacing.isPaced() ? m_job.program.tickUs : overflowUs);
        if (target.uart == UartRole::DisplayHost)
            return map.addHost(table);
        map.addMonitor();
        return Block();
    }

    Block noteOverrun() {
        if (!m_machine.pacing.isPaced())
            return {};
        Condition late = isOn({m_machine.addHardware("tf0", Type::Bool)});
        if (m_machine.pacing.kind == Pacing::Kind::Long) {
            const VariableId wraps = m_machine.addResident("wraps", byteRange);
            late = (!isOn({wraps, 7})) | (late & isEqual({wraps}, Value::of(0xFF)));
        }
        return {when(late, {assign(m_symbols.of(Operand::of(Special::ScanOverrun)), always(true))})};
    }

    const CompileJob& m_job;
    MachineProgram& m_machine;
    Symbols m_symbols;
};

std::set<VariableId> countDownsOf(IrProgram& program) {
    std::set<VariableId> counters;
    program.forEachStatement([&](const Statement& statement) {
        if (statement.kind == Statement::Kind::CountDown)
            counters.insert(statement.target.variable);
    });
    return counters;
}

/// DJNZ takes a byte of zero for 256, so each byte is one more than its digit of the count less one.
qint64 asDjnzCount(qint64 count, int bytes) {
    qint64 loaded = 0;
    for (int shift = 0; shift < 8 * bytes; shift += 8)
        loaded |= qint64(quint8(((count - 1) >> shift) + 1)) << shift;
    return loaded;
}

/// Makes the counters fit for chained DJNZs. No pass may run after this, as they no longer hold plain numbers.
void encodeCountDowns(IrProgram& program, const std::set<VariableId>& counters) {
    const auto bytesOf = [&](VariableId id) { return bytesFor({0, program.variables[id].bounds.highest - 1}); };
    program.forEachStatement([&](Statement& statement) {
        if (statement.kind != Statement::Kind::Compute || !counters.contains(statement.target.variable))
            return;
        Q_ASSERT(statement.operation == Operation::Copy && statement.a.isConstant());
        statement.a.constant = asDjnzCount(statement.a.constant, bytesOf(statement.target.variable));
    });
    for (const VariableId id : counters) {
        const int bytes = bytesOf(id);
        Variable& counter = program.variables[id];
        counter.initial = asDjnzCount(counter.initial, bytes);
        counter.bounds = counter.range = {0, (qint64(1) << (8 * bytes)) - 1};
        counter.type = numberTypeFor(counter.bounds);
    }
}

} // namespace

Result<MachineProgram> makeMachineProgram(const CompileJob& job) {
    const auto table =
        job.target.uart == UartRole::DisplayHost ? resolveExchanges(job.target, job.tags) : ExchangeTable();
    if (!table)
        return fail(table.error());
    MachineProgram machine(lower(job.program, surroundingsOf(job, *table)));
    if (const auto added = HardwareStage(job, machine).run(*table); !added)
        return fail(added.error());
    const std::set<VariableId> counters = countDownsOf(machine.program);
    optimise(machine.program);
    encodeCountDowns(machine.program, counters);
    return machine;
}

} // namespace rb::mcs51
