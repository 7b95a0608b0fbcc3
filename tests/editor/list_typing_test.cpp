#include "core/ladder/il_reader.h"
#include "tests/editor/editor_rig.h"

#include <QClipboard>

namespace rb::test {

/// Writes instruction lists that use every kind of line, as people might spell them.
class RandomList {
public:
    explicit RandomList(quint32 seed) : m_random(seed) {}

    QString make() {
        if (oneIn(3))
            add("TICK 20ms");
        add("TAG Run M7 \"a tag\"");
        add("TAG Up M6");
        for (int rung = below(4); rung >= 0; --rung) {
            if (oneIn(5))
                add("SECTION \"part " + QString::number(rung) + '"');
            if (oneIn(3))
                add("; rung " + QString::number(rung));
            block(0);
            series(0, true);
            if (oneIn(8))
                add("MCR");
        }
        if (oneIn(3))
            add("END");
        return m_text;
    }

private:
    int below(int limit) { return m_random.bounded(limit); }
    bool oneIn(int chances) { return below(chances) == 0; }
    QString pick(const QStringList& choices) { return choices[below(int(choices.size()))]; }

    void add(const QString& line) {
        m_text += (oneIn(12) ? "  " : "") + (oneIn(5) ? line.toLower() : line) + (oneIn(15) ? " ; why\n" : "\n");
        if (oneIn(15) && !line.startsWith(';'))
            m_text += '\n';
    }

    QString condition() {
        const QString bit = pick({"3200", "3201", "M1", "0000", "Run", "Up", "T0", "D1.3"});
        return pick({bit, bit, "NOT " + bit, "UP " + bit, "DOWN " + bit, ">= D0 #5", "= C0 D1"});
    }

    void block(int depth) {
        add(pick({"LD ", "LD ", "STR "}) + condition());
        for (int more = below(3); more > 0; --more) {
            if (depth < 2 && oneIn(3)) {
                block(depth + 1);
                add(pick({"AND LD", "OR LD", "ANB", "ORB", "OR STR"}));
            } else {
                add(pick({"AND ", "OR "}) + condition());
            }
        }
    }

    void output() {
        add(pick(
            {"OUT 0000", "OUT 0001", "OUT NOT Run", "SET M1", "RST C0", "DIFU M2", "MOV #1 D0", "SUB D0 #1 D1", "MC"}));
    }

    void series(int depth, bool endsInOutput) {
        for (int parts = below(4); parts > 0; --parts) {
            const int kind = below(depth < 2 ? 8 : 6);
            if (kind < 2)
                add("AND " + condition());
            else if (kind == 2)
                add(pick({"TON T0 5s", "TP T1 D0*1s", "RTO T2 1 s", "CTU C0 #3", "NOT", "UP", "DOWN"}));
            else if (kind < 5)
                output();
            else if (kind == 5)
                joinedBlock();
            else
                branches(depth + 1, kind == 6);
        }
        if (endsInOutput)
            output();
    }

    void joinedBlock() {
        block(1);
        add("AND LD");
    }

    void branches(int depth, bool rejoin) {
        add(rejoin ? "BST" : "MPS");
        for (int legs = below(3); legs >= 0; --legs) {
            series(depth, !rejoin);
            add(legs > 0 ? (rejoin ? "NXB" : "MRD") : (rejoin ? "BND" : "MPP"));
        }
    }

    QRandomGenerator m_random;
    QString m_text;
};

class ListTypingTest : public QObject {
    Q_OBJECT

    static QString lines(QString text) { return text.replace(" / ", "\n") + '\n'; }
    static QString textOf(const EditorRig& rig) { return projectText(rig.editor.project()); }

