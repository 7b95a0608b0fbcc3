#include "core/base/setting.h"

namespace rb {

Result<int> parseSettingNumber(const QString& name, const QString& text, int lowest, int highest) {
    const auto number = parseInteger(text);
    if (number && *number >= lowest && *number <= highest)
        return int(*number);
    return fail(Text::tr("\"%1\" is not a value for %2. Use a whole number from %3 to %4.")
                    .arg(text)
                    .arg(name)
                    .arg(lowest)
                    .arg(highest));
}

Result<int> parseSettingChoice(const QString& name, const QString& text, const QStringList& keywords) {
    if (const qsizetype index = keywords.indexOf(nameKey(text)); index >= 0)
        return int(index);
    return fail(Text::tr("\"%1\" is not a value for %2. Use one of: %3").arg(text).arg(name).arg(keywords.join(", ")));
}

} // namespace rb
