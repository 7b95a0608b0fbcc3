#include "app/cli/link_options.h"

#include "core/devices/address_book.h"

namespace rb::cli {

tl::expected<LinkChoice, int> chooseLink(const Arguments& arguments) {
    LinkChoice choice;
    if (arguments.has("project")) {
        const auto program = open(arguments.value("project"), arguments, Checking::Silent);
        if (!program)
            return tl::unexpected<int>(InputFault);
        choice.project = program->project;
    }
    const auto settings = linkFromOptions(arguments, choice.project);
    if (!settings)
        return tl::unexpected(wrongUsage(arguments, settings.error()));
    choice.settings = *settings;
    return choice;
}

Result<int> LinkChoice::address(const QString& text) const {
    const TagIndex tags(project.ladder);
    if (tags.find(text) < 0)
        return profileOf(settings)->parseAddress(text);
    return addressBookOf(project)
        .resolveOn(*profileOf(settings), {.text = text, .need = Binding::Need::Word})
        .map([](const Reference& reference) { return reference.footprint().address; });
}

Result<quint16> parseWord(const QString& text) {
    return parseSettingNumber("VALUE", text, -0x8000, 0xFFFF).map([](int value) { return quint16(value); });
}

} // namespace rb::cli
