#include "core/formats/text_limits.h"

#include "core/ladder/rung.h"

namespace rb {
namespace {

bool isKeyword(QStringView word, QStringView keyword) {
    return word.size() == keyword.size() && word.compare(keyword, Qt::CaseInsensitive) == 0;
}

/// By how much a line that starts with these words changes the number of rungs.
int rungsAdded(TextKind kind, QStringView first, QStringView second) {
    if (kind == TextKind::Project || kind == TextKind::Ldmicro)
        return isKeyword(first, u"rung") ? 1 : 0;
    if (kind != TextKind::InstructionList)
        return 0;
    const auto loads = [](QStringView word) { return isKeyword(word, u"LD") || isKeyword(word, u"STR"); };
    if (loads(first))
        return 1;
    const bool joins = (loads(second) && (isKeyword(first, u"AND") || isKeyword(first, u"OR"))) ||
                       isKeyword(first, u"ANB") || isKeyword(first, u"ORB");
    return joins ? -1 : 0;
}

bool endsLine(char16_t c) {
    return c == '\n' || c == '\r';
}

bool endsWord(char16_t c) {
    return c <= ' ' || c == ';' || c == '"' || (c >= 0x80 && (QChar::isSpace(c) || c == 0x201D));
}

} // namespace

Outcome<void> checkTextLimits(QStringView text, TextKind kind, QChar separator) {
    // An instruction list's open blocks look like rungs until they are joined.
    const int mostRungs = maxRungs + (kind == TextKind::InstructionList ? maxRows : 0);
    const char16_t *at = text.utf16(), *end = at + text.size(), cellEnd = separator.unicode();
    int items = 0, rungs = 0;
    for (int line = 1; at < end; ++line) {
        std::array<QStringView, 2> words;
        int onLine = kind == TextKind::Table ? 1 : 0;
        while (at < end && !endsLine(*at) && items + onLine <= maxTextItems) {
            const char16_t* start = at++;
            if (kind == TextKind::Table || endsWord(*start)) {
                onLine += *start == (kind == TextKind::Table ? cellEnd : u'"') ? 1 : 0;
                continue;
            }
            while (at < end && !endsWord(*at))
                ++at;
            if (onLine < 2)
                words.at(onLine) = QStringView(start, at);
            ++onLine;
        }
        if (at < end)
            at += *at == '\r' && at + 1 < end && at[1] == '\n' ? 2 : 1;
        items += onLine;
        rungs += rungsAdded(kind, words[0], words[1]);
        if (line > maxTextLines)
            return failAtLine(line, Text::tr("There are more than %1 lines, which is the limit.").arg(maxTextLines));
        if (items > maxTextItems)
            return failAtLine(line,
                              Text::tr("There are more than %1 words or cells, which is the limit.").arg(maxTextItems));
        if (rungs > mostRungs)
            return failAtLine(line, checkLadderSize(rungs, 0).error());
    }
    return rungs > maxRungs ? failAtLine(int(text.count('\n')), checkLadderSize(rungs, 0).error()) : Outcome<void>();
}

} // namespace rb
