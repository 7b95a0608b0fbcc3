#include "core/formats/recipe_table.h"

#include "core/base/headed_table.h"
#include "core/base/spelling.h"
#include "core/devices/address_book.h"

namespace rb {
namespace {

const QStringList recipeOptions = {"format", "order", "length", "scale", "unit", "link", "station"};

/// A spreadsheet would turn digits that are text, hex or binary into another number.
QString recipeValueCell(const WatchItem& item) {
    const bool mangled = item.style.isText() || item.style.format == ValueFormat::Binary;
    return mangled ? '\'' + item.value : item.value;
}

/// It would also turn bit 100.10 into 100.1, and 1:03 into a time.
QString recipeAddressCell(const QString& address) {
    return !address.isEmpty() && address.front().isDigit() && !parseInteger(address) ? '\'' + address
                                                                                     : guardText(address);
}

Result<WatchItem> readRecipeItem(const HeadedTable& table, const CsvRow& row, const Recipe& recipe,
                                 const AddressBook& addresses) {
    WatchItem item{unguardText(table.cell(row, "address"))};
    if (item.address.size() > 1 && item.address.front() == '\'' && item.address.at(1).isDigit())
        item.address.remove(0, 1);
    if (recipe.source.isController())
        item.address = restoreLeadingZeros(item.address);
    for (const Setting<ValueStyle>& setting : valueStyleSettings())
        if (const QString cell = setting.name == "unit" ? table.text(row, setting.name) : table.cell(row, setting.name);
            !cell.isEmpty())
            if (const auto taken = setting.set(item.style, cell); !taken)
                return fail(taken.error());
    const QString cell = item.style.isText() ? row.cells.value(table.columns["value"]) : table.cell(row, "value");
    return addresses.resolve(recipe.bindingOf(item)).and_then([&](const Reference& found) {
        return addresses.profileOf(found.device)->checkWritable(found.footprint()).and_then([&]() -> Result<WatchItem> {
            if (cell.isEmpty() && !item.style.isText())
                return item;
            return found.type.parse(cell.startsWith('\'') ? cell.mid(1) : cell).map([&](const Words& words) {
                item.value = found.type.text(words);
                return item;
            });
        });
    });
}

Result<DeviceId> readRecipeSource(const HeadedTable& table, const CsvRow& row, const Project& project,
                                  const Recipe* known) {
    if (!table.has("link") && known)
        return known->source;
    if (!table.has("link"))
        return DeviceId{project.links.value(0).name, project.links.value(0).displays().first()};
    const QString link = table.text(row, "link"), station = table.cell(row, "station");
    if (!link.isEmpty() && !project.link(link))
        return fail(Text::tr("The project has no link called %1.").arg(link));
    return (station.isEmpty() ? noStation : parseSettingNumber("station", plainWholeNumber(station), 0, maxStation))
        .map([&](int number) {
            return DeviceId{link, number};
        });
}

} // namespace

QString recipeTableText(const QList<Recipe>& recipes) {
    QString text = csvLine(QStringList{"recipe", "address", "value"} + recipeOptions) + "\r\n";
    for (const Recipe& recipe : recipes) {
        for (const WatchItem& item : recipe.items.isEmpty() ? QList<WatchItem>(1) : recipe.items) {
            QStringList cells = {guardText(recipe.name), recipeAddressCell(item.address), recipeValueCell(item)};
            for (const Setting<ValueStyle>& setting : valueStyleSettings())
                cells << guardText(setting.get(item.style));
            cells << guardText(recipe.source.link)
                  << (recipe.source.station == noStation ? QString() : QString::number(recipe.source.station));
            text += csvLine(cells) + "\r\n";
        }
    }
    return text;
}

Outcome<QList<Recipe>> readRecipeTable(const QString& text, const Project& project) {
    const auto table = readHeadedTable(text, {"recipe", "address", "value"}, recipeOptions);
    if (!table)
        return tl::unexpected(table.error());
    QList<Recipe> recipes = project.recipes;
    QSet<QString> started;
    const AddressBook addresses = addressBookOf(project);
    for (const CsvRow& row : table->rows) {
        const QString name = table->text(row, "recipe").trimmed();
        auto known =
            std::find_if(recipes.begin(), recipes.end(), [&](const Recipe& each) { return each.name == name; });
        const auto source = readRecipeSource(*table, row, project, known == recipes.end() ? nullptr : &*known);
        if (!source)
            return failAtLine(row.line, source.error());
        if (known == recipes.end())
            known = recipes.insert(recipes.end(), Recipe());
        Recipe& recipe = *known;
        if (!started.contains(name)) {
            recipe = {name, *source};
            started.insert(name);
        }
        if (name.isEmpty() || recipe.source != *source)
            return failAtLine(
                row.line,
                Text::tr("Each row needs its recipe's name, and the rows of one recipe the same link and station."));
        if (table->cell(row, "address").isEmpty() && table->cell(row, "value").isEmpty())
            continue;
        const auto item = readRecipeItem(*table, row, recipe, addresses);
        if (!item)
            return failAtLine(row.line, item.error());
        recipe.items << *item;
    }
    return recipes;
}

} // namespace rb
