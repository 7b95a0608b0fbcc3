#include "core/screens/screen_check.h"
#include "runtime/sources/transfer.h"
#include "runtime/workspace.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace rb::test {
namespace {

const QString typedTags = "TAG Big D0 : DINT = 100000 / TAG Temp D2 : REAL = 1.5 / TAG Wide D4 : UINT = 40000 / "
                          "TAG Steps D10 : INT[4] = 5,10,-20 / TAG Gains D20 : REAL[2] = 0.25,-2 / ";
const QString gainBlock = "BLOCK Gain / INPUT K : REAL = 2.5 / INPUT Push : BOOL / OUTPUT Sum : DINT = 70000 / "
                          "OUTPUT On : BOOL / LOCAL Wait : TIMER / LD Push / OUT On / TON Wait 1s / END_BLOCK / ";
const QString callOfA = "LD ALWAYS_ON / CALL Gain A", callOfB = "LD ALWAYS_ON / CALL Gain B";

struct TypedPlant : Workspace {
    explicit TypedPlant(const QString& text, const std::function<void(Project&)>& prepare = {}) {
        Project made = emptyProject();
        made.ladder = projectFrom(text).ladder;
        if (prepare)
            prepare(made);
        editor.replace(made, false);
        must(setMode(Mode::Simulate));
        simulator.setRunning(false);
    }

    void become(const QString& text) {
        editor.edit({}, [&](Project& project) { project.ladder = projectFrom(text).ladder; });
    }

    Operand named(const QString& text) const { return must(checked().tags().resolve(text)); }
    QString inSimulator(const QString& text) const {
        return valueText(named(text), simulator.value(named(text)).value_or(0));
    }

    QString shown(const Binding& binding) {
        const Reference found = must(sources.addresses().resolve(binding));
        return found.type.textWithUnit(sources.live(binding.device)->read(found.footprint()).words);
    }

    Result<void> write(const Binding& binding, const QString& text) {
        const Reference found = must(sources.addresses().resolve(binding));
        const auto outcome = std::make_shared<Result<void>>();
        sources.live(binding.device)
            ->write(found.footprint(), must(found.type.parse(text)),
                    [outcome](const Result<void>& result) { *outcome = result; });
        return *outcome;
    }
};

ScreenObject boundObject(ObjectKind kind, const QString& binding, int y) {
    ScreenObject object = newObject(kind);
    object.binding = binding;
    object.y = y;
    return object;
}

} // namespace

class TypedValuesTest : public QObject {
    Q_OBJECT

    using F = ValueFormat;
    static constexpr auto onScreen = Binding::Need::Word;

private Q_SLOTS:
    void aTypeBringsItsFormat() {
        TypedPlant plant(typedTags + gainBlock + callOfA + " / MOV AI1 AO2");
        must(plant.simulator.setValue(operand("AI1"), 700));
        plant.simulator.stepForward();
        const QList<std::pair<QString, QString>> cases = {
            {"Big", "100000"}, {"Temp", "1.5"},  {"Wide", "40000"},  {"Steps[2]", "-20"}, {"Gains[1]", "-2"},
            {"A.K", "2.5"},    {"A.On", "0"},    {"A.Sum", "70000"}, {"A.Wait", "0"},     {"AI1", "700"},
            {"AO2", "700"},    {"D0", "-31072"}, {"D1", "1"},        {"Big.16", "1"}};
        for (const auto& [name, text] : cases)
            QCOMPARE(plant.shown({{}, name}), text);
        // The project's display is a GP, whose own values have the high word first.
        QCOMPARE(plant.shown({{}, "Big", {}, onScreen}), "100000");
        QCOMPARE(plant.shown({{}, "Temp", {}, onScreen}), "1.50");
        QCOMPARE(plant.shown({{}, "D2", {F::Float}, onScreen}), "1.5");
        QCOMPARE(plant.shown({{}, "Gains[0]", {.unit = "V", .places = 3}, onScreen}), "0.250 V");
        QCOMPARE(plant.shown({{}, "D10", {F::Hex32}, onScreen}), "0x0005000A");
        QCOMPARE(plant.shown({{}, "Big", {F::Hex}}), "0x000186A0");
        QCOMPARE(plant.shown({{}, "Wide", {F::Signed}}), "-25536");
        const AddressBook& addresses = plant.sources.addresses();
        RB_CONTAINS(errorOf(addresses.resolve({{}, "Temp", {F::Signed}})), "Temp is a REAL");
        RB_CONTAINS(errorOf(addresses.resolve({{}, "A.K", {.format = F::Ascii, .length = 8}})), "4 D words");
        RB_CONTAINS(errorOf(addresses.resolve({{"Display"}, "A.K"})), "exchange table");
        RB_CONTAINS(errorOf(checkBinding(addresses, {{}, "A.Sum", {}, onScreen}, true)), "Only its block");
    }