    static QString pasted(const QString& list, const QString& before = {}) {
        EditorRig rig(before);
        QApplication::clipboard()->setText(list);
        rig.view.edits().paste();
        return textOf(rig);
    }

private Q_SLOTS:
    void randomListsTypeAsTheyPaste() {
        for (quint32 seed = 0; seed < 60; ++seed) {
            const QString list = RandomList(seed).make();
            const QString before = seed % 4 == 0 && !list.contains("tick", Qt::CaseInsensitive)
                                       ? "LD 3207 / OUT 0007 / LD 3206 / OUT 0006"
                                       : "";
            must(readInstructionList(list));
            const QString expected = pasted(list, before);
            const EditorRig rig(before);
            type(list);
            QVERIFY2(!rig.view.isTyping() || list.endsWith("\n\n"), qPrintable(list));
            QVERIFY2(textOf(rig) == expected,
                     qPrintable(QString("seed %1\n").arg(seed) + list + textOf(rig) + expected));
        }
    }

    void anFxListTypesAsItPastes() {
        const QString list = lines(
            "0 LD X000 / 1 ORI Y000 / 2 ANI X001 / OUT T0 K50 / OUT Y0 / OUT C0 K3 / MOVP K1 D0 / LD= D0 K1 / PLS M0 / END");
        const QString expected = pasted(list);
        RB_CONTAINS(expected, "TON T0 5s");
        const EditorRig rig;
        type(list);
        QCOMPARE(textOf(rig), expected);
    }

    void anFxTimerOnADrawnRungPassesItsPowerOn() {
        for (const char* below : {"", " / LD 3207 / OUT 0007"}) {
            EditorRig rig(QString("LD 3200") + below);
            rig.view.setCursor({0, 0, 1});
            type(lines("OUT T0 K50 / OUT Y0"));
            Interpreter engine(jobFor(rig.editor.project()).program);
            QCOMPARE(trace(engine, "3200", {1, 0}, "0000"), "1 0");
        }
    }

    void anFxTimerInTheMiddleOfARungGetsABranch() {
        for (const int column : {0, 1}) {
            EditorRig rig("TICK 1s / LD 3200 / TON T1 2s / OUT 0000");
            rig.view.setCursor({0, 0, column});
            type(lines("OUT T0 K50"));
            Interpreter engine(jobFor(rig.editor.project()).program);
            QCOMPARE(trace(engine, "3200", {1, 1, 1}, "0000"), "0 1 1");
            QCOMPARE(engine.get(operand("T0")), 3);
        }
    }

    void aSecondOutputHangsInParallel() {
        for (const char* typed : {"LD 3200\nOUT 0000\nOUT 0001\n", "c3200\no0000\no0001\n"}) {
            const EditorRig rig;
            type(typed);
            QCOMPARE(rig.rows(), "'AND 3200' | - - - - - - 'OUT 0000'\n. - - - - - - 'OUT 0001'");
            QCOMPARE(rig.view.rungCount(), 1);
        }
    }

    void ldStartsARungOrABlock() {
        const EditorRig rig;
        type(lines("LD 3201 / TON T0 5s / LD 3202 / AND 3203 / LD 3204 / OR LD / OUT 0002"));
        QCOMPARE(rig.rows(0), "'AND 3201' - - - - - - 'TON T0 5s'");
        QCOMPARE(rig.rows(1), "'AND 3202' 'AND 3203' | - - - - - 'OUT 0002'\n'AND 3204' -");
        QVERIFY(rig.editor.project().ladder.tags.isEmpty());
    }

    void aLineThatCannotFollowStaysInTheFieldAndTheListGoesOn() {
        EditorRig rig;
        type(lines("LD 3200 / OR LD"));
        RB_CONTAINS(rig.view.cellEditor().message(), "There is no second block");
        press(Qt::Key_Escape);
        type(lines("OUT 0000 / OUT 0001"));
        QCOMPARE(textOf(rig), projectText(projectFrom("LD 3200 / OUT 0000 / OUT 0001")));
        press(Qt::Key_Up);
        type("MPS\n");
        RB_CONTAINS(rig.view.cellEditor().message(), "only within an instruction list");
    }

    void backspaceTakesBackTheKeyThatChoseAnInstruction() {
        const EditorRig rig;
        type(lines("LD 3200 / MPS / OUT 0000 / MP"));
        for (int typed = 0; typed < 2; ++typed)
            press(Qt::Key_Backspace);
        type(lines("MPP / OUT 0001"));
        QCOMPARE(textOf(rig), projectText(projectFrom("LD 3200 / MPS / OUT 0000 / MPP / OUT 0001")));
    }

