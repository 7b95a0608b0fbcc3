#include "core/ladder/fx_spelling.h"

#include "core/base/spelling.h"
#include "core/ladder/duration.h"
#include "core/ladder/fx_devices.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace rb {
namespace {

constexpr int firstFastFxTimer = 200, firstRetentiveFxTimer = 246, firstLongFxCounter = 200;

/// A mnemonic that only has another name here.
struct FxAlias {
    QString words;
    int operands = 0;
};

const QHash<QString, FxAlias>& fxAliases() {
    static const auto aliases = [] {
        QHash<QString, FxAlias> all = {{"LDI", {"LD NOT", 1}},  {"LDP", {"LD UP", 1}},   {"LDF", {"LD DOWN", 1}},
                                       {"ANI", {"AND NOT", 1}}, {"ANDP", {"AND UP", 1}}, {"ANDF", {"AND DOWN", 1}},
                                       {"ORI", {"OR NOT", 1}},  {"ORP", {"OR UP", 1}},   {"ORF", {"OR DOWN", 1}},
                                       {"PLS", {"DIFU", 1}},    {"PLF", {"DIFD", 1}},    {"INV", {"NOT", 0}},
                                       {"MEP", {"UP", 0}},      {"MEF", {"DOWN", 0}}};
        for (const QString start : {"LD", "AND", "OR"})
            for (const QString sign : {"=", "<>", "<", "<=", ">", ">="})
                all.insert(start + sign, {start + ' ' + sign, 2});
        return all;
    }();
    return aliases;
}

/// With a P after it, each of these runs once as its power arrives.
bool hasPulseForm(const QString& keyword) {
    static const QSet<QString> names = {"MOV", "ADD", "SUB",  "MUL",  "DIV", "BCD",
                                        "BIN", "WOR", "WAND", "WXOR", "INC", "DEC"};
    return names.contains(keyword);
}

bool isPulseForm(const QString& keyword) {
    return keyword.endsWith('P') && hasPulseForm(keyword.chopped(1));
}

/// The common ones. Any other is refused as an unknown word.
bool lacksEquivalent(const QString& keyword) {
    static const QRegularExpression form(
        "^(?:STL|RET|FEND|SRET|IRET|(?:CJ|CALL|ZRST|ALT|CMP|ZCP|BMOV|FMOV|SFTL|SFTR|ROL|ROR|DECO|ENCO)P?|PLSY|PLSR|"
        "D(?:MOV|ADD|SUB|MUL|DIV|INC|DEC|CMP|ZCP|BCD|BIN)P?|(?:LD|AND|OR)D[=<>]{1,2})$");
    return form.match(keyword).hasMatch();
}

tl::unexpected<Text> wrongFxOperands(const QString& keyword, qsizetype given, int needed) {
    return fail(Text::tr("Wrong number of operands for %1: %2 given, %3 needed.").arg(keyword).arg(given).arg(needed));
}

/// K50 or H32 as "#50" or "#0x32". Nothing for other text.
std::optional<QString> fxConstant(const QString& text, const TagIndex& tags) {
    static const QRegularExpression form("^(?:K[-+]?[0-9]+|H[0-9A-F]+)$");
    const QString upper = plainSpelling(text).toUpper();
    const bool decimal = upper.startsWith('K');
    if ((!decimal && !upper.startsWith('H')) || !form.match(upper).hasMatch() || tags.find(text) >= 0)
        return std::nullopt;
    return (decimal ? "#" : "#0x") + upper.mid(1);
}

/// A preset in the unit that this timer has on an FX, as a time.
Result<QString> fxTime(const QString& timerText, const QString& preset, const TagIndex& tags) {
    const auto timer = tags.resolve(timerText);
    if (const auto usable = checkFxNumber(timer.value_or(Operand()), timerText); !usable)
        return fail(usable.error());
    const qint64 unitUs = timer && timer->index >= firstFastFxTimer ? 10'000 : 100'000;
    const QString constant = fxConstant(preset, tags).value_or(parseInteger(preset) ? '#' + preset : preset);
    if (!constant.startsWith('#')) {
        const bool isTime = parseDuration(preset) || plainSpelling(preset).contains('*');
        return isTime ? preset : preset + '*' + formatDuration(unitUs);
    }
    const qint64 units = parseInteger(constant.mid(1)).value_or(-1);
    if (units < 0 || units > wordMax)
        return fail(Text::tr("%1 is not a timer's preset. Use K0 to K32767.").arg(preset));
    return formatDuration(units * unitUs);
}

/// OUT T0 K50, or OUT C0 K3.
Result<Element> fxCoilWithPreset(const QString& name, const QString& preset, const TagIndex& tags) {
    const auto operand = tags.resolve(name);
    if (!operand)
        return fail(operand.error());
    if (operand->area == Area::Timer)
        return fxTime(name, preset, tags).map([&](const QString& time) { return Element{Op::OnDelay, {name, time}}; });
    if (operand->area != Area::Counter)
        return fail(Text::tr("Only a timer or a counter takes a preset, and %1 is neither.").arg(name));
    // An FX takes a preset of zero as one.
    const bool isZero = fxConstant(preset, tags).value_or('#' + preset) == "#0";
    return checkFxNumber(*operand, name).map([&] { return Element{Op::CountUp, {name, isZero ? "#1" : preset}}; });
}

bool isNestingLevel(const QString& word) {
    const QString upper = plainSpelling(word).toUpper();
    return upper.size() == 2 && upper[0] == 'N' && upper[1] >= '0' && upper[1] <= '7';
}

/// An instruction whose mnemonic is an FX's, with its operands as they were given. Nothing for one of our own.
std::optional<Result<IlInstruction>> readFxMnemonic(const QString& keyword, const QStringList& operands,
                                                    const TagIndex& tags, const OwnSpellingReader& readOwn) {
    if (const auto alias = fxAliases().find(keyword); alias != fxAliases().end()) {
        if (operands.size() != alias->operands)
            return wrongFxOperands(keyword, operands.size(), alias->operands);
        return readOwn(alias->words.split(' ') + operands);
    }
    if (keyword == "OUT" && operands.size() == 2 && nameKey(operands[0]) != "not")
        return fxCoilWithPreset(operands[0], operands[1], tags).map([](const Element& element) {
            return IlInstruction{.element = element, .onBranch = true};
        });
    if (keyword == "MC" && operands.size() == 2 && isNestingLevel(operands[0]))
        return IlInstruction{.element = {Op::MasterControl}, .before = {Op::Out, {operands[1]}}};
    if (keyword == "MCR" && operands.size() == 1 && isNestingLevel(operands[0]))
        return readOwn({keyword});
    if (keyword == "INC" || keyword == "DEC") {
        if (operands.size() != 1)
            return wrongFxOperands(keyword, operands.size(), 1);
        return readOwn({keyword == "INC" ? "ADD" : "SUB", operands[0], "#1", operands[0]});
    }
    if (isPulseForm(keyword))
        return readWithFxSpelling(QStringList(keyword.chopped(1)) + operands, tags, readOwn)
            .map([](IlInstruction each) {
                each.before = {Op::OneShotUp};
                each.onBranch = true;
                return each;
            });
    const bool callsBlock = keyword == "CALL" && (operands.size() != 1 || !nameKey(operands[0]).startsWith('p'));
    if (lacksEquivalent(keyword) && !callsBlock)
        return fail(Text::tr("%1 of the FX has no equivalent here. Write the rung without it.").arg(keyword));
    return std::nullopt;
}

Result<QString> ownOperand(const Element& element, int index, const TagIndex& tags) {
    const QString& text = element.args[index];
    const Param param = element.info().params[index];
    if (!takesOperand(param))
        return text;
    const auto constant = fxConstant(text, tags);
    if (constant && param == Param::Time)
        return fxTime(element.args[0], text, tags);
    if (constant && param == Param::Word)
        return *constant;
    if (param == Param::Word && element.info().family == Family::Counter && parseInteger(text))
        return '#' + plainSpelling(text);
    if (const auto device = parseFxDevice(text); device && tags.find(text) < 0)
        return device->map(&Operand::toString);
    return text;
}

} // namespace

