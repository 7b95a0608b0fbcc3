#include "core/ladder/interpreter.h"
#include "core/ladder/rung_deletion.h"
#include "core/ladder/wiring_check.h"
#include "editor/ladder/ladder_palette.h"
#include "editor/pages/tag_mime.h"
#include "tests/editor/editor_rig.h"

#include <QMimeData>
#include <QTreeWidget>

namespace rb::test {

class MouseDrawingTest : public QObject {
    Q_OBJECT

    /// On a cell's wire, or so far from its middle.
    static QPoint at(const EditorRig& rig, const Place& cell, int right = 0, int down = 0) {
        return rig.view.wireStartOf(cell) + QPoint(sheet::cellWidth / 2 + right, down) * rig.view.zoom();
    }

    static void click(EditorRig& rig, const Piece& piece, QPoint point) {
        rig.view.pickUp(piece);
        QTest::mouseClick(rig.view.viewport(), Qt::LeftButton, {}, point);
    }

    static void hover(EditorRig& rig, QPoint point, Qt::MouseButtons held = {}) {
        QMouseEvent move(QEvent::MouseMove, point, rig.view.viewport()->mapToGlobal(point), Qt::NoButton, held, {});
        QCoreApplication::sendEvent(rig.view.viewport(), &move);
    }

    static void drag(EditorRig& rig, QPoint from, QPoint to, Qt::KeyboardModifiers held = {}) {
        QTest::mousePress(rig.view.viewport(), Qt::LeftButton, held, from);
        hover(rig, to, Qt::LeftButton);
        QTest::mouseRelease(rig.view.viewport(), Qt::LeftButton, held, to);
    }