    void undoAndRedoStayInTheList() {
        EditorRig rig;
        type(lines("LD 3200 / MPS / AND 3201 / OUT 0000 / MPP / OUT 0005 / LD 3207"));
        for (const int step : {-1, -1, -1, 1})
            rig.editor.stack().setIndex(rig.editor.stack().index() + step);
        type(lines("OUT 0001"));
        QCOMPARE(textOf(rig), projectText(projectFrom("LD 3200 / MPS / AND 3201 / OUT 0000 / MPP / OUT 0001")));
    }

    void aDrawnRungCanBeTypedOn() {
        EditorRig rig("LD 3200 / AND 3201");
        rig.view.setCursor({0, 0, 2});
        type(lines("OUT 0000 / OUT 0001 / AND 3202 / OUT 0002"));
        QCOMPARE(textOf(rig),
                 projectText(projectFrom("LD 3200 / AND 3201 / OUT 0000 / OUT 0001 / AND 3202 / OUT 0002")));
    }

    void aSecondOutputStaysWithTheFirstOnAnUpperBranchAndOnTheRail() {
        EditorRig rig("LD 3200 / MPS / AND 3201 / OUT 0000 / MPP / AND 3202 / OUT 0001");
        rig.view.setCursor({0, 0, 7});
        rig.view.edits().deleteSelection();
        type(lines("OUT 0004 / OUT 0005"));
        Interpreter engine(jobFor(rig.editor.project()).program);
        QCOMPARE(trace(engine, "CH32", {3, 5}, "CH00"), "48 2");

        const EditorRig empty;
        type(lines("OUT 0000 / OUT 0001"));
        QCOMPARE(test::textOf(empty.editor.document().checked().problems()).count("straight to the left rail"), 2);
    }

    void aClickOrEscEndsTheListAndACoilOnTheRailIsWarnedOf() {
        for (const bool click : {true, false}) {
            EditorRig rig;
            type(lines("LD 3200 / OUT 0000"));
            if (click)
                QTest::mouseClick(rig.view.viewport(), Qt::LeftButton, {}, rig.view.rectOf(rig.view.cursor()).center());
            else
                press(Qt::Key_Escape);
            type("OUT 0001\n");
            QCOMPARE(rig.rows(1), "- - - - - - - 'OUT 0001'");
            RB_CONTAINS(test::textOf(rig.editor.document().checked().problems()), "straight to the left rail");
        }
    }

    void aTagCalledUpIsAContactUnlessAListIsSpelledOut() {
        const EditorRig rig("TAG Up 3200");
        type(lines("3201 / Up / OUT 0000 / LD 3202 / UP / OUT 0001"));
        QCOMPARE(rig.rows(0), "'AND 3201' 'AND Up' - - - - - 'OUT 0000'");
        QCOMPARE(rig.rows(1), "'AND 3202' 'UP' - - - - - 'OUT 0001'");
    }

    void aPastedTickIsTakenOrToldAfterTheEdit() {
        RB_CONTAINS(pasted("TICK 50ms\nLD 3200\nOUT 0000"), "tick 50ms");
        EditorRig rig("LD 3201 / OUT 0001");
        int rungsWhenTold = 0;
        connect(&rig.view.edits(), &LadderEdits::told, [&](Tone, const QString& text) {
            rungsWhenTold = text.contains("keeps its own of 10ms") ? rig.view.rungCount() : 0;
        });
        rig.view.edits().paste();
        QVERIFY(rungsWhenTold == 2 && !rig.editor.project().ladder.tickUs);
        type("TICK 50ms\n");
        QVERIFY(!rig.editor.project().ladder.tickUs);
        const EditorRig empty;
        type(lines("LD 3200 / OUT 0000 / TICK 50ms"));
        RB_CONTAINS(textOf(empty), "tick 50ms");
    }
};

RB_TEST(ListTypingTest)

} // namespace rb::test

#include "list_typing_test.moc"
