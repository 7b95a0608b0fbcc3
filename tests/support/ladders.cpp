#include "tests/support/ladders.h"

#include "core/formats/program_file.h"
#include "core/ladder/wiring_check.h"
#include "tests/support/testing.h"

namespace rb::test {

Project projectFrom(QString text) {
    return must(readProgram(text.replace(" / ", "\n").toUtf8(), "il")).project;
}

Project projectFromRows(const QStringList& rows) {
    return must(readProjectText("rungbench 1\nrung\n row " + rows.join("\n row ").replace('\'', '"') + "\nend"))
        .project;
}

CompileJob jobFor(const Project& project) {
    const Checker checker = checkProject(project);
    if (hasErrors(checker.problems()))
        qFatal("%s\n%s", qPrintable(projectText(project)), qPrintable(textOf(checker.problems())));
    return compileJobFor(project, checker);
}

Operand operand(const QString& text) {
    return must(parseOperand(text));
}

QString trace(Engine& engine, const QString& input, const QList<int>& values, const QString& shown) {
    QStringList results;
    for (const int value : values) {
        engine.set(operand(input), value);
        engine.scan();
        results << QString::number(engine.get(operand(shown)));
    }
    return results.join(' ');
}

QString RandomLadder::argument(Param param) {
    const auto number = [this](const char* prefix, int count) { return prefix + QString::number(below(count)); };
    const auto channelBit = [this](int first, int count) {
        return Operand::of(Area::ChannelBit, first + below(count), below(8)).toString();
    };
    const auto channel = [this](int first, int count) {
        return Operand::of(Area::Channel, first + below(count)).toString();
    };
    const int roll = below(100);
    switch (param) {
    case Param::Bit:
        if (roll < 50)
            return channelBit(firstInputChannel, m_size.channels);
        if (roll < 62)
            return pick({number("T", m_timers + 1), number("C", 3)});
        if (roll < 70)
            return pick({"ALWAYS_ON", "ALWAYS_OFF", "FIRST_SCAN", "CLOCK_100MS", "CLOCK_1S", "MATH_ERROR"});
        return argument(Param::BitTarget);
    case Param::ResetTarget:
        return roll < 50 ? pick({number("T", m_timers + 1), number("C", 3), "MATH_ERROR"}) : argument(Param::BitTarget);
    case Param::BitTarget:
        if (roll < 80)
            return roll < 40 ? channelBit(0, m_size.channels) : number("M", m_size.relays);
        return roll < 90 ? channelBit(firstRelayChannel, 2) : number("D", m_size.words) + number(".", 16);
    case Param::Word:
        if (roll < 25)
            return number("#", 9);
        if (roll < 40)
            return '#' + pick({"-1", "-32768", "32767", "255", "256", "-300", "10", "16", "100", "0x1234", "9999", "-7",
                               "1000", "128"});
        if (roll < 52)
            return pick({channel(firstInputChannel, m_size.channels), number("T", m_timers + 1)});
        [[fallthrough]];
    case Param::WordTarget:
        return below(10) < 7 ? number("D", m_size.words)
                             : pick({number("C", 3), channel(0, m_size.channels), channel(firstRelayChannel, 1)});
    case Param::Timer: return 'T' + QString::number(m_timers++);
    case Param::Counter: return number("C", 3);
    case Param::Formula:
    case Param::Message:
    case Param::BlockName:
    case Param::InstanceName:
    case Param::Pin: break;
    case Param::Time:
        return roll < 65 ? pick({"0ms", "10ms", "20ms", "35ms", "60ms", "100ms", "2.6s"})
                         : argument(Param::Word) + pick({"*10ms", "*1ms", "*20ms", "*15ms", "*4ms"});
    }
    return {};
}

Element RandomLadder::element(bool withEffect) {
    while (true) {
        const int first = int(withEffect ? Op::Out : Op::Contact);
        const int lastPlain = int(withEffect ? Op::Reset : Op::ContactNot);
        const int last = below(2) == 0 ? int(Op::MasterControl) - 1 : lastPlain;
        Element made{Op(first + below(last - first + 1)), {}};
        if (made.info().family == Family::Timer && m_timers >= timerCount - 1)
            continue;
        for (const Param param : made.info().params)
            made.args << argument(param);
        if ((made.op != Op::Divide && made.op != Op::Modulo) || made.args[1] != "#0")
            return made;
    }
}

Rung RandomLadder::rung() {
    const int rows = 1 + below(4), width = 2 + below(4);
    while (true) {
        const int timers = m_timers;
        Rung made;
        for (int column = 0; column < width; ++column) {
            for (int row = 0; row + 1 < rows && column + 1 < width; ++row)
                made.setLink(row, column, below(3) == 0);
            for (int row = 0; row < rows; ++row) {
                const int roll = below(10);
                if (row == 0 || roll > 0)
                    made.setElement(row, column,
                                    roll < 3 && column + 1 < width ? Element{Op::Wire} : element(column + 1 == width));
            }
        }
        if (!hasErrors(checkWiring(traceNetwork(made))))
            return made;
        m_timers = timers;
    }
}

Project RandomLadder::make() {
    Project project;
    if (below(2) == 0)
        project.ladder.tickUs = must(parseTick(pick({"10ms", "7ms", "30ms", "100ms", "1s"})));
    project.ladder.tags << Tag{"Seeded", "D0", {}, pick({"3", "-20", "300"})} << Tag{"Raised", "M1", {}, "1"};
    const int controlled = below(m_size.rungs * 3);
    for (int index = 0; index < m_size.rungs; ++index) {
        if (index == controlled)
            project.ladder.rungs += projectFrom("LD 3207 / OR 3206 / MC").ladder.rungs;
        project.ladder.rungs << rung();
        if (index == std::min(controlled + 2, m_size.rungs - 1) && index >= controlled)
            project.ladder.rungs += projectFrom("MCR").ladder.rungs;
    }
    return project;
}

QList<Operand> RandomLadder::state() const {
    QList<Operand> all = {operand("MATH_ERROR")};
    for (int i = 0; i < m_size.channels; ++i)
        all << Operand::of(Area::Channel, i);
    for (int i = 0; i < 16; ++i)
        all << Operand::of(Area::ChannelBit, firstRelayChannel + i / 8, i % 8);
    for (int i = 0; i < m_size.relays; ++i)
        all << Operand::of(Area::Relay, i);
    for (int i = 0; i < m_size.words; ++i)
        all << Operand::of(Area::Word, i);
    for (int i = 0; i < m_timers; ++i)
        all << Operand::of(Area::Timer, i) << Operand::of(Area::TimerBit, i);
    for (int i = 0; i < 3; ++i)
        all << Operand::of(Area::Counter, i) << Operand::of(Area::CounterBit, i);
    return all;
}

std::vector<QList<int>> RandomLadder::inputs(int scans) {
    std::vector<QList<int>> rows;
    QList<int> now(m_size.channels, below(256));
    for (int scan = 0; scan < scans; ++scan) {
        for (int& channel : now)
            channel ^= below(256) & below(256) & (scan / 20 % 2 == 0 ? 0xFF : below(256) & below(256));
        rows.push_back(now);
    }
    return rows;
}

QString firstDifference(Engine& a, Engine& b, const std::vector<QList<int>>& inputs, const QList<Operand>& compared) {
    for (size_t scan = 0; scan < inputs.size(); ++scan) {
        for (Engine* engine : {&a, &b}) {
            for (int i = 0; i < inputs[scan].size(); ++i)
                engine->set(Operand::of(Area::Channel, firstInputChannel + i), inputs[scan][i]);
            engine->scan();
        }
        for (const Operand each : compared)
            if (a.get(each) != b.get(each))
                return QString("scan %1: %2 is %3 and %4")
                    .arg(scan + 1)
                    .arg(each.toString())
                    .arg(a.get(each))
                    .arg(b.get(each));
    }
    return {};
}

} // namespace rb::test
