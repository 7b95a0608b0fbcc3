#include "core/ir/lowering.h"
#include "core/ir/passes.h"
#include "core/targets/mcs51/assembly/peephole.h"
#include "core/targets/mcs51/stage/stage.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

using namespace mcs51;

class PassesTest : public QObject {
    Q_OBJECT

    using Pass = void (*)(IrProgram&);

    static IrProgram after(const QString& text, const QList<Pass>& passes) {
        IrProgram program = lower(jobFor(projectFrom(text)).program);
        for (const Pass pass : passes)
            pass(program);
        return program;
    }

    static QString rungs(const QString& text, const QList<Pass>& passes) {
        const IrProgram program = after(text, passes);
        Block all;
        for (const Section& section : program.sections)
            if (section.rung >= 0)
                all = all + section.block;
        return toString(all, program);
    }

    static int bytesOf(const QString& name, const IrProgram& program) {
        return bytesFor(std::find_if(program.variables.begin(), program.variables.end(), [&](const Variable& each) {
                            return each.name == name;
                        })->range);
    }

    static QString tidied(QString text, void (*pass)(Lines&)) {
        Code code;
        code << text.replace(" / ", "\n");
        pass(code.lines);
        QStringList lines;
        for (const Line& line : code.lines)
            lines << line.toString().simplified();
        return lines.join(" / ");
    }

private Q_SLOTS:
    void inlining() {
        QCOMPARE(rungs("LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000", {inlineTemporaries}),
                 "CH00.0 = ((CH32.0 | CH00.0) & !CH32.1)");
        QCOMPARE(rungs("LD M0 / RST M0 / SET 0001", {inlineTemporaries}),
                 "t1 = M0; if t1 {M0 = 0}; if t1 {CH00.1 = 1}");
        QCOMPARE(rungs("LD M0 / AND M1 / OUT M2 / OUT NOT M3", {inlineTemporaries}), "M2 = (M0 & M1); M3 = !M2");
        QCOMPARE(rungs("LD M0 / UP / SET M1", {inlineTemporaries, foldConstants}),
                 "if M0 {if !edge1_1_2 {edge1_1_2 = 1; M1 = 1}} else {edge1_1_2 = 0}");
    }

    void branchesOnOnePowerMerge() {
        QCOMPARE(rungs("LD M0 / MPS / AND M1 / SET M5 / MPP / AND M2 / SET M6", {inlineTemporaries, mergeBranches}),
                 "if M0 {if M1 {M5 = 1}; if M2 {M6 = 1}}");
    }

    void bitsOfOneByteBecomeAMask() {
        QCOMPARE(rungs("LD 3200 / AND NOT 3201 / AND 3203 / OUT 0000", {inlineTemporaries, formMasks}),
                 "CH00.0 = mask(CH32.0, 11) == 9");
    }

    void constantsFold() {
        QCOMPARE(rungs("TAG k D0 = 6 / LD > k #5 / MUL k #7 CH00", {optimise}), "CH00 = 42");
        QCOMPARE(rungs("LD ALWAYS_ON / DIV CH32 #8 CH00", {optimise}), "CH00 = SHR(CH32, 3)");
    }

    void deadCodeGoes() {
        QCOMPARE(rungs("LD 3200 / ADD D0 #1 D0 / ADD D1 #1 D1 / MOV D1 CH00", {inlineTemporaries, removeDeadCode}),
                 "if CH32.0 {D1 = ADD(D1, 1)}; if CH32.0 {CH00 = D1}");
    }

    void rangesNarrowWords() {
        const QString text =
            "LD 3200 / CTC C0 #9 / CTU C1 #20 / CTU C2 #300 / TON T0 2s / AND = C0 #3 / TON T1 1min / OUT 0000";
        const IrProgram program = after(text, {optimise});
        QCOMPARE(QList<int>({bytesOf("C0", program), bytesOf("C1", program), bytesOf("C2", program),
                             bytesOf("T0_left", program), bytesOf("T1_left", program)}),
                 QList<int>({1, 1, 2, 1, 2}));
    }

    void contactsTestThePortsThemselves() {
        const MachineProgram machine =
            must(makeMachineProgram(jobFor(projectFrom("LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000"))));
        QCOMPARE(toString(machine.program.sections.at(1).block, machine.program),
                 "CH00.0 = (in32.1 & (!in32.0 | CH00.0))");
    }

    void temporariesShareABit() {
        QCOMPARE(rungs("LD M0 / OUT M1 / LD M2 / OUT M3", {shareTemporaries}),
                 "power0 = M0; M1 = power0; power0 = M2; M3 = power0");
    }

    void jumpsAreTidied() {
        QCOMPARE(tidied("jb _a, L1 / sjmp L2 / L1: / inc _b / sjmp L3 / L3: / L2: / ret", tidyJumps),
                 "jnb _a, L2 / inc _b / L2: / ret");
    }

    void registersAreReused() {
        QCOMPARE(tidied("mov _a, c / jnb _a, L1 / mov a, _w / setb _w.1 / mov a, _w / L1: / mov c, _a / mov a, _w",
                        reuseRegisters),
                 "mov _a, c / jnc L1 / mov a, _w / setb _w.1 / mov a, _w / L1: / mov a, _w");
    }
};

RB_TEST(PassesTest)

} // namespace rb::test

#include "passes_test.moc"
