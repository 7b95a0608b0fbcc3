#include "core/formats/plcopen/plcopen.h"
#include "core/formats/program_file.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QProcess>
#include <QRegularExpression>

namespace rb::test {

class PlcopenExportTest : public QObject {
    Q_OBJECT

    /// Disables the rungs that the export refuses, and counts them.
    static QByteArray exportWhatCanBe(Project& project, int& refused) {
        if (const auto first = exportPlcopen(project); !first)
            for (const Diagnostic& each : first.error())
                refused += std::exchange(project.ladder.rungs[each.place.rung].enabled, false) ? 1 : 0;
        return must(exportPlcopen(project)).first;
    }

    /// What the program uses and an import puts in the same place.
    static QList<Operand> keptOperands(const Project& project) {
        QList<Operand> operands;
        const Program program = jobFor(project).program;
        for (const auto& rung : program.rungs) {
            for (const Use& use : rung->uses) {
                const Operand whole = use.operand.whole();
                if (whole.area == Area::Word || whole.area == Area::Counter || whole.area == Area::Relay ||
                    whole.inChannel())
                    operands << (whole.inChannel() ? use.operand : whole);
            }
        }
        return operands;
    }

private Q_SLOTS:
    void randomLaddersComeBackWithTheSameBehaviour() {
        int rungs = 0, refused = 0;
        for (quint32 seed = 1; seed <= 150; ++seed) {
            RandomLadder random(seed, {.rungs = 4});
            Project project = random.make();
            const QByteArray file = exportWhatCanBe(project, refused);
            const ImportedProgram back = must(readProgram(file, "xml", {.coilOrder = CoilOrder::File}));
            QVERIFY(!back.decidingOrder);
            QVERIFY(back.project == must(readProgram(file, "xml", {.coilOrder = CoilOrder::Position})).project);
            rungs += int(project.ladder.rungs.size());
            Interpreter before(jobFor(project).program), after(jobFor(back.project).program);
            const QString difference = firstDifference(before, after, random.inputs(120), keptOperands(project));
            QVERIFY2(difference.isEmpty(),
                     qPrintable(QString("seed %1, %2\n%3").arg(seed).arg(difference, projectText(project))));
        }
        QVERIFY2(refused * 3 < rungs, qPrintable(QString("%1 of %2 rungs were refused").arg(refused).arg(rungs)));
    }

    void aPlainLadderComesBackAsItWas() {
        const Project project = projectFrom(
            "TICK 20ms / TAG ปั๊ม 0001 \"<b>x</b>\" / TAG Step M7 = 1 / TAG Go 3200 / TAG Limit D9 = -5 / TAG Far 0801 / "
            "; Seal-in / LD Go / OR ปั๊ม / AND NOT Step / OUT ปั๊ม / LD Go / SET Far / RST Step / LD UP Go / ADD Limit #1 Limit");
        const Project back = must(readProgram(must(exportPlcopen(project)).first, "xml")).project;
        QCOMPARE(back.ladder.tickUs, project.ladder.tickUs);
        QCOMPARE(back.ladder.tags.size(), project.ladder.tags.size());
        for (const Tag& tag : project.ladder.tags)
            QVERIFY2(back.ladder.tags.contains(tag), qPrintable(tag.name));
        QVERIFY2(back.ladder.rungs == project.ladder.rungs, qPrintable(projectText(back)));
    }

    void whatCannotBeWrittenIsReportedByRung() {
        const auto refused =
            exportPlcopen(projectFrom("LD 3200 / OUT 0000 / LD LINK_OK / OUT 0001 / LD SCAN_OVERRUN / OUT 0002"));
        QVERIFY(!refused);
        QCOMPARE(refused.error().size(), 2);
        RB_CONTAINS(sentenceOf(refused.error()[0]), QRegularExpression("^Rung 2.*nothing like LINK_OK"));
        RB_CONTAINS(sentenceOf(refused.error()[1]), QRegularExpression("^Rung 3.*nothing like SCAN_OVERRUN"));
        RB_CONTAINS(errorOf(exportPlcopen(projectFrom("LD Missing / OUT 0000"))), "Missing is neither");
        Project project = projectFrom("LD 3200 / OUT 0000");
        project.ladder.rungs[0].enabled = false;
        RB_CONTAINS(sentenceOf(must(exportPlcopen(project)).second.value(0)), QRegularExpression("^Rung 1.*disabled"));
    }

    void anExportThatCannotComeBackSaysSo() {
        QString tags;
        for (int relay = 0; relay < relayCount; ++relay)
            tags += QString("TAG R%1 M%1 / ").arg(relay);
        RB_CONTAINS(textOf(must(exportPlcopen(projectFrom(tags + "LD R0 / RST R0 / SET R1"))).second), "too large");
    }

    void exportsFitTheSchema() {
        if (!hasSamples())
            QSKIP("The schema is not here.");
        QList<Project> projects = {newProject(),
                                   must(openProgram(sourcePath("resources/examples/traffic-light.rungbench"))).project,
                                   must(openProgram(samplePath("plcopen/dancing-lights.xml"))).project};
        projects[1].title = projects[1].notes = projects[1].ladder.tags[0].comment = "<b>]]>\x01&\n";
        for (quint32 seed = 1; seed <= 10; ++seed)
            projects << RandomLadder(seed, {}).make();
        for (Project& project : projects) {
            int refused = 0;
            QProcess xmllint;
            xmllint.start("xmllint", {"--noout", "--nonet", "--schema", samplePath("plcopen/tc6_xml_v201.xsd"), "-"});
            xmllint.write(exportWhatCanBe(project, refused));
            xmllint.closeWriteChannel();
            QVERIFY(xmllint.waitForFinished());
            QCOMPARE(xmllint.readAllStandardError(), "- validates\n");
        }
    }
};

RB_TEST(PlcopenExportTest)

} // namespace rb::test

#include "plcopen_export_test.moc"
