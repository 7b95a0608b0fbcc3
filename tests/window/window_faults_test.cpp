#include "app/gui/window_keeper.h"
#include "core/formats/program_file.h"
#include "tests/app/rig.h"

#include <QDialog>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace rb::test {

/// Short ways to what has crashed the window or lost an edit.
class WindowFaultsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private Q_SLOTS:
    void aProjectWithNoLinkIsEditedAndSaved() {
        const QString path = m_folder.filePath("no-link.rungbench");
        Project project;
        project.ladder.rungs << Rung();
        must(saveProject(project, path));
        Rig rig;
        rig.window.files().open(path);
        rig.change([](Project& changed) { changed.ladder = projectFrom("LD 3200 / OUT 0000").ladder; });
        rig.trigger("save");
        QVERIFY(!rig.workspace.editor.isModified() && rig.workspace.project().links.isEmpty());
        QVERIFY(must(openProgram(path)).project == rig.workspace.project());
    }

    void textLeftInTheFormsOfADeletedLinkDoesNotStopSaving() {
        Rig rig;
        for (const char* name : {"timeout", "touch"})
            rig.window.findChild<QLineEdit*>(name)->setText("nonsense");
        QVERIFY(!rig.panes.finishEditing());
        rig.change([](Project& project) { project.links.clear(); });
        QVERIFY(rig.window.files().saveTo(m_folder.filePath("deleted-link.rungbench")));
    }

    void aScreenIsShownWithNothingSelected() {
        Rig rig("tank");
        rig.panes.goTo({.screen = 0});
        QCOMPARE(rig.panes.currentPage(), rig.panes.screens);
    }

    void nothingCanBePlayedWithoutARecording() {
        const Rig rig;
        QVERIFY(!rig.panes.replay->findChild<QAction*>("play")->isEnabled());
    }

    void anEditFromWithinAChangeComesAfterIt() {
        UndoEditor editor;
        editor.replace(projectFrom("TAG Start 3200"), false);
        QStringList heard;
        connect(&editor.document(), &Document::changed, this, [&](const Change& change) {
            if (!change.has<TagsChanged>())
                return;
            editor.edit("title", [](Project& project) { project.title = "Pump"; });
            editor.edit("link", [](Project& project) { project.links << LinkSettings{.name = "Line"}; });
        });
        connect(&editor.document(), &Document::changed, this, [&](const Change& change) {
            heard << QString("%1%2%3 ")
                             .arg(change.has<TagsChanged>())
                             .arg(change.has<SettingsChanged>())
                             .arg(change.has<LinksChanged>()) +
                         editor.project().title;
        });
        editor.edit("tag", [](Project& project) { project.ladder.tags[0].name = "Go"; });
        QCOMPARE(heard, QStringList({"100 ", "010 Pump", "001 Pump"}));
        QCOMPARE(editor.stack().count(), 3);
        QCOMPARE(editor.stack().undoText(), "link");
        QCOMPARE(editor.project().ladder.tags[0].name, "Go");
    }

    void deletingATagWithItsCellOpenLeavesTheNextAlone() {
        UndoEditor editor;
        editor.replace(projectFrom("TAG Start 3200 / TAG Stop 3201"), false);
        GridView* grid = nullptr;
        // As when another pane hears of the change before the table does, and takes the focus.
        connect(&editor.document(), &Document::changed, this, [&] { grid->finishEditing(); });
        TagsPage page(editor);
        grid = page.findChild<GridView*>();
        grid->goTo(0, 0);
        grid->edit(grid->currentIndex());
        page.findChild<QAction*>("delete")->trigger();
        QCOMPARE(editor.project().ladder.tags.first().name, "Stop");
        QCOMPARE(editor.stack().count(), 1);
    }

    /// As when an export ends, and asks for a name, just after the language was chosen.
    void theWindowIsNotReplacedUnderADialog() {
        Workspace workspace;
        WindowKeeper keeper(workspace);
        const QSignalSpy replaced(&keeper, &WindowKeeper::windowReplaced);
        Q_EMIT keeper.window().lookChosen("en");
        {
            QDialog dialog(&keeper.window());
            QTimer::singleShot(200, &dialog, &QDialog::accept);
            dialog.exec();
            QCOMPARE(replaced.count(), 0);
        }
        QTRY_COMPARE(replaced.count(), 1);
    }

    void aCellThatIsOpenAsTheWindowGoesIsKept() {
        Workspace workspace;
        workspace.editor.replace(projectFrom("TAG Start 3200"), false);
        {
            MainWindow window(workspace);
            auto* grid = window.panes().tags->findChild<GridView*>();
            grid->goTo(0, 0);
            grid->edit(grid->currentIndex());
            grid->findChild<QLineEdit*>()->setText("Go");
        }
        QCOMPARE(workspace.project().ladder.tags.first().name, "Go");
    }

    void rungsGoFromUnderTheCursorOfAScrolledLadder() {
        Rig rig;
        rig.change([](Project& project) { project.ladder.rungs.resize(60); });
        rig.panes.goTo({59});
        rig.workspace.editor.stack().undo();
        QVERIFY(rig.panes.ladder->view().cursor().rung <= 1);
    }
};

RB_TEST(WindowFaultsTest)

} // namespace rb::test

#include "window_faults_test.moc"
