#include "core/ladder/il_reader.h"
#include "core/ladder/il_writer.h"
#include "core/ladder/interpreter.h"
#include "core/ladder/sections.h"
#include "core/project/project_diff.h"
#include "core/project/project_file.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class SectionsTest : public QObject {
    Q_OBJECT

    /// "A1 2 B3" is three rungs, with those comments, in the sections A and B.
    static QList<Rung> rungsOf(const QString& text) {
        QList<Rung> rungs;
        for (const QString& word : text.split(' ')) {
            rungs.emplace_back().comment = word.right(1);
            rungs.last().section = word.chopped(1);
        }
        return rungs;
    }

    static QString after(const QString& text, const std::function<void(QList<Rung>&)>& edit) {
        QList<Rung> rungs = rungsOf(text);
        edit(rungs);
        QStringList words;
        for (const Rung& rung : std::as_const(rungs))
            words << rung.section + rung.comment;
        return words.join(' ');
    }

private Q_SLOTS:
    void sectionsRunInOrderAndSurviveBothTexts() {
        const Project project = projectFrom(
            "LD 3200 / OUT M0 / SECTION \"เติม; \\\"1\\\"\" / ; why / LD M0 / OUT M1 / section Empty one / SECTION \"End\" / LD M1 / OUT 0000");
        const QList<LadderSection> sections = sectionsOf(project.ladder.rungs);
        QCOMPARE(sections.size(), 3);
        QVERIFY(sections[0].name == "เติม; \"1\"" && sections[0].first == 1 && project.ladder.rungs[1].comment == "why");
        QVERIFY(sections[1].name == "Empty one" && project.ladder.rungs[2].isBlank());
        Interpreter engine(jobFor(project).program);
        QCOMPARE(trace(engine, "3200", {1, 0}, "0000"), "1 0");
        QVERIFY(must(readProjectText(projectText(project))).project == project);
        QVERIFY(must(readInstructionList(writeInstructionList(project.ladder, {}).text)).ladder == project.ladder);

        Project renamed = project;
        renamed.ladder.rungs[3].section = "Stop";
        RB_CONTAINS(diffText(project, renamed, {project, renamed}), "+  section \"Stop\"");
    }

    void aSectionCannotStartInsideARung() {
        RB_CONTAINS(errorOf(readInstructionList("LD 3200\nSECTION \"a\"\nOUT 0000")),
                    "3: error: A rung must start with LD");
        RB_CONTAINS(errorOf(readInstructionList("LD 3200\nSECTION \"a\"\nLD 3201\nORB\nOUT 0000")), "3: error");
        RB_CONTAINS(errorOf(readInstructionList("SECTION \"\"")), "needs a name");
    }

    void aNameStaysAsRungsComeAndGo() {
        QCOMPARE(after("A1 2 B3 4", [](auto& rungs) { removeRungs(rungs, 0, 0); }), "A2 B3 4");
        QCOMPARE(after("A1 2 B3 4", [](auto& rungs) { removeRungs(rungs, 1, 2); }), "A1 B4");
        QCOMPARE(after("A1 2 B3 4", [](auto& rungs) { removeRungs(rungs, 0, 1); }), "B3 4");
        QCOMPARE(after("A1 B2", [](auto& rungs) { insertRungsBefore(rungs, 1, rungsOf("8 9")); }), "A1 B8 9 2");
        QCOMPARE(after("A1 B2", [](auto& rungs) { insertRungsBefore(rungs, 1, rungsOf("C9")); }), "A1 C9 B2");
    }

    void aRungCrossesIntoTheNextSectionBeforeItPassesARung() {
        QCOMPARE(after("A1 2 B3 4", [](auto& rungs) { moveRungs(rungs, 1, 1, 1); }), "A1 B2 3 4");
        QCOMPARE(after("A1 2 B3 4", [](auto& rungs) { moveRungs(rungs, 2, 2, -1); }), "A1 2 3 B4");
        QCOMPARE(after("A1 2 B3 4", [](auto& rungs) { moveRungs(rungs, 1, 1, -1); }), "A2 1 B3 4");
        QCOMPARE(after("A1 2 B3 4", [](auto& rungs) { moveRungs(rungs, 2, 2, 1); }), "A1 2 B4 3");
        QCOMPARE(after("A1 2 B3", [](auto& rungs) { moveRungs(rungs, 2, 2, -1); }), "A1 2 B3");
        QCOMPARE(after("0 A1 2 B3", [](auto& rungs) { QCOMPARE(moveSection(rungs, 2, 1), 3); }), "0 B3 A1 2");
        QCOMPARE(after("0 A1 2 B3", [](auto& rungs) { moveSection(rungs, 2, -1); }), "0 A1 2 B3");
    }
};

RB_TEST(SectionsTest)

} // namespace rb::test

#include "sections_test.moc"
