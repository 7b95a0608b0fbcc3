#include "app/gui/window_keeper.h"
#include "core/base/language.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"
#include "ui/style.h"

#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>

namespace rb::test {

class JobsTest : public QObject {
    Q_OBJECT

    /// The window as the program makes it, on a screen of 1366 x 768 less a title bar and a task bar.
    struct Desk {
        Workspace workspace;
        MainWindow window;
        Panes& panes = window.panes();

        explicit Desk(double scale = 1) : window(workspace, scale > 1 ? Room::Narrow : Room::Wide) {
            window.resize(QSize(1366, 768) / scale - QSize(0, 68));
            window.show();
        }

        void turnTo(Job job) const {
            panes.work().setJob(job);
            settle();
        }

        QRect areaOf(const QWidget* widget) const { return {widget->mapTo(&window, QPoint()), widget->size()}; }
    };

    static void settle() {
        for (int pass = 0; pass < 4; ++pass)
            QCoreApplication::processEvents();
    }

    static int rowsIn(const QWidget* pane) {
        const auto* table = pane->findChild<QTableView*>();
        return table->isVisible() ? table->viewport()->height() / table->verticalHeader()->defaultSectionSize() : 0;
    }

    static void addLanguages() {
        QTest::addColumn<QString>("language");
        for (const char* language : {"en", "ja", "th"})
            QTest::newRow(language) << QString(language);
    }

private Q_SLOTS:
    void initTestCase() {
        addFallbackFonts();
        useColours(false);
    }

    void cleanup() {
        setLanguage("en");
        QSettings().clear();
    }

    void eachJobShowsEnough_data() { addLanguages(); }

    void eachJobShowsEnough() {
        QFETCH(const QString, language);
        setLanguage(language);
        Desk desk;
        Project project = newProject();
        project.ladder =
            projectFrom("TAG Start 3200 \"green\" / " +
                        QString("LD Start / AND > D0 #1 / ADD D0 #1 D1 / LD 3201 / SET 0000 / ").repeated(5))
                .ladder;
        desk.workspace.editor.replace(project, false);
        const LadderView& ladder = desk.panes.ladder->view();
        for (const auto mode : {Workspace::Mode::Edit, Workspace::Mode::Simulate}) {
            must(desk.workspace.setMode(mode));
            settle();
            QVERIFY(ladder.zoom() > 0.99 &&
                    ladder.viewport()->rect().contains(ladder.rectOf({0, 0, 0}) | ladder.rectOf({7, 0, 7})));
        }
        desk.turnTo(Job::Monitor);
        QVERIFY2(rowsIn(desk.panes.watch) >= 20, qPrintable(QString::number(rowsIn(desk.panes.watch))));
        desk.panes.reveal(desk.panes.trend);
        desk.panes.work().toggleSideBySide();
        settle();
        QVERIFY(desk.panes.watch->isVisible() &&
                desk.areaOf(desk.panes.trend).left() > desk.areaOf(desk.panes.watch).right());

        desk.turnTo(Job::Link);
        for (const Protocol protocol : protocols().keys()) {
            const LinkSettings link = {.name = "Display",
                                       .transport = TransportKind::Serial,
                                       .endpoint = "COM1",
                                       .protocol = protocol,
                                       .sio = SioType::TwoWire};
            desk.workspace.editor.edit({}, [&](Project& changed) { changed.links = {link}; });
            settle();
            const auto* settings = desk.panes.comms->findChild<QScrollArea*>();
            QVERIFY2(settings->isVisible() && settings->verticalScrollBar()->maximum() == 0 &&
                         settings->horizontalScrollBar()->maximum() == 0,
                     qPrintable(infoOf(protocol).keyword));
            QVERIFY(rowsIn(desk.panes.traffic) >= 15);
        }
    }

    void at150PerCentNothingIsOffTheScreen_data() { addLanguages(); }

