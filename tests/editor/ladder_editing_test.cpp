#include "core/project/renaming.h"
#include "editor/pages/tags_page.h"
#include "tests/editor/editor_rig.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>

namespace rb::test {

class LadderEditingTest : public QObject {
    Q_OBJECT

    using Rig = EditorRig;

    const QString m_sealIn = "'AND 3200' | 'AND NOT 3201' - - - - - 'OUT 0000'\n'AND 0000'";

private Q_SLOTS:
    void aThaiKeyboardAndAJapaneseInputMethodWork() {
        const Rig rig("TAG 運転 3200 / TAG ปั๊ม 0000");
        const auto compose = [](const QString& draft, const QString& committed) {
            QInputMethodEvent event(draft, {});
            event.setCommitString(committed);
            QCoreApplication::sendEvent(QApplication::focusWidget(), &event);
        };
        compose("うんてん", {});
        QVERIFY(!rig.view.isTyping());
        compose({}, "運転");
        type("\n");
        QKeyEvent keyO(QEvent::KeyPress, 0x0E19, {}, "น");
        QCoreApplication::sendEvent(&rig.view, &keyO);
        compose({}, "ปั๊ม");
        type("\n");
        QCOMPARE(rig.rows(), "'AND 運転' - - - - - - 'OUT ปั๊ม'");
    }

    void instructionsCanBeTypedStraightThrough() {
        const Rig rig;
        type("LD 3200\nOR 0000\nAND NOT 3201\nOUT 0000\n0000\nTON T0 2s\n>= T0 #5\nMC\n");
        QCOMPARE(rig.rows(), m_sealIn);
        QCOMPARE(rig.rows(1), "'AND 0000' 'TON T0 2s' 'AND >= T0 #5' - - - - 'MC'");
    }

