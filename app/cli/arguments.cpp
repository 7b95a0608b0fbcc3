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

Result<Arguments> parseArguments(const Command& command, const QStringList& given) {
    return parseOptions(command.name, command.options, given).and_then([&](const Arguments& arguments) {
        return checkComplete(command, arguments).map([&] { return arguments; });
    });
}

QString helpOf(const Command& command) {
    const auto has = [&](const char* name) {
        return std::any_of(command.options.begin(), command.options.end(),
                           [&](const Option& each) { return each.name == name; });
    };
    QStringList usage = {"rungbench-cli", command.name, has("tcp") ? "LINK" : "", command.words};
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