    void at150PerCentNothingIsOffTheScreen() {
        QFETCH(const QString, language);
        setLanguage(language);
        Desk desk(1.5);
        desk.window.files().openExample("tank");
        must(desk.workspace.setMode(Workspace::Mode::Simulate));
        for (const Pane& pane : desk.panes.work().panes()) {
            desk.panes.reveal(pane.widget);
            settle();
            QCOMPARE(desk.window.size(), QSize(911, 444));
            QVERIFY2(pane.widget->isVisible() && desk.window.rect().contains(desk.areaOf(pane.widget)),
                     qPrintable(pane.title));
            QVERIFY(desk.window.rect().contains(desk.areaOf(desk.window.statusBar())));
            for (const QToolBar* bar : desk.window.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly))
                for (QAction* action :
                     bar->isVisible() && !bar->findChild<QComboBox*>() ? bar->actions() : QList<QAction*>())
                    QVERIFY2(bar->widgetForAction(action)->isVisible(), qPrintable(action->text()));
        }
        desk.turnTo(Job::Program);
        desk.panes.reveal(desk.panes.ladder);
        settle();
        QCOMPARE(desk.panes.ladder->view().horizontalScrollBar()->maximum(), 0);
    }

    void theForceCommandsActOnWhatWasChosenLast() {
        Desk desk;
        desk.workspace.editor.replace(projectFrom("LD 3200 / OUT 0000"), false);
        must(desk.workspace.setMode(Workspace::Mode::Simulate));
        desk.turnTo(Job::Program);
        QVERIFY(QTest::qWaitForWindowActive(&desk.window));
        LadderView& ladder = desk.panes.ladder->view();
        const auto* list = desk.panes.forces->findChild<QTableView*>();
        const auto press = [&](const QString& text) {
            for (QToolButton* button : desk.panes.forces->findChildren<QToolButton*>())
                if (button->text() == text)
                    QTest::mouseClick(button, Qt::LeftButton);
        };
        const auto forces = [&] {
            QStringList all;
            for (const auto& [operand, value] : ladder.live()->forced())
                all << QString("%1=%2").arg(operand.toString()).arg(value);
            return all.join(' ');
        };
        for (const int column : {7, 0}) {
            ladder.setCursor({0, 0, column});
            press("Force on");
        }
        QCOMPARE(forces(), "0000=1 3200=1");
        QTRY_COMPARE(list->model()->rowCount(), 2);

        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(list->model()->index(0, 1)).center());
        press("Force off");
        QCOMPARE(forces(), "0000=0 3200=1");
        press("Release");
        QTRY_COMPARE(list->model()->rowCount(), 1);
        press("Release"); // A second click ends no other force.
        QCOMPARE(forces(), "3200=1");

