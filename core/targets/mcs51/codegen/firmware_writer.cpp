#include "core/targets/mcs51/codegen/firmware_writer.h"

#include "core/targets/mcs51/assembly/peephole.h"
#include "core/targets/mcs51/assembly/polling.h"
#include "core/targets/mcs51/assembly/stack_depth.h"
#include "core/targets/mcs51/codegen/pacing.h"
#include "core/targets/mcs51/codegen/serial_driver.h"
#include "core/targets/mcs51/codegen/statements.h"
#include "core/targets/mcs51/codegen/tables.h"
#include "core/targets/mcs51/routines/routines.h"
#include "core/targets/mcs51/wiring.h"

#include <cmath>

namespace rb::mcs51 {
namespace {

/// In cycles. It is well below the shortest gap between the UART's polls.
constexpr int longestUnpolledRoutine = 70;

bool mayCallRoutine(Operation operation) {
    using enum Operation;
    static const std::set<Operation> callers = {Multiply, Divide, Modulo, ShiftLeft, ShiftRight, ToBcd, FromBcd};
    return callers.contains(operation);
}

class FirmwareWriter {
public:
    FirmwareWriter(const CompileJob& job, const MachineProgram& machine, const Allocation& allocation)
        : m_job(job), m_machine(machine), m_allocation(allocation), m_memory(m_code, machine.program, allocation),
          m_serial(job.target.uart != UartRole::None), m_watchdog(job.target, machine.pacing) {}

    Lines run() {
        m_code.remark("Made by Rungbench for " + m_job.target.info().keyword +
                      QString(" at %1 Hz. Assembles with as31.").arg(m_job.target.clockHz));
        writeSymbols();
        writeStartUp();
        writeSections(false);
        writeScanEnd(m_code, m_machine.pacing, m_serial, m_watchdog);
        writeSections(true);
        const QHash<QString, int> routineCycles = linkRoutines(m_code);
        if (m_serial)
            writeSerialService(m_code, m_job.target, m_machine.readsPairs);
        addPolls(routineCycles);
        m_code.lines.insert(m_code.lines.end(), m_data.lines.begin(), m_data.lines.end());
        fitJumps(m_code);
        return std::move(m_code.lines);
    }

private:
    void writeSymbols() {
        QSet<QString> written;
        for (VariableId id = 0; id < VariableId(m_allocation.homes.size()); ++id) {
            const Home& home = m_allocation.homes[id];
            if (home.space == Home::Space::Nowhere || m_machine.placementOf(id) == Placement::Hardware ||
                written.contains(home.symbol))
                continue;
            written.insert(home.symbol);
            const bool external = home.space == Home::Space::External;
            for (int byte = 0; byte < (home.hasOffsets() || m_machine.isBuffer(id) ? 1 : m_machine.bytesOf(id)); ++byte)
                m_code << ".equ " + home.byteSymbol(byte) + ", " + hexNumber(home.address + byte, external ? 4 : 2) +
                              (home.space == Home::Space::Bit ? " ; bit" : "");
        }
    }

    void writeStartUp() {
        const Target& target = m_job.target;
        m_code << ".org " + hexNumber(target.info().codeStart, 4) << "start:";
        // A chip comes from reset, but the CP-32 comes from its ROM in any state.
        if (target.chip == Chip::Cp32)
            m_code << "clr a"
                   << "mov ie, a"
                   << "mov psw, a"
                   << "mov tcon, a";
        else
            writeOutputsOff();
        if (target.chip == Chip::Cp32 && m_serial)
            m_code << "mov 0xC8, a ; T2CON: on an 8032 the ROM may clock the UART from Timer 2";
        m_code << "mov sp, " + immediate(m_allocation.stackBottom - 1);
        if (target.chip == Chip::Cp32)
            writePortSetUp();
        m_code << "clr a"
               << "mov r0, " + immediate(m_allocation.internalTop) << "clear_internal:"
               << "mov @r0, a"
               << "djnz r0, clear_internal";
        if (const int bytes = m_allocation.externalBytes; bytes > 0)
            m_code << "mov dptr, #" + hexNumber(m_allocation.externalStart, 4) << "mov r0, " + immediate(bytes)
                   << "mov r1, " + immediate((bytes + 255) / 256) << "clear_external:"
                   << "movx @dptr, a"
                   << "inc dptr"
                   << "djnz r0, clear_external"
                   << "djnz r1, clear_external";
        writeOptimised([this] { writeBlock(initialValues(), m_memory); });
        for (const VariableId id : m_allocation.inRam)
            if (m_machine.program.variables[id].words > 0)
                Tables(m_memory).initialise(id, m_data);
        const bool paced = m_machine.pacing.isPaced();
        const bool usesTimer = paced || m_serial || m_machine.filterReadsTimer;
        if (usesTimer)
            m_code << (m_serial ? "mov tmod, #0x21" : "mov tmod, #1");
        if (m_serial)
            writeSerialStartUp(m_code, target);
        if (paced)
            writePacingStartUp(m_code, m_machine.pacing);
        else if (usesTimer)
            m_code << "setb tr0";
    }

    /// A reset leaves every pin high, which is on for an active-high output, whether the program uses it or not.
    void writeOutputsOff() {
        for (int port = 0; port < 4; ++port)
            if (const int levels = restingLevels(m_job.target, port); levels != 0xFF)
                m_code << QString("mov p%1, %2 ; outputs off").arg(port).arg(immediate(levels));
    }

