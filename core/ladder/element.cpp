#include "core/ladder/element.h"

#include "core/base/spelling.h"

#include <QHash>

namespace rb {
namespace {

const Instruction* findMnemonic(const QString& mnemonic, bool condition) {
    static const auto index = [] {
        std::array<QHash<QString, const Instruction*>, 2> byKind;
        for (const Instruction& each : instructions())
            if (each.family != Family::Wiring)
                byKind.at(each.isCondition()).insert(each.mnemonic, &each);
        return byKind;
    }();
    return index.at(condition).value(mnemonic);
}

QString keywordAt(const QStringList& words, int at) {
    return plainSpelling(words.value(at)).toUpper();
}

/// People put spaces in a time: "2 s", "D5 * 100ms".
void joinTime(QStringList& args) {
    while (args.size() > 2 && (args[1].endsWith('*') || args[2].startsWith('*') || args[2].front().isLetter()))
        args[1] += args.takeAt(2);
}

} // namespace

QString Element::toString(const QString& prefix) const {
    QStringList words;
    if (info().isCondition())
        words << prefix;
    if (!info().mnemonic.isEmpty())
        words << info().mnemonic;
    return (words + args).join(' ');
}

Element unfinishedElement(Op op) {
    return {op, QStringList(instruction(op).params.size(), "?")};
}

std::pair<const Instruction*, int> matchInstruction(const QStringList& words) {
    const QString first = keywordAt(words, 0);
    if (first == "LD" || first == "STR" || first == "AND" || first == "OR") {
        // A last word is an operand, so that a tag may be called Up or Down.
        const Instruction* condition = words.size() > 1 ? findMnemonic(keywordAt(words, 1), true) : nullptr;
        if (condition && (words.size() > 2 || condition->family == Family::Compare))
            return {condition, 2};
        return {&instruction(Op::Contact), 1};
    }
    if (first == "OUT" && words.size() > 2 && keywordAt(words, 1) == "NOT")
        return {&instruction(Op::OutNot), 2};
    if (first.isEmpty())
        return {nullptr, 0};
    const Instruction* condition = findMnemonic(first, true);
    const Instruction* other = findMnemonic(first, false);
    return {condition && (words.size() > 1 || !other) ? condition : other, 1};
}

Result<Element> parseElement(const QStringList& words) {
    const auto [found, used] = matchInstruction(words);
    if (!found)
        return fail(Text::tr("%1 is not an instruction. Check the spelling.").arg(words.value(0)));
    Element element{found->op, words.mid(used)};
    if (found->op == Op::Placeholder)
        return Element{found->op, {element.args.join(' ')}};
    if (found->family == Family::Timer)
        joinTime(element.args);
    if (element.args.size() != found->params.size())
        return fail(Text::tr("Wrong number of operands: %1 given, %2 needed. Write it as: %3")
                        .arg(element.args.size())
                        .arg(found->params.size())
                        .arg(usageOf(*found)));
    return element;
}

Result<Element> parseElement(const QString& text) {
    return parseElement(text.simplified().split(' ', Qt::SkipEmptyParts));
}

QString usageOf(const Instruction& instruction, const QString& prefix) {
    Element example{instruction.op, {}};
    for (const Param param : instruction.params)
        example.args << "‹" + paramName(param).toString() + "›";
    return example.toString(prefix);
}

} // namespace rb
