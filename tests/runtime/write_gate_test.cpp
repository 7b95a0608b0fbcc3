#include "tests/runtime/plant.h"
#include "tests/support/ladders.h"

namespace rb::test {

class WriteGateTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyWayToWriteIsReportedOnceWithItsOutcome() {
        Plant plant;
        QStringList ended;
        connect(&plant.gate, &WriteGate::ended, this,
                [&](const DeviceId& device, const Text& what, const Result<void>& outcome) {
                    ended << QString("%1: %2: %3").arg(device.link, what.toString(), outcome ? "done" : "failed");
                });
        const auto next = [&] {
            return QTest::qWaitFor([&] { return !ended.isEmpty(); }) ? std::exchange(ended, {}).join('|') : "nothing";
        };
        const auto ignore = [](const auto&...) {};

        must(plant.setMode(Workspace::Mode::Simulate));
        must(plant.live()->setValue(operand("D5"), 3));
        QCOMPARE(next(), ": Write D5 = 3: done");
        must(plant.live()->force(operand("0000"), 1));
        QCOMPARE(next(), ": Force 0000 to 1: done");
        must(plant.live()->force(operand("0000"), std::nullopt));
        QCOMPARE(next(), ": Release 0000: done");
        plant.controller().write(plant.valueOf("Margin").footprint(), {4}, ignore);
        QCOMPARE(next(), ": Write D5 = 4: done");

        Source& display = plant.display();
        display.write({100}, {7}, ignore);
        QCOMPARE(next(), "Display: Write 100 = 7: failed");
        plant.link().open();
        QTRY_VERIFY(plant.link().isUp());
        display.write({100}, {7}, ignore);
        QCOMPARE(next(), "Display: Write 100 = 7: done");
        display.hold({101, 2}, ignore);
        QCOMPARE(next(), "Display: Write 101.2 = 1: done");
        display.letGo({101, 2}, ignore);
        QCOMPARE(next(), "Display: Write 101.2 = 0: done");
        display.store({{200, 2, {1, 2}}}, ignore, {});
        QCOMPARE(next(), "Display: Write from 200 on. Words: 2: done");
        plant.gate.sendRaw(plant.link(), frame("<ESC>W00640001<CR>"), ignore);
        RB_CONTAINS(next(), "W00640001");
        must(plant.driveDisplay(&plant.link()));
        RB_CONTAINS(next(), "Display: Write 20 = ");
    }

    void aLinkRefusesAWriteThatIsAskedAsARead() {
        Plant plant;
        plant.link().open();
        QTRY_VERIFY(plant.link().isUp());
        std::optional<bool> answered;
        plant.link().ask({.kind = Request::Kind::Write, .blocks = {{100, 1, {7}}}},
                         [&](const Answer<Reply>& answer, double) { answered = answer.has_value(); });
        QCOMPARE(answered, false);
    }
};

RB_TEST(WriteGateTest)

} // namespace rb::test

#include "write_gate_test.moc"