    static void dropTag(EditorRig& rig, const QString& tag, QPoint point) {
        QMimeData data;
        data.setData(tagMimeType, tag.toUtf8());
        QDragEnterEvent enter(point, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop(point, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(rig.view.viewport(), &enter);
        QCoreApplication::sendEvent(rig.view.viewport(), &drop);
    }

    static void choose(EditorRig& rig, const QString& text) {
        auto* list = rig.view.cellEditor().findChild<QTreeWidget*>();
        const QList<QTreeWidgetItem*> items = list->findItems(text, Qt::MatchExactly);
        QVERIFY2(list->isVisible() && !items.isEmpty(), qPrintable(text));
        list->scrollToItem(items.first());
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(items.first()).center());
        QCoreApplication::processEvents();
    }

private Q_SLOTS:
    void aStarterIsDrawnWithNoKey() {
        EditorRig rig;
        const auto put = [&](Op op, QPoint point, const QStringList& operands) {
            click(rig, Piece::of(op), point);
            for (const QString& each : operands)
                choose(rig, each);
        };
        put(Op::Contact, at(rig, {0, 0, 0}), {"3200"});
        put(Op::ContactNot, at(rig, {0, 0, 1}), {"3201"});
        put(Op::Out, at(rig, {0, 0, 4}), {"0000"});
        put(Op::Contact, at(rig, {0, 0, 0}, 0, sheet::plainRowHeight), {"0000"});
        put(Op::OnDelay, at(rig, {0, 0, 7}, 0, 20), {"T0", "500ms"});
        put(Op::Contact, at(rig, {1, 0, 0}), {"T0"});
        put(Op::Out, at(rig, {1, 0, 7}), {"0001"});
        QCOMPARE(rig.rows(),
                 "'AND 3200' | 'AND NOT 3201' - - - - - | 'OUT 0000'\n'AND 0000' . . . . . . 'TON T0 500ms'");
        Interpreter engine(jobFor(rig.editor.project()).program);
        QCOMPARE(trace(engine, "3200", QList{1} + QList<int>(49, 0), "CH00").right(5), "1 1 3");
    }

    void aDoubleClickOffersTheOperandsAgain() {
        EditorRig rig("LD NOT ? / AND ALWAYS_ON / TON T5 9s");
        const auto redo = [&](int column, const QStringList& operands) {
            QTest::mouseClick(rig.view.viewport(), Qt::LeftButton, {}, at(rig, {0, 0, column}));
            QTest::mouseDClick(rig.view.viewport(), Qt::LeftButton, {}, at(rig, {0, 0, column}));
            QVERIFY(!rig.view.cellEditor().message().contains("Open contact:  NOT"));
            for (const QString& each : operands)
                choose(rig, each);
        };
        redo(0, {"3200"});
        redo(1, {"M0"});
        redo(7, {"T0", "2s"});
        QCOMPARE(rig.rows(), "'AND NOT 3200' 'AND M0' - - - - - 'TON T0 2s'");
    }

    void typingGoesOnAfterAClickInTheList() {
        EditorRig rig("LD 3200 / TON T5 9s");
        QVERIFY(QTest::qWaitForWindowActive(&rig.view));
        QTest::mouseClick(rig.view.viewport(), Qt::LeftButton, {}, at(rig, {0, 0, 7}));
        QTest::mouseDClick(rig.view.viewport(), Qt::LeftButton, {}, at(rig, {0, 0, 7}));
        choose(rig, "T0");
        QTest::keyClicks(QApplication::focusWidget(), "4s");
        QVERIFY(rig.view.finishEditing());
        QCOMPARE(rig.rows(), "'AND 3200' - - - - - - 'TON T0 4s'");
    }

    void thePreviewIsWhatLands() {
        for (quint32 seed = 0; seed < 12; ++seed) {
            EditorRig rig("LD 3200 / OR 0000 / AND 3201 / OUT 0000 / OUT 0001 / LD 3202 / TON T0 1s");
            QRandomGenerator dice(seed);
            for (int step = 0; step < 25; ++step) {
                const QList<Piece> pieces = pieceGroups()[dice.bounded(5)].pieces;
                const Piece& piece = pieces[dice.bounded(int(pieces.size()))];
                const QPoint point(dice.bounded(860), dice.bounded(400));
                rig.view.pickUp(piece);
                hover(rig, point);
                const auto preview = rig.view.preview();
                const Project before = rig.editor.project();
                QTest::mouseClick(rig.view.viewport(), Qt::LeftButton, {}, point);
                QVERIFY(preview ? rig.view.rung(preview->index) == preview->rung : rig.editor.project() == before);
                QVERIFY(rig.view.finishEditing());
            }
        }
    }

    void aContactJoinsALegOrGoesRoundSeveral() {
        EditorRig rig("LD 3200 / OR 0000 / AND 3201 / OUT 0000");
        click(rig, Piece::of(Op::Contact), at(rig, {0, 1, 0}, 30));
        type("M1\n");
        QCOMPARE(rig.rows(), "- 'AND 3200' | 'AND 3201' - - - - 'OUT 0000'\n'AND 0000' 'AND M1'");
        click(rig, Piece::of(Op::ContactNot, Piece::Form::Parallel), at(rig, {0, 0, 3}));
        type("M2\n");
        QCOMPARE(rig.rows(),
                 "- 'AND 3200' | 'AND 3201' | - - - - 'OUT 0000'\n'AND 0000' 'AND M1' . |\n'AND NOT M2' - -");
    }

    /// A parallel contact that never closes, a series one that never opens, and a coil of its own.
    void aNeutralElementChangesNothingWhereverItLands() {
        const Project project = projectFrom(
            "LD 3200 / AND 3201 / OR 3202 / LD 3203 / OR 3204 / OR 3205 / ANB / MPS / AND 3206 / OUT 0000 / OUT 0001 / MPP / AND 3207 / OUT 0002");
        const Rung& before = project.ladder.rungs[0];
        QList<int> inputs(256);
        std::iota(inputs.begin(), inputs.end(), 0);
        const auto outputsOf = [&](const Rung& rung) {
            Project changed;
            changed.ladder.rungs << rung;
            Interpreter engine(checkProject(changed).program());
            return trace(engine, "CH32", inputs, "CH00");
        };
        const QList<std::pair<Join, Element>> additions = {{Join::Under, {Op::Contact, {"ALWAYS_OFF"}}},
                                                           {Join::UnderAll, {Op::Contact, {"ALWAYS_OFF"}}},
                                                           {Join::Before, {Op::Contact, {"ALWAYS_ON"}}},
                                                           {Join::After, {Op::Contact, {"ALWAYS_ON"}}},
                                                           {Join::Under, {Op::Out, {"M9"}}},
                                                           {Join::After, {Op::Out, {"M9"}}}};
        int refused = 0;
        for (int cell = 0; cell < before.cells().size(); ++cell) {
            for (const auto& [join, element] : additions) {
                const bool hasNothingOnItsLeft = join == Join::UnderAll && cell % before.columns() == 0;
                if (before.cells()[cell].element.isEmpty() || hasNothingOnItsLeft)
                    continue;
                Rung rung = before;
                refused +=
                    placeElement(rung, {cell / before.columns(), cell % before.columns()}, join, element) ? 0 : 1;
                QVERIFY2(outputsOf(rung) == outputsOf(before),
                         qPrintable('\n' + rungRows(before).join('\n') + "\n\n" + rungRows(rung).join('\n')));
            }
        }
        QVERIFY2(refused > 0 && refused < 25, qPrintable(QString::number(refused)));
    }

    void anElementIsMovedOrCopiedInOneStep() {
        EditorRig rig("LD 3200 / AND 3201 / OUT 0000 / LD 3202 / OUT 0001");
        drag(rig, at(rig, {0, 0, 1}), at(rig, {0, 0, 0}, 0, 20));
        QCOMPARE(rig.rows(), "'AND 3200' | - - - - - - 'OUT 0000'\n'AND 3201'");
        drag(rig, at(rig, {0, 0, 0}), at(rig, {1, 0, 0}, -20));
        QCOMPARE(rig.rows() + '/' + rig.rows(1),
                 "'AND 3201' - - - - - - 'OUT 0000'/'AND 3200' 'AND 3202' - - - - - 'OUT 0001'");
        drag(rig, at(rig, {1, 0, 1}), at(rig, {0, 0, 3}), Qt::ControlModifier);
        QVERIFY(rig.rows().contains("3202") && rig.rows(1).contains("3202"));
        drag(rig, at(rig, {0, 0, 0}), at(rig, {0, 0, 0}, 15, 15));
        drag(rig, at(rig, {0, 0, 0}), {-30, 40});
        QCOMPARE(rig.editor.stack().count(), 3);
    }

    void aTagLandsOnAnElementOrBecomesOne() {
        EditorRig rig("TAG Start 3200 / TAG Motor 0000 / TAG Level D0 / LD M0 / MOV #1 D9");
        dropTag(rig, "Start", at(rig, {0, 0, 0}));
        dropTag(rig, "Level", at(rig, {0, 0, 7}, 0, 20));
        dropTag(rig, "Level", at(rig, {0, 0, 0}));
        dropTag(rig, "Motor", at(rig, {0, 0, 0}, 0, 25));
        dropTag(rig, "Start", at(rig, {1, 0, 0}));
        dropTag(rig, "Motor", at(rig, {1, 0, 7}));
        dropTag(rig, "Level", at(rig, {1, 0, 2}));
        type("#5\n");
        QCOMPARE(rig.rows(), "'AND Start' | - - - - - - 'MOV #1 Level'\n'AND Motor'");
        QCOMPARE(rig.rows(1), "'AND Start' - 'AND = Level #5' - - - - 'OUT Motor'");
    }

    void oneKeyOrClickChangesTheKind() {
        EditorRig rig("LD 3200 / OUT 0000");
        QVERIFY(QTest::qWaitForWindowActive(&rig.page));
        press(Qt::Key_Exclam);
        rig.view.setCursor({0, 0, 7});
        rig.page.findChildren<QAction*>("kind")[2]->trigger();
        QCOMPARE(rig.rows(), "'AND NOT 3200' - - - - - - 'SET 0000'");
    }

    void deletingABranchLeavesNoShortAndNoGap() {
        const auto without = [](const QString& text, const QString& deleted) {
            Rung rung = projectFrom(text).ladder.rungs[0];
            for (int cell = int(rung.cells().size()) - 1; cell >= 0; --cell) {
                if (rung.cells()[cell].element.args.contains(deleted)) {
                    deleteCell(rung, {cell / rung.columns(), cell % rung.columns()});
                    break;
                }
            }
            Project project;
            project.ladder.rungs << rung;
            Interpreter engine(jobFor(project).program);
            return trace(engine, "CH32", {0, 1, 2, 3, 4, 9, 15}, "CH00") + textOf(checkWiring(traceNetwork(rung)));
        };
        QCOMPARE(without("LD 3200 / AND 3201 / OR 3202 / OUT 0000", "3202"), "0 0 0 1 0 0 1");
        QCOMPARE(without("LD 3200 / OR 3201 / OR 3202 / OUT 0000", "3200"), "0 0 1 1 1 0 1");
        QCOMPARE(without("LD 3200 / OR 3201 / AND 3202 / LD 3203 / OR M0 / ANB / OUT 0000", "3202"), "0 0 0 0 0 1 1");
        QCOMPARE(without("LD 3200 / OUT 0000 / OUT 0001 / OUT 0002", "0001"), "0 5 0 5 0 5 5");
    }
};

RB_TEST(MouseDrawingTest)

} // namespace rb::test

#include "mouse_drawing_test.moc"
