#pragma once

#include "core/ladder/il_line.h"

namespace rb {

/// An instruction list as it is typed. After each line the whole of it goes through the reader of files and pasted
/// text again, since a later line can change what an earlier one means: OR LD joins what looked like a new rung.
class TypedList {
public:
    /// What the lines so far look like.
    struct Drawing {
        QList<Rung> rungs;
        Place next; ///< Where the next element would go; after an output, the start of the rung that follows.
    };

    /// `text` is the line as the user would know it again. A line that cannot follow the others changes nothing.
    Result<void> add(const IlLine& line, const QString& text);
    const Drawing& drawing() const { return m_drawing; }

    /// Since the last SECTION.
    bool hasInstructions() const { return lastInstruction(m_count) != nullptr; }
    /// Whether a contact that is given with no LD, AND or OR would start a rung.
    bool awaitsRung() const { return awaitsRung(m_count); }
    QStringList lastTexts(int most) const;

    /// Follows an undo or a redo, to the drawing before or after this one. False if `isShown` accepts neither.
    bool stepTo(const std::function<bool(const QList<Rung>&)>& isShown);

private:
    struct Entry {
        IlLine line;
        QString text;
    };

    const IlInstruction* lastInstruction(size_t count) const;
    bool awaitsRung(size_t count) const;
    Result<QList<Rung>> rungsOf(size_t count, const std::optional<IlLine>& more = {}) const;
    Result<Drawing> draw(size_t count) const;
    bool looksAlike(size_t count, size_t other) const { return draw(count)->rungs == draw(other)->rungs; }

    std::vector<Entry> m_entries; ///< Those past m_count have been undone.
    size_t m_count = 0;
    Drawing m_drawing;
};

} // namespace rb
