#include "app/gui/window_keeper.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QAction>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QSettings>
#include <QSignalSpy>
#include <QTabBar>
#include <QTableView>

namespace rb::test {

class NewWindowTest : public QObject {
    Q_OBJECT

    static void trigger(const QObject* parent, const QString& text) {
        for (QAction* action : parent->findChildren<QAction*>())
            if (action->text() == text)
                return action->trigger();
        qFatal("No command is called %s", qPrintable(text));
    }

    /// The text of each cell in the first rows of the pane's tables.
    static QStringList tablesOf(const QWidget* pane) {
        QStringList cells;
        for (const QTableView* view : pane->findChildren<QTableView*>())
            for (int row = 0; row < std::min(view->model()->rowCount(), 20); ++row)
                for (int column = 0; column < view->model()->columnCount(); ++column)
                    cells << view->model()->index(row, column).data().toString();
        return cells;
    }

private Q_SLOTS:
    void theTrafficIsFollowedUntilTheUserScrollsAway() {
        Workspace workspace;
        const auto hear = [&] {
            workspace.traffic.append({}, QList<TrafficFrame>(100, {0, Direction::Sent, frame("<ESC>R00640003<CR>")}));
        };
        hear();
        TrafficView view(workspace);
        view.show();
        QScrollBar* bar = view.findChild<QTableView*>()->verticalScrollBar();
        QTRY_VERIFY(bar->maximum() > 0);
        QCOMPARE(bar->value(), bar->maximum());
        hear();
        QCOMPARE(bar->value(), bar->maximum());
        bar->setValue(3);
        hear();
        QCOMPARE(bar->value(), 3);
        bar->setValue(bar->maximum());
        hear();
        QCOMPARE(bar->value(), bar->maximum());
    }

    void changingTheColoursLosesNothing() {
        Workspace workspace;
        WindowKeeper keeper(workspace);
        const auto panes = [&]() -> Panes& { return keeper.window().panes(); };
        keeper.window().files().openExample("tank");
        trigger(&keeper.window(), "Compile");
        QTRY_VERIFY(!panes().listing->toPlainText().isEmpty());
        trigger(panes().tests, "Run all");
        QTRY_COMPARE(tablesOf(panes().tests).count("Passed"), 3);

        LinkSession& link = *panes().comms->session();
        link.open();
        QTRY_VERIFY(link.isUp());
        link.ask({.blocks = {{100, 3}}}, [](const auto&, double) {});
        QTRY_VERIFY(workspace.traffic.end() >= 2);
        link.close();
        workspace.traffic.setPaused(true);

        must(workspace.setMode(Workspace::Mode::Simulate));
        trigger(&keeper.window(), "One scan");
        Source& controller = *workspace.sources.live({});
        const Reference level = must(workspace.sources.addresses().resolve({{}, "Level"}));
        const QSignalSpy taken(&workspace.memory, &MemoryReader::snapshotTaken);
        workspace.memory.takeSnapshot(controller, level.table);
        QTRY_COMPARE(taken.count(), 1);
        const auto pen = workspace.trend.pens()[0].trace;
        for (const quint16 value : Words{5, 99, 40}) {
            must(workspace.live()->setValue(operand("D0"), value));
            QTRY_COMPARE(workspace.watch.line(0).sample.words, Words{value});
            QTRY_COMPARE(pen->valueAt(pen->lastMs()), value);
        }
        const qint64 thenMs = pen->lastMs();
        const QString listing = panes().listing->toPlainText();
        const QStringList traffic = tablesOf(panes().traffic);
        QVERIFY(!traffic.filter("R00640003").isEmpty());

        const QSignalSpy replaced(&keeper, &WindowKeeper::windowReplaced);
        QSettings().setValue("dark", true);
        Q_EMIT keeper.window().lookChosen("en");
        QTRY_COMPARE(replaced.count(), 1);

        QCOMPARE(panes().listing->toPlainText(), listing);
        for (const QTabBar* tabs : keeper.window().findChildren<QTabBar*>())
            QTRY_VERIFY(!tabs->isVisible() || tabs->count() == 0 || tabs->height() >= tabs->sizeHint().height());
        QCOMPARE(tablesOf(panes().tests).count("Passed"), 3);
        QCOMPARE(tablesOf(panes().traffic), traffic);
        QCOMPARE(workspace.trend.pens()[0].trace->valueAt(thenMs), 40);
        panes().reveal(panes().watch);
        QTRY_VERIFY(tablesOf(panes().watch).contains("5") && tablesOf(panes().watch).contains("99"));
        panes().reveal(panes().memory);
        QTRY_VERIFY(tablesOf(panes().memory).contains("40 *"));
    }
};

RB_TEST(NewWindowTest)

} // namespace rb::test

#include "new_window_test.moc"
