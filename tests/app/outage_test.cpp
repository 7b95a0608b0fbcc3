#include "core/base/files.h"
#include "core/project/project_file.h"
#include "monitor/transfer_dialog.h"
#include "tests/app/rig.h"
#include "tests/support/links.h"
#include "tests/support/programs.h"

#include <QLabel>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace rb::test {

/// The window on a display of another process, which stops, restarts and goes away.
class OutageTest : public QObject {
    Q_OBJECT

    static constexpr QPoint start{10, 10}, stop{110, 10}, jog{210, 10};

    struct Plant {
        std::optional<ServedDisplay> display{std::in_place, "--tcp", "--protocol memlink-lan"};
        const QString address = display->transport().section(' ', 1);
        Rig rig;
        PanelEngine& panel = rig.workspace.panel.engine();
        QSignalSpy failures{&panel, &PanelEngine::failed};

        Plant() {
            rig.change([&](Project& project) {
                (project.links[0] = linkFrom("protocol=memlink-lan transport=tcp timeout=400 endpoint=" + address))
                    .name = "Display";
                project.watchLists[0].items = {{"200"}};
                project.panel =
                    must(readProjectText("rungbench 1\npanel\n source Display -1\nscreen 1\n"
                                         " object bit-switch 0 0 50 50\n  bind 202.0\n  action set\n  en Start\n"
                                         " object bit-switch 100 0 50 50\n  bind 202.0\n  action reset\n  en Stop\n"
                                         " object bit-switch 200 0 50 50\n  bind 202.1\n  en Jog\nend"))
                        .project.panel;
            });
            rig.trigger("runPanel");
            rig.allowWrites(true);
        }

        /// A frozen display then stands for a slow one.
        void bePatient() {
            rig.change([](Project& project) { project.links[0].timeoutMs = 10'000; });
            rig.trigger("runPanel");
            rig.allowWrites(true);
        }
        bool isLive() const { return !panel.items()[0].look.stale; }
        void tap(QPoint at) {
            panel.press(at);
            panel.release(at);
        }
        void replaceDisplay() {
            display.reset();
            display.emplace("--tcp " + address, "--protocol memlink-lan");
        }
        QString cli(const QString& words) const {
            const QString all = words + " --protocol memlink-lan --tcp " + address;
            return runProgram(builtProgram("rungbench-cli"), all.split(' ')).out.trimmed();
        }
        QString lastFailure() const {
            return failures.isEmpty() ? QString() : failures.last()[0].value<Text>().toString();
        }
        QString label(const char* name) const { return rig.window.findChild<QLabel*>(name)->text(); }
        GridView* watch() const { return rig.panes.watch->findChild<GridView*>(); }
    };

    QTemporaryDir m_folder;

private Q_SLOTS:
    void startDuringAnOutageFailsVisiblyAndIsNeverSent() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.display->setFrozen(true);
        plant.tap(start);
        QVERIFY(plant.panel.items()[0].look.pending);
        QTRY_VERIFY(plant.lastFailure().startsWith("Start"));
        RB_CONTAINS(plant.lastFailure(), "Nothing was written");
        QTRY_VERIFY(!plant.isLive() && !plant.panel.items()[0].look.pending);
        plant.tap(stop);
        QVERIFY(plant.lastFailure().startsWith("Stop"));
        plant.display->setFrozen(false);
        QTRY_VERIFY(plant.isLive());
        QCOMPARE(plant.cli("read 202"), "202 0");
    }

    void aValueTypedUnderTheBannerIsNeverSent() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.display->setFrozen(true);
        QTRY_VERIFY(plant.rig.panes.linkTrouble->text().contains("No reply"));
        Rig::typeInto(plant.watch(), 0, 2, "5");
        QTRY_VERIFY(plant.rig.panes.watch->findChild<Banner*>()->text().contains("Nothing was written"));
        plant.display->setFrozen(false);
        QTRY_VERIFY(plant.isLive());
        QCOMPARE(plant.cli("read 200"), "200 0");
    }

