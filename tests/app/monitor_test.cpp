#include "core/base/files.h"
#include "monitor/transfer_dialog.h"
#include "tests/app/rig.h"
#include "tests/support/links.h"
#include "tests/support/programs.h"

#include <QAbstractItemModelTester>
#include <QPushButton>
#include <QTemporaryDir>

namespace rb::test {

/// The monitor's views in the real window, on a virtual display.
class MonitorTest : public QObject {
    Q_OBJECT

    static QString cell(const QWidget* pane, int row, int column) {
        return pane->findChild<GridView*>()->model()->index(row, column).data().toString();
    }

    static void connectTo(Rig& rig, const QString& settings, const QList<WatchItem>& items) {
        rig.change([&](Project& project) {
            (project.links[0] = linkFrom(settings)).name = "Display";
            project.watchLists[0].items = items;
        });
        rig.link().setMisbehaviour({});
        rig.trigger("connect");
        QTRY_VERIFY(rig.link().isUp());
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void aWatchListWritesAsItReadsAndKeepsExtremes() {
        Rig rig;
        connectTo(rig, "baud=19200",
                  {{"100", {.format = ValueFormat::Signed32, .scale = "0.1", .unit = "kg"}}, {"102.3"}});
        auto* grid = rig.panes.watch->findChild<GridView*>();
        QTRY_COMPARE(cell(rig.panes.watch, 0, 2), "0.0 kg");
        Rig::typeInto(grid, 0, 2, "-6553.7");
        QTRY_COMPARE(cell(rig.panes.watch, 0, 2), "-6553.7 kg");
        QVERIFY(rig.word(100) == 0xFFFE && rig.word(101) == 0xFFFF && cell(rig.panes.watch, 0, 4) == "-6553.7" &&
                cell(rig.panes.watch, 0, 5) == "0.0");
        rig.touch(102, 0x0100);
        Rig::typeInto(grid, 1, 2, "1");
        QTRY_COMPARE(rig.word(102), 0x0108);
        Rig::typeInto(grid, 2, 0, "200-209");
        QCOMPARE(rig.panes.watch->list().items.last().address, "209");
        QTRY_COMPARE(grid->currentRow(), 12); // The next entry must not replace this one.
        QVERIFY(!grid->indexWidget(grid->model()->index(2, 0)));
        rig.touch(13, 0x31);
        QTRY_COMPARE(cell(rig.panes.events, 0, 3), "Code 31h");
        rig.link().setPlugged(false);
        QTRY_VERIFY(cell(rig.panes.events, 0, 3).contains("unplugged"));
        rig.link().setPlugged(true);
        QTRY_COMPARE(cell(rig.panes.events, 0, 3), "The link is back.");
    }

    void waitingWritesKeepTheirOrder() {
        for (const char* settings : {"verify=off", "verify=on"}) {
            Rig rig;
            connectTo(rig, settings, {{"100"}});
            rig.link().setMisbehaviour({.delayMs = 50});
            QTRY_COMPARE(cell(rig.panes.watch, 0, 3), "live");
            QStringList outcomes;
            for (const auto& [footprint, value] : WriteSteps{
                     {{100}, {1}}, {{100, 4}, {1}}, {{100}, {2}}, {{100, 0}, {1}}, {{100, 8}, {1}}, {{100, 0}, {0}}})
                rig.workspace.sources.live({"Display"})->write(footprint, value, [&](const Result<void>& outcome) {
                    outcomes << errorOf(outcome);
                });
            QTRY_COMPARE(outcomes, QStringList(6, "no error"));
            QTRY_COMPARE(rig.word(100), 0x102);
        }
    }

    void undoWithACellOpenHarmsNoOtherRow() {
        Rig rig("oven");
        const Project before = rig.workspace.project();
        auto* grid = rig.panes.recipes->findChild<GridView*>();
        Rig::typeInto(grid, 4, 0, "D50");
        grid->edit(grid->model()->index(4, 1));
        grid->findChildren<QLineEdit*>().last()->setText("7");
        rig.workspace.editor.stack().undo();
        QVERIFY(rig.panes.finishEditing() && rig.workspace.project() == before);
    }

    void aWordThatReadingClearsNeedsConsent() {
        Rig rig;
        connectTo(rig, "protocol=gv write-area=50 read-clear-area=20 read-clear-words=2", {{"20"}, {"19"}, {"22"}});
        rig.touch(20, 7);
        rig.panes.reveal(rig.panes.memory);
        QTRY_COMPARE(cell(rig.panes.memory, 2, 3), "0");
        QVERIFY(rig.word(20) == 7 && cell(rig.panes.watch, 0, 3).contains("reading clears"));
        rig.panes.watch->findChild<ConsentAction*>()->trigger();
        QTRY_COMPARE(rig.word(20), 0);
        QTRY_COMPARE(cell(rig.panes.watch, 0, 5), "7"); // However soon the next poll found zero.
        rig.trigger("connect");
        QVERIFY(!rig.panes.watch->findChild<ConsentAction*>()->isChecked());
    }

    void aFaultComesFirstAndAButtonWritesItsBit() {
        Rig rig;
        connectTo(rig, "baud=19200", {});
        const QAbstractItemModelTester tester(rig.panes.relays->findChild<GridView*>()->model());
        rig.panes.reveal(rig.panes.relays);
        rig.touch(3, 1 << 10);
        QTRY_COMPARE(cell(rig.panes.relays, 0, 0), "Battery low");
        rig.panes.relays->findChild<QAction*>("bell")->trigger();
        QTRY_COMPARE(rig.word(11), 2);
    }

    void theMemoryViewPollsWhatItShowsAndFindsChanges() {
        Rig rig;
        connectTo(rig, "baud=19200", {});
        MemoryView* memory = rig.panes.memory;
        rig.panes.reveal(memory);
        rig.touch(5003, 42);
        memory->goTo("5003");
        QTRY_COMPARE(cell(memory, 500, 4), "42");
        QVERIFY(!rig.link().sample(noStation, 7000).value);
        memory->findChild<QAction*>("copy")->trigger();
        QTRY_VERIFY(memory->findChild<QAction*>("diff")->isEnabled());
        rig.touch(7001, 9);
        memory->findChild<QAction*>("diff")->trigger();
        QTRY_VERIFY(memory->findChild<Banner*>()->text().startsWith("Words changed"));
        QCOMPARE(cell(memory, memory->findChild<GridView*>()->model()->rowCount() - 1, 0), "7000");
    }

    void aRestoreShowsTheDifferenceFirstAndSparesTheSystemArea() {
        Rig rig;
        connectTo(rig, "baud=19200", {});
        must(writeFile(m_folder.filePath("b.csv"), "address,value\n15,9\n100,5\n101,0\n2035,1\n"));
        rig.panes.memory->restore(m_folder.filePath("b.csv"), {});
        auto* dialog = rig.window.findChild<TransferDialog*>();
        QTRY_VERIFY(dialog->findChild<Banner*>()->text().contains("1 of 2"));
        QVERIFY(cell(dialog, 0, 0) == "100" && rig.word(100) == 0);
        dialog->findChild<QPushButton*>("send")->click();
        QTRY_COMPARE(dialog->findChild<Banner*>()->text(), "Written and read back.");
        QVERIFY(rig.word(100) == 5 && rig.word(15) == 1 && cell(dialog, 0, 1) == "5");
    }

    void aCutTransferSaysWhichWordsWereWritten() {
        Rig rig;
        connectTo(rig, "protocol=memlink-ascii ack=on timeout=100", {});
        rig.link().setMisbehaviour({.delayMs = 40});
        Source& source = *rig.workspace.sources.live({"Display"});
        WordMap words;
        for (int address = 100; address < 400; address += 10)
            words.insert(address, 1);
        Transfer transfer(source, Transfer::linesOf(words, source));
        QString outcome;
        connect(&transfer, &Transfer::compared, this, [&] {
            connect(&transfer, &Transfer::progress, this, [&](int done) {
                if (done == 2)
                    transfer.cancel();
            });
            transfer.send();
        });
        connect(&transfer, &Transfer::sent, this, [&](const Result<void>& sent) { outcome = errorOf(sent); });
        transfer.compare();
        QTRY_VERIFY_WITH_TIMEOUT(!outcome.isEmpty(), 20'000);
        QStringList written;
        for (const int address : words.keys())
            if (rig.word(address) == 1)
                written << QString::number(address);
        QCOMPARE(outcome, "Cancelled. Addresses written: " + written.join(", ") + '.');
        RB_CONTAINS(errorOf(Transfer::linesOf(
                        Recipe{"", {"Display"}, {{"100", {ValueFormat::Float}, false, "1"}, {"101.2", {}, false, "1"}}},
                        rig.workspace.sources.addresses())),
                    "overlaps");
    }

    void aRecipeReachesTheSimulator() {
        Rig rig("oven");
        rig.trigger("modeSimulate");
        rig.change([](Project& project) { project.recipes[0].items << WatchItem{"M5", {}, false, "1"}; });
        rig.panes.recipes->findChild<QAction*>("send")->trigger();
        rig.window.findChild<TransferDialog*>()->findChild<QPushButton*>("send")->click();
        QTRY_COMPARE(rig.window.findChild<TransferDialog*>()->findChild<Banner*>()->text(), "Written and read back.");
        QVERIFY(rig.workspace.simulator.value(operand("D11")) == 2100 &&
                rig.workspace.simulator.value(operand("M5")) == 1);
        QTRY_COMPARE(cell(rig.panes.watch, 1, 2), "210.0 °C");
        rig.trigger("modeEdit");
        QVERIFY(cell(rig.panes.watch, 1, 2) == "210.0 °C" && cell(rig.panes.watch, 1, 3).startsWith("stale"));
    }

    void aTrendTriggersHasGapsAndReplays() {
        Rig rig;
        connectTo(rig, "baud=19200", {{"100", {}, true}});
        TrendView* trend = rig.panes.trend;
        Trend& history = rig.workspace.trend;
        const auto last = [&] { return history.pens()[0].trace->valueAt(history.pens()[0].trace->lastMs()); };
        rig.panes.reveal(trend);
        rig.workspace.recording.start(rig.panes.watch->list(), m_folder.filePath("a.rbrec"));
        QTRY_COMPARE(last(), 0);
        rig.link().setPlugged(false);
        QTRY_VERIFY(!last());
        rig.link().setPlugged(true);
        QTRY_COMPARE(last(), 0);
        history.setSpan({0, 400});
        history.arm(Trigger{"100", true, 50});
        rig.touch(100, 60);
        QTRY_VERIFY(history.isPaused() && trend->plot().span() == history.span());
        QCOMPARE(history.span().moment, history.span().fromMs + 200);
        trend->exportTo(m_folder.filePath("t.png"), true);
        QTRY_COMPARE(QImage(m_folder.filePath("t.png")).width(), 1200);
        rig.workspace.recording.stop();
        rig.touch(100, 1);
        rig.window.files().open(m_folder.filePath("a.rbrec"));
        QTRY_VERIFY(rig.workspace.playback.replay());
        QCOMPARE(history.pens()[0].trace->points().size(), size_t(4));
        QCOMPARE(cell(rig.panes.watch, 0, 2), "0");
        rig.workspace.playback.replay()->seek(INT64_MAX);
        QVERIFY(cell(rig.panes.watch, 0, 2) == "60" && cell(rig.panes.watch, 0, 3) == "recorded");
        Rig::typeInto(rig.panes.watch->findChild<GridView*>(), 0, 2, "5");
        QCOMPARE(rig.word(100), 1);
    }

    void theCommandLineBacksUpAndRestores() {
        const ServedDisplay display("--pty", "--protocol memlink-binary --sum --ack --nak");
        const QString file = m_folder.filePath("all.csv");
        const auto run = [&](const QString& words) {
            return runProgram(builtProgram("rungbench-cli"),
                              (words + ' ' + display.link()).split(' ', Qt::SkipEmptyParts));
        };
        QVERIFY(run("write 8998 7 65535 3").status == 0 && run("backup -o " + file).status == 0 &&
                run("write 8998 0 0 0").status == 0 && run("write 15 3").status == 0);
        QCOMPARE(must(readFile(file)).count('\n'), 10'001);
        const Finished restored = run("restore " + file);
        RB_CONTAINS(restored.err, "left alone: 0-19, 2032-2047");
        RB_CONTAINS(restored.err, "unless you ask for it: 2048-2095, 9000-9999");
        QCOMPARE(restored.out, "words written and read back: 8916\n");
        QCOMPARE(run("read 8998 3").out + run("read 15").out, "8998 7\n8999 65535\n9000 0\n15 3\n");
        QVERIFY(!run("restore --reserved-area " + file).err.contains("9000"));
        QCOMPARE(run("read 9000").out, "9000 3\n");
        QCOMPARE(
            runProgram(builtProgram("rungbench-cli"), {"backup", "--virtual", "--protocol", "gv", "-o", file}).status,
            2);
    }
};

RB_TEST(MonitorTest)

} // namespace rb::test

#include "monitor_test.moc"
