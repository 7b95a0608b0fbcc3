#include "core/formats/program_file.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class PlcopenSchemaTest : public QObject {
    Q_OBJECT

    static inline const QString variables = "a:BOOL b:BOOL x:BOOL n:INT";

    /// A timer from a to x, with a part of its XML replaced.
    static LoadedProject changed(const QByteArray& before, const QByteArray& after) {
        QByteArray file = plcopenProgram(variables + " t:TON", "1 contact a <0 / 2 block TON:t IN<1 / 3 coil x <2.Q");
        if (!file.contains(before))
            qFatal("The file has no %s", before.constData());
        return must(readProgram(file.replace(before, after), "xml"));
    }
    static LoadedProject withPreset(const QByteArray& member, const QByteArray& value) {
        const QByteArray start = "<derived name='TON'/></type><initialValue>";
        return changed(start, start + "<structValue><value member='" + member + "'><simpleValue value='" + value +
                                  "'/></value></structValue>");
    }
    static QString errorsOf(const LoadedProject& loaded) {
        const Diagnostics problems = checkProject(loaded.project).problems();
        return hasErrors(problems) ? textOf(problems) : "no error";
    }

private Q_SLOTS:
    void negatedAndOnAnEdgeIsTheOppositeEdge() {
        for (const QString element : {"contact a <0", "in a"}) {
            const LoadedProject rising =
                importSketch(variables, "1 " + element + " negated=true edge=rising / 2 coil x <1");
            QCOMPARE(runScans(rising, "a=001100", "x"), "000010");
            RB_CONTAINS(textOf(rising.report), "a is both negated and on an edge");
            QCOMPARE(runScans(importSketch(variables, "1 " + element + " negated=1 edge=falling / 2 coil x <1"),
                              "a=001100", "x"),
                     "001000");
        }
        QCOMPARE(
            runScans(importSketch(variables, "1 inOut a negatedOut=true edgeOut=rising / 2 coil x <1"), "a=0100", "x"),
            "0010");
        QCOMPARE(runScans(changed("'IN'>", "'IN' negated='true' edge='rising'>"), "a=0100", "x"), "0010");
    }

    void unclearModifiersLeaveAPlaceholder() {
        for (const QString sketch :
             {"1 coil x <0 negated=true storage=set", "1 coil x <0 negated=true edge=rising",
              "1 coil x <0 edge=rising storage=reset", "1 coil x <0 negated=yes",
              "1 contact a <0 edge=both / 2 coil x <1", "1 contact a <0 storage=set / 2 coil x <1",
              "1 in a / 2 inOut x <1 negatedIn=true storageIn=set", "1 in 5 / 2 out n <1 storage=toggle"}) {
            const LoadedProject loaded = importSketch(variables, sketch);
            RB_CONTAINS(textOf(loaded.report), "Their meaning is not clear");
            RB_CONTAINS(errorsOf(loaded), "placeholder");
        }
        RB_CONTAINS(errorsOf(changed("'IN'>", "'IN' storage='set'>")), "placeholder");
    }

    void deletingThePlaceholderOfAValueLeavesItsOperandOpen() {
        for (const QString use :
             {"3 block GT IN1<1 IN2<2 / 4 coil x <3.OUT", "3 block DIV IN1<1 IN2<2 / 4 out n <3.OUT",
              "3 block DIV IN1<2 IN2<1 / 4 out n <3.OUT", "3 block MAX IN1<2 IN2<1 / 4 out n <3.OUT", "3 out n <1",
              "3 block TON:t IN<0 PT<1 / 4 coil x <3.Q", "3 block TP:t IN<0 PT<1 / 4 coil x <3.Q",
              "3 block CTU:c CU<0 PV<1 / 4 coil x <3.Q"}) {
            LoadedProject loaded = importSketch(variables + " r:STRING", "1 in r / 2 in 7 / " + use);
            RB_CONTAINS(errorsOf(loaded), "placeholder");
            for (Rung& rung : loaded.project.ladder.rungs)
                for (int row = 0; row < rung.rows(); ++row)
                    for (int column = 0; column < rung.columns(); ++column)
                        if (rung.at(row, column).element.op == Op::Placeholder)
                            rung.setElement(row, column, {Op::Wire, {}});
            RB_CONTAINS(errorsOf(loaded), use.contains("PT<") ? "\"?\" is not a time" : "An operand is missing");
        }
    }

    void aModifierOnAVariableIsHonoured() {
        const LoadedProject loaded = importSketch(variables, "1 in a negated=true / 2 out x <1 storage=set");
        QCOMPARE(runScans(loaded, "a=101", "x"), "011");
        RB_CONTAINS(textOf(loaded.report), "OpenPLC ignores them on a variable");
    }

    void anyOutputMayNameAVariable() {
        QCOMPARE(runScans(changed("<variable>a<",
                                  "<connectionPointOut><expression>b</expression></connectionPointOut><variable>a<"),
                          "a=010", "b"),
                 "010");
    }

    void anInstanceKeepsTheInitialValuesOfItsInputs() {
        QCOMPARE(runScans(withPreset("PT", "T#30ms"), "a=1111", "x"), "0011");
        RB_CONTAINS(errorsOf(withPreset("Q", "TRUE")), "t.Q := TRUE");
    }

    void whatWouldChangeTheLogicLeavesAPlaceholder() {
        RB_CONTAINS(errorsOf(changed("localVars", "tempVars")), "VAR_TEMP t");
        RB_CONTAINS(errorsOf(changed("<task ", "<task single='a' ")), "TASK task SINGLE := a");
        RB_CONTAINS(errorsOf(changed("</task>", "<pouInstance name='i' typeName='lost'/></task>")), "PROGRAM lost");
        RB_CONTAINS(errorsOf(changed("</LD>", "<return localId='9'/></LD>")), "return");
        RB_CONTAINS(
            errorsOf(changed(
                "</LD>",
                "<vendorElement localId='9'><inOutVariables><variable/></inOutVariables></vendorElement></LD>")),
            "vendorElement");
    }

    void theRestGetsANote() {
        const auto reportOf = [](const QByteArray& before, const QByteArray& after) {
            return textOf(changed(before, after).report);
        };
        RB_CONTAINS(reportOf("<localVars>", "<localVars retain='true'>"), "t is retained");
        RB_CONTAINS(reportOf("<localVars>", "<localVars constant='true'>"), "x is a constant");
        RB_CONTAINS(reportOf("name='b'", "name='A'"), "A is declared more than once");
        RB_CONTAINS(reportOf("<contact ", "<contact executionOrderId='4' "),
                    "contacts and input variables is not used");
        RB_CONTAINS(reportOf("<coil ", "<coil executionOrderId='last' "), "\"last\" is not a whole number");
        RB_CONTAINS(reportOf("</resource>", "</resource><resource/>"), "2 resources");
        RB_CONTAINS(reportOf("</resource>", "</resource><accessVars><accessVariable alias='far'/></accessVars>"),
                    "access path far");
        RB_CONTAINS(reportOf("</task>",
                             "</task><task name='urgent' priority='1'><pouInstance name='i' typeName='main'/></task>"),
                    "priority of the task urgent");
    }
};

RB_TEST(PlcopenSchemaTest)

} // namespace rb::test

#include "plcopen_schema_test.moc"
