#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "core/formats/intel_hex.h"
#include "core/formats/program_file.h"
#include "core/formats/run_table.h"
#include "core/formats/tag_table.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QDir>

namespace rb::test {

class FormatsTest : public QObject {
    Q_OBJECT

    static QString sample(const QString& name) { return must(readTextFile(samplePath(name))).text; }
    static LoadedProject ldmicro(QString rungs) {
        return must(readProgram("LDmicro0.1\nCYCLE=10000\nPROGRAM\n" + rungs.replace(" / ", "\n").toUtf8(), "ld"));
    }

private Q_SLOTS:
    void decodesAsPeopleSave() {
        const QList<std::pair<QByteArray, QString>> cases = {
            {"\xEF\xBB\xBFLD a\x1A", "LD a"},
            {frame("<FFFE>a<00><1B0E>"), "aป"},
            {frame("<00>L<00>D<00> <00>a"), "LD a"},
            {frame("TAG <895E935D> 3200"), "TAG 運転 3200"},
            {frame("; <837C83938376>"), "; ポンプ"},
            {frame("TAG <BBD1EAC1>1 0000"), "TAG ปั๊ม1 0000"},
            {frame("; F<F6>rderband l<E4>uft, 20<B0>C"), "; Förderband läuft, 20°C"}};
        for (const auto& [bytes, text] : cases)
            QCOMPARE(must(decodeText(bytes)).text, text);
        RB_CONTAINS(textOf(must(decodeText(frame("<895E935D>"))).notes), "read as shift_jis");
        RB_CONTAINS(errorOf(decodeText(frame("a\n<EFBBBF><FF>"), "utf-8")), "2: error");
        RB_CONTAINS(errorOf(decodeText("; Förderbänder grün\n" + frame("; <E4>!"))),
                    "2: error: This line is not valid utf-8");
    }

    void runInputsAsSpreadsheetsSaveThem() {
        const TagIndex tags(QList<Tag>{{"Start", "3200"}});
        for (const QString text :
             {"Start,0801,D0\n1,0,-5\n,,7\n", "Trial 1;;\r\n\r\nSTART;801;d0;\r\n1;0;-5,00\r\n;;\r\n ; ;7",
              "\"Start\"\t0801\tD0\rTRUE\t０\t-๕\r\t\t7"}) {
            const RunTable table = must(readRunTable(text, tags));
            QCOMPARE(table.columns, QList<Operand>({operand("3200"), operand("0801"), operand("D0")}));
            QVERIFY(table.values == std::vector<std::optional<int>>({1, 0, -5, std::nullopt, std::nullopt, 7}));
        }
        QVERIFY(must(readRunTable("D0;D1\n1,5E+03;0E+00", tags)).values == std::vector<std::optional<int>>({1500, 0}));
        RB_CONTAINS(errorOf(readRunTable("D0\n1.5E+00", tags)), "2: error");
        RB_CONTAINS(errorOf(readRunTable("Start\n7", tags)), "not a value for the bit Start");
        RB_CONTAINS(errorOf(readRunTable("Strat\n1\n0", tags)), "1: error: Strat is neither");
        RB_CONTAINS(errorOf(readRunTable("Start\n1\n2", tags)), "3: error: \"2\" is not a value");
        RB_CONTAINS(errorOf(readRunTable("D0;D1\n1.000;2", tags)), "2: error");
    }

    void tagsComeBackFromATableUnchanged() {
        const QList<Tag> tags = {
            {"ปั๊ม", "0001", "=1+1", ""}, {"b", "D0", "two\nlines, \"quoted\"", "-5"}, {"c", "M1", "'=x", "1"}};
        RB_CONTAINS(tagTableText(tags), ",'=1+1,");
        QVERIFY(must(readTagTable(tagTableText(tags))) == tags);
        QVERIFY(must(readTagTable("My tags\nComment;OPERAND;Name\npump;1;P")) ==
                QList<Tag>({{"P", "0001", "pump", ""}}));
        RB_CONTAINS(errorOf(readTagTable("a\t3200\nb\t3299")), "2: error: 3299 is out of range");
    }

