#include "core/base/text_decoding.h"
#include "core/formats/memory_table.h"
#include "monitor/fill_dialog.h"
#include "tests/app/rig.h"
#include "tests/support/programs.h"

#include <QComboBox>
#include <QPushButton>
#include <QTemporaryDir>

namespace rb::test {

class FirstUseTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static void trigger(const QObject* parent, const QString& text) {
        for (QAction* action : parent->findChildren<QAction*>())
            if (action->text() == text)
                return action->trigger();
        qFatal("No command is called %s", qPrintable(text));
    }

private Q_SLOTS:
    void theStartPageLeadsFromAPortToLiveValues() {
        const ServedDisplay display("--pty", "--protocol memlink-binary --sum --station 2");
        QCOMPARE(runProgram(builtProgram("rungbench-cli"), ("write " + display.link() + " 101 4321").split(' ')).status,
                 0);
        Rig rig;
        rig.trigger("new");
        rig.change([](Project& project) { project.links.clear(); });
        rig.panes.work().setJob(Job::Start);
        rig.panes.start->findChild<QPushButton*>("connect")->click();
        QVERIFY(rig.panes.guide->isVisible());
        rig.panes.guide->findChild<QComboBox*>()->setEditText(display.transport().section(' ', 1));
        auto* showValues = rig.panes.guide->findChild<QPushButton*>("showValues");
        QVERIFY(!showValues->isEnabled());
        rig.panes.guide->findChild<QPushButton*>("detect")->click();
        QTRY_VERIFY_WITH_TIMEOUT(showValues->isEnabled(), 60'000);
        showValues->click();
        QVERIFY(rig.panes.watch->isVisible() && !rig.link().writesAllowed());
        QTRY_COMPARE(rig.workspace.watch.line(1).sample.words, Words{4321});
    }

    void aNewProjectGoesOnlineAfterItsFirstTransferAndIsForced() {
        Rig rig;
        rig.trigger("new");
        rig.change([](Project& project) { project.ladder = projectFrom("LD 3200 / OUT 0000 / OUT M0").ladder; });
        rig.trigger("modeOnline");
        RB_CONTAINS(rig.panes.banner->text(), "does not have this program");
        rig.panes.banner->findChild<QPushButton*>("offer")->click();
        QTRY_VERIFY_WITH_TIMEOUT(rig.panes.banner->text().contains("Transferred"), 20'000);
        rig.panes.banner->findChild<QPushButton*>("offer")->click();
        QTRY_VERIFY(rig.workspace.live() && rig.workspace.live()->isCurrent());

        rig.panes.goTo({0, 1, 7});
        rig.trigger("force-on");
        RB_CONTAINS(rig.panes.banner->text(), "only inputs and outputs");
        rig.panes.goTo({0, 0, 0});
        rig.trigger("force-on");
        QTRY_COMPARE(rig.workspace.board.virtualState().outputs[0], 1);
        QTRY_COMPARE(rig.workspace.live()->forced().size(), 1);
        rig.trigger("undo");
        QCOMPARE(rig.workspace.mode(), Workspace::Mode::Online);
        rig.trigger("force-off");
        QTRY_COMPARE(rig.workspace.board.virtualState().outputs[0], 0);
        rig.trigger("unlock");
        QTRY_VERIFY(rig.workspace.live()->forced().empty());
    }

    void manyRowsTakeAFormatAtOnceAndKeepTheirNames() {
        Rig rig;
        rig.panes.watch->watchWords({"Display"}, 500, 3);
        auto* grid = rig.panes.watch->findChild<GridView*>();
        const int last = int(rig.panes.watch->list().items.size()) - 1;
        Rig::typeInto(grid, last, 1, "Oven; \"top\"");
        grid->selectAll();
        trigger(rig.panes.watch, formatChoices()[int(ValueFormat::Bcd)].second.toString());
        const WatchList saved = must(readProjectText(projectText(rig.workspace.project())))
                                    .project.watchLists[rig.panes.watch->listIndex()];
        QCOMPARE(saved.items[last].name, "Oven; \"top\"");
        for (const WatchItem& item : saved.items)
            QCOMPARE(item.style.format, ValueFormat::Bcd);
    }

    void aFillRefusesReservedWordsBeforeItStarts() {
        Rig rig;
        const Source& source = *rig.workspace.sources.live({"Display"});
        const auto resolve = [&](const QString& text) {
            return rig.workspace.playback.resolve({{"Display"}, text}).map(&Reference::footprint);
        };
        FillDialog dialog(source, resolve, source.profile().tables().first(), {}, nullptr);
        dialog.setRange(1000, 2040);
        RB_CONTAINS(errorOf(dialog.words()), "must not be written");
        dialog.setRange(1000, 1999);
        QCOMPARE(must(dialog.words()).size(), 1000);
    }

    void aBrokenFillNamesTheBlockInDoubt_data() {
        QTest::addColumn<bool>("acknowledged");
        QTest::newRow("with no ACK") << false;
        QTest::newRow("with ACK") << true;
    }

    void aBrokenFillNamesTheBlockInDoubt() {
        QFETCH(const bool, acknowledged);
        Rig rig;
        rig.change([&](Project& project) {
            project.links[0] = {.name = "Display",
                                .protocol = Protocol::MemoryLinkAscii,
                                .ack = acknowledged,
                                .timeoutMs = 300,
                                .retries = 0,
                                .requestWords = 200};
        });
        QVERIFY(rig.panes.comms->openLink());
        QTRY_VERIFY(rig.link().isUp());
        Source& source = *rig.workspace.sources.live({"Display"});
        WordMap words;
        for (int address = 1000; address < 1600; ++address)
            words.insert(address, 7);
        Transfer fill(source, Transfer::linesOf(words, source));
        const QSignalSpy compared(&fill, &Transfer::compared);
        fill.compare();
        QTRY_COMPARE_WITH_TIMEOUT(compared.count(), 1, 20'000);
        QString outcome;
        connect(&fill, &Transfer::sent, [&](const Result<void>& sent) { outcome = errorOf(sent); });
        // The cable is pulled while the second block is being read back, which takes 0.4 s on this line.
        connect(&rig.link(), &LinkSession::traffic, [&](const QList<TrafficFrame>& frames) {
            for (const TrafficFrame& frame : frames)
                if (frame.bytes.contains("R04B0"))
                    rig.link().setPlugged(false);
        });
        fill.send();
        QTRY_VERIFY_WITH_TIMEOUT(!outcome.isEmpty(), 20'000);
        RB_CONTAINS(outcome, acknowledged ? "Addresses 1200-1399 were acknowledged, but are in doubt"
                                          : "Addresses in doubt: 1200-1399");
        QCOMPARE(rig.word(1400), 0);
    }

    void settingTheClockSaysSo() {
        Rig rig;
        QVERIFY(rig.panes.comms->openLink());
        QTRY_VERIFY(rig.link().isUp());
        trigger(rig.panes.relays, "Set the clock");
        QTRY_VERIFY(rig.panes.relays->findChild<Banner*>()->text().contains("was written to the display"));
    }

    void aBackupTellsWhereItCameFrom() {
        const ServedDisplay display("--pty", "--protocol memlink-ascii --station 3");
        const QString path = m_folder.filePath("b.csv");
        QCOMPARE(runProgram(builtProgram("rungbench-cli"),
                            ("backup " + display.link() + " --range 100-101 -o " + path).split(' '))
                     .status,
                 0);
        const QString text = must(readTextFile(path)).text;
        QVERIFY2(
            text.contains(QRegularExpression(
                R"(^address,value,date,device,station\r\n100,0,20\d\d-\d\d-\d\dT[^,]+,memlink-ascii /dev/\S+,3\r\n101,0,)")),
            qPrintable(text));
        const auto gp = profileOf({});
        QCOMPARE(must(readMemoryTable(text, *gp)), WordMap({{100, 0}, {101, 0}}));
        RB_CONTAINS(errorOf(readMemoryTable(text + "102,1,234\r\n", *gp)), "split at a comma");
        QCOMPARE(notesOnOrigin(text, backupOrigin({}, noStation)).size(), 2);
        QVERIFY(notesOnOrigin("address,value\n100,1\n", {}).isEmpty());
    }

    void aLargeFileOpensInTheBackgroundAndLosesNoEdit() {
        const QString path = m_folder.filePath("large.il");
        must(writeFile(path, QByteArray("LD 3200\nAND 3201\nSET M1\n").repeated(10'000)));
        Rig rig;
        FileCommands& files = rig.window.files();
        files.open(path);
        QVERIFY(files.isLoading() && rig.panes.fileProgress->text().contains("large.il"));
        Q_EMIT rig.panes.fileProgress->cancelled();
        QVERIFY(!files.isLoading() && rig.panes.fileProgress->text().isEmpty());

        files.open(path);
        rig.change([](Project& project) { project.title = "edited meanwhile"; });
        QVERIFY(asks([&] { QTRY_VERIFY_WITH_TIMEOUT(!files.isLoading(), 60'000); }, QMessageBox::RejectRole));
        QCOMPARE(rig.workspace.project().title, "edited meanwhile");

        QVERIFY(asks([&] { files.open(path); }, QMessageBox::DestructiveRole));
        QTRY_COMPARE_WITH_TIMEOUT(rig.workspace.checked().program().rungs.size(), 10'000, 60'000);
    }

    void aNewProjectAfterADiscardedRecoveryIsNotModified() {
        Rig rig;
        rig.workspace.editor.replace(projectFrom("LD 3200 / OUT 0000"), true); // As a recovery comes back.
        QVERIFY(rig.window.isWindowModified());
        QVERIFY(asks([&] { rig.trigger("new"); }, QMessageBox::DestructiveRole));
        QVERIFY(!rig.window.isWindowModified() && !rig.workspace.editor.isModified());
    }
};

RB_TEST(FirstUseTest)

} // namespace rb::test

#include "first_use_test.moc"