Result<Element> withOwnOperands(Element element, const TagIndex& tags) {
    // M8003 is off in the first scan, and on ever after.
    const bool isPlainContact = element.op == Op::Contact || element.op == Op::ContactNot;
    if (isPlainContact && nameKey(element.args[0]) == "m8003" && tags.find(element.args[0]) < 0)
        return Element{element.op == Op::Contact ? Op::ContactNot : Op::Contact, {"FIRST_SCAN"}};

    const QList<Operand> timers = timersReadWithoutUnit(element, tags);
    for (int index = 0; index < element.info().params.size(); ++index) {
        if (!timers.isEmpty() && fxConstant(element.args[index], tags))
            return fail(fxTimerValueRefusal(timers.first()));
        const auto own = ownOperand(element, index, tags);
        if (!own)
            return fail(own.error());
        if (*own != element.args.at(index))
            element.args[index] = *own;
    }
    return element;
}

Result<IlInstruction> readWithFxSpelling(const QStringList& words, const TagIndex& tags,
                                         const OwnSpellingReader& readOwn) {
    const auto asFx = readFxMnemonic(plainSpelling(words.value(0)).toUpper(), words.mid(1), tags, readOwn);
    auto instruction = asFx ? *asFx : readOwn(words);
    if (!instruction)
        return instruction;
    instruction->isFx = asFx.has_value();
    for (Element* element : {&instruction->before, &instruction->element}) {
        const auto own = withOwnOperands(*element, tags);
        if (!own)
            return fail(own.error());
        instruction->isFx = instruction->isFx || *own != *element;
        *element = *own;
    }
    return instruction;
}

