#include "core/base/text_limits.h"

namespace rb {

Outcome<void> checkTextLimits(QStringView text, const std::function<int(QStringView line)>& countItems,
                              const std::function<Result<void>(bool atEnd)>& checkLine) {
    const char16_t* at = text.utf16();
    const char16_t* const end = at + text.size();
    int items = 0;
    for (int line = 1; at < end; ++line) {
        const char16_t* lineEnd = std::find_if(at, end, [](char16_t c) { return c == '\n' || c == '\r'; });
        items += countItems(QStringView(at, lineEnd));
        const bool crLf = end - lineEnd >= 2 && lineEnd[0] == '\r' && lineEnd[1] == '\n';
        at = lineEnd + std::min<qsizetype>(crLf ? 2 : 1, end - lineEnd);
        if (line > maxTextLines)
            return failAtLine(line, Text::tr("There are more than %1 lines, which is the limit.").arg(maxTextLines));
        if (items > maxTextItems)
            return failAtLine(line,
                              Text::tr("There are more than %1 words or cells, which is the limit.").arg(maxTextItems));
        if (const auto fits = checkLine ? checkLine(at == end) : Result<void>(); !fits)
            return failAtLine(line, fits.error());
    }
    return {};
}

} // namespace rb
