#include "editor/ladder/completion.h"

#include <QRegularExpression>

namespace rb {
namespace {

/// The end of a text, after the last sign of a formula.
QString lastName(const QString& text) {
    static const QRegularExpression sign(R"([-+*/(\[,={])");
    return text.mid(text.lastIndexOf(sign) + 1);
}

Completion completeNumber(const QString& start, const TagIndex& tags) {
    const QString name = lastName(start);
    return {name.isEmpty() ? QList<Suggestion>() : namesStartingWith(name, Param::Word, tags), name.size()};
}

Completion completePin(const Element& call, const QString& start, const TagIndex& tags) {
    if (!start.contains('='))
        return {pinsStartingWith(start, call, tags), start.size()};
    const PinText given = PinText::of(start);
    const TagIndex withCall = tags.withCall({call.args[0], call.args[1]});
    const auto pin = withCall.resolve(call.args[1] + '.' + given.pin);
    if (findBracket(given.value) >= 0 || !pin)
        return completeNumber(start, tags);
    return {namesStartingWith(given.value, pinParam(*pin, !withCall.checkMayWrite(*pin)), tags), given.value.size()};
}

} // namespace

std::optional<Param> parameterAfter(const QStringList& words) {
    const auto [info, used] = matchInstruction(words + QStringList("?")); // Else the NOT of AND NOT is an operand.
    if (!info || words.size() - used >= info->params.size())
        return std::nullopt;
    return info->params[words.size() - used];
}

Completion completeArgument(const QStringList& words, const QString& start, const Checker& checked, bool offersAll) {
    const TagIndex& tags = checked.tags();
    const auto [info, used] = matchInstruction(words + QStringList("?"));
    const auto param = parameterAfter(words);
    if (info && info->op == Op::Call && !param)
        return completePin({Op::Call, words.mid(used)}, start, tags);
    if (param == Param::BlockName)
        return {blocksStartingWith(start, tags), start.size()};
    if (param == Param::InstanceName)
        return {start.isEmpty() ? QList{Suggestion{tags.unusedName(words.last())}} : QList<Suggestion>()};
    const bool inFormula = info && info->op == Op::Calculate && (param != Param::WordTarget || start.contains('='));
    const bool inField = info && info->op == Op::Send && start.lastIndexOf('{') > start.lastIndexOf('}');
    if (inFormula || inField || (param && findBracket(start) >= 0))
        return completeNumber(start, tags);
    if (!param || param == Param::Message)
        return {};
    if (!start.isEmpty())
        return {namesStartingWith(start, *param, tags), start.size()};
    return {offersAll ? everySuggestion(*param, checked) : QList<Suggestion>()};
}

} // namespace rb
