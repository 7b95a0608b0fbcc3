#include "core/base/files.h"
#include "core/base/headed_table.h"
#include "core/base/text_decoding.h"
#include "core/formats/program_file.h"
#include "core/ladder/interpreter.h"
#include "core/project/project_file.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QDir>

#include <bit>
#include <cmath>

namespace rb::test {
namespace {

const QStringList libraryNames = {"Debounce",     "Flasher", "HourMeter", "Hysteresis",
                                  "MotorStarter", "Pid",     "Ramp",      "Scale"};
/// Some divide no round time, and at 100 ms the fastest clock relay stands still.
const QList<int> libraryTicksMs = {1, 7, 10, 30, 70, 99, 100};

QString libraryPath(const QString& name) {
    return sourcePath("resources/blocks/" + name + ".rungbench");
}

Project libraryProject(const QString& name) {
    return must(openProgram(libraryPath(name))).project;
}

Project ovenExample() {
    return must(openProgram(sourcePath("resources/examples/oven.rungbench"))).project;
}

/// With an empty text for each that a block lacks.
QStringList libraryRemarks(const Project& project) {
    QStringList remarks;
    for (const FunctionBlock& block : project.ladder.blocks) {
        remarks << block.help;
        for (const Tag& variable : block.variables)
            remarks << variable.comment;
        for (const Rung& rung : block.rungs)
            remarks << rung.comment;
    }
    for (const Rung& rung : project.ladder.rungs)
        remarks << rung.comment;
    for (const LadderTest& test : project.tests)
        remarks << test.name;
    return remarks;
}

/// The English texts that have both translations.
QStringList translatedRemarks(const QString& folder) {
    const QString text = must(readTextFile(sourcePath("resources/" + folder + "/remarks.csv"), "utf-8")).text;
    const HeadedTable table = must(readHeadedTable(text, {"en", "ja", "th"}));
    const auto isForeign = [](const QString& cell) { return cell.toUtf8().size() > cell.size(); };
    QStringList english;
    for (const CsvRow& row : table.rows)
        if (isForeign(table.cell(row, "ja")) && isForeign(table.cell(row, "th")))
            english << table.cell(row, "en");
    return english;
}

/// A project that runs at a chosen tick, with its values reached by name.
class BlockBench {
public:
    BlockBench(Project project, int tickMs)
        : m_tickMs(tickMs), m_tags(project.ladder), m_engine(programAt(std::move(project), tickMs)) {}

    void set(const QString& name, double value) {
        const Operand target = must(m_tags.resolve(name));
        m_engine.set(target, target.type == NumberType::Real ? std::bit_cast<int>(float(value)) : int(value));
    }
    double get(const QString& name) const {
        const Operand source = must(m_tags.resolve(name));
        return Number{m_engine.get(source), source.type}.toDouble();
    }
    void scan() {
        m_engine.scan();
        m_nowMs += m_tickMs;
    }
    /// Ends with the first scan that reaches this time.
    void runTo(int ms) {
        while (m_nowMs < ms)
            scan();
    }
    /// The milliseconds until the value comes, up to a minute.
    int timeUntil(const QString& name, double value) {
        const int start = m_nowMs;
        while (get(name) != value && m_nowMs - start < 60'000)
            scan();
        return m_nowMs - start;
    }
    int nowMs() const { return m_nowMs; }
    void cutPower() { m_engine.cutPower(); }

private:
    static Program programAt(Project project, int tickMs) {
        project.ladder.tickUs = tickMs * 1000;
        return checkProject(project).program();
    }

    int m_tickMs, m_nowMs = 0;
    TagIndex m_tags;
    Interpreter m_engine;
};

/// The controller that the manual describes, in double precision, with limits of 0 and 100.
struct ReferencePid {
    double gain = 1, ti = 1, td = 0, seconds = 1;
    double integral = 0, derivative = 0, out = 0;
    std::optional<double> last = std::nullopt;
    bool wasManual = false;

    void sample(double wanted, double actual, std::optional<double> manual) {
        const double kept = td / (td + 8 * seconds);
        derivative = kept * derivative - (1 - kept) * gain * td * (actual - last.value_or(actual)) / seconds;
        last = actual;
        const double proportional = gain * (wanted - actual), direct = proportional + derivative;
        const double growth = proportional * seconds / ti;
        if (growth > 0)
            integral += std::clamp(100 - direct - integral, 0.0, growth);
        else
            integral -= std::clamp(direct + integral, 0.0, -growth);
        if (integral > 100 && direct + integral > 100)
            integral = std::max(100.0, 100 - direct);
        if (integral < 0 && direct + integral < 0)
            integral = std::min(0.0, -direct);
        if (wasManual && !manual)
            integral = out - direct;
        wasManual = manual.has_value();
        out = std::clamp(manual.value_or(direct + integral), 0.0, 100.0);
    }
};

} // namespace

/// The blocks that come with the product, and the oven that uses them.
class LibraryTest : public QObject {
    Q_OBJECT

