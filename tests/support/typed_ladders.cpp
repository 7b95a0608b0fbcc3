#include "tests/support/typed_ladders.h"

#include "core/ladder/il_reader.h"
#include "core/ladder/rung_check.h"

#include <set>

namespace rb::test {

QString RandomTypedLadder::item(const QStringList& tables, const Names& names) {
    const QString word = pick(names.readWholes + names.wholes.first(1));
    const QStringList positions = {
        QString::number(below(3)),          "Index", "Index", "Index-1", word, "ABS(" + word + ")MOD(4)",
        pick(names.wholeTables) + "[Index]"};
    return pick(tables) + '[' + pick(positions) + ']';
}

QString RandomTypedLadder::target(const Names& names, bool mayBeReal) {
    const bool isReal = mayBeReal && m_options.reals && below(3) == 0;
    if (below(5) == 0)
        return item(isReal ? names.realTables : names.wholeTables, names);
    return pick(isReal ? names.reals : names.wholes);
}

QString RandomTypedLadder::source(const Names& names, bool mayBeReal) {
    const int roll = below(100);
    if (roll < 8 && mayBeReal && m_options.reals)
        return '#' + pick({"0.5", "-2.5", "1e3", "3.3e38", "1e-37", "0.1", "-0.0", "16777217.0", "32767.5"});
    if (roll < 18)
        return '#' + QString::number(1 + below(20));
    if (roll < 30)
        return '#' + pick({"0", "-1", "-32768", "32767", "0xFFFF", "65536", "100000", "-2147483648", "2147483647",
                           "0x12345678", "99999999", "-70000", "31", "256"});
    return roll < 45 ? pick(names.readWholes) : target(names, mayBeReal);
}

QString RandomTypedLadder::formula(const Names& names, bool inReal, int depth) {
    const auto inner = [&] { return formula(names, inReal, depth - 1); };
    const int roll = depth == 0 ? 0 : below(12);
    if (roll < 3)
        return source(names, inReal);
    const QString first = inner();
    if (roll == 3)
        return pick({"ABS(", "-("}) + first + ')';
    const QString second = inner();
    if (roll == 4)
        return pick({"MIN(", "MAX("}) + first + ", " + second + ')';
    if (roll == 5)
        return "LIMIT(" + first + ", " + second + ", " + inner() + ')';
    return '(' + first + pick({" + ", " - ", " * ", " / ", inReal ? " + " : " MOD "}) + second + ')';
}

QString RandomTypedLadder::condition(const Names& names) {
    if (below(3) > 0)
        return pick({"", "", "NOT ", "UP "}) + pick(below(3) == 0 ? names.bits : names.readBits);
    const QString sign = pick({"= ", "<> ", "< ", "<= ", "> ", ">= "}), first = source(names, true);
    return sign + first + ' ' + source(names, true);
}

QString RandomTypedLadder::action(Names& names) {
    const int roll = below(100);
    QStringList words;
    if (roll < 15) {
        words << "MOV" << source(names, true) << target(names, true);
    } else if (roll < 35) {
        words << pick({"ADD", "SUB", "MUL", "DIV"}) << source(names, true) << source(names, true)
              << target(names, true);
    } else if (roll < 47) {
        words << pick({"MOD", "WAND", "WOR", "WXOR", "SHL", "SHR"}) << source(names, false) << source(names, false)
              << target(names, false);
    } else if (roll < 52) {
        words << pick({"BCD", "BIN"}) << source(names, false) << target(names, false);
    } else if (roll < 72) {
        const bool inReal = below(2) == 0;
        words << "CALC" << target(names, inReal) << ":=" << formula(names, inReal, 2);
    } else if (roll < 79 && !names.timers.isEmpty()) {
        words << pick({"TON", "TOF", "TP", "RTO"}) << names.timers.takeFirst();
        words << source(names, false);
        words.last() += pick({"*10ms", "*1ms", "*25ms"});
    } else if (roll < 84) {
        words << pick({"CTU", "CTD", "CTC"}) << pick(names.counters) << source(names, false);
    } else if (roll < 92 && m_options.outside && !m_options.exportable) {
        const QString value = source(names, true), whole = source(names, false), into = target(names, false);
        return pick({"SEND \"v={" + value + "}\\r\\n\"", "SEND \"{" + whole + ":7}{" + whole + ":c}\"", "PUTC " + whole,
                     "GETC " + into});
    } else {
        words << pick({"OUT", "OUT", "SET", "RST", "DIFU"}) << pick(names.bits);
    }
    return words.join(' ');
}

QString RandomTypedLadder::call(const Names& names, int block) {
    const QStringList pins = {"Go=" + pick(names.readBits), "In=" + pick(names.wholes + names.readWholes),
                              "Wide=" + source(names, true), "Done=" + pick(names.bits), "Out=" + target(names, true)};
    QString text = QString("CALL Block%1 Use%2").arg(block).arg(++m_instances);
    for (const QString& pin : pins)
        if (below(5) > 0)
            text += ' ' + pin;
    return text;
}

QStringList RandomTypedLadder::rungs(Names names, int count, int callableBlocks, const TagIndex& tags) {
    // A few choices do not go together, such as a large constant and an INT.
    const auto valid = [&](const std::function<QString()>& make) {
        while (true)
            if (QString line = make(); checkElement(must(parseElement(line)), tags))
                return line;
    };
    QStringList lines = {"LD ALWAYS_ON", "MOD " + names.readWholes.first() + " #5 Index"};
    for (int rung = 0; rung < count; ++rung) {
        lines << valid([&] { return "LD " + condition(names); });
        if (below(3) == 0)
            lines << valid([&] { return pick({"AND ", "OR "}) + condition(names); });
        if (callableBlocks > 0 && below(4) == 0) {
            lines << call(names, below(callableBlocks));
            lines << QString("LD Use%1.Done").arg(m_instances) << "OUT " + pick(names.bits);
            continue;
        }
        for (int actions = 1 + below(2); actions > 0; --actions)
            lines << valid([&] { return action(names); });
        // So that the first error does not hide all that follow.
        if (below(3) == 0 && !m_options.exportable)
            lines << "LD MATH_ERROR"
                  << "OUT " + pick(names.bits) << "RST MATH_ERROR";
    }
    return lines;
}

QStringList RandomTypedLadder::block(int number) {
    const QString real = m_options.reals ? "REAL" : "DINT";
    const QStringList variables = {"INPUT Go : BOOL",
                                   "INPUT In : INT = 3",
                                   "INPUT Wide : DINT = 70000",
                                   "OUTPUT Done : BOOL",
                                   "OUTPUT Out : " + pick({"INT", "UINT", "DINT", real}),
                                   "LOCAL Index : INT",
                                   "LOCAL Flag : BOOL = 1",
                                   QString("LOCAL Own : UINT") + (m_options.outside ? " RETAIN" : "") + " = 40000",
                                   "LOCAL Gain : " + real + " = 2",
                                   "LOCAL Row : INT[3] = 1,2,-3",
                                   "LOCAL Parts : " + real + "[3] = 4,5",
                                   "LOCAL Wait : TIMER",
                                   "LOCAL Count : COUNTER"};
    const TagIndex tags(must(readInstructionList("BLOCK B\n" + variables.join('\n') + "\nEND_BLOCK")).ladder.body(0));
    const Names names = {{"Go", "Go", "Wait", "FIRST_SCAN"},
                         {"Done", "Flag", "Own.3"},
                         {"In", "Wide", "Wait"},
                         {"Own", "Out", "Count"},
                         {"Gain", "Out"},
                         {"Row"},
                         {"Parts"},
                         {"Wait"},
                         {"Count"}};
    return QStringList{"BLOCK Block" + QString::number(number)} + variables + rungs(names, 1 + below(3), number, tags) +
           QStringList{"END_BLOCK"};
}

QString RandomTypedLadder::text() {
    const QString real = m_options.reals ? "REAL" : "DINT", retain = m_options.outside ? " RETAIN" : "";
    QStringList lines = {"TAG Index D0",
                         "TAG Small D1 = -7",
                         "TAG Plus D2 : UINT = 65000",
                         "TAG Big D4 : DINT" + retain + " = 100000",
                         "TAG Total D6 : DINT = -5",
                         "TAG Level D8 : " + real + " = 3",
                         "TAG Rate D10 : " + real,
                         "TAG Steps D20 : INT[4] = 5,-10,20",
                         "TAG Longs D24 : " + pick({"DINT", "UINT"}) + "[3]" + retain + " = 60000,1",
                         "TAG Curve D30 : " + real + "[3] = 1,-2,300"};
    Names names = {{"3200", "3201", "3202", "3203", "3204", "3205", "ALWAYS_ON", "T0", "C0"},
                   {"0000", "0001", "0002", "0003", "M0", "M1"},
                   {"CH32", "CH32", "T0"},
                   {"Small", "Plus", "Big", "Total", "C0", "CH08"},
                   {"Level", "Rate"},
                   {"Steps", "Longs"},
                   {"Curve"},
                   {"T0", "T1", "T2"},
                   {"C0", "C1"}};
    if (below(2) == 0) { // The halves, so that a REAL can also be subnormal or not finite.
        lines << "TAG Across D5 : DINT";
        names.wholes << "D2"
                     << "D9"
                     << "D21"
                     << "Across";
        names.bits << "Big.31"
                   << "Steps[1].2"
                   << "D11.14";
    }
    if (m_options.exportable && m_options.reals) {
        names.wholes.removeOne("D9");
        names.bits.removeOne("D11.14");
    }
    if (m_options.outside) {
        names.wholes << "AO0";
        names.readWholes << "AI0";
    }
    const TagIndex tags(must(readInstructionList(lines.join('\n'))).ladder);
    for (int number = 0; number < m_options.blocks; ++number)
        lines += block(number);
    return (lines + rungs(names, m_options.rungs, m_options.blocks, tags)).join('\n');
}

QList<Operand> RandomTypedLadder::state(const Program& program) {
    std::set<Operand> written = {Operand::of(Special::MathError)};
    for (const auto& rung : program.allRungs())
        for (const Use& use : rung->uses)
            for (int item = 0; item < use.length && use.writes; ++item)
                written.insert({use.operand.item(item), use.operand.asBit()});
    return {written.begin(), written.end()};
}

} // namespace rb::test
