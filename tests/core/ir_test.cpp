#include "core/ir/lowering.h"
#include "core/ir/passes.h"
#include "tests/core/ir_engine.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"
#include "tests/support/typed_ladders.h"

namespace rb::test {

class IrTest : public QObject {
    Q_OBJECT

    static const ir::Variable& named(const QString& name, const ir::IrProgram& program) {
        return *std::find_if(program.variables.begin(), program.variables.end(),
                             [&](const ir::Variable& each) { return each.name == name; });
    }

private Q_SLOTS:
    void withNoTargetItMeansWhatTheLadderMeans() {
        for (quint32 seed = 1; seed <= 150; ++seed) {
            RandomLadder random(seed, {});
            const Program ladder = jobFor(random.make()).program;
            const auto inputs = random.inputs(80);
            // Where only the outputs are seen, the passes may narrow and drop the rest.
            const QList<Operand> seen = seed % 2 == 0 ? random.state() : QList{operand("CH00")};
            for (const bool optimised : {false, true}) {
                ir::IrProgram program = ir::lower(ladder, {.observed = seen, .monitored = seed % 3 == 0});
                if (optimised)
                    ir::optimise(program);
                Interpreter interpreter(ladder);
                IrEngine engine(program);
                const QString difference = firstDifference(interpreter, engine, inputs, seen) + engine.fault();
                QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(difference)));
            }
        }
    }

    void soItDoesWithTypesBlocksAndTheOutsideWorld() {
        for (quint32 seed = 1; seed <= 300; ++seed) {
            const QString text = RandomTypedLadder(seed, {.outside = seed % 4 == 0}).text();
            const Program ladder = jobFor(must(readProgram(text.toUtf8(), "il")).project).program;
            const auto inputs = RandomLadder(seed, {}).inputs(30);
            const QList<Operand> seen = seed % 5 > 0 ? RandomTypedLadder::state(ladder) : QList{operand("CH00")};
            for (const bool optimised : {false, true}) {
                ir::IrProgram program = ir::lower(ladder, {.observed = seen, .monitored = seed % 3 == 0});
                if (optimised)
                    ir::optimise(program);
                Interpreter interpreter(ladder);
                IrEngine engine(program);
                QString difference;
                for (int life = 0; life < 2; ++life) {
                    for (const char byte : QByteArray("typed\xFF")) {
                        interpreter.receive(byte);
                        engine.line().arriving += byte;
                    }
                    for (Engine* each : std::array<Engine*, 2>{&interpreter, &engine})
                        each->set(operand("AI0"), int(seed) * 3 + life);
                    difference += firstDifference(interpreter, engine, inputs, seen) + engine.fault();
                    interpreter.cutPower();
                    engine.cutPower();
                }
                if (!difference.isEmpty())
                    qInfo().noquote() << text;
                QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(difference)));
                QCOMPARE(engine.line().sent, interpreter.state().text.sent);
            }
        }
    }

    void aLongTimeIsAPlainCountOfTicks() {
        const ir::IrProgram program =
            ir::lower(jobFor(projectFrom("LD 3200 / TON T0 1h / OUT 0000 / MOV CH32 D7")).program);
        QCOMPARE(named("T0_left", program).initial, 360'000);
        QCOMPARE(named("T0_left", program).type, ir::Type::Int32);
        QCOMPARE(named("D7", program).type, ir::Type::Int16);
        QCOMPARE(named("CH32", program).type, ir::Type::UInt8);
        QCOMPARE(named("CH32", program).role, ir::Variable::Role::Input);
        QCOMPARE(named("CH00", program).role, ir::Variable::Role::Output);
    }

    void eachStatementKnowsItsCell() {
        for (quint32 seed = 1; seed <= 100; ++seed) {
            RandomLadder random(seed, {});
            const Project project = random.make();
            const CompileJob job = jobFor(project);
            ir::IrProgram program = ir::lower(job.program, {.observed = random.state()});
            ir::optimise(program);
            QStringList strays;
            for (ir::Section& section : program.sections) {
                ir::forEachStatement(section.block, [&](const ir::Statement& statement) {
                    const Place cell = statement.cell;
                    const bool ownRung = section.rung < 0 ? !cell.isCell() : cell.isCell() && cell.rung == section.rung;
                    if (!ownRung || (cell.isCell() && !writesOnlyItsOwn(statement, program, job.program)))
                        strays << toString({statement}, program);
                });
            }
            QVERIFY2(strays.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(strays.join("; "))));
        }
    }

private:
    /// Whether the element in the statement's cell writes the operand that the statement writes, if there is one.
    static bool writesOnlyItsOwn(const ir::Statement& statement, const ir::IrProgram& program, const Program& ladder) {
        if (statement.kind == ir::Statement::Kind::If)
            return true;
        const Operand written = program.variables[statement.target.variable].operand;
        if (!written.isValid() || written == Operand::of(Special::MathError))
            return true;
        const std::vector<Use>& uses = ladder.rungs[statement.cell.rung]->uses;
        return std::any_of(uses.begin(), uses.end(), [&](const Use& use) {
            return use.writes && use.place(statement.cell.rung) == statement.cell &&
                   use.operand.whole() == written.whole();
        });
    }
};

RB_TEST(IrTest)

} // namespace rb::test

#include "ir_test.moc"
