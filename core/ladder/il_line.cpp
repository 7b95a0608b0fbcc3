#include "core/ladder/il_line.h"

#include "core/base/spelling.h"
#include "core/base/words.h"
#include "core/ladder/duration.h"
#include "core/ladder/fx_spelling.h"

#include <QRegularExpression>

namespace rb {
namespace {

const QHash<QString, IlInstruction::Kind>& structureWords() {
    using enum IlInstruction::Kind;
    static const QHash<QString, IlInstruction::Kind> words = {
        {"AND LD", AndBlock}, {"AND STR", AndBlock}, {"ANB", AndBlock},   {"OR LD", OrBlock},
        {"OR STR", OrBlock},  {"ORB", OrBlock},      {"MPS", Push},       {"MRD", Read},
        {"MPP", Pop},         {"BST", BranchStart},  {"NXB", NextBranch}, {"BND", BranchEnd}};
    return words;
}

Result<IlLine> readTickLine(const QList<Word>& words) {
    QString text;
    for (const Word& word : words.mid(1))
        text += word.text;
    return parseTick(text).map([](qint64 tick) { return IlLine{.kind = IlLine::Kind::Tick, .tickUs = tick}; });
}

Text tagUsage(Tag::Role role) {
    if (role == Tag::Role::Global)
        return Text::tr(
            "A tag is written as: TAG Limit D0 : DINT RETAIN = 250 \"comment\". All after the operand is optional.");
    return Text::
        tr("A block's variable is written as: %1 Delay : INT = 2 \"comment\". The value and the comment are optional.")
            .arg(roleKeywords().at(int(role)));
}

Result<IlLine> readTagLine(const WordLine& line, Tag::Role role) {
    // A name may have a colon in it, so that of a variable ends only at one that a type follows.
    static const QString rest =
        R"((?:\s*[:：]\s*(?<type>[^\s=＝:：\[［]+(?:\s*[\[［][^=＝]*[\]］])?))?(?<retain>\s+(?:RETAIN|ＲＥＴＡＩＮ))?\s*(?:[:：]?[=＝]\s*(?<value>[^=＝]+))?$)";
    static const QRegularExpression tagForm(R"(^(?<name>[^\s=＝]+)\s+(?<operand>[^\s=＝]+?))" + rest,
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression variableForm(R"(^(?<name>[^\s=＝]+?))" + rest,
                                                 QRegularExpression::CaseInsensitiveOption);
    Tag tag{.role = role};
    QString bare;
    int quotes = 0;
    for (const Word& word : line.words.mid(1)) {
        if (!word.quoted)
            bare += ' ' + word.text;
        else if (quotes++ == 0)
            tag.comment = word.text;
    }
    const auto match = (role == Tag::Role::Global ? tagForm : variableForm).match(bare.trimmed());
    if (!match.hasMatch() || quotes > 1)
        return fail(tagUsage(role));
    tag.name = match.captured("name");
    tag.operand = role == Tag::Role::Global ? match.captured("operand") : QString();
    tag.type = respelledType(match.captured("type"));
    tag.retain = match.hasCaptured("retain");
    tag.initial = match.captured("value");
    if (quotes == 0 && line.comment)
        tag.comment = line.comment->trimmed();
    return IlLine{.kind = IlLine::Kind::Tag, .tag = tag};
}

Result<IlLine> readBlockLine(const WordLine& line) {
    const QList<Word>& words = line.words;
    if (words.size() < 2 || words.size() > 3 || (words.size() == 3 && !words[2].quoted))
        return fail(Text::tr("A block starts as: BLOCK Starter \"a line of help\". The help is optional."));
    const QString help = words.size() == 3 ? words[2].text : line.comment.value_or(QString()).trimmed();
    return IlLine{.kind = IlLine::Kind::BlockStart, .tag = {.name = words[1].text, .comment = help}};
}

Result<IlInstruction> readInstructionWords(const QStringList& words, const TagIndex& tags) {
    using Kind = IlInstruction::Kind;
    const QString keyword = plainSpelling(words.value(0)).toUpper();
    const auto structure = structureWords().find(plainSpelling(words.join(' ')).toUpper());
    if (structure != structureWords().end() && !(words.size() == 2 && tags.find(words[1]) >= 0))
        return IlInstruction{*structure};
    if (structureWords().contains(keyword))
        return fail(Text::tr("%1 takes no operand. Put what follows on a line of its own.").arg(keyword));
    const auto element = parseElement(words);
    if (!element)
        return fail(element.error());
    if (keyword == "LD" || keyword == "STR")
        return IlInstruction{Kind::Load, *element};
    if (keyword == "OR")
        return IlInstruction{Kind::Or, *element};
    if (element->info().isCondition() && keyword != "AND")
        return fail(Text::tr("A contact or compare needs LD, AND or OR in front, as in: %1").arg(element->toString()));
    return IlInstruction{Kind::Series, *element};
}

Result<IlLine> readSectionLine(const WordLine& line) {
    QStringList parts;
    for (const Word& word : line.words.mid(1))
        parts << word.text;
    const QString name = parts.join(' ');
    if (name.trimmed().isEmpty())
        return fail(Text::tr("A section needs a name, as in: SECTION \"Conveyor\""));
    const auto comment = line.comment ? std::optional(line.comment->trimmed()) : std::nullopt;
    return IlLine{.kind = IlLine::Kind::Section, .comment = comment, .section = name};
}

/// A listing of an FX numbers its steps.
bool startsWithStepNumber(const QList<Word>& words) {
    return words.size() > 1 && words[0].text.size() <= 6 && parseInteger(words[0].text).value_or(-1) >= 0 &&
           isIlKeyword(words[1].text);
}

IlLine readCommentLine(const QString& comment) {
    if (comment.trimmed() == ilBlankMark && !comment.startsWith(' '))
        return IlLine::of({.startsRung = true});
    return {.kind = IlLine::Kind::Comment, .comment = comment.startsWith(' ') ? comment.mid(1) : comment};
}

Result<IlLine> readWordLine(WordLine line, const TagIndex& tags, bool disabled) {
    if (line.words.isEmpty())
        return line.comment ? readCommentLine(*line.comment) : IlLine();
    if (startsWithStepNumber(line.words))
        line.words.removeFirst();
    const QString keyword = plainSpelling(line.words.first().text).toUpper();
    if (keyword == "SECTION")
        return readSectionLine(line);
    if (keyword == "NOP" && line.words.size() == 1)
        return IlLine();
    if (const qsizetype role = roleKeywords().indexOf(keyword); role >= 0)
        return readTagLine(line, Tag::Role(role));
    if (keyword == "BLOCK")
        return readBlockLine(line);
    if (keyword == "END_BLOCK" && line.words.size() == 1)
        return IlLine{IlLine::Kind::BlockEnd};
    if (keyword == "TICK")
        return readTickLine(line.words);
    if (keyword == "END" && line.words.size() == 1)
        return IlLine{IlLine::Kind::End};
    const QStringList words = plainWords(line.words);
    const auto readOwn = [&](const QStringList& own) { return readInstructionWords(own, tags); };
    auto read = readWithFxSpelling(words, tags, readOwn).map(IlLine::of);
    if (!read && disabled) // Its operands are not checked, whatever they look like.
        read = readOwn(words).map(IlLine::of);
    if (read && line.comment)
        read->comment = line.comment->trimmed();
    return read;
}

} // namespace

Result<IlLine> readIlLine(QStringView text, const TagIndex& tags) {
    auto line = splitWords(text);
    const bool disabled = line && line->words.isEmpty() && line->comment && line->comment->startsWith(ilDisabledMark);
    if (disabled)
        line = splitWords(line->comment->mid(ilDisabledMark.size()));
    auto read = line.and_then([&](const WordLine& words) { return readWordLine(words, tags, disabled); });
    if (read)
        read->instruction.disabled = disabled;
    return read;
}

Result<void> checkBelongsHere(const IlLine& line, bool inBlock) {
    const bool isVariable = line.kind == IlLine::Kind::Tag && line.tag.role != Tag::Role::Global;
    if (!inBlock && (isVariable || line.kind == IlLine::Kind::BlockEnd))
        return fail(Text::tr("This line belongs in a block. Put a line such as BLOCK Starter above it."));
    const bool isOuter = (line.kind == IlLine::Kind::Tag && !isVariable) || line.kind == IlLine::Kind::Tick;
    if (line.kind == IlLine::Kind::BlockStart || (inBlock && isOuter))
        return fail(Text::tr("This line cannot stand in a block. End the block with END_BLOCK first."));
    return {};
}

bool isIlKeyword(const QString& word) {
    static const QSet<QString> directives = {"TAG", "TICK", "SECTION", "END", "NOP"};
    const QString keyword = plainSpelling(word).toUpper();
    return matchInstruction({word}).first != nullptr || structureWords().contains(keyword) ||
           directives.contains(keyword) || isFxMnemonic(keyword);
}

} // namespace rb
