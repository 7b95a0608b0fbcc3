#include "core/base/files.h"
#include "core/formats/program_file.h"
#include "tests/app/rig.h"
#include "tests/support/foreign_files.h"
#include "tests/support/programs.h"

#include <QDir>
#include <QPushButton>
#include <QTemporaryDir>

namespace rb::test {

class ImportingTest : public QObject {
    Q_OBJECT

    static Finished cli(const QStringList& words) { return runProgram(builtProgram("rungbench-cli"), words); }

    QTemporaryDir m_folder;
    /// In the file's order, which its date asks for, q ends up off. By position it ends up on.
    const QString m_path = m_folder.filePath("plc.xml");

private Q_SLOTS:
    void initTestCase() {
        must(writeFile(m_path,
                       dated(plcopenProgram("q:BOOL", "1 coil q <0 y=900 / 2 coil q <0 negated=true"), "2025-01-01")));
    }

    void theCommandLineTakesEitherOrder() {
        const QStringList words = {"run", m_path, "--scans", "1", "--show", "q"};
        QCOMPARE(cli(words).out, "q\n0\n");
        QCOMPARE(cli(words + QStringList{"--coil-order", "position"}).out, "q\n1\n");
        QCOMPARE(cli(words + QStringList{"--coil-order", "sideways"}).status, 2);
        for (const QString command : {"check", "import", "export", "run", "test", "diff", "compile", "transfer"})
            RB_CONTAINS(cli({command, "--help"}).out, "--coil-order position|file");
    }

    void theReportOffersTheOtherOrder() {
        Rig rig;
        auto* button = rig.panes.problems->findChild<QPushButton*>("other-order");
        const auto isImportedBy = [&](CoilOrder order) {
            return rig.workspace.project().ladder == must(openProgram(m_path, {.coilOrder = order})).project.ladder;
        };
        QVERIFY(button->isHidden());
        rig.window.files().open(m_path);
        QVERIFY(button->isVisible() && isImportedBy(CoilOrder::File));
        QVERIFY(asks([&] { button->click(); }, QMessageBox::RejectRole) && isImportedBy(CoilOrder::File));
        QVERIFY(asks([&] { button->click(); }, QMessageBox::YesRole));
        QVERIFY(isImportedBy(CoilOrder::Position) && !isImportedBy(CoilOrder::File));
        RB_CONTAINS(button->text(), "in the file's order");
        // A change of language makes the window anew.
        QVERIFY(!MainWindow(rig.workspace).findChild<QPushButton*>("other-order")->isHidden());
        rig.change([](Project& project) { project.title = "edited"; });
        const auto agree = [&] { asks([&] { button->click(); }, QMessageBox::YesRole); };
        QVERIFY(asks(agree, QMessageBox::DestructiveRole)); // The edit is not dropped without a second question.
        QVERIFY(isImportedBy(CoilOrder::File));
        rig.change([](Project& project) { project.title = "edited"; });
        QVERIFY(asks([&] { button->click(); }, QMessageBox::RejectRole));
        QCOMPARE(rig.workspace.project().title, "edited");
        QVERIFY(asks([&] { rig.trigger("new"); }, QMessageBox::DestructiveRole));
        QVERIFY(button->isHidden());
    }

    void theNotesOutlastEditsAndTheWindowUntilTheyAreDismissed() {
        Rig rig;
        const auto texts = [](const Panes& panes) {
            const QAbstractItemModel* model = panes.problems->findChild<GridView*>()->model();
            QStringList rows;
            for (int row = 0; row < model->rowCount(); ++row)
                rows << model->index(row, 2).data().toString();
            return rows;
        };
        rig.window.files().open(m_path);
        rig.change([](Project& project) { project.ladder.rungs += projectFrom("LD Unknown / OUT 0001").ladder.rungs; });
        RB_CONTAINS(texts(rig.panes).value(0), "Unknown is neither"); // Errors come first.
        RB_CONTAINS(texts(MainWindow(rig.workspace).panes()).value(1), "The order of the coils matters");
        Q_EMIT rig.panes.problems->importNotesDismissed();
        QVERIFY(!texts(rig.panes).join(' ').contains("The order of the coils"));
    }

    void dismissingTheNotesHidesOnlyTheirOwnBanner() {
        Rig rig;
        rig.window.files().open(m_path);
        RB_CONTAINS(rig.panes.banner->text(), "Imported, with notes.");
        Q_EMIT rig.panes.problems->importNotesDismissed();
        QCOMPARE(rig.panes.banner->text(), "");
        rig.panes.banner->say(Tone::Warning, "Online ended with forces on Motor.");
        Q_EMIT rig.panes.problems->importNotesDismissed();
        QCOMPARE(rig.panes.banner->text(), "Online ended with forces on Motor.");
    }

    void plcopenSamplesMatchOpenPlcOnBothEngines() {
        if (!hasSamples())
            QSKIP("The samples are not here.");
        QStringList files = QDir(samplePath("plcopen")).entryList({"*.expected.csv"});
        QVERIFY(files.size() >= 4);
        for (const QString& file : files) {
            const QString stem = samplePath("plcopen/" + file.section('.', 0, 0));
            const QStringList expected =
                QString(must(readFile(stem + ".expected.csv"))).remove('\r').split('\n', Qt::SkipEmptyParts);
            const QStringList inputs = QFile::exists(stem + ".inputs.csv")
                                           ? QStringList{"--inputs", stem + ".inputs.csv"}
                                           : QStringList{"--scans", QString::number(expected.size() - 1)};
            for (const QString engine : {"interpreter", "mcs51"}) {
                const Finished ran =
                    cli(QStringList{"run", stem + ".xml", "--show", expected[0], "--engine", engine} + inputs);
                QVERIFY2(ran.out.split('\n', Qt::SkipEmptyParts) == expected,
                         qPrintable(file + ' ' + engine + '\n' + ran.err));
            }
        }
    }
};

RB_TEST(ImportingTest)

} // namespace rb::test

#include "importing_test.moc"
