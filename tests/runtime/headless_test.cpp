#include "tests/runtime/plant.h"
#include "tests/support/links.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>

namespace rb::test {

class HeadlessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thisProgramHasNoWidgetLibrary() {
        const Finished libraries = runProgram("ldd", {QCoreApplication::applicationFilePath()});
        RB_CONTAINS(libraries.out, "libQt6Core");
        QVERIFY2(!libraries.out.contains("Widgets"), qPrintable(libraries.out));
        QVERIFY(!QCoreApplication::instance()->inherits("QGuiApplication"));
    }

    void theTankRunsWithItsPanelAndIsRecorded() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("tank.rbrec");
        Plant plant;
        must(plant.panel.start());
        QCOMPARE(plant.mode(), Workspace::Mode::Simulate);
        plant.recording.start(plant.project().watchLists[0], path);
        QTRY_VERIFY(plant.shownLevel() > 0);
        const double atRest = plant.shownLevel();
        const Footprint motor = plant.valueOf("Motor").footprint(), level = plant.valueOf("Level").footprint();

        plant.tap("Motor ON");
        QTRY_VERIFY(plant.shownLevel() >= atRest + 2);
        const quint16 risen = quint16(plant.shownLevel());
        QTRY_VERIFY(plant.shownLevel() > risen);
        plant.tap("Motor OFF");
        QTRY_COMPARE(plant.controller().read(plant.valueOf("Mode").footprint()).words, Words{2});
        const auto motorPen = plant.trend.pens()[2].trace;
        QTRY_COMPARE(motorPen->valueAt(motorPen->lastMs()), 0);
        plant.recording.stop();

        const auto recording = must(readRecording(path));
        QList<int> motorStates, levels;
        for (const WordChange& change : recording->changes.at(motor.address))
            motorStates << change.value.value_or(9);
        for (const WordChange& change : recording->changes.at(level.address))
            levels << change.value.value_or(0);
        QCOMPARE(motorStates, (QList<int>{0, 1, 0}));
        QVERIFY(levels.contains(risen) && levels.contains(risen + 1));
        QStringList events;
        for (const Event& event : recording->events)
            events << event.text.toString();
        QCOMPARE(events.filter("Write"), (QStringList{"Write D7 = 49", "Write D7 = 50"}));

        plant.playback.open(recording);
        plant.playback.replay()->seek(recording->timesOf(motor)[1]);
        QCOMPARE(plant.playback.source({})->read(motor).words, Words{1});
    }

    void aCommandThatWaitsIsCalledOffByTheNext() {
        Plant plant;
        plant.editor.edit({}, [](Project& project) { project.panel.source = {"Display"}; });
        must(plant.panel.start());
        QTRY_VERIFY(plant.link().isUp() && plant.shownLevel() >= 0);
        plant.tap("Motor ON");
        bool repeated = false;
        QVERIFY(!plant.panel.prepareToEnd(&plant, [&] { repeated = true; }));
        QVERIFY(plant.panel.prepareToEnd(&plant, {})->stillWriting);
        QTRY_VERIFY(!plant.panel.engine().isWriting());
        QTest::qWait(50);
        QVERIFY(!repeated);
    }

    void theTrendLeavesAloneAHiddenListThatReadingMayClear() {
        Plant plant;
        plant.editor.edit({}, [](Project& project) {
            (project.links[0] = linkFrom("protocol=gv")).name = "Display";
            project.watchLists[1].items = {{.address = "300", .trend = true}};
        });
        QVERIFY(plant.display().profile().hasUnknownAreas());
        plant.link().open();
        plant.trend.chooseList(1);
        QTRY_VERIFY(plant.display().read({300}).isLive());
        plant.trend.chooseList(0);
        QTRY_VERIFY(!plant.display().read({300}).isLive());
    }

    void theTrendKeepsAListsHistoryWhileAnotherIsShown() {
        Plant plant;
        must(plant.setMode(Workspace::Mode::Simulate));
        const auto level = plant.trend.pens()[0].trace;
        QTRY_COMPARE(level->valueAt(level->lastMs()), 63);
        const qint64 early = level->lastMs();
        plant.trend.chooseList(1);
        QVERIFY(plant.trend.pens()[0].trace != level);
        QTRY_VERIFY(level->valueAt(level->lastMs()) < 63);
        plant.trend.chooseList(0);
        QCOMPARE(plant.trend.pens()[0].trace->valueAt(early), 63);
    }
};

RB_TEST(HeadlessTest)

} // namespace rb::test

#include "headless_test.moc"
