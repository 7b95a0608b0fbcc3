#include "core/screens/panel_texts.h"

#include "core/base/headed_table.h"
#include "core/base/spelling.h"

#include <QHash>

namespace rb {

QList<PanelText> textsOf(const PanelDesign& panel) {
    QList<PanelText> all;
    for (int index = 0; index < panel.screens.size(); ++index) {
        const Screen& screen = panel.screens[index];
        for (int at = 0; at < screen.objects.size(); ++at) {
            const QString key =
                QString("%1 %2 object %3").arg(screen.isWindow ? "window" : "screen").arg(screen.number).arg(at + 1);
            const ScreenObject& object = screen.objects[at];
            all << PanelText{key, {.screen = index, .object = at}, -1, object.text};
            for (int state = 0; state < object.states.size(); ++state)
                all << PanelText{key + " state " + QString::number(state + 1), all.last().place, state,
                                 object.states[state].text};
        }
    }
    for (int alarm = 0; alarm < panel.alarms.size(); ++alarm)
        all << PanelText{"alarm " + QString::number(alarm + 1), {.alarm = alarm}, -1, panel.alarms[alarm].message};
    all.removeIf([](const PanelText& each) { return each.text.isEmpty(); });
    return all;
}

LocalText& textAt(PanelDesign& panel, const PanelText& which) {
    if (which.place.alarm >= 0)
        return panel.alarms[which.place.alarm].message;
    ScreenObject& object = panel.screens[which.place.screen].objects[which.place.object];
    return which.state < 0 ? object.text : object.states[which.state].text;
}

QString textTableText(const PanelDesign& panel) {
    QString table = "key,en,ja,th\r\n";
    for (const PanelText& each : textsOf(panel))
        table += csvLine({each.key, guardText(each.text.texts[0]), guardText(each.text.texts[1]),
                          guardText(each.text.texts[2])}) +
                 "\r\n";
    return table;
}

Outcome<PanelDesign> readTextTable(const QString& text, PanelDesign panel) {
    const auto table = readHeadedTable(text, {"key"}, {"en", "ja", "th"});
    if (!table)
        return tl::unexpected(table.error());
    QHash<QString, PanelText> known;
    for (const PanelText& each : textsOf(panel))
        known.insert(each.key, each);
    for (const CsvRow& row : table->rows) {
        const QString key = nameKey(table->cell(row, "key")).simplified();
        if (!known.contains(key))
            return failAtLine(
                row.line,
                Text::tr("The project has no text at \"%1\". Export the texts again, as the screens have changed.")
                    .arg(key));
        for (const Setting<LocalText>& language : localTextSettings())
            if (table->has(language.name))
                language.set(textAt(panel, known[key]), table->text(row, language.name));
    }
    return panel;
}

} // namespace rb