    void aWideValueIsWrittenAsOneAndItsForceHolds() {
        TypedPlant plant(typedTags + gainBlock + callOfA);
        must(plant.write({{}, "Temp"}, "-๑๒,๕"));
        must(plant.write({{}, "A.Sum"}, "-3000000"));
        QCOMPARE(plant.inSimulator("Temp"), "-12.5");
        QCOMPARE(plant.inSimulator("A.Sum"), "-3000000");
        QCOMPARE(plant.simulator.timeline().events().size(), 2U);

        must(plant.live()->force(plant.named("Temp"), 0x40200000));
        must(plant.live()->force(plant.named("A.K"), 0));
        RB_CONTAINS(errorOf(plant.write({{}, "D3"}, "1")), "D2 is forced");
        RB_CONTAINS(errorOf(plant.write({{}, "A.K"}, "1")), "A.K is forced");
        const Source& controller = *plant.sources.live({});
        QCOMPARE(controller.stateOf({2, -1, 2}, controller.read({2, -1, 2})).toString(), "forced to 2.5");
        must(plant.live()->force(operand("D1"), 1));
        QVERIFY(!plant.write({{}, "Big"}, "7"));
        QCOMPARE(plant.inSimulator("Big"), "100000");
    }

    void aRecipeSendsWholeValues() {
        TypedPlant plant(typedTags + gainBlock + callOfA);
        const Recipe recipe{"", {}, {{.address = "Big", .value = "-70000"}, {.address = "A.K", .value = "0.1"}}};
        Transfer transfer(*plant.sources.live({}), must(Transfer::linesOf(recipe, plant.sources.addresses())));
        transfer.compare();
        transfer.send();
        QCOMPARE(plant.inSimulator("Big") + ' ' + plant.inSimulator("A.K"), "-70000 0.1");
        QCOMPARE(plant.simulator.timeline().events().size(), 2U);
    }

    void aVariableIsFollowedWhenAnEditMovesIt() {
        const QTemporaryDir folder;
        TypedPlant plant(gainBlock + callOfA, [](Project& project) {
            project.watchLists = {{"List", {}, {{.address = "A.K", .trend = true}}}};
        });
        must(plant.write({{}, "A.K"}, "7"));
        plant.watch.resetExtremes();
        plant.recording.start(plant.project().watchLists[0], folder.filePath("moved.rbrec"));
        const auto trace = plant.trend.pens().at(0).trace;

        // With an error, the simulator still has A where the edited ladder has B.
        plant.become(gainBlock + callOfB + " / " + callOfA + " / LD Unknown / OUT M0");
        QVERIFY(plant.simulator.awaitsEdit());
        QCOMPARE(plant.shown({{}, "B.K"}), "");
        QVERIFY(!plant.write({{}, "B.K"}, "1"));

        plant.become(gainBlock + callOfB + " / " + callOfA);
        QCOMPARE(plant.shown({{}, "A.K"}) + ' ' + plant.shown({{}, "B.K"}), "7 2.5");
        must(plant.write({{}, "A.K"}, "9"));
        const ValueType type = plant.watch.line(0).reference.value_or(Reference()).type;
        QCOMPARE(type.text(plant.watch.line(0).lowest) + ' ' + type.text(plant.watch.line(0).highest), "7 9");
        QCOMPARE(plant.trend.pens().at(0).trace, trace);

        plant.recording.stop({});
        const auto recording = must(readRecording(folder.filePath("moved.rbrec")));
        const Reference recorded = must(addressBookOf(recording->project).resolve({{}, "A.K"}));
        QCOMPARE(recorded.type.text(recording->at(recorded.footprint(), recording->lastMs).words), "9");
    }