    void singleKeysAndCtrlArrowsDrawTheSame() {
        Rig rig;
        type("c3200\n/3201\no0000\n");
        rig.view.setCursor({0, 0, 0});
        press(Qt::Key_Down, Qt::ControlModifier);
        type("c0000\n");
        press(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(rig.rows(), m_sealIn);
    }

    void aNameIsAContactAndAKeyIsStillAKey() {
        for (const auto& [typed, element] : {std::pair("Start\n", "AND Start"),
                                             {"stop\n", "AND Stop"},
                                             {"Motor\n", "AND Motor"},
                                             {"M5\n", "AND M5"},
                                             {"T0\n", "AND T0"},
                                             {"X1\n", "AND 3201"},
                                             {"Pump~", "AND Pump"},
                                             {"S1~", "AND S1"},
                                             {"fan~", "AND fan"},
                                             {"sMotor\n", "SET Motor"},
                                             {"smotor\n", "SET Motor"},
                                             {"Slow~", "AND Slow"},
                                             {"M1000\n", "AND M1000"},
                                             {"R100~", "AND R100"},
                                             {"s top\n", "SET top"},
                                             {"oY1\n", "OUT 0001"},
                                             {"oLamp~", "OUT Lamp"},
                                             {"/Stop\n", "AND NOT Stop"},
                                             {"pStart\n", "AND UP Start"},
                                             {"kC0 12\n", "CTU C0 #12"},
                                             {"tT1 2s\n", "TON T1 2s"},
                                             {"mK5 D0\n", "MOV #5 D0"},
                                             {">D0 K1\n", "AND > D0 #1"}}) {
            const Rig rig("TAG Start 3200 / TAG Stop 3201 / TAG Motor 0000 / TAG top M1 / TAG Low M2");
            type(typed);
            QVERIFY2(rig.rows().contains('\'' + QString(element) + '\''), qPrintable(typed + rig.rows()));
        }
        const Rig rig("TAG น้ำ 3200");
        for (const QString text : {"น", "้ำ"}) {
            QKeyEvent key(QEvent::KeyPress, 0x0E19, {}, text);
            QCoreApplication::sendEvent(QApplication::focusWidget(), &key);
        }
        type("\n");
        QCOMPARE(rig.rows(), "'AND น้ำ'");
    }

    void operandsTypedOverAnElementKeepItsKind() {
        Rig rig("TAG Stop 3201 / LD NOT 3200 / TON T0 5s");
        for (const auto& [column, typed] : {std::pair(0, "Stop\n"), {7, "T0 3s\n"}}) {
            rig.view.setCursor({0, 0, column});
            rig.view.editCell();
            press(Qt::Key_A, Qt::ControlModifier);
            type(typed);
        }
        QCOMPARE(rig.rows(), "'AND NOT Stop' - - - - - - 'TON T0 3s'");
    }

    void aSealInThatWasMadeAnInputCanBecomeAnOutput() {
        Rig rig;
        type("LD Start~OR Motor~OUT Motor~");
        RB_CONTAINS(rig.view.cellEditor().message(), "Motor is an input");
        rig.view.cellEditor().findChildren<QPushButton*>().end()[-2]->click();
        QVERIFY(rig.editor.project().ladder.tags == QList<Tag>({{"Start", "3200"}, {"Motor", "0000"}}));
        QVERIFY(!hasErrors(rig.editor.document().checked().problems()));
    }

    void aFoldedSectionIsPassedOverAndOpensForAnEdit() {
        Rig rig(
            R"(SECTION "A" / LD 3200 / OUT 0000 / SECTION "B" / LD 3201 / OUT 0001 / LD 3202 / OUT 0002 / SECTION "C" / LD 3203 / OUT 0003)");
        rig.view.setCursor({2, 0, 0});
        rig.view.edits().setKind(Op::ContactNot);
        rig.view.setFolded("B", true);
        QCOMPARE(rig.view.cursor().rung, 3);
        press(Qt::Key_Up);
        QCOMPARE(rig.view.cursor().rung, 0);
        rig.editor.stack().undo();
        QVERIFY(rig.view.cursor().rung == 2 && rig.view.foldedSections().isEmpty());
    }

    void theMouseDrawsTheSame() {
        Rig rig("LD 3200 / AND NOT 3201 / OUT 0000");
        const auto end = [&](int row, int column) { return rig.view.wireStartOf({0, row, column}); };
        QTest::mousePress(rig.view.viewport(), Qt::LeftButton, {}, end(0, 1));
        QTest::mouseRelease(rig.view.viewport(), Qt::LeftButton, {}, end(1, 0));
        QMimeData dragged;
        dragged.setData(elementMimeType, QByteArray::number(int(Op::Contact)));
        QDragEnterEvent enter(end(1, 0) + QPoint(50, 0), Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop(end(1, 0) + QPoint(50, 0), Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QCoreApplication::sendEvent(rig.view.viewport(), &enter);
        QCoreApplication::sendEvent(rig.view.viewport(), &drop);
        type("0000\n");
        QCOMPARE(rig.rows(), m_sealIn);
    }

    void aRungGrowsAndKeepsItsCoilAtTheRail() {
        Rig rig("LD 3200 / OUT 0000");
        type(QString("cM1\n").repeated(10) + "o0001\n");
        QCOMPARE(rig.view.rung(0).columns(), 12);
        QCOMPARE(rig.view.rung(0).element(1, 11).toString(), "OUT 0001");
        QVERIFY(!hasErrors(rig.editor.document().checked().problems()));
    }

    void anInvalidOperandStaysInTheFieldWithTheReason() {
        for (const auto& [typed, reason] : {std::pair("c320", "four digits"),
                                            {"o3200", "is an input"},
                                            {"tT0", "Wrong number"},
                                            {"tT0 5", "not a time"},
                                            {"mD0 #", "not a constant"},
                                            {"cStrat", "new name"},
                                            {"c", "Wrong number"}}) {
            Rig rig;
            type(QString(typed) + '\n');
            QTest::mouseClick(rig.view.viewport(), Qt::LeftButton, {}, {700, 400});
            RB_CONTAINS(rig.view.cellEditor().message(), reason);
            QVERIFY(rig.view.isTyping() && !rig.view.finishEditing() && !rig.editor.isModified());
        }
    }

    void choosingACompletionUsesThatTag() {
        const Rig rig("TAG Start 3200 / TAG Stop 3201 / TAG Steps D0");
        type("cst");
        press(Qt::Key_Down);
        press(Qt::Key_Down);
        type("\ncsta");
        press(Qt::Key_Tab);
        type("\n");
        QCOMPARE(rig.rows(), "'AND Stop' 'AND Start'");
        QCOMPARE(rig.editor.project().ladder.tags.size(), 3);
    }

    void aNewNameGetsAFreeOperandInTheSameUndoStep() {
        Rig rig("TAG Start 3200");
        type("cGuard~");
        QVERIFY(rig.editor.project().ladder.tags.last() == (Tag{"Guard", "3201"}));
        QCOMPARE(rig.rows(), "'AND Guard'");
        QCOMPARE(rig.editor.stack().count(), 1);
    }

    void rungsPasteIntoAnotherProjectAndAsText() {
        Rig from("TAG Start 3200 / TAG Other M0 / ; Why / LD Start / OUT 0000"), to;
        from.view.selectRungs(0, 0);
        from.view.edits().copy();
        QCOMPARE(QApplication::clipboard()->text(), "TAG Start 3200\n\n; Why\nLD Start\nOUT 0000\n");
        to.view.edits().paste();
        QApplication::clipboard()->setText("LD 3200\nOR 0000\nAND NOT 3201\nOUT 0000");
        to.view.edits().paste();
        QVERIFY(to.view.rung(0) == from.view.rung(0));
        QCOMPARE(to.rows(1), m_sealIn);
        QCOMPARE(to.editor.document().tags().names(), QStringList{"Start"});
    }

    void findAndReplaceKnowATagsOtherSpelling() {
        Rig rig("TAG Run M1 / LD M10 / OUT Run / LD m1 / OUT 0000");
        auto* bar = rig.page.findChild<FindBar*>();
        bar->findChildren<QLineEdit*>()[0]->setText("M1");
        bar->findChildren<QLineEdit*>()[1]->setText("M2");
        bar->findNext(1);
        QCOMPARE(rig.view.cursor().column, 7);
        bar->replace(true);
        QCOMPARE((rig.rows() + rig.rows(1)).count("M2'"), 2);
        RB_CONTAINS(rig.rows(), "M10");
    }

    void theTagTableRenamesInOneStepAndRefusesInPlace() {
        UndoEditor editor;
        editor.replace(projectFrom("TAG Run M1 / LD Run / OUT Run"), false);
        TagsPage page(editor);
        auto* grid = page.findChild<GridView*>();
        const QAbstractItemModelTester tester(grid->model());
        page.show();
        page.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&page));
        page.showTag(0);
        type("D5\n");
        RB_CONTAINS(grid->refusal(), "looks like an operand");
        type("x\n");
        QTRY_COMPARE(projectText(editor.project()).count("D5x"), 3);
        QCOMPARE(editor.stack().count(), 1);
        page.takeTable("Lamp\t1\tgreen\nd5x\tM2\n");
        QVERIFY(editor.project().ladder.tags == QList<Tag>({{"D5x", "M2"}, {"Lamp", "0001", "green"}}));
    }

    void randomEditsUndoToTheIdenticalFile() {
        for (quint32 seed = 0; seed < 15; ++seed) {
            Rig rig;
            rig.editor.replace(RandomLadder(seed, {}).make(), false);
            QRandomGenerator dice(seed);
            LadderEdits& edits = rig.view.edits();
            const auto entry = [&] {
                auto made = CellEditor::Entry::of(unfinishedElement(Op(2 + dice.bounded(40))));
                if (dice.bounded(4) == 0)
                    made.line.instruction.kind = IlInstruction::Kind::Or;
                return made;
            };
            const std::vector<std::function<void()>> actions = {
                [&] { edits.enter(entry(), LadderEdits::Way::Typed); },
                [&] { edits.enter(entry(), LadderEdits::Way::Naming); },
                [&] { edits.enter(entry(), LadderEdits::Way::Replacing); },
                [&] { edits.drawStep(dice.bounded(2) * 2 - 1, 0); },
                [&] { edits.drawStep(0, dice.bounded(2) * 2 - 1); },
                [&] { edits.deleteSelection(); },
                [&] { edits.insertRung(true); },
                [&] { edits.moveRungs(dice.bounded(2) * 2 - 1); },
                [&] { edits.toggleEnabled(); },
                [&] { edits.setComment("a\n\"b\""); },
                [&] { edits.insertRow(); },
                [&] { edits.deleteRow(); },
                [&] { edits.insertColumn(); },
                [&] { edits.cut(); },
                [&] { edits.copy(); },
                [&] { edits.paste(); },
                [&] { edits.deleteLink(); },
                [&] {
                    rig.editor.edit(
                        {}, [&](Project& project) { renameTag(project, 0, 'n' + QString::number(dice.generate())); });
                }};
            QStringList files = {projectText(rig.editor.project())};
            for (int step = 0; step < 150; ++step) {
                rig.view.setCursor({rig.view.cursor().rung + (dice.bounded(5) == 0 ? dice.bounded(5) - 2 : 0),
                                    dice.bounded(4), dice.bounded(9)},
                                   dice.bounded(5) == 0);
                actions[dice.bounded(int(actions.size()))]();
                if (rig.editor.stack().count() == files.size())
                    files << projectText(rig.editor.project());
                QVERIFY(must(readProjectText(files.last())).project == rig.editor.project());
            }
            rig.view.grab();
            for (int index = int(files.size()) - 1; index >= 0; --index) {
                rig.editor.stack().setIndex(index);
                QCOMPARE(projectText(rig.editor.project()), files[index]);
            }
            QVERIFY(files.size() > 80 && !rig.editor.isModified());
            rig.editor.stack().setIndex(rig.editor.stack().count());
            QCOMPARE(projectText(rig.editor.project()), files.last());
        }
    }
};

RB_TEST(LadderEditingTest)

} // namespace rb::test

#include "ladder_editing_test.moc"
