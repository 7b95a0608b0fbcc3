#pragma once

#include "tests/support/iec_machine.h"
#include "tests/support/ladders.h"

namespace rb::test {

/// A project in the interpreter, its PLCopen export in a strict PLC, and that export imported again, side by side.
class ExportTrial {
public:
    ExportTrial(const Project& project, const QByteArray& file);

    /// Says where they first differ, with random values on channel 32 and AI0, and one power cut. It ends early once a
    /// REAL is out of range, of which the export warns.
    QString run(quint32 seed, int scans);
    int comparedScans() const { return m_comparedScans; }

private:
    struct Compared {
        Operand original, imported;
        QString variable;
    };

    void cutPower();
    void setInputs(int bits, int level);
    QString firstDifference();
    void findCompared();
    /// Empty for a part of a variable, which is seen through the whole. Also for a block's input, which the PLC copies
    /// even while the block rests; the rungs that read one show whether that matters.
    QString variableInPlc(Operand operand);

    TagIndex m_tags;
    Program m_program;
    Interpreter m_original;
    Project m_back;
    TagIndex m_backTags;
    Interpreter m_imported;
    IecMachine m_plc;
    std::vector<Compared> m_compared;
    int m_comparedScans = 0;
};

} // namespace rb::test