    void aPanelWorksWithWideValues() {
        TypedPlant plant(typedTags + gainBlock + callOfA, [](Project& project) {
            ScreenObject setter = boundObject(ObjectKind::WordSwitch, "Temp", 0);
            setter.value = -3;
            ScreenObject button = boundObject(ObjectKind::BitSwitch, "A.Push", 300);
            project.panel.screens = {{.objects = {setter, boundObject(ObjectKind::Entry, "A.K", 100),
                                                  boundObject(ObjectKind::StateLamp, "Big", 200), button}}};
        });
        must(plant.panel.start());
        PanelEngine& engine = plant.panel.engine();
        const auto tap = [&](int y) {
            engine.press({5, y + 5});
            engine.release(QPoint(5, y + 5));
        };
        tap(0);
        QTRY_COMPARE(plant.inSimulator("Temp"), "-3");
        tap(100);
        RB_CONTAINS(errorOf(engine.enter("100.5")), "from 0 to 100");
        must(engine.enter("0,126"));
        QTRY_COMPARE(engine.items().at(1).look.text, "0.13");
        QCOMPARE(plant.inSimulator("A.K"), "0.126");
        QVERIFY(engine.items().at(2).look.has(100000) && !engine.items().at(2).look.has(100000 & 0xFFFF));

        engine.press({5, 305});
        QTRY_COMPARE(plant.inSimulator("A.Push"), "1");
        plant.become(typedTags + gainBlock + callOfB + " / " + callOfA);
        QCOMPARE(plant.inSimulator("A.Push"), "0");
    }

    void theExchangeTableTakesWholeValues() {
        const TagIndex tags(projectFrom(typedTags + gainBlock + callOfA).ladder);
        const auto words = [&](const QString& name, int count) {
            return exchangedOperands({true, name, 100, count}, tags);
        };
        QCOMPARE(QList({wordsNamedBy("Big", tags), wordsNamedBy("Gains", tags), wordsNamedBy("Steps[1]", tags),
                        wordsNamedBy("A.K", tags), wordsNamedBy("D0", tags)}),
                 QList({2, 4, 1, 2, 2}));
        QVERIFY(must(words("Gains", 4)) == QList({operand("D20"), operand("D21"), operand("D22"), operand("D23")}));
        QVERIFY(must(words("#0xFFFF", 1)) == QList{Operand::constant(-1)});
        RB_CONTAINS(errorOf(words("Big", 3)), "only half of Temp");
        RB_CONTAINS(errorOf(words("D1", 3)), "only half of Big");
        RB_CONTAINS(errorOf(words("Gains", 3)), "only half of Gains[1]");
        RB_CONTAINS(errorOf(words("A.K", 4)), "past the end of A.K");
        RB_CONTAINS(errorOf(words("Steps[D4]", 1)), "can change");
        RB_CONTAINS(errorOf(words("#2.5", 1)), "one word");
        RB_CONTAINS(errorOf(exchangedOperands({false, "A.Sum", 100, 2}, tags)), "Only its block");
        RB_CONTAINS(errorOf(resolveExchanges({.interruptWord = "Big"}, tags)), "more than one word");
    }

    void aWideValueCrossesToEitherDisplay() {
        for (const Protocol protocol : {LinkSettings().protocol, Protocol::Gv}) {
            TypedPlant plant(typedTags + gainBlock + callOfA, [&](Project& project) {
                project.links[0].protocol = protocol;
                project.target.exchanges = {{true, "Big", 100, 5}, {false, "A.K", 200, 2}, {true, "Steps", 300, 4}};
            });
            const DeviceId device = plant.sources.ids().at(1);
            LinkSession& link = *plant.links.session("Display");
            link.open();
            QTRY_VERIFY(link.writesAllowed());
            Feed feed;
            feed.follow(plant.sources.live(device), {{100, -1, 5}, {300, -1, 4}});
            plant.simulator.setRunning(true);
            must(plant.driveDisplay(&link));
            QTRY_COMPARE(plant.sources.live(device)->read({100, -1, 4}).words, (Words{0x86A0, 1, 0, 0x3FC0}));
            QCOMPARE(plant.shown({device, "Big"}), "100000");
            QCOMPARE(plant.shown({device, "Temp", {}, onScreen}), "1.50");
            QCOMPARE(plant.shown({device, "102", {F::Float}}), "1.5");
            QTRY_COMPARE(plant.shown({device, "Steps[2]"}), "-20");
            must(plant.write({device, "A.K"}, "0.3"));
            QTRY_COMPARE(plant.inSimulator("A.K"), "0.3");
        }
    }
};

RB_TEST(TypedValuesTest)

} // namespace rb::test

#include "typed_values_test.moc"
