#pragma once

#include "core/base/diagnostic.h"
#include "core/base/setting.h"
#include "core/base/words.h"

namespace rb {

/// A line of a project file: a keyword, its words, and the lines indented under it.
struct Record {
    QString keyword;
    QList<Word> words;
    int line = 0;
    std::vector<Record> children;

    QString word(int index) const { return words.value(index).text; }
};

/// Reads a file that starts with `heading` and a version up to `newest`. Its last line must be "end", so that a file
/// cut short is noticed.
Outcome<std::vector<Record>> readRecordFile(const QString& text, const QString& heading, int newest);

Text notUnderstood(const Record& record);

/// Builds the text of records.
class RecordWriter {
public:
    /// Writes words as they are; use word() or quoted() for users' text.
    void line(int depth, const QStringList& words);
    void gap() { m_text += '\n'; }
    const QString& text() const { return m_text; }

    /// The text as it is if that reads back as one word, else quoted.
    static QString word(const QString& text);

    /// Writes one line for each setting, or only for those that differ from `usual`.
    template <typename Owner>
    void settings(int depth, const QList<Setting<Owner>>& all, const Owner& owner, const Owner* usual = nullptr) {
        for (const Setting<Owner>& setting : all)
            if (!usual || setting.get(owner) != setting.get(*usual))
                line(depth, {setting.name, word(setting.get(owner))});
    }

private:
    QString m_text;
};

} // namespace rb