bool isFxMnemonic(const QString& keyword) {
    return fxAliases().contains(keyword) || hasPulseForm(keyword) || isPulseForm(keyword) || lacksEquivalent(keyword);
}

QString fxPresetOn(const QString& line) {
    static const QRegularExpression form(R"(^\s*(?:SP\s+)?([KD][0-9]+)\s*$)",
                                         QRegularExpression::CaseInsensitiveOption);
    return form.match(line).captured(1);
}

QList<Operand> timersReadWithoutUnit(const Element& element, const TagIndex& tags) {
    QList<Operand> timers;
    for (int index = 0; index < element.info().params.size(); ++index) {
        if (element.info().params[index] != Param::Word)
            continue;
        if (element.args[index].startsWith('#'))
            return {};
        if (const auto operand = tags.resolve(element.args[index]); operand && operand->area == Area::Timer)
            timers << *operand;
    }
    return timers;
}

Result<void> checkFxNumber(Operand operand, const QString& name) {
    if (operand.whole().area == Area::Timer && operand.index >= firstRetentiveFxTimer)
        return fail(
            Text::tr(
                "%1 is a retentive or 1 ms timer on an FX, and has no equivalent here. Use T0 to T245, or RTO with a time.")
                .arg(name));
    if (operand.whole().area == Area::Counter && operand.index >= firstLongFxCounter)
        return fail(
            Text::tr("%1 is a 32-bit or high-speed counter on an FX, and has no equivalent here. Use C0 to C199.")
                .arg(name));
    return {};
}

Text fxTimerValueRefusal(Operand timer) {
    return Text::
        tr("The value of %1 counts ticks here, and not the FX's 100 ms or 10 ms. Compare it with a number of ticks, such as #200, or use a second timer.")
            .arg(timer.toString());
}

} // namespace rb
