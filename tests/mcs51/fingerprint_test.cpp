#include "core/project/renaming.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class FingerprintTest : public QObject {
    Q_OBJECT

    using Change = std::function<void(Project&)>;

    static quint32 after(const Change& change) {
        Project project = projectFrom("TAG Start 3200 / LD Start / OR 0000 / AND NOT 3201 / OUT 0000");
        project.target = {.chip = Chip::I8052, .uart = UartRole::Monitor};
        change(project);
        return jobFor(project).fingerprint();
    }

private Q_SLOTS:
    /// Boards in the field keep these, so they must never change.
    void itsValueIsFixed() {
        QCOMPARE(
            hexDigits(logicFingerprint(jobFor(projectFrom("LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000")).program), 8),
            "D53E7D0E");
        QCOMPARE(hexDigits(after([](Project&) {}), 8), "B70EA1C9");
    }

    void allThatChangesBehaviourChangesIt() {
        const auto hosting = [](const Change& change) {
            return [change](Project& p) {
                p.target.uart = UartRole::DisplayHost;
                p.target.exchanges = {{true, "D0", 100, 1}};
                change(p);
            };
        };
        const std::vector<Change> changes = {
            [](Project&) {},
            [](Project& p) { p.target.pins[0].activeLow = false; },
            [](Project& p) { p.target.pins[8].activeLow = false; },
            [](Project& p) { p.target.pins[0].port = 3; },
            [](Project& p) { std::swap(p.target.pins[0].portBit, p.target.pins[1].portBit); },
            [](Project& p) { p.target.chip = Chip::I8051; },
            [](Project& p) { p.target.chip = Chip::Cp32; },
            [](Project& p) { p.target = {.externalStart = 0x4000, .uart = UartRole::Monitor}; },
            [](Project& p) { p.target.clockHz = 22'118'400; },
            [](Project& p) { p.target.inputFilterMs = 5; },
            [](Project& p) { p.target.watchdog = WatchdogKind::None; },
            [](Project& p) { p.target.baud = 4800; },
            [](Project& p) { p.ladder.tickUs = defaultTickUs; },
            [](Project& p) { p.ladder.tags[0].operand = "3202"; },
            [](Project& p) {
                p.ladder.tags << Tag{"n", "D0", {}, "1"};
            },
            [](Project& p) { p.ladder.rungs[0].enabled = false; },
            hosting([](Project&) {}),
            hosting([](Project& p) { p.target.exchanges[0].toDisplay = false; }),
            hosting([](Project& p) { p.target.exchanges[0].address = 101; }),
            hosting([](Project& p) { p.target.interruptWord = "D9"; }),
            hosting([](Project& p) { p.target.hostProtocol = Protocol::Gv; })};
        QSet<quint32> seen;
        for (const Change& change : changes)
            seen << after(change);
        QCOMPARE(seen.size(), qsizetype(changes.size()));
    }

    void nothingElseDoes() {
        const std::vector<Change> changes = {
            [](Project& p) { renameTag(p, 0, "Go"); },     [](Project& p) { p.ladder.rungs[0].comment = "why"; },
            [](Project& p) { p.ladder.rungs << Rung(); },  [](Project& p) { p.target.pins.swapItemsAt(0, 9); },
            [](Project& p) { p.target.codeLimit = 5000; }, [](Project& p) { p.target.externalStart = 0x4000; },
            [](Project& p) { p.target.hostSum = true; }};
        for (const Change& change : changes)
            QCOMPARE(after(change), after([](Project&) {}));
    }
};

RB_TEST(FingerprintTest)

} // namespace rb::test

#include "fingerprint_test.moc"
