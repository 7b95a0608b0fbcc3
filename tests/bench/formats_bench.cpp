#include "core/base/text_decoding.h"
#include "core/formats/intel_hex.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/program_file.h"
#include "core/formats/run_table.h"
#include "core/formats/tag_table.h"
#include "tests/bench/bench.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/named_run.h"
#include "tests/support/testing.h"

namespace rb::bench {
namespace {

using test::must;

/// Repeats a text with "%1" standing for a number that goes round the first thousand.
QString numbered(const QString& text, int count) {
    QString whole;
    for (int i = 0; i < count; ++i)
        whole += text.arg(i % 1000);
    return whole;
}

QByteArray listOfRungs(int rungs) {
    return numbered("; Rung\nLD 3200\nOR M%1\nAND NOT 3201\nADD D%1 #1 D%1\nOUT M%1\n", rungs).toUtf8();
}

Project projectOfRungs(int rungs) {
    return must(readProgram(listOfRungs(rungs), "il")).project;
}

void measureGrowth(const QString& what, int size, const std::function<QByteArray(int)>& make,
                   const std::function<void(const QByteArray&)>& read) {
    constexpr double mostGrowth = 15;
    const QByteArray small = make(size), large = make(size * 10);
    // Ten small files take as long as one large one, so other work on the machine disturbs both alike.
    const double smallMs = medianMs(5,
                                    [&](int) {
                                        for (int i = 0; i < 10; ++i)
                                            read(small);
                                    }) /
                           10;
    const double largeMs = medianMs(5, [&](int) { read(large); });
    atMost(QString("Reading %1 %2, ms").arg(size * 10).arg(what), largeMs);
    atMost(QString("  times as long as %1").arg(size), largeMs / smallMs, mostGrowth);
}

void measureRefusal(const QString& what, const QString& list) {
    constexpr double mostMs = 1000;
    const auto refuse = [&](int) {
        if (test::NamedRun::errorsOf(list).isEmpty())
            qFatal("Not refused: %s", qPrintable(what));
    };
    atMost("Refusing " + what + ", ms", medianMs(5, refuse), mostMs);
}

} // namespace

void measureFormats() {
    measureRefusal("a circle of 1000 blocks",
                   test::nestOfBlocks(1000, 1).replace("LD X | OUT NOT X", "LD X | CALL B999 I"));
    measureRefusal("30 levels of 10 calls each", test::nestOfBlocks(30, 10));
    measureRefusal("1000 levels of 10 calls each", test::nestOfBlocks(1000, 10));
    const auto program = [](const QString& suffix) {
        return [=](const QByteArray& bytes) { must(readProgram(bytes, suffix)); };
    };
    const auto text = [](const QByteArray& bytes) { return must(decodeText(bytes)).text; };
    measureGrowth(
        "rungs of a project", 1000, [](int size) { return projectText(projectOfRungs(size)).toUtf8(); },
        program(projectSuffix));
    measureGrowth("rungs of an instruction list", 1000, listOfRungs, program("il"));
    measureGrowth(
        "rungs of LDmicro", 1000,
        [](int size) {
            return ("LDmicro0.1\nPROGRAM\n" +
                    numbered("RUNG\nCONTACTS Xa 0\nCONTACTS R%1 1\nCOIL R%1 0 0 0\nEND\n", size))
                .toUtf8();
        },
        program("ld"));
    measureGrowth(
        "rungs of PLCopen XML", 500, [](int size) { return must(exportPlcopen(projectOfRungs(size))).first; },
        program("xml"));
    measureGrowth(
        "rows of the thesis's editor", 1000,
        [](int size) { return test::thesisFile(QStringList(size, "10:32:0 - 12:0:0")); }, program("lad"));
    measureGrowth(
        "tags in Shift_JIS", 1000,
        [](int size) { return encodeExactly(numbered("運転%1,D%1,ポンプ\r\n", size), "shift_jis").value_or(""); },
        [&](const QByteArray& bytes) { must(readTagTable(text(bytes))); });
    measureGrowth(
        "rows of run inputs", 10'000, [](int size) { return ("3200,D0\n" + numbered("1,%1\n", size)).toUtf8(); },
        [&](const QByteArray& bytes) { must(readRunTable(text(bytes), {})); });
    measureGrowth(
        "bytes of Intel HEX", 6000,
        [](int size) {
            return intelHexText({{0, QByteArray(size, 'x')}});
        },
        [&](const QByteArray& bytes) { must(readIntelHex(text(bytes))); });
}

} // namespace rb::bench
