#include "app/gui/examples.h"
#include "app/gui/manual_window.h"
#include "core/base/files.h"
#include "core/base/language.h"
#include "core/formats/remarks.h"
#include "core/project/project_runs.h"
#include "tests/app/rig.h"

#include <QAccessible>
#include <QComboBox>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace rb::test {

/// The examples, the manual, and the promise that no work is lost.
class ProductTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private Q_SLOTS:
    void everyExampleIsCleanPassesItsTestsAndIsTranslated() {
        for (const Example& example : examples()) {
            const Project project = must(loadExample(example.name)).project;
            const Checker checker = checkProject(project);
            QCOMPARE(projectText(project).toUtf8(), must(readFile(":/examples/" + example.name + ".rungbench")));
            QCOMPARE(textOf(checker.problems() + screenProblems(project)), "");
            for (const EngineKind engine : {EngineKind::Interpreter, EngineKind::Mcs51})
                for (const TestResult& result :
                     must(runTests(project.tests, compileJobFor(project, checker), engine)).results)
                    QVERIFY2(result.verdict == TestResult::Verdict::Passed, qPrintable(result.message.toString()));
            for (const char* language : {"ja", "th"}) {
                setLanguage(language);
                Project translated = must(loadExample(example.name)).project;
                setLanguage("en");
                QStringList english;
                forEachRemark(translated, [&](QString& text) {
                    if (!text.isEmpty() && text.toUtf8().size() == text.size())
                        english << text;
                });
                QCOMPARE(english, QStringList());
            }
        }
    }

    void everyLinkOfTheManualLeadsToAPageAndF1ToTheRightOne() {
        for (const QFileInfo& page :
             QDir(":/manual").entryInfoList({"*.md"}) + QDir(":/manual/docs").entryInfoList({"*.md"}))
            for (auto links = QRegularExpression(R"(\]\(([^)#]+))").globalMatch(must(readFile(page.filePath())));
                 links.hasNext();)
                if (const QString target = links.next().captured(1);
                    !QFile::exists(QDir::cleanPath(page.path() + '/' + target)))
                    QFAIL(qPrintable(page.fileName() + ": " + target));
        Rig rig;
        for (const QWidget* widget : rig.window.findChildren<QWidget*>())
            if (const QString page = ManualWindow::pageFor(widget); !page.isEmpty())
                QVERIFY2(QFile::exists(":/manual/docs/" + page + ".md"), qPrintable(page));
        rig.panes.watch->setFocus();
        rig.window.findChild<QAction*>("why", Qt::FindDirectChildrenOnly)->trigger();
        RB_CONTAINS(rig.window.findChild<ManualWindow*>()->browser().toPlainText(), "Watch lists");
    }

    void everyControlHasAnAccessibleName() {
        const Rig rig;
        QStringList nameless;
        for (QWidget* widget : rig.window.findChildren<QWidget*>()) {
            const bool control = qobject_cast<QComboBox*>(widget) || qobject_cast<QLineEdit*>(widget) ||
                                 qobject_cast<QAbstractItemView*>(widget);
            const bool inner = qobject_cast<QComboBox*>(widget->parent()) || widget->inherits("QHeaderView") ||
                               widget->window() != &rig.window;
            if (control && !inner && widget->accessibleName().isEmpty())
                nameless << QString(widget->metaObject()->className()) + " in " +
                                widget->parent()->parent()->metaObject()->className();
        }
        QCOMPARE(nameless.join('\n'), "");
    }

    void anotherPersonsChangeIsNotOverwrittenUnasked() {
        Rig rig;
        const QString path = m_folder.filePath("共有 ไฟล์.rungbench");
        QVERIFY(rig.window.files().saveTo(path) && !asks([&] { rig.window.files().save(); }, QMessageBox::RejectRole));
        must(saveProject({.title = "theirs"}, path));
        QVERIFY(asks([&] { rig.window.files().save(); }, QMessageBox::RejectRole) &&
                must(readFile(path)).contains("theirs"));
        QVERIFY(asks([&] { rig.window.files().save(); }, QMessageBox::DestructiveRole) &&
                !must(readFile(path)).contains("theirs"));
    }

    void unsavedWorkIsOfferedAfterACrashAndOnlyThen() {
        const QString path = m_folder.filePath("crash.rungbench");
        QMap<QString, QByteArray> left;
        {
            Rig rig;
            QVERIFY(rig.window.files().saveTo(path));
            rig.change([](Project& project) { project.title = "unsaved"; });
            const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved",
                              "*.rungbench *.json");
            QTRY_COMPARE_WITH_TIMEOUT(folder.entryList({"*.rungbench"}).size(), 1, 10'000);
            QVERIFY(Recovery::leftovers().isEmpty());
            for (const QFileInfo& file : folder.entryInfoList({"*.rungbench", "*.json"}))
                left.insert(file.filePath(), must(readFile(file.filePath())));
        }
        QVERIFY(Recovery::leftovers().isEmpty());
        for (const QString& name : left.keys()) // As a crash leaves them.
            must(writeFile(name, left[name]));
        Rig rig;
        QVERIFY(asks([&] { rig.window.files().offerRecovery(); }, QMessageBox::RejectRole) &&
                rig.workspace.project().title != "unsaved");
        QVERIFY(asks([&] { rig.window.files().offerRecovery(); }, QMessageBox::AcceptRole));
        QVERIFY(rig.workspace.project().title == "unsaved" && rig.workspace.editor.isModified() &&
                rig.workspace.path() == path && Recovery::leftovers().isEmpty());
    }

    void aTableIsKnownByItsHeader() {
        Rig rig("oven");
        for (const char* table : {"recipe;address;value;scale\nCake;Setpoint;175,5;0,1", "key,ja\nalarm 1,熱い",
                                  "name,operand\nFan,0001"}) {
            must(writeFile(m_folder.filePath("t.csv"), table));
            rig.window.files().open(m_folder.filePath("t.csv"));
        }
        const Project& project = rig.workspace.project();
        QCOMPARE(project.recipes.last().items[0].value + project.panel.alarms[0].message.in(1) +
                     project.ladder.tags.last().name,
                 "175.5熱いFan");
    }
};

RB_TEST(ProductTest)

} // namespace rb::test

#include "product_test.moc"
