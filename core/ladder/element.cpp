#include "core/ladder/element.h"

#include "core/base/spelling.h"
#include "core/base/words.h"

#include <QHash>
#include <QRegularExpression>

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

/// And between brackets: "Steps[I + 1]". A tag's name may have a bracket too, so a word with no partner stays alone.
QStringList withBracketsJoined(const QStringList& words) {
    const auto openBrackets = [](const QString& word) {
        return plainSpelling(word).count('[') - plainSpelling(word).count(']');
    };
    QStringList joined;
    qsizetype open = 0;
    for (const QString& word : words) {
        if (open > 0)
            joined.last() += ' ' + word;
        else
            joined << word;
        open = std::max<qsizetype>(open + openBrackets(word), 0);
    }
    return open == 0 ? joined : words;
}

QStringList calculationArguments(const QStringList& words) {
    static const QRegularExpression becomes("[:：]?[=＝]");
    const QString text = words.join(' ');
    const auto sign = becomes.match(text);
    if (!sign.hasMatch())
        return words.mid(0, 1);
    return {text.left(sign.capturedStart()).trimmed(), text.mid(sign.capturedEnd()).trimmed()};
}

QStringList callArguments(const QStringList& words) {
    static const QRegularExpression becomes(R"(\s*[:：]?[=＝]>?\s*)");
    return withBracketsJoined(words.join(' ').replace(becomes, "=").split(' ', Qt::SkipEmptyParts));
}

QStringList argumentsOf(const Instruction& found, QStringList words) {
    if (found.op == Op::Calculate)
        return calculationArguments(words);
    if (found.op == Op::Call)
        return callArguments(words);
    if (found.op != Op::Send && words.size() > found.params.size())
        words = withBracketsJoined(words);
    if (found.family == Family::Timer)
        joinTime(words);
    return words;
}

} // namespace

QString Element::toString(const QString& prefix) const {
    if (op == Op::Calculate)
        return "CALC " + args.join(" := ");
    if (op == Op::Send)
        return "SEND " + quoted(args.value(0));
    QStringList words;
    if (info().isCondition())
        words << prefix;
    if (!info().mnemonic.isEmpty())
        words << info().mnemonic;
    return (words + args).join(' ');
}

Element unfinishedElement(Op op) {
    return {op, QStringList(instruction(op).params.size(), op == Op::Send ? "" : "?")};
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
    if (found->op == Op::Placeholder)
        return Element{found->op, {words.mid(used).join(' ')}};
    Element element{found->op, argumentsOf(*found, words.mid(used))};
    const bool hasPins = found->op == Op::Call && element.args.size() > found->params.size();
    if (element.args.size() != found->params.size() && !hasPins)
        return fail(Text::tr("Wrong number of operands: %1 given, %2 needed. Write it as: %3")
                        .arg(element.args.size())
                        .arg(found->params.size())
                        .arg(usageOf(*found)));
    return element;
}

Result<Element> parseElement(const QString& text) {
    if (nameKey(QStringView(text).trimmed().left(4).toString()) == "send")
        return splitWords(text).and_then([](const WordLine& read) { return parseElement(plainWords(read.words)); });
    return parseElement(text.simplified().split(' ', Qt::SkipEmptyParts));
}

QStringList plainWords(const QList<Word>& words) {
    const bool sends = !words.isEmpty() && nameKey(words.first().text) == "send";
    QStringList plain;
    for (const Word& word : words)
        plain << (sends && word.quoted ? QStringList{word.text} : word.text.split(' ', Qt::SkipEmptyParts));
    return plain;
}

QString usageOf(const Instruction& instruction, const QString& prefix) {
    Element example{instruction.op, {}};
    for (const Param param : instruction.params)
        example.args << "‹" + paramName(param).toString() + "›";
    if (instruction.op == Op::Call)
        example.args << "‹" + paramName(Param::Pin).toString() + "›=‹" + paramName(Param::Word).toString() + "›";
    return example.toString(prefix);
}

} // namespace rb
