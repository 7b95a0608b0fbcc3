#include "core/ladder/simulator.h"
#include "editor/blocks/blocks_page.h"
#include "editor/blocks/pin_dialog.h"
#include "editor/pages/tags_page.h"
#include "tests/editor/editor_rig.h"
#include "tests/support/testing.h"

#include <QComboBox>
#include <QInputDialog>
#include <QTest>

namespace rb::test {

class BlockEditingTest : public QObject {
    Q_OBJECT

    static QString sealIn() {
        return "TAG Go 3200 / TAG Halt 3201 / TAG Motor 0000 / LD Go / OR Motor / AND NOT Halt / OUT Motor";
    }

    static void trigger(QWidget& page, const QString& text) {
        const auto actions = page.findChildren<QAction*>();
        const auto found = std::ranges::find_if(
            actions, [&](const QAction* each) { return each->text().startsWith(text) && each->isEnabled(); });
        QVERIFY2(found != actions.end(), qPrintable(text));
        (*found)->trigger();
    }

    /// For the next dialog that opens.
    template <typename Dialog>
    static void answer(const std::function<void(Dialog&)>& fill) {
        auto* timer = new QTimer(qApp);
        connect(timer, &QTimer::timeout, timer, [timer, fill] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                timer->deleteLater();
                timer->stop();
                fill(*dialog);
                dialog->accept();
            }
        });
        timer->start(0);
    }

    static void makeStarter(EditorRig& rig) {
        rig.view.selectRungs(0, 0);
        answer<QInputDialog>([](QInputDialog& dialog) { dialog.setTextValue("Starter"); });
        trigger(rig.page, "Make a block");
        rig.page.activateWindow();
        QCoreApplication::processEvents();
    }

    static Result<void> setCell(QWidget& page, int table, int row, int column, const QString& text) {
        GridModel* model = page.findChildren<GridModel*>().at(table);
        return model->trySet(model->index(row, column), text);
    }

