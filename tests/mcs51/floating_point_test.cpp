#include "core/targets/mcs51/emulator/firmware_engine.h"
#include "tests/support/judges.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <bit>
#include <cmath>

namespace rb::test {

/// The firmware's REALs against the PC's own float, and not against the interpreter.
class FloatingPointTest : public QObject {
    Q_OBJECT

    using Bits = quint32;
    /// The bits that an element stores. Nothing if it must store nothing, and set MATH_ERROR.
    using Stored = std::optional<Bits>;

    struct Operation {
        QString element; ///< It works on A and B, or on WholeA, which is the same bits. %1 is the result.
        QString type;
        Stored (*onThePc)(Bits a, Bits b);
    };

    static constexpr Bits untouched = 0x12345678;

    static float realOf(Bits bits) {
        const auto real = std::bit_cast<float>(bits);
        return std::fpclassify(real) == FP_SUBNORMAL ? 0 : real;
    }

    static Stored ifFinite(float result, Bits a, Bits b = 0) {
        if (!std::isfinite(result) || !std::isfinite(realOf(a)) || !std::isfinite(realOf(b)))
            return std::nullopt;
        return std::bit_cast<Bits>(realOf(std::bit_cast<Bits>(result)));
    }

    static Stored rounded(Bits a, Bits /*b*/) {
        const double whole = std::nearbyint(double(realOf(a)));
        return whole >= INT32_MIN && whole <= INT32_MAX ? Stored(Bits(int(whole))) : std::nullopt;
    }

    template <typename Order>
    static Stored compared(Bits a, Bits b) {
        if (!ifFinite(0, a, b))
            return std::nullopt;
        return Order()(realOf(a), realOf(b)) ? 1 : untouched;
    }

    static QList<Operation> arithmetic() {
        return {{"ADD A B %1", "REAL", [](Bits a, Bits b) { return ifFinite(realOf(a) + realOf(b), a, b); }},
                {"SUB A B %1", "REAL", [](Bits a, Bits b) { return ifFinite(realOf(a) - realOf(b), a, b); }},
                {"MUL A B %1", "REAL", [](Bits a, Bits b) { return ifFinite(realOf(a) * realOf(b), a, b); }},
                {"DIV A B %1", "REAL", [](Bits a, Bits b) { return ifFinite(realOf(a) / realOf(b), a, b); }}};
    }

    static QList<Operation> movesAndCompares() {
        return {{"MOV A %1", "REAL", [](Bits a, Bits) { return ifFinite(realOf(a), a); }},
                {"MOV A %1", "DINT", rounded},
                {"MOV WholeA %1", "REAL", [](Bits a, Bits) { return ifFinite(float(int(a)), 0); }},
                {"AND < A B / MOV #1 %1", "DINT", compared<std::less<>>},
                {"AND = A B / MOV #1 %1", "DINT", compared<std::equal_to<>>}};
    }

    static Operand resultOf(int operation) { return Operand::word(10 + 2 * operation, NumberType::DInt); }
    static Operand errorFlagOf(int operation) { return Operand::of(Area::Relay, operation); }
    static Operand input(int number) { return Operand::word(2 * number, NumberType::DInt); }

    static Firmware firmwareFor(const QList<Operation>& operations) {
        QString tags = "TAG A D0 : REAL / TAG B D2 : REAL / TAG WholeA D0 : DINT", rungs;
        QList<Operand> observed = {input(0), input(1)};
        for (int i = 0; i < operations.size(); ++i) {
            tags += QString(" / TAG R%1 %2 : %3").arg(i).arg(resultOf(i).toString(), operations[i].type);
            rungs += " / LD ALWAYS_ON / RST MATH_ERROR / " + operations[i].element.arg('R' + QString::number(i)) +
                     " / LD MATH_ERROR / OUT " + errorFlagOf(i).toString();
            observed << resultOf(i) << errorFlagOf(i);
        }
        CompileJob job = jobFor(projectFrom(tags + rungs));
        job.target = chip();
        job.observed = job.changed = observed;
        return must(compile(job));
    }

    static Target chip() { return {.chip = Chip::I8051, .watchdog = WatchdogKind::None}; }

