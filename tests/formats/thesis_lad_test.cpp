#include "core/formats/program_file.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class ThesisLadTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void verticalsMakeRungs() {
        const Project project = must(readProgram(thesisFile({"10:32:0 11:32:1 - - - - - 12:0:0", "10:0:0| .:5:5", ".",
                                                             "10:0:0 - - - - - - 17:8:7"}),
                                                 "lad"))
                                    .project;
        QCOMPARE(project.ladder.rungs.size(), 2);
        QVERIFY(project.ladder.rungs ==
                projectFrom("LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000 / LD 0000 / DIFD 0807").ladder.rungs);
    }

    void whatWasNotSavedComesInUnfinished() {
        const LoadedProject loaded = must(readProgram(thesisFile({"10 20:8:0 33:32:0 99 12:40:0"}), "lad"));
        QCOMPARE(rungRows(loaded.project.ladder.rungs[0]).join("").count('?'), 5);
        QCOMPARE(loaded.project.ladder.rungs[0].element(0, 2).toString(), "MOV CH32 ?");
        QCOMPARE(loaded.report.size(), 5);
        RB_CONTAINS(sentenceOf(loaded.report[1]), "column 2");
        RB_CONTAINS(sentenceOf(loaded.report[3]), "\"code 99\" has no equivalent");
        QVERIFY(hasErrors(checkProject(loaded.project).problems()));
    }

    void damagedFilesAreRefused() {
        QByteArray file = thesisFile({"10:32:0 12:0:0"});
        RB_CONTAINS(errorOf(readProgram(file.chopped(1), "lad")), "needs 36 bytes, but the file has 35");
        RB_CONTAINS(errorOf(readProgram({}, "lad")), "cut short");
        file[14] = 'x';
        RB_CONTAINS(errorOf(readProgram(file, "lad")), "Row 1, column 2 holds 78h");
        RB_CONTAINS(errorOf(readProgram(thesisFile(QStringList(maxRows + 1, "-|")), "lad")), "more than 200 rows");
    }
};

RB_TEST(ThesisLadTest)

} // namespace rb::test

#include "thesis_lad_test.moc"
