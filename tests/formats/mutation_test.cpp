#include "comms/protocol/capture_file.h"
#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "core/formats/intel_hex.h"
#include "core/formats/memory_table.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/program_file.h"
#include "core/formats/recipe_table.h"
#include "core/formats/run_table.h"
#include "core/formats/tag_table.h"
#include "core/screens/alarm_log.h"
#include "core/screens/panel_texts.h"
#include "core/screens/screen_check.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

namespace rb::test {

/// Damages files at random. Each reader must then give a result that is sound, or an error.
class MutationTest : public QObject {
    Q_OBJECT

    static QByteArray file(const QString& path) { return must(readFile(sourcePath(path))); }

    static QByteArray mutated(QByteArray bytes, QRandomGenerator& random) {
        static const QByteArrayList pieces = {
            "0", "-1", "32768", "99999999999999999999", "\"", "\n", "\xFF", "\xE0\xB9\x91", " ", ".", "*", "<", ";"};
        const auto below = [&](qsizetype limit) {
            return qsizetype(random.bounded(int(std::max<qsizetype>(limit, 1))));
        };
        const auto anyOf = [&](const QString& pattern) {
            QList<std::pair<qsizetype, qsizetype>> spans = {{0, 0}};
            for (auto matches = QRegularExpression(pattern).globalMatch(QString::fromLatin1(bytes));
                 matches.hasNext();) {
                const auto match = matches.next();
                spans.emplace_back(match.capturedStart(), match.capturedLength());
            }
            return spans[below(spans.size())];
        };
        for (qsizetype edits = 1 + below(3); edits > 0; --edits) {
            const qsizetype at = below(bytes.size()), kind = below(12);
            if (kind == 0) {
                bytes.replace(at, 1, QByteArray(1, char(below(256))));
            } else if (kind == 1) {
                bytes.remove(at, below(4) == 0 ? bytes.size() : below(20));
            } else if (kind == 2) {
                bytes.insert(at, pieces[below(pieces.size())]);
            } else {
                // Swapping like for like keeps a file well formed, and so reaches what lies behind the parser.
                static const QStringList units = {"[^\n]*\n", "\\w+", "(?<=Id=['\"])\\d+",
                                                  "(?<=['\">])[\\w#.%]+(?=['\"<])", "\\d+"};
                const QString& unit = units[below(units.size())];
                const auto [from, length] = anyOf(unit);
                const auto [to, replaced] = anyOf(unit);
                bytes.replace(to, kind == 3 ? 0 : replaced,
                              kind == 4 ? pieces[below(pieces.size())] : bytes.mid(from, length));
            }
        }
        return bytes;
    }

    /// `use` gives nothing if it read the file, and else the errors.
    static void survive(const QByteArray& original, const std::function<Diagnostics(const QByteArray&)>& use) {
        QCOMPARE(textOf(use(original)), "");
        const int rounds =
            qEnvironmentVariableIsSet("RB_MUTATIONS") ? qEnvironmentVariableIntValue("RB_MUTATIONS") : 400;
        int refused = 0;
        for (int seed = 1; seed <= rounds; ++seed) {
            QRandomGenerator random(seed);
            const Diagnostics errors = use(mutated(original, random));
            QVERIFY2(!QTest::currentTestFailed() && (errors.isEmpty() || hasErrors(errors)),
                     qPrintable(QString("seed %1").arg(seed)));
            refused += errors.isEmpty() ? 0 : 1;
        }
        QVERIFY2(refused > 0 && refused < rounds, "The mutations should lead to both outcomes.");
    }

    /// What was read can be saved, read again and checked; without errors, it runs and exports.
    static void useProject(const Project& project) {
        const auto again = readProjectText(projectText(project));
        QVERIFY2(again, qPrintable(errorOf(again) + '\n' + projectText(project)));
        QCOMPARE(projectText(again->project), projectText(project));
        checkScreens(project.panel, addressBookOf(project), [](const ScreenObject&, const QString&) { return true; });
        const Checker checker = checkProject(project);
        if (hasErrors(checker.problems()))
            return;
        Interpreter engine(checker.program());
        for (const int inputs : {0, 255, 85}) {
            engine.set(operand("CH32"), inputs);
            engine.scan();
        }
        QCOMPARE(errorOf(exportInstructionList(project)), "no error");
    }

