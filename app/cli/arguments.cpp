#include "app/cli/command.h"

namespace rb::cli {
namespace {

QString flagOf(const Option& option) {
    return (option.name == "output" ? "-o" : "--" + option.name) +
           (option.valueName.isEmpty() ? QString() : ' ' + option.valueName);
}

Result<void> checkComplete(const Command& command, const Arguments& arguments) {
    const QStringList expected = command.words.split(' ', Qt::SkipEmptyParts);
    const qsizetype fewest = expected.size() - command.words.count('[');
    if (arguments.words.size() < fewest)
        return fail(Text::tr("%1 is missing.").arg(expected[arguments.words.size()]));
    if (arguments.words.size() > expected.size() && !command.words.endsWith("..."))
        return fail(Text::tr("\"%1\" is one argument too many.").arg(arguments.words[expected.size()]));
    for (const Option& option : command.options)
        if (option.required && !arguments.has(option.name))
            return fail(Text::tr("%1 is missing.").arg(flagOf(option)));
    return {};
}

} // namespace

Result<int> Arguments::number(const QString& option, int usual, int lowest, int highest) const {
    if (!has(option))
        return usual;
    return parseSettingNumber("--" + option, value(option), lowest, highest);
}

Result<int> Arguments::choice(const QString& option, const QStringList& keywords) const {
    return has(option) ? parseSettingChoice("--" + option, value(option), keywords) : 0;
}

// Not QCommandLineParser: it takes a negative value for an option, and its errors are not ours to translate.
Result<Arguments> parseArguments(const Command& command, const QStringList& given) {
    Arguments arguments{command.name};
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
        const auto option = std::find_if(command.options.begin(), command.options.end(),
                                         [&](const Option& each) { return each.name == name; });
        if (option == command.options.end() || !word.startsWith("--") ||
            (option->valueName.isEmpty() && word.contains('=')))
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
    return checkComplete(command, arguments).map([&] { return arguments; });
}

QString helpOf(const Command& command) {
    QStringList usage = {"rungbench-cli", command.name, command.words};
    QStringList options;
    for (const Option& option : command.options) {
        if (option.required)
            usage << flagOf(option);
        options << "  " + (flagOf(option) + ' ').leftJustified(28) + option.help.toString();
    }
    return QStringList{Text::tr("Usage: %1 [OPTIONS]").arg(usage.join(' ').simplified()).toString(),
                       command.summary.toString(),
                       {},
                       options.join('\n'),
                       {},
                       Text::tr("Example: %1").arg("rungbench-cli " + command.name + ' ' + command.example).toString()}
        .join('\n');
}

} // namespace rb::cli