private Q_SLOTS:
    void aBlockIsMadeCalledTwiceAndWatched() {
        EditorRig rig(sealIn());
        makeStarter(rig);
        RB_CONTAINS(rig.rows(), "CALL Starter Starter1 Go=Go Halt=Halt Motor=Motor");
        rig.view.setCursor({1, 0, 0});
        type("LD ALWAYS_ON\nCALL Starter Fan Go=3202 Motor=FanOn~");
        QCOMPARE(rig.editor.project().ladder.tags.last().operand, "0001");

        Simulator simulator;
        simulator.load(rig.editor.document().checked().program());
        rig.page.setLive(&simulator, true);
        const Place call = {1, 0, 7};
        const CallBox box(rig.view.rung(1).element(0, 7), rig.view.document().tags(), 4);
        const QPoint origin(rig.view.wholeRectOf(call).left(), rig.view.wireStartOf(call).y());
        QTest::mouseClick(rig.view.viewport(), Qt::LeftButton, {},
                          origin + box.valueRectOf(box.pins().first()).center() * rig.view.zoom());
        QCOMPARE(simulator.value(operand("3202")), 1);
        simulator.stepForward();
        for (const int rung : {0, 1}) {
            rig.view.setCursor({rung, 0, 7});
            trigger(rig.page, "Open the block");
            QCOMPARE(rig.page.scope().block(), 0);
            QCOMPARE(rig.view.live()->flow(0).back().powered, rung == 1);
            trigger(rig.page, "Back to the call");
            QVERIFY(rig.page.place() == Place({rung, 0, 7}));
        }
    }

    void whyIsThisOffBlamesACallThatHasNoPower() {
        EditorRig rig("BLOCK B / OUTPUT Q : BOOL / LD ALWAYS_ON / OUT Q / END_BLOCK / LD 3200 / CALL B One Q=0000");
        Simulator simulator;
        simulator.load(rig.editor.document().checked().program());
        simulator.stepForward();
        rig.page.setLive(&simulator, true);
        QVERIFY(rig.page.goTo({.rung = 0, .row = 0, .column = 7, .block = 0}));
        QString told;
        connect(&rig.page, &LadderPage::told, this, [&](Tone, const QString& text) { told = text; });
        trigger(rig.page, "Why is this off");
        RB_CONTAINS(told, "The call of this instance has no power");
    }

    void anOpenBlockIsEditedAndUndoneLikeTheProgram() {
        EditorRig rig(sealIn());
        makeStarter(rig);
        const Project made = rig.editor.project();
        QVERIFY(rig.page.goTo({.rung = 1, .block = 0}));
        type("LD Motor\nTON Wait 2s~OUT Ready~");
        const FunctionBlock& block = rig.editor.project().ladder.blocks.first();
        QCOMPARE(block.variables.size(), 5);
        QVERIFY(block.variables[3] == Tag({.name = "Wait", .type = "TIMER", .role = Tag::Role::Local}));
        QVERIFY(block.variables[4] == Tag({.name = "Ready", .type = "BOOL", .role = Tag::Role::Output}));
        QVERIFY(rig.editor.project().ladder.rungs == made.ladder.rungs &&
                rig.editor.project().ladder.tags == made.ladder.tags);
        type("LD 3200\n");
        RB_CONTAINS(rig.view.cellEditor().message(), "A block cannot use 3200");
        press(Qt::Key_Escape);
        while (rig.editor.stack().canUndo())
            rig.editor.stack().undo();
        QCOMPARE(rig.page.scope().block(), -1);
        RB_CONTAINS(rig.rows(), "OUT Motor");
    }

    void aLibraryBlockComesWithItsCallAndIsAskedForItsPins() {
        EditorRig rig("TAG Raw D0 / LD ALWAYS_ON / OUT M0");
        rig.view.setCursor({1, 0, 0});
        answer<PinDialog>([](PinDialog& dialog) { dialog.findChildren<QComboBox*>().first()->setEditText("Raw"); });
        rig.view.insert(Piece::callOf({"Scale"}));
        QTRY_VERIFY(rig.rows(1).contains("=Raw"));
        RB_CONTAINS(rig.rows(1), "CALL Scale Scale1 ");
        QCOMPARE(rig.editor.project().ladder.blocks.first().name, "Scale");
        QVERIFY(!hasErrors(rig.editor.document().checked().problems()));
    }

    void thePinDialogKeepsAFaultAndRenamesTheInstanceEverywhere() {
        EditorRig rig(sealIn());
        makeStarter(rig);
        rig.view.setCursor({1, 0, 0});
        type("LD Starter1.Motor\nOUT 0001\n");
        rig.view.setCursor({0, 0, 7});
        answer<PinDialog>([](PinDialog& dialog) {
            QComboBox* go = dialog.findChildren<QComboBox*>().first();
            go->setEditText("D5");
            dialog.accept();
            QVERIFY(dialog.isVisible());
            go->setEditText("3205");
            dialog.findChild<QLineEdit*>({}, Qt::FindDirectChildrenOnly)->setText("Pump");
        });
        trigger(rig.page, "Pins of the call");
        RB_CONTAINS(rig.rows(), "CALL Starter Pump Go=3205");
        RB_CONTAINS(rig.rows(1), "Pump.Motor");
    }

    void aPastedCallBringsItsBlockAndGetsMemoryOfItsOwn() {
        EditorRig from(sealIn());
        makeStarter(from);
        from.view.selectRungs(0, 0);
        from.view.edits().copy();
        EditorRig to;
        to.view.edits().paste();
        to.view.edits().paste();
        QVERIFY(to.editor.project().ladder.blocks == from.editor.project().ladder.blocks);
        QVERIFY(callsIn(to.editor.project().ladder.rungs) ==
                QList<CallSite>({{"Starter", "Starter1"}, {"Starter", "Starter2"}}));
    }

    void theBlocksPageCopiesBetweenProjectsAndChangesVariables() {
        EditorRig from(sealIn()), to;
        makeStarter(from);
        BlocksPage source(from.editor), target(to.editor);
        trigger(source, "Copy");
        trigger(target, "Paste");
        QVERIFY(to.editor.project().ladder.blocks == from.editor.project().ladder.blocks);
        QWidget& variables = *source.findChild<VariablesTable*>();
        must(setCell(variables, 0, 0, 0, "Start"));
        RB_CONTAINS(from.rows(), "Start=Go");
        RB_CONTAINS(errorOf(setCell(variables, 0, 0, 3, "7")), "Use 0 or 1");
        trigger(source, "Delete");
        QCOMPARE(from.editor.project().ladder.blocks.size(), 1);
    }

    void formulasAndTextsAreTypedWithNewNames() {
        EditorRig rig("TAG Raw D0");
        type("LD ALWAYS_ON\nCALC Celsius := (Raw - 205) * Gain~");
        type("~SEND \"T = {Celsius};  ok\\r\\n\"\n");
        RB_CONTAINS(rig.rows(), "CALC Celsius := (Raw - 205) * Gain");
        QCOMPARE(rig.editor.project().ladder.tags.size(), 3);
        QCOMPARE(rig.editor.document().checked().program().rungs[0]->network.steps.back().detail->message.back().text,
                 ";  ok\r\n");
    }

    void aNewNameIsFirstOfferedTheTypeBesideIt() {
        EditorRig rig("TAG Level D0 : REAL / TAG At D2");
        type("LD ALWAYS_ON\nMOV Level Kept~MOV Level Steps[At]~");
        const QList<Tag>& tags = rig.editor.project().ladder.tags;
        QCOMPARE(tags.value(2).type + ' ' + tags.value(3).type + ' ' + tags.value(3).operand, "REAL REAL[8] D5");
    }

    void aTagThatGetsAWiderTypeNeverOverlapsItsNeighbour() {
        EditorRig rig("TAG A D0 / TAG B D1 / TAG C D2 / LD ALWAYS_ON / ADD A D1 C");
        TagsPage page(rig.editor);
        const int typeColumn = 4;
        must(setCell(page, 0, 0, typeColumn, "real"));
        QCOMPARE(rig.editor.project().ladder.tags[0].operand + rig.editor.project().ladder.tags[0].type, "D3REAL");
        RB_CONTAINS(errorOf(setCell(page, 0, 1, typeColumn, "DINT")), "something else uses that address");
        RB_CONTAINS(errorOf(setCell(page, 0, 2, typeColumn, "LONG")), "is not a type");
    }
};

RB_TEST(BlockEditingTest)

} // namespace rb::test

#include "block_editing_test.moc"