    template <typename Read>
    static void surviveAsText(const QByteArray& original, Read read) {
        survive(original, [&](const QByteArray& bytes) {
            const auto result =
                decodeText(bytes).and_then([&](const DecodedText& decoded) { return read(decoded.text); });
            return result ? Diagnostics() : result.error();
        });
    }

private Q_SLOTS:
    void programs_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("suffix");
        QTest::newRow("project") << file("tests/data/version-1.rungbench") << "rungbench";
        QTest::newRow("example") << file("resources/examples/traffic-light.rungbench") << "rungbench";
        QTest::newRow("instruction list") << file("tests/data/conveyor.il") << "il";
        QTest::newRow("LDmicro") << file("tests/data/conveyor.ld") << "ld";
        QTest::newRow("thesis") << thesisFile({"10:32:0 11:32:1 - 12:0:0", "10:0:0|", "10:0:0 - - 16:8:7"}) << "lad";
        QTest::newRow("export")
            << must(exportPlcopen(must(openProgram(sourcePath("resources/examples/motor.rungbench"))).project)).first
            << "xml";
        QTest::newRow("PLCopen")
            << plcopenProgram(
                   "a:BOOL@%IX0.1 b:BOOL x:BOOL=TRUE y:BOOL n:INT=2 e:TIME=T#1s t:TON k:CTUD r:REAL",
                   "1 contact a <0 edge=rising / 2 contact t.Q <0 negated=true / 3 in e / 4 block TON:t EN<2 IN<1,2 PT<3 / 5 coil x <4.Q storage=set / "
                   "6 out e <4.ET / 7 in n / 8 block CTUD:k CU<5 CD<2 R<8.QU LD< PV<7 / 9 block DIV EN<1 IN1<8.CV IN2<7 / 10 inOut n <9.OUT / "
                   "11 block GT IN1<10 IN2<7 / 12 connector c <11.OUT / 13 continuation c / 14 block XOR IN1<13 !IN2<9.ENO / 15 block RS:l S<14 R1<1 / "
                   "16 block SEL G<15.Q1 IN0<7 IN1<16.OUT / 17 block F_TRIG:f CLK<16 / 18 coil y <17.Q / 19 comment Hello")
            << "xml";
        const QString scale = pouElement(
            "Scale", "<returnType><REAL/></returnType>" + variableList("inputVars", "Raw:UINT Top:REAL=10.5"),
            textBody("Scale := SQRT(UINT_TO_REAL(Raw)) * Top / 65535.0;"), "function");
        const QString pump = pouElement(
            "Pump",
            variableList("inOutVars", "Hours:UDINT") + variableList("externalVars", "g:BYTE") +
                variableList("outputVars", "Run:BOOL"),
            ladderBody(
                "1 in Hours / 2 in g / 3 block ROL IN<1 N<2 / 4 block DIV IN1<3 IN2<1 / 5 out Hours <4 / 6 in T#1h / 7 block TON:t IN<0 PT<6 / 8 coil Run <7.Q"),
            "functionBlock");
        QTest::newRow("PLCopen with blocks and text")
            << plcopenProject(
                   "a:BOOL u:UINT r:REAL h:UDINT s:SINT p:Pump t:TIME v:DINT[1..3]=1,2",
                   textBody(
                       "IF a AND NOT p.Run THEN r := Scale(Raw := u) + 1.5; (* level *)\n"
                       "ELSIF r > 2.0 THEN p(Hours := h, Run => a); RETURN;\n"
                       "ELSE v[s + 1] := LIMIT(0, v[1] * 3 - TRUNC(r), 16#FFFF) MOD 7; END_IF;\n"
                       "CASE s OF 1, 2..4: t := INT_TO_TIME(s) + T#1s; ELSE s := REAL_TO_SINT(TIME_TO_REAL(t)); END_CASE;\n"),
                   scale + pump, "g:BYTE=3")
            << "xml";
    }

    void programs() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, suffix);
        survive(bytes, [&](const QByteArray& damaged) {
            const auto loaded = readProgram(damaged, suffix);
            if (loaded)
                useProject(loaded->project);
            return loaded ? Diagnostics() : loaded.error();
        });
    }

    void tagTables() {
        const QString table = tagTableText(must(openProgram(sourcePath("tests/data/conveyor.il"))).project.ladder.tags);
        for (const QString encoding : {"utf-8", "utf-16le"})
            surviveAsText(encodeExactly(table, encoding).value_or(""), readTagTable);
        surviveAsText(encodeExactly("運転;0001;ポンプ\r\n停止;3201;赤\r\n", "shift_jis").value_or(""), readTagTable);
        surviveAsText(encodeExactly("ปั๊ม\t1\tน้ำ\nหยุด\t3201\n", "tis-620").value_or(""), readTagTable);
    }

    void panelTablesAndBackups() {
        const Project oven = must(openProgram(sourcePath("resources/examples/oven.rungbench"))).project;
        surviveAsText(recipeTableText(oven.recipes).toUtf8(),
                      [&](const QString& text) { return readRecipeTable(text, oven); });
        surviveAsText(textTableText(oven.panel).toUtf8(),
                      [&](const QString& text) { return readTextTable(text, oven.panel); });
        surviveAsText("address,value\n20,1\n21,65535\n9999,7\n",
                      [](const QString& text) { return readMemoryTable(text, *profileOf({})); });
        surviveAsText("rungbench-alarms 1\nalarm 100 0 150 \"Hot\" \"Too hot\" \"\" \"\"\nend\n", AlarmLog::fromText);
    }

    void captures() {
        const QByteArray version1 = file("tests/data/version-1.rbcap");
        const Capture capture = must(readCapture(version1));
        QCOMPARE(capture.frames().size(), 3);
        QCOMPARE(capture.chunks[1].bytes, frame("<ESC>A004900100F01<CR>"));
        surviveAsText(version1, [](const QString& text) { return readCapture(text).map(&Capture::frames); });
    }

    void runInputs() {
        const TagIndex tags(must(openProgram(sourcePath("resources/examples/motor.rungbench"))).project.ladder.tags);
        surviveAsText(file("resources/examples/motor.inputs.csv"),
                      [&](const QString& text) { return readRunTable(text, tags); });
    }

    void intelHex() {
        surviveAsText(":020000020000FC\n" + intelHexText({{0x8000, QByteArray(40, 'x')}, {0xFFF8, "12345678"}}),
                      readIntelHex);
    }
};

RB_TEST(MutationTest)

} // namespace rb::test

#include "mutation_test.moc"