    static QString mismatch(double value, double expected, double tolerance) {
        return std::abs(value - expected) <= tolerance ? QString() : QString("%1, not %2").arg(value).arg(expected);
    }

private Q_SLOTS:
    void everyFileIsCleanAndPassesItsTests() {
        QCOMPARE(QDir(sourcePath("resources/blocks")).entryList({"*.rungbench"}).replaceInStrings(".rungbench", ""),
                 libraryNames);
        for (const QString& name : libraryNames) {
            const Project project = libraryProject(name);
            QCOMPARE(project.ladder.blocks.first().name, name);
            QCOMPARE(projectText(project).toUtf8(), must(readFile(libraryPath(name))));
            QCOMPARE(textOf(checkProject(project).problems()), "");
            QVERIFY(project.tests.size() >= 2);
            for (const EngineKind engine : {EngineKind::Interpreter, EngineKind::Mcs51}) {
                const TestReport report = must(runTests(project.tests, jobFor(project), engine));
                for (const TestResult& result : report.results)
                    QVERIFY2(result.verdict == TestResult::Verdict::Passed, qPrintable(name + textOf(result.message)));
            }
        }
    }

    void everythingHasARemarkInThreeLanguages() {
        QStringList used;
        for (const QString& name : libraryNames)
            used << libraryRemarks(libraryProject(name));
        QStringList translated = translatedRemarks("blocks");
        used.removeDuplicates();
        used.sort();
        translated.sort();
        QCOMPARE(used, translated);

        translated << translatedRemarks("examples");
        for (const QString& remark : libraryRemarks(ovenExample()))
            QVERIFY2(remark.isEmpty() || translated.contains(remark), qPrintable(remark));
    }

    void allCopiesOfABlockAreEqual() {
        QMap<QString, FunctionBlock> known;
        QList<FunctionBlock> all = ovenExample().ladder.blocks;
        QVERIFY(findBlock(all, "Pid") >= 0);
        for (const QString& name : libraryNames)
            all << libraryProject(name).ladder.blocks;
        for (const FunctionBlock& block : all) {
            QVERIFY2(known.value(block.name, block) == block, qPrintable(block.name));
            known[block.name] = block;
        }
    }

    void scaleIsAStraightLine() {
        QRandomGenerator random(1);
        BlockBench bench(libraryProject("Scale"), 10);
        for (int round = 0; round < 2000; ++round) {
            const double raw = random.bounded(-32768, 32768), low = random.bounded(-32768, 32768),
                         high = random.bounded(-32768, 32768);
            const bool clamped = round % 2 == 0;
            bench.set("Raw", raw);
            bench.set("RawLow", low);
            bench.set("RawHigh", high);
            bench.set("Clamped", clamped);
            bench.scan();
            const double line = -50 + 200 * (raw - low) / (high - low), limited = std::clamp(line, -50.0, 150.0);
            const double expected = clamped ? limited : line;
            QCOMPARE(mismatch(bench.get("Celsius"), expected, 1e-6 * (200 + std::abs(expected))), "");
            QCOMPARE(bench.get("BadSignal") != 0, line != limited);
        }
    }

    void aRampKeepsItsRateAtAnyTick() {
        for (const int tick : libraryTicksMs) {
            BlockBench bench(libraryProject("Ramp"), tick);
            bench.set("Faster", 7.3);
            bench.set("Slower", 31);
            while (bench.nowMs() < 9000) {
                bench.set("Wanted", bench.nowMs() < 6000 ? 40 : -25);
                bench.scan();
                const double seconds = std::floor(bench.nowMs() / 100.0) / 10;
                const double expected =
                    seconds <= 6 ? std::min(7.3 * seconds, 40.0) : std::max(40 - 31 * (seconds - 6), -25.0);
                QCOMPARE(mismatch(bench.get("Speed"), expected, 1e-4), "");
            }
            QCOMPARE(bench.get("AtSpeed"), 1);
        }
    }

