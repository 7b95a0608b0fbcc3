#include "core/base/arguments.h"

#include "core/base/setting.h"

namespace rb {

Result<int> Arguments::number(const QString& option, int usual, int lowest, int highest) const {
    if (!has(option))
        return usual;
    return parseSettingNumber("--" + option, value(option), lowest, highest);
}

Result<int> Arguments::choice(const QString& option, const QStringList& keywords) const {
    return has(option) ? parseSettingChoice("--" + option, value(option), keywords) : 0;
}

// Not QCommandLineParser: it takes a negative value for an option, and its errors are not ours to translate.
Result<Arguments> parseOptions(const QString& command, const QList<Option>& options, const QStringList& given) {
    Arguments arguments{command};
    bool optionsEnded = false;
    for (qsizetype at = 0; at < given.size(); ++at) {
        const QString word = given[at] == "-o" && !optionsEnded ? "--output" : given[at];
        if (word == "--" && !std::exchange(optionsEnded, true))
            continue;
        if (optionsEnded || !word.startsWith('-') || word == "-" || word[1].isDigit()) {
            arguments.words << word;
            continue;
        }
        const QString name = word.section('=', 0, 0).mid(2);
        const auto option =
            std::find_if(options.begin(), options.end(), [&](const Option& each) { return each.name == name; });
        if (option == options.end() || !word.startsWith("--") || (option->valueName.isEmpty() && word.contains('=')))
            return fail(Text::tr("%1 is not an option of this command.").arg(word));
        if (option->valueName.isEmpty())
            arguments.options[name] = "on";
        else if (word.contains('='))
            arguments.options[name] = word.section('=', 1);
        else if (at + 1 < given.size())
            arguments.options[name] = given[++at];
        else
            return fail(Text::tr("%1 needs a value.").arg(given[at]));
    }
    return arguments;
}

} // namespace rb