    void aTypedValueShowsAsPending() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.display->setFrozen(true);
        Rig::typeInto(plant.watch(), 0, 2, "5");
        QCOMPARE(plant.watch()->model()->index(0, 3).data().toString(), "writing…");
        plant.display->setFrozen(false);
        QTRY_COMPARE(plant.watch()->model()->index(0, 3).data().toString(), "live");
    }

    void lettingGoIsTriedUntilItIsConfirmed() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.panel.press(jog);
        QTRY_COMPARE(plant.panel.items()[2].look.raw, 1);
        plant.display->setFrozen(true);
        QTRY_VERIFY(!plant.isLive());
        plant.panel.release(jog);
        QTRY_VERIFY(plant.panel.warning().toString().contains("Jog (202.1) may still be on"));
        QTRY_VERIFY(!plant.rig.link().isUp()); // It outlasts the connection too.
        plant.display->setFrozen(false);
        QTRY_VERIFY(plant.panel.warning().isEmpty());
        QCOMPARE(plant.cli("read 202"), "202 0");
    }

    void aSwitchThatIsTouchedAgainGivesNoEmptyMessage() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.panel.press(jog);
        QTRY_COMPARE(plant.panel.items()[2].look.raw, 1);
        QStringList messages;
        const QObject listener;
        connect(&plant.panel, &PanelEngine::failed, &listener,
                [&](const Text& reason) { messages << reason.toString(); });
        plant.display->setFrozen(true);
        plant.panel.release(jog);
        plant.panel.press(jog);
        QTRY_VERIFY(!messages.isEmpty());
        QVERIFY2(!messages.contains(""), qPrintable(messages.join('|')));
    }

    void aBitThatMayBeOnOutlastsANewTimeOutAndHoldsUpClosing() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.panel.press(jog);
        QTRY_COMPARE(plant.panel.items()[2].look.raw, 1);
        plant.display->setFrozen(true);
        plant.panel.release(jog);
        plant.rig.panes.reveal(plant.rig.panes.ladder);
        QTRY_VERIFY(plant.rig.panes.linkTrouble->text().contains("Jog (202.1) may still be on"));
        PanelWindow alone(plant.rig.workspace, nullptr);
        alone.show();
        QVERIFY(asks([&] { alone.close(); }, QMessageBox::RejectRole) && alone.isVisible());
        QVERIFY(asks([&] { alone.close(); }, QMessageBox::DestructiveRole) && !alone.isVisible());
        plant.rig.change([](Project& project) { project.links[0].timeoutMs = 500; });
        plant.rig.workspace.editor.stack().setClean();
        QVERIFY(asks([&] { plant.rig.window.close(); }, QMessageBox::RejectRole) && plant.rig.window.isVisible());
        plant.display->setFrozen(false);
        plant.rig.link().open();
        plant.rig.allowWrites(true);
        QTRY_VERIFY(!plant.panel.isWriting());
        QCOMPARE(plant.cli("read 202"), "202 0");
    }

    void aLostCommandStaysInViewUntilItIsDoneOrDismissed() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        const auto shown = [&] { return plant.panel.failures().toString(); };
        plant.rig.allowWrites(false);
        plant.tap(stop);
        plant.tap(start);
        plant.tap(jog);
        plant.tap({400, 400});
        RB_CONTAINS(shown(), "Jog (202.1): This link is read-only");
        RB_CONTAINS(shown(), "These failed before: Stop (202.0), Start (202.0).");
        plant.rig.allowWrites(true);
        plant.tap(stop);
        QTRY_VERIFY(!shown().contains("Stop"));
        RB_CONTAINS(shown(), "Jog");
        PanelView& view = plant.rig.panes.panel->view();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.dismissRect().center());
        QCOMPARE(shown(), "");
    }

    void stopWorksOnALineThatHasOnlyTurnedSlow() {
        Plant plant;
        plant.bePatient();
        plant.cli("write 202 1");
        QTRY_VERIFY(plant.isLive());
        plant.display->setFrozen(true);
        QTRY_VERIFY(!plant.isLive());
        plant.tap(stop);
        plant.display->setFrozen(false);
        QTRY_COMPARE(plant.cli("read 202"), "202 0");
        QCOMPARE(plant.lastFailure(), "");
    }

    void tapsDoNotPileUpOnASlowLine() {
        Plant plant;
        plant.bePatient();
        QTRY_VERIFY(plant.isLive());
        plant.display->setFrozen(true);
        plant.tap(jog);
        plant.tap(jog);
        QCOMPARE(plant.lastFailure(), "");
        QTest::qWait(600);
        plant.tap(jog);
        RB_CONTAINS(plant.lastFailure(), "still on its way");
        plant.display->setFrozen(false);
        QTRY_VERIFY(!plant.panel.isWriting());
        QCOMPARE(plant.cli("read 202"), "202 0");
        RB_CONTAINS(plant.panel.failures().toString(), "still on its way"); // The earlier taps do not make up for it.
    }

    void theWindowClosesOnceAHeldSwitchIsOff() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.rig.workspace.editor.stack().setClean();
        plant.panel.press(jog);
        QTRY_COMPARE(plant.panel.items()[2].look.raw, 1);
        QVERIFY(!asks(
            [&] {
                plant.rig.window.close();
                QTRY_VERIFY(!plant.rig.window.isVisible());
            },
            QMessageBox::RejectRole));
        plant.rig.link().close();
        QCOMPARE(plant.cli("read 202"), "202 0");
    }

    void aStopThatIsLostWhileClosingHoldsTheWindowOpen() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.rig.workspace.editor.stack().setClean();
        plant.display->setFrozen(true);
        plant.tap(stop);
        const auto closeAndWait = [&] {
            QVERIFY(!plant.rig.window.close() && plant.panel.isWriting()); // It does not hold up the event loop.
            QTRY_VERIFY(!plant.panel.isWriting());
            QTest::qWait(100);
        };
        QVERIFY(asks(closeAndWait, QMessageBox::RejectRole) && plant.rig.window.isVisible());
        RB_CONTAINS(plant.panel.failures().toString(), "Stop (202.0)");
    }

    void aRestoreCanBeAllowedFromItsDialogAndItsVerdictLapses() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.rig.allowWrites(false);
        must(writeFile(m_folder.filePath("b.csv"), "address,value\n100,5\n"));
        plant.rig.panes.memory->restore(m_folder.filePath("b.csv"), {});
        const auto* dialog = plant.rig.window.findChild<TransferDialog*>();
        const auto* banner = dialog->findChild<Banner*>();
        auto* send = dialog->findChild<QPushButton*>("send");
        QTRY_VERIFY(banner->text().contains("1 of 1"));
        QVERIFY(!send->isEnabled());
        dialog->findChild<QPushButton*>("allow")->click();
        RB_CONTAINS(plant.label("harm"), plant.address);
        send->click();
        QTRY_COMPARE(banner->text(), "Written and read back.");
        plant.replaceDisplay();
        QTRY_VERIFY(banner->text().contains("no longer holds"));
    }

    void aRefusedPressLeavesNothingToLetGoOf() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.cli("write 202 2");
        plant.rig.allowWrites(false);
        plant.tap(jog);
        RB_CONTAINS(plant.lastFailure(), "read-only");
        QVERIFY(!plant.panel.isWriting());
    }

    void theFrameNamesWhatCanBeWritten() {
        Plant plant;
        plant.rig.allowWrites(false);
        plant.rig.trigger("modeSimulate");
        QVERIFY(plant.label("mode") == "SIMULATION" && plant.label("harm").isEmpty());
        plant.rig.allowWrites(true);
        QCOMPARE(plant.label("mode"), "");
        RB_CONTAINS(plant.label("harm"), "Display (" + plant.address + ')');
        const PanelWindow alone(plant.rig.workspace, nullptr);
        RB_CONTAINS(alone.findChild<QLabel*>("harm")->text(), plant.address);
    }

    void anotherDisplayOnThePortNeedsPermissionAgain() {
        for (const bool unattended : {false, true}) {
            Plant plant;
            if (unattended) {
                plant.rig.workspace.gate.allowUnattended(plant.rig.link());
                plant.rig.allowWrites(true);
            }
            QTRY_VERIFY(plant.isLive());
            const QSignalSpy lost(&plant.rig.link(), &LinkSession::deviceLost);
            plant.replaceDisplay();
            QTRY_VERIFY(!lost.isEmpty() && plant.isLive());
            plant.tap(start);
            QTRY_VERIFY(!plant.panel.isWriting());
            QCOMPARE(plant.cli("read 202"), unattended ? "202 1" : "202 0");
            QCOMPARE(plant.label("harm").isEmpty(), !unattended);
            QTRY_COMPARE(plant.rig.panes.linkTrouble->text().contains("another device may be there"), !unattended);
        }
    }

    void aComparisonLapsesWithItsLinkAndAllOfItIsVerified() {
        Plant plant;
        QTRY_VERIFY(plant.isLive());
        plant.cli("write 100 5");
        must(writeFile(m_folder.filePath("b.csv"), "address,value\n100,5\n101,6\n9000,7\n"));
        plant.rig.panes.memory->restore(m_folder.filePath("b.csv"), {});
        const auto* dialog = plant.rig.window.findChild<TransferDialog*>();
        const auto* banner = dialog->findChild<Banner*>();
        auto* send = dialog->findChild<QPushButton*>("send");
        QTRY_VERIFY(banner->text().contains("1 of 2"));
        plant.cli("write 100 0"); // As after a restart that nobody saw.
        send->click();
        QTRY_VERIFY(banner->text().startsWith("These do not read back as wanted: 100."));

        dialog->findChild<QPushButton*>("compare")->click();
        QTRY_VERIFY(send->isEnabled());
        plant.replaceDisplay();
        QTRY_VERIFY(!send->isEnabled());
        RB_CONTAINS(banner->text(), "no longer holds");
    }
};

RB_TEST(OutageTest)

} // namespace rb::test

#include "outage_test.moc"