    void intelHex() {
        QCOMPARE(intelHexText({{0x8000, frame("<02800A>")}}), ":0380000002800AF1\n:00000001FF\n");
        QVERIFY(must(readIntelHex(":020000020800f4\r\n:01000100AA54\n:0100000055AA\n:00000001FF")) ==
                CodeImage({{0x8000, frame("<55AA>")}}));
        RB_CONTAINS(errorOf(readIntelHex(":0100000055AB\n:00000001FF")), "1: error: The checksum is AB");
        RB_CONTAINS(errorOf(readIntelHex(":0100000055AA\n:0100000055AA\n:00000001FF")),
                    "2: error: Address 0000h is given twice");
        RB_CONTAINS(errorOf(readIntelHex(":0100000055AA\n")), "The end record is missing");
    }

    void ldmicroKeepsCaseApartAndSaysSo() {
        const LoadedProject loaded = ldmicro("RUNG / PARALLEL / MOVE a 'A' / MOVE A 2 / DELAY 10 / END / END");
        QCOMPARE(loaded.project.ladder.tags[1].name, "A_2");
        RB_CONTAINS(projectText(loaded.project), "\"MOV #65 a\"");
        RB_CONTAINS(textOf(loaded.report), "7: warning: A was renamed A_2");
        RB_CONTAINS(textOf(checkProject(loaded.project).problems()), "error: \"DELAY 10\" could not be imported");
    }

    void ldmicroTablesAndShiftRegistersBecomeMoves() {
        const Project project =
            ldmicro(
                "RUNG / CONTACTS Xa 0 / SHIFT_REGISTER r 3 / END / RUNG / CONTACTS Xa 0 / CTC Ci 2 / END / RUNG / LOOK_UP_TABLE r0 Ci 3 0 10 20 30 / END")
                .project;
        Interpreter engine(jobFor(project).program);
        QCOMPARE(trace(engine, "3200", {0, 1, 0, 1, 0, 1}, "D2"), "0 0 0 10 10 20");
    }

    void ldmicroSamplesMatchLdmicroOnBothEngines() {
        if (!hasSamples())
            QSKIP("The samples are not here.");
        const QStringList files = QDir(samplePath("ldmicro")).entryList({"*.expected.csv"});
        QVERIFY(files.size() >= 7);
        for (const QString& file : files) {
            const QString stem = "ldmicro/" + file.section('.', 0, 0);
            const CompileJob job = jobFor(must(openProgram(samplePath(stem + ".ld"))).project);
            const RunTable expected = must(readRunTable(sample(stem + ".expected.csv"), job.tags));
            const RunTable inputs = QFile::exists(samplePath(stem + ".inputs.csv"))
                                        ? must(readRunTable(sample(stem + ".inputs.csv"), job.tags))
                                        : RunTable();
            QCOMPARE(expected.rows(), 3000);
            for (const EngineKind kind : {EngineKind::Interpreter, EngineKind::Mcs51}) {
                const auto engine = must(makeEngine(kind, job, {}, {}));
                auto input = inputs.values.begin();
                auto output = expected.values.begin();
                for (int row = 0; row < expected.rows(); ++row) {
                    for (const Operand column : inputs.columns)
                        engine->set(column, input++->value());
                    engine->scan();
                    for (const Operand column : expected.columns)
                        if (engine->get(column) != *output++)
                            QFAIL(qPrintable(QString("%1, row %2, engine %3").arg(file).arg(row + 1).arg(int(kind))));
                }
            }
        }
    }

    void otherSamples() {
        if (!hasSamples())
            QSKIP("The samples are not here.");
        RB_CONTAINS(textOf(must(openProgram(samplePath("ldmicro/misc-ops.ld"))).report), "The PWM output P is AO0");
        RB_CONTAINS(projectText(must(openProgram(samplePath("ldmicro/test-pwm.ld"))).project), "TOF Tdelai1 50ms");
        QCOMPARE(must(readIntelHex(sample("hex/thesis-and7.hex"))).value(0x8000).size(), 115);
        RB_CONTAINS(errorOf(readIntelHex(sample("hex/thesis-and7-misprinted.hex"))), "2: error: The checksum");
    }
};

RB_TEST(FormatsTest)

} // namespace rb::test

#include "formats_test.moc"
