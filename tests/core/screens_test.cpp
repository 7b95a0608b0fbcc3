#include "core/project/project_diff.h"
#include "core/project/project_file.h"
#include "core/project/renaming.h"
#include "core/screens/alarm_log.h"
#include "core/screens/arrangement.h"
#include "core/screens/panel_texts.h"
#include "core/screens/screen_check.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class ScreensTest : public QObject {
    Q_OBJECT

    static Project withObjects(const QString& lines) {
        return must(readProjectText("rungbench 1\ntag Go M0\ntag Level D0\nscreen 1\n" +
                                    QString(lines).replace("object", " object").replace(" / ", "\n   ") + "\nend"))
            .project;
    }

    static Diagnostics problemsOf(const Project& project, const TextFits& fits) {
        return checkScreens(project.panel, addressBookOf(project), fits);
    }

    static Objects boxes(const QList<QRect>& rects) {
        Objects objects(rects.size());
        for (int i = 0; i < rects.size(); ++i)
            objects[i].setRect(rects[i]);
        return objects;
    }

private Q_SLOTS:
    void theCheckerNamesEachFault() {
        const QList<std::pair<QString, QString>> cases = {
            {"lamp 0 0 50 50", "not bound"},
            {"lamp 0 0 50 50 / bind Level", "a bit is needed"},
            {"number 0 0 50 50 / bind Gone", "Gone"},
            {"screen-switch 0 0 50 50 / screen 4", "Screen 4, which does not exist"},
            {"screen-switch 0 0 50 50 / opens window", "Window 1, which"},
            {"word-switch 0 0 50 50 / bind 14", "must not be written"},
            {"bit-switch 0 0 50 50 / bind 2032.4", "must not be written"},
            {"entry 0 0 50 50 / bind 8 / format float", "Word 9"},
            {"bar 0 0 50 50 / bind Level / minimum 100", "minimum"},
            {"text 600 0 50 50", "past the edge"},
            {"text 0 0 50 50 / en Go / th ยาวเกินไป", "(ไทย) does not fit"}};
        const TextFits fits = [](const ScreenObject&, const QString& text) { return text.size() < 5; };
        for (const auto& [object, problem] : cases) {
            const Diagnostics found = problemsOf(withObjects("object " + object), fits);
            RB_CONTAINS(textOf(found), problem);
            QVERIFY(found.size() == 1 && found[0].place == (Place{.screen = 0, .object = 0}));
        }
        QCOMPARE(textOf(problemsOf(withObjects("object bit-switch 0 0 50 50 / bind Go / shown-by 100.2"), fits)), "");
    }

    void renameAndDiffCoverScreens() {
        Project before = withObjects(
            "object trend 0 0 90 90 / bind Level / second-pen level / shown-by Level.1 / enabled-by Level.2 / coloured-by Level.3");
        before.panel.alarms << Alarm{"Level.4"};
        before.recipes << Recipe{"A", {}, {{"Level"}}};
        Project after = before;
        renameTag(after, 1, "Depth");
        QVERIFY(!projectText(after).contains("level", Qt::CaseInsensitive) && projectText(after).count("Depth") == 8);
        RB_CONTAINS(diffText(before, after, {before, after}), "  screen 1\n    object trend 0 0 90 90\n");
    }

    void groupsAreArrangedAsOne() {
        Objects objects = boxes({{0, 0, 10, 10}, {15, 20, 10, 10}, {30, 25, 10, 10}, {95, 7, 10, 10}});
        groupObjects(objects, {1, 2}, true);
        QCOMPARE(withGroups(objects, {2}), Selection({1, 2}));
        distributeObjects(objects, {0, 1, 2, 3}, Qt::Horizontal);
        alignObjects(objects, {0, 1, 2, 3}, Qt::AlignTop, {});
        QVERIFY(objects[1].rect() == QRect(40, 0, 10, 10) && objects[2].rect() == QRect(55, 5, 10, 10) &&
                objects[3].rect() == QRect(95, 0, 10, 10));
        alignObjects(objects, {0}, Qt::AlignRight, {0, 0, 640, 480});
        resizeObjects(objects, {1, 2}, {0, 0, 50, 30});
        QVERIFY(objects[0].x == 630 && objects[2].rect() == QRect(30, 10, 20, 20));
        QCOMPARE(addObjects(objects, objects.mid(1, 2)), Selection({4, 5}));
        QCOMPARE(withGroups(objects, {4}), Selection({4, 5}));
        QVERIFY(reorderObjects(objects, {0}, true) == Selection{5} && objects[5].x == 630);
        const Snapper snapper({{101, 0, 10, 10}}, 8, 4);
        QVERIFY(snapper.snap({99}, Qt::Horizontal).shift == 2 && snapper.snap({59}, Qt::Horizontal).shift == -3);
    }

    void textsGoOutAndComeBack() {
        const PanelDesign panel =
            withObjects(
                "object text 0 0 9 9 / en \"=1+1\" / ja \"二\\n行\" / th \" a;\\\"b\\\" \"\nobject message 0 0 9 9 / state\n      en -x")
                .panel;
        const QString table = textTableText(panel);
        QVERIFY(table.contains("'=1+1") && table.contains("screen 1 object 2 state 1") &&
                must(readTextTable(table, panel)) == panel);
        const LocalText changed =
            must(readTextTable("TH;Key\nใหม่;screen 1 object 1", panel)).screens[0].objects[0].text;
        QVERIFY(changed.texts[2] == "ใหม่" && changed.texts[0] == "=1+1");
        RB_CONTAINS(errorOf(readTextTable("key,en\nscreen 9 object 1,x", panel)), "2: error");
    }

    void theAlarmHistoryIsKeptAndBounded() {
        const QString version1 = "rungbench-alarms 1\nalarm 100 0 150 \"Hot\" \"Too hot\" \"高温\" \"ร้อน\"\nend\n";
        const Alarm hot{"Hot", {{"Too hot", "高温", "ร้อน"}}};
        AlarmLog log;
        QVERIFY(!log.note(hot, false, 50) && log.note(hot, true, 100) && !log.note(hot, true, 120) &&
                log.acknowledge(0, 150));
        QCOMPARE(log.toText(), version1);
        QVERIFY(must(AlarmLog::fromText(version1)).entries() == log.entries());
        for (int i = 0; i < 2500; ++i)
            log.note({"Other"}, i % 2 == 0, 200 + i);
        QVERIFY(log.entries().size() == AlarmLog::mostEntries && log.entries().last().alarm == hot);
    }
};

RB_TEST(ScreensTest)

} // namespace rb::test

#include "screens_test.moc"