    void writePortSetUp() {
        std::set<int> controls;
        for (const int channel : m_machine.program.terminalChannels)
            controls.insert(cp32PortBase(channel) + 3);
        if (!controls.empty())
            m_code << "mov a, #0x91 ; 8255: port A in, port B out";
        for (const int control : controls)
            m_code << "mov dptr, #" + hexNumber(control, 4) << "movx @dptr, a";
    }

    Block initialValues() const {
        Block block;
        for (const VariableId id : m_allocation.inRam) {
            const Variable& variable = m_machine.program.variables[id];
            if (variable.initial != 0 && variable.words == 0)
                block.push_back(variable.isBit() ? assign({id}, always(true)) : store(id, variable.initial));
        }
        return block;
    }

    void writeOptimised(const std::function<void()>& write) {
        Lines earlier = std::exchange(m_code.lines, {});
        write();
        tidyJumps(m_code.lines);
        reuseRegisters(m_code.lines);
        std::move(m_code.lines.begin(), m_code.lines.end(), std::back_inserter(earlier));
        m_code.lines = std::move(earlier);
        m_code.rung = -1;
    }

    void writeSections(bool routines) {
        writeOptimised([&] {
            for (const Section& section : m_machine.program.sections) {
                if ((section.kind == Section::Kind::Routine) != routines)
                    continue;
                m_code.rung = section.rung;
                writeHeading(section);
                writeBlock(section.block, m_memory);
                if (routines)
                    m_code << "ret";
            }
        });
    }

    void writeHeading(const Section& section) {
        switch (section.kind) {
        case Section::Kind::ReadInputs:
            m_code.remark("Read the inputs");
            m_code.place(scanLabel);
            break;
        case Section::Kind::Rung: describeRung(section.rung, section.block.empty()); break;
        case Section::Kind::WriteOutputs: m_code.remark("Write the outputs"); break;
        case Section::Kind::BetweenScans: m_code.place(scanDoneLabel); break;
        case Section::Kind::Routine: m_code.place(section.name); break;
        }
    }

    void describeRung(int index, bool empty) {
        const CheckedRung& rung = *m_job.program.rungs[index];
        if (rung.network.steps.empty())
            return;
        const QString comment = m_job.rungComments.value(index);
        m_code.remark(QString("Rung %1").arg(index + 1) + (comment.isEmpty() ? QString() : ": " + comment));
        QStringList names;
        std::set<Operand> seen;
        for (const Use& use : rung.uses) {
            const QString name = m_job.tags.nameOf(use.operand), address = use.operand.toString();
            const bool hasBoth = m_job.tags.naming(use.operand) && !use.operand.isInBlock();
            if (seen.insert(use.operand).second)
                names << (hasBoth ? name + '=' + address : name);
        }
        m_code.remark(names.join(' '));
        if (empty)
            m_code.remark("(no code: it does not affect any output)");
    }

    void addPolls(QHash<QString, int> routineCycles) {
        m_watchdog.feedLongScan(m_code, routineCycles);
        if (m_machine.pacing.kind == Pacing::Kind::Long) {
            // A quarter of the timer's span leaves room for long jumps and for the UART's polls.
            const size_t before = m_code.lines.size();
            insertPolls(m_code, {"tf0", "lcall " + wrapRoutine, 0x4000, longestWordRoutineCycles, routineCycles},
                        scanLabel, scanDoneLabel);
            if (m_code.lines.size() > before)
                m_code << wrapRoutine + ':' << "clr tf0"
                       << "inc _wraps"
                       << "ret";
        }
        if (!m_serial)
            return;
        writeSerialReceiver(m_code, m_job.target);
        routineCycles.removeIf([](QHash<QString, int>::iterator each) { return *each > longestUnpolledRoutine; });
        // A byte must be taken before the next is complete. Long jumps may double the gap, and taking one costs 50.
        insertPolls(
            m_code,
            {"ri", "lcall " + receiveRoutine, int(cyclesPerCharacter(m_job.target) - 100) / 2, 0, routineCycles},
            scanLabel, receiveRoutine);
    }

    const CompileJob& m_job;
    const MachineProgram& m_machine;
    const Allocation& m_allocation;
    Code m_code, m_data;
    MemoryAccess m_memory;
    bool m_serial;
    WatchdogFeeder m_watchdog;
};

} // namespace

int likelyStackBytes(MachineProgram& machine, const Target& target) {
    // The service, the task's step, two helpers deep, then a poll with its four registers.
    if (target.uart != UartRole::None)
        return 14;
    bool calls = machine.pacing.kind == Pacing::Kind::Long;
    machine.program.forEachStatement([&](const Statement& s) { calls = calls || mayCallRoutine(s.operation); });
    return calls ? 4 : 0;
}

Lines writeFirmware(const CompileJob& job, const MachineProgram& machine, const Allocation& allocation) {
    return FirmwareWriter(job, machine, allocation).run();
}

int stackBytesOf(const Lines& lines) {
    return deepestStack(lines, "start", serialTimingRules().resuming, "serial_task");
}

qint64 worstCaseCycles(const Lines& lines, const Target& target) {
    Timing timing(lines, serialTimingRules());
    const qint64 own = timing.from(scanLabel);
    if (target.uart == UartRole::None)
        return own;
    // Only so many polls can find a byte as the line can bring in that time.
    const qint64 perByte = timing.from(receiveRoutine) + 2;
    return own + perByte * (qint64(std::ceil(double(own) / (cyclesPerCharacter(target) - double(perByte)))) + 1);
}

} // namespace rb::mcs51