    void thePidAgreesWithAReferenceAtAnyTick() {
        QRandomGenerator random(2);
        int limited = 0, free = 0;
        for (const int tick : libraryTicksMs) {
            const int sampleMs = tick == 1 ? 100 : 100 * random.bounded(1, 4);
            const bool cooling = tick % 2 == 0;
            const double direction = cooling ? -1 : 1;
            ReferencePid reference{direction * (0.5 + random.bounded(3.0)), 1 + random.bounded(4.0),
                                   random.bounded(1.0), 0.1};
            BlockBench bench(libraryProject("Pid"), tick);
            bench.set("Chiller", cooling);
            bench.set("Kp", std::abs(reference.gain));
            bench.set("IntTime", reference.ti);
            bench.set("DerTime", reference.td);
            bench.set("Period", sampleMs);
            double wanted = 0, actual = 5;
            std::optional<double> manual;
            for (int sample = 0; sample < 250; ++sample) {
                if (sample % 25 == 0) {
                    wanted = direction * random.bounded(-20, 130);
                    manual = sample % 100 == 50 ? std::optional<double>(random.bounded(-10, 110)) : std::nullopt;
                }
                bench.set("Wanted", wanted);
                bench.set("Actual", actual);
                bench.set("ByHand", manual.has_value());
                bench.set("HandValue", manual.value_or(0));
                bench.runTo(100 + sample * sampleMs);
                reference.sample(wanted, actual, manual);
                reference.seconds = sampleMs / 1000.0;
                QCOMPARE(mismatch(bench.get("Valve"), reference.out, 0.005), "");
                ++(bench.get("Limited") != 0 ? limited : free);
                actual += (direction * reference.out - actual) / 20 + random.bounded(0.2);
            }
            QCOMPARE(bench.get("MATH_ERROR"), 0);
        }
        QVERIFY(limited > 200 && free > 200);
    }

    void delaysAreRightToATick() {
        for (const int tick : libraryTicksMs) {
            const auto inTicks = [&](int ms) { return (ms + tick - 1) / tick * tick; };
            BlockBench flasher(libraryProject("Flasher"), tick);
            flasher.set("Alarm", 1);
            QCOMPARE(flasher.timeUntil("Lamp", 1), tick);
            QCOMPARE(flasher.timeUntil("Lamp", 0), inTicks(200));
            QCOMPARE(flasher.timeUntil("Lamp", 1), inTicks(800));

            BlockBench debounce(libraryProject("Debounce"), tick);
            debounce.set("Float", 1);
            QCOMPARE(debounce.timeUntil("Full", 1), inTicks(50));
            debounce.set("Float", 0);
            QCOMPARE(debounce.timeUntil("Full", 0), inTicks(200));

            BlockBench starter(libraryProject("MotorStarter"), tick);
            starter.scan();
            starter.set("StartKey", 1);
            QCOMPARE(starter.timeUntil("Contactor", 1), tick);
            QCOMPARE(starter.timeUntil("FaultLamp", 1), inTicks(1000));
        }
    }

    void anHourIsAnHourAndOutlastsAPowerCut() {
        Project project = libraryProject("HourMeter");
        project.ladder.tags[TagIndex(project.ladder).find("Seconds")].retain = true;
        for (const int tick : {70, 100}) {
            BlockBench bench(project, tick);
            bench.set("Running", 1);
            bench.runTo(3'599'900);
            QVERIFY(bench.get("Seconds") == 3599 && bench.get("RunHours") == 0);
            bench.runTo(3'600'100);
            QVERIFY(bench.get("Seconds") == 3600 && bench.get("RunHours") == 1);
            bench.cutPower();
            bench.runTo(bench.nowMs() + 2000);
            QVERIFY(bench.get("Seconds") == 3602 && bench.get("RunHours") == 1);
        }
    }

    void theOvenHoldsEachRecipeWithLittleOvershoot() {
        const Project oven = ovenExample();
        QList<Recipe> recipes = oven.recipes;
        recipes << Recipe();
        for (const Recipe& recipe : recipes) {
            BlockBench bench(oven, int(oven.ladder.tickUs.value_or(0) / 1000));
            for (const WatchItem& item : recipe.items)
                bench.set(item.address, item.value.toDouble() * (item.address == "Setpoint" ? 10 : 1));
            bench.set("StartKey", 1);
            while (bench.nowMs() < 80'000) {
                bench.scan();
                const double tenthsOver = bench.get("Temperature") - bench.get("Setpoint");
                QVERIFY2(tenthsOver <= 20, qPrintable(QString::number(tenthsOver)));
                QVERIFY(bench.nowMs() < 60'000 || std::abs(tenthsOver) <= 5);
            }
            QCOMPARE(bench.get("MATH_ERROR"), 0);
        }
    }
};

RB_TEST(LibraryTest)

} // namespace rb::test

#include "library_test.moc"