    /// Plain chance would seldom give a tie, a cancellation, or a result at either end of the range.
    static Bits realBeside(Bits other, QRandomGenerator& dice) {
        const Bits any = dice.generate();
        const std::array<Bits, 6> fractions = {any,
                                               any,
                                               any << dice.bounded(24),
                                               ~(any >> dice.bounded(32)),
                                               any >> dice.bounded(8, 32),
                                               other + any % 5 - 2};
        const int its = int(other >> 23 & 0xFF), spread = dice.bounded(30);
        const std::array<int, 9> exponents = {dice.bounded(256),  dice.bounded(256),  spread % 3,
                                              253 + spread % 3,   its + spread - 15,  its + spread % 3 - 1,
                                              101 - its + spread, 124 + its + spread, 130 + spread};
        return (dice.generate() & 0x8000'0000) | Bits(exponents.at(dice.bounded(9)) & 0xFF) << 23 |
               (fractions.at(dice.bounded(6)) & 0x7F'FFFF);
    }

    using Pairs = std::vector<std::pair<Bits, Bits>>;

    static Pairs seededPairs(quint32 seed, int count) {
        QRandomGenerator dice(seed);
        Pairs pairs;
        for (int i = 0; i < count; ++i) {
            const Bits a = realBeside(dice.generate(), dice);
            pairs.emplace_back(a, realBeside(a, dice));
        }
        return pairs;
    }

    static Pairs edgePairs() {
        std::vector<Bits> edges;
        for (const Bits sign : {0U, 0x8000'0000U})
            for (const Bits exponent :
                 {0, 1, 2, 24, 25, 102, 103, 104, 126, 127, 128, 149, 150, 151, 157, 158, 254, 255})
                for (const Bits fraction : {0, 1, 0x40'0000, 0x7F'FFFF})
                    edges.push_back(sign | exponent << 23 | fraction);
        Pairs pairs;
        for (const Bits a : edges)
            for (const Bits b : edges)
                pairs.emplace_back(a, b);
        return pairs;
    }

    static QString faultIn(const Operation& operation, Bits a, Bits b, Bits stored, bool error) {
        const Stored right = operation.onThePc(a, b);
        if (stored == right.value_or(untouched) && error != right.has_value())
            return {};
        return operation.element + " of " + hexDigits(a, 8) + " and " + hexDigits(b, 8) + " gives " +
               hexDigits(stored, 8) + (error ? " and an error" : "") + ", not " +
               hexDigits(right.value_or(untouched), 8);
    }

    static QString firstFault(const QList<Operation>& operations, const Pairs& pairs) {
        FirmwareEngine engine(firmwareFor(operations), chip());
        for (const auto& [a, b] : pairs) {
            engine.set(input(0), int(a));
            engine.set(input(1), int(b));
            for (int i = 0; i < operations.size(); ++i)
                engine.set(resultOf(i), untouched);
            engine.scan();
            for (int i = 0; i < operations.size(); ++i)
                if (QString fault =
                        faultIn(operations[i], a, b, engine.get(resultOf(i)), engine.get(errorFlagOf(i)) != 0);
                    !fault.isEmpty())
                    return fault;
            if (engine.lastScanCycles() > engine.firmware().worstCycles)
                return "A scan is longer than the worst case";
        }
        return {};
    }

private Q_SLOTS:
    void aMillionSeededOperationsGiveThePcsBits() { QCOMPARE(firstFault(arithmetic(), seededPairs(1, 250'000)), ""); }

    void soDoMovesAndCompares() { QCOMPARE(firstFault(movesAndCompares(), seededPairs(2, 40'000)), ""); }

    void soDoTheEdgeCases() { QCOMPARE(firstFault(arithmetic() + movesAndCompares(), edgePairs()), ""); }

    void soDoTheyInS51() {
        const QList<Operation> operations = arithmetic() + movesAndCompares();
        const Firmware firmware = firmwareFor(operations);
        QVERIFY(assembleWithAs31(firmware.listing) == firmware.image);
        Pairs pairs = seededPairs(3, 150);
        const Pairs edges = edgePairs();
        for (size_t at = 0; at < edges.size(); at += 139)
            pairs.push_back(edges[at]);

        const auto addressOf = [&](Operand operand) { return firmware.locate(operand).value_or(RamAddress()); };
        QStringList commands = {"pc 0", QString("break %1").arg(firmware.scanAddress), "run"};
        const auto put = [&](Operand operand, Bits bits) {
            commands << QString("set memory iram %1").arg(addressOf(operand).address);
            for (int byte = 0; byte < 4; ++byte)
                commands.last() += ' ' + QString::number(bits >> (8 * byte) & 0xFF);
        };
        for (const auto& [a, b] : pairs) {
            put(input(0), a);
            put(input(1), b);
            for (int i = 0; i < operations.size(); ++i)
                put(resultOf(i), untouched);
            commands << "run";
            for (int i = 0; i < operations.size(); ++i) {
                const int at = addressOf(resultOf(i)).address;
                for (const int half : {at, at + 2})
                    commands << s51Print(QString("iram[%1]+256*iram[%2]").arg(half).arg(half + 1));
                commands << s51Print(QString("iram[%1]").arg(addressOf(errorFlagOf(i)).address));
            }
        }
        const QString output = runS51(firmware.image, commands, "8051");
        const QList<int> values = s51Values(output);
        QCOMPARE(values.size(), 3 * qsizetype(pairs.size()) * operations.size());
        auto value = values.begin();
        for (const auto& [a, b] : pairs)
            for (int i = 0; i < operations.size(); ++i, value += 3)
                QCOMPARE(faultIn(operations[i], a, b, Bits(value[1]) << 16 | Bits(value[0]),
                                 (value[2] >> addressOf(errorFlagOf(i)).bit & 1) != 0),
                         "");
        for (const qint64 cycles : s51Cycles(output))
            QVERIFY(cycles <= firmware.worstCycles);
    }
};

RB_TEST(FloatingPointTest)

} // namespace rb::test

#include "floating_point_test.moc"
