#include "core/devices/controller_profile.h"

namespace rb {
namespace {

struct OperandTable {
    Area area;
    Area bitsArea; ///< Of one bit of such a word.
    Table table;
    int firstIndex = 0; ///< Of the operand at the table's first word.
};

constexpr std::array<OperandTable, 16> operandTables = {{
    {Area::Word, Area::WordBit, {"D", 0, wordCount}},
    {Area::Channel, Area::ChannelBit, {"CH", 10'000, channelCount}},
    {Area::Timer, Area::None, {"T", 20'000, timerCount}},
    {Area::Counter, Area::None, {"C", 30'000, counterCount}},
    {Area::Relay, Area::None, {"M", 40'000, relayCount}},
    {Area::TimerBit, Area::None, {"T", 50'000, timerCount, false}},
    {Area::CounterBit, Area::None, {"C", 60'000, counterCount, false}},
    {Area::Special, Area::None, {"", 70'000, specialCount, false}},
    {Area::AnalogIn, Area::None, {"AI", 80'000, analogInCount}},
    {Area::AnalogOut, Area::None, {"AO", 90'000, analogOutCount}},
    // The memory of instances, which has names but no addresses.
    {Area::Word, Area::WordBit, {"", 100'000, blockWordCount, false}, wordCount},
    {Area::Relay, Area::None, {"", 120'000, blockRelayCount, false}, relayCount},
    {Area::Timer, Area::None, {"", 140'000, blockTimerCount, false}, timerCount},
    {Area::Counter, Area::None, {"", 150'000, blockCounterCount, false}, counterCount},
    {Area::TimerBit, Area::None, {"", 160'000, blockTimerCount, false}, timerCount},
    {Area::CounterBit, Area::None, {"", 170'000, blockCounterCount, false}, counterCount},
}};

QList<SystemWord> ladderRelays() {
    const Text clock = Text::tr("On in the second half of each period.");
    const QList<Text> meanings = {Text::tr("It never changes."),
                                  Text::tr("It never changes."),
                                  Text::tr("On in the first scan."),
                                  clock,
                                  clock,
                                  clock,
                                  Text::tr("An overflow, a zero divisor or bad BCD. It stays on until RST."),
                                  Text::tr("A scan took longer than the tick. It stays on until RST."),
                                  Text::tr("On while the last exchange with the display succeeded.")};
    QList<SystemWord> words;
    for (int i = 0; i < specialCount; ++i)
        words << SystemWord{footprintOf(Operand::of(Special(i))), Text::verbatim(specialNames()[i]), meanings[i],
                            Special(i) == Special::MathError || Special(i) == Special::ScanOverrun};
    return words;
}

class ControllerProfile : public Profile {
public:
    QList<Table> tables() const override {
        QList<Table> all;
        for (const OperandTable& each : operandTables)
            all << each.table;
        return all;
    }

    ValueHabits habits() const override { return {.isSigned = true}; }
    QString nameOf(Footprint footprint) const override { return operandAt(footprint).toString(); }

    Result<void> checkFits(Footprint footprint, const QString& text) const override {
        if (footprint.words == 1 || operandAt({footprint.end() - 1}).area == Area::Word)
            return {};
        return fail(
            Text::tr("This format takes %1 D words in a row, which %2 does not have.").arg(footprint.words).arg(text));
    }

    Result<void> checkWritable(Footprint footprint) const override {
        for (int address = footprint.address; address < footprint.end(); ++address)
            if (const Operand operand = operandAt({address, footprint.bit}); !operand.isSettable())
                return fail(
                    Text::tr("%1 is kept by the controller itself, and cannot be written.").arg(operand.toString()));
        return {};
    }

protected:
    QList<SystemWord> listSystemWords() const override { return ladderRelays(); }
};

} // namespace

const Profile& controllerProfile() {
    static const auto& profile = *new ControllerProfile;
    return profile;
}

Footprint footprintOf(Operand operand) {
    Q_ASSERT(operand.isValid() && !operand.isConstant());
    for (const auto& [area, bitsArea, table, firstIndex] : operandTables) {
        const int address = table.first + operand.index - firstIndex;
        if ((operand.area == area || operand.area == bitsArea) && table.has(address))
            return {address, operand.isBit() ? operand.bit : -1, operand.words()};
    }
    return {-1};
}

Operand operandAt(Footprint footprint) {
    for (const auto& [area, bitsArea, table, firstIndex] : operandTables) {
        if (!table.has(footprint.address))
            continue;
        const int index = firstIndex + footprint.address - table.first;
        if (footprint.isBit() && bitsArea != Area::None)
            return Operand::of(bitsArea, index, footprint.bit);
        return Operand::of(area, index);
    }
    return {};
}

} // namespace rb