        ladder.setFocus();
        press("Release");
        QCOMPARE(forces(), "");
    }

    void aPaneWithNothingToSayTakesNoRoom() {
        Desk desk;
        const Panes& panes = desk.panes;
        QVERIFY(panes.palette->isVisible() && !panes.problems->isVisible() && !panes.chart->isVisible());
        for (const Job job : {Job::Start, Job::Screens, Job::Monitor}) {
            desk.turnTo(job);
            QVERIFY(!panes.palette->isVisible());
        }
        desk.window.files().openExample("tank");
        must(desk.workspace.setMode(Workspace::Mode::Simulate));
        QVERIFY(!panes.palette->isVisible() && panes.forces->isVisible() && panes.chart->isVisible());
        panes.panel->run(true);
        settle();
        QCOMPARE(panes.panel->width(), panes.work().width());

        desk.turnTo(Job::Program);
        desk.workspace.editor.replace(projectFrom("LD 3200"), false);
        auto* count = desk.window.findChild<QAction*>("problems");
        QCOMPARE(count->iconText(), "Errors: 1 · Warnings: 0");
        count->trigger();
        QVERIFY(panes.problems->isVisible());
        desk.workspace.editor.replace(projectFrom("LD 3200 / OUT 0000"), false);
        QTRY_VERIFY(!panes.problems->isVisible());
    }

    void eachJobRemembersItsOwnLayout() {
        {
            Desk desk;
            desk.panes.work().openHere(PaneId::Watch);
            desk.panes.work().close(PaneId::Tree);
            desk.turnTo(Job::Screens);
            QVERIFY(desk.panes.tree->isVisible() && !desk.panes.watch->isVisible());
            desk.window.saveLayout();
        }
        const Desk desk;
        QVERIFY(desk.panes.ladder->isVisible() && desk.panes.watch->isVisible() && !desk.panes.tree->isVisible());
        desk.turnTo(Job::Monitor);
        QCOMPARE(desk.panes.currentPage(), desk.panes.watch);
        desk.turnTo(Job::Program);
        desk.panes.work().resetLayout();
        QVERIFY(!desk.panes.watch->isVisible() && desk.panes.tree->isVisible());
    }

    void anyPaneCanStandAnywhere() {
        for (const Side side : allSides) {
            for (const PaneId moved : {PaneId::Palette, PaneId::Ladder, PaneId::Tree, PaneId::Chart}) {
                JobLayout layout = JobLayout::usual(Job::Program, Room::Wide);
                layout.put(moved, side);
                layout.save(Job::Program, Room::Wide);
                Desk desk;
                must(desk.workspace.setMode(Workspace::Mode::Simulate));
                for (const PaneId shown : {PaneId::Palette, PaneId::Tags, PaneId::Ladder, moved}) {
                    desk.panes.work().reveal(shown);
                    QVERIFY(desk.panes.work().isInFront(shown));
                }
            }
        }
    }

    void theTabsShowInAWindowThatReplacesAnother() {
        Workspace workspace;
        WindowKeeper keeper(workspace);
        keeper.window().panes().work().setJob(Job::Monitor);
        const QSignalSpy replaced(&keeper, &WindowKeeper::windowReplaced);
        Q_EMIT keeper.window().lookChosen("ja");
        QTRY_COMPARE(replaced.count(), 1);
        settle();
        QCOMPARE(keeper.window().panes().currentPage(), keeper.window().panes().watch);
        for (const QTabBar* tabs : keeper.window().findChildren<QTabBar*>())
            QVERIFY(!tabs->isVisible() || tabs->tabAt({5, 5}) == 0);
    }

    void noBannerMovesAnythingOrHidesAnother() {
        Desk desk;
        desk.window.files().openExample("tank");
        for (const Pane& pane : desk.panes.work().panes()) {
            desk.panes.reveal(pane.widget);
            settle();
            QList<Banner*> banners = pane.widget->findChildren<Banner*>();
            if (pane.id == PaneId::Guide) // Its banner is a step of it.
                continue;
            const auto places = [&] {
                QList<QRect> all;
                for (const QAbstractScrollArea* view : desk.window.findChildren<QAbstractScrollArea*>())
                    all << desk.areaOf(view);
                return all << desk.areaOf(pane.widget);
            };
            const QList<QRect> before = places();
            banners << desk.panes.banner << desk.panes.linkTrouble;
            for (Banner* banner : std::as_const(banners))
                banner->say(Tone::Error, "No reply.");
            settle();
            QVERIFY2(places() == before, qPrintable(pane.title));
            for (const Banner* banner : std::as_const(banners))
                for (const Banner* other : std::as_const(banners))
                    QVERIFY2(banner == other || !desk.areaOf(banner).intersects(desk.areaOf(other)),
                             qPrintable(pane.title));
            for (Banner* banner : std::as_const(banners))
                banner->hide();
        }
    }

    void eachEmptyTableSaysWhatToDo() {
        Desk desk;
        for (QWidget* pane : QList<QWidget*>{
                 desk.panes.tags, desk.panes.tests, desk.panes.problems, desk.panes.crossReference, desk.panes.watch,
                 desk.panes.trend, desk.panes.recipes, desk.panes.events, desk.panes.traffic, desk.panes.forces}) {
            desk.panes.reveal(pane);
            settle();
            const auto* hint = pane->findChild<QLabel*>("emptyHint");
            QVERIFY2(hint && hint->isVisible() && hint->height() > 20, pane->metaObject()->className());
        }
    }
};

RB_TEST(JobsTest)

} // namespace rb::test

#include "jobs_test.moc"
