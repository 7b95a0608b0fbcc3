#pragma once

#include "core/ir/ir.h"

namespace rb::mcs51 {

using namespace ir;

/// How scans are timed.
struct Pacing {
    enum class Kind {
        BackToBack,
        Short, ///< The tick fits Timer 0.
        Long,  ///< The byte `wraps` extends Timer 0 to 24 bits.
    };

    Kind kind = Kind::BackToBack;
    double cycles = 0; ///< In one tick.

    bool isPaced() const { return kind != Kind::BackToBack; }
};

/// The cycles after which Timer 0 overflows.
constexpr int timerSpan = 0x10000;

/// Where a variable must lie.
enum class Placement {
    Anywhere,
    Resident,  ///< Hand-written code uses it, so it lies in directly addressed RAM.
    Buffer,    ///< Bytes that hand-written code reaches through @r0.
    FarBuffer, ///< The same in external RAM.
    Hardware,  ///< A port or flag: its name is its address.
};

/// A ladder's statements, with those that the 8051 adds for its ports, its timer and its UART.
class MachineProgram {
public:
    explicit MachineProgram(IrProgram ladder) : program(std::move(ladder)) {}

    IrProgram program;
    Pacing pacing;
    bool filterReadsTimer = false;
    bool readsPairs = false; ///< The monitor shows a value of 32 bits.

    /// A variable that hand-written code reads and writes.
    VariableId addResident(const QString& name, Range bounds);
    VariableId addHardware(const QString& address, Type type);
    void addBuffer(const QString& name, int bytes, Placement placement = Placement::Buffer);

    Placement placementOf(VariableId id) const;
    bool isBuffer(VariableId id) const { return m_bufferBytes.contains(id); }
    int bytesOf(VariableId id) const;

private:
    VariableId addPlaced(Variable variable, Placement placement);

    std::map<VariableId, Placement> m_placements;
    std::map<VariableId, int> m_bufferBytes;
};

/// The bytes that the 8051 keeps for values in this range. One that is never negative drops those that stay zero.
int bytesFor(Range range);
int bytesOf(const Variable& variable);

inline const QString scanLabel = "scan";
inline const QString scanDoneLabel = "scan_done";

} // namespace rb::mcs51
