#include "editor/pages/tag_columns.h"

#include "core/base/spelling.h"

namespace rb {

GridColumn TagTableColumns::column(const Text& title, int width, QString Tag::*member,
                                   QString (*tidy)(const QString&)) const {
    return {title.toString(), width, [at = m_at, member](int row) { return at(row).*member; },
            [at = m_at, put = m_put, member, tidy](int row, const QString& text) {
                Tag changed = at(row);
                changed.*member = tidy(text);
                return put(row, changed);
            }};
}

GridColumn TagTableColumns::type(const QStringList& usual) const {
    GridColumn made =
        column(Text::tr("Type"), 90, &Tag::type, [](const QString& text) { return respelledType(text.trimmed()); });
    made.completions = [usual] { return usual; };
    made.listsCompletions = true;
    return made;
}

GridColumn TagTableColumns::initial() const {
    return column(Text::tr("Initial value"), 90, &Tag::initial,
                  [](const QString& text) { return plainSpelling(text).trimmed(); });
}

GridColumn TagTableColumns::comment() const {
    return column(Text::tr("Comment"), 280, &Tag::comment, [](const QString& text) { return text; });
}

GridColumn TagTableColumns::retain() const {
    const QString retained = Text::tr("Retained").toString();
    return {.title = Text::tr("At a power cut").toString(),
            .width = 100,
            .text = [at = m_at, retained](int row) { return at(row).retain ? retained : QString(); },
            .set =
                [at = m_at, put = m_put, retained](int row, const QString& text) {
                    Tag changed = at(row);
                    changed.retain = text == retained;
                    return put(row, changed);
                },
            .choices = {QString(), retained}};
}

} // namespace rb
