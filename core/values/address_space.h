#pragma once

#include "core/project/profile.h"
#include "core/project/project.h"
#include "core/values/value_codec.h"

namespace rb {

/// Where a value lies in a source's memory: one bit of a word, or whole words.
struct Spot {
    int address = 0;
    int bit = -1;
    int words = 1;

    bool isBit() const { return bit >= 0; }
    int end() const { return address + words; }
    /// The value's words, a bit as 0 or 1. Empty unless `memory` has them all.
    Words in(const WordMap& memory) const;
    auto operator<=>(const Spot&) const = default;
};

/// A place in memory, and how to read what is there.
struct Located {
    Spot spot;
    ValueCodec codec;
};

/// The names and rules of one source's memory. The controller's operands get word numbers too, so that every view
/// treats both alike; recordings store those numbers, so they never change.
class AddressSpace {
public:
    struct Region {
        QString name;
        int first = 0;
        int words = 0;
    };

    AddressSpace() = default;
    /// The display at the end of `link`, or with none the controller.
    AddressSpace(const Project& project, const LinkSettings* link);

    /// Reads a tag, an operand, or an address such as "100", "LS100", "100.3" or "LS1:03".
    Result<Located> locate(const QString& text, const ValueStyle& style = {}) const;
    /// The same for a screen, which runs on either kind of source. There a bare number is a word of the display,
    /// unless a bit is wanted; the exchange table leads from one kind to the other.
    Result<Located> locateBinding(const QString& text, bool isBit, const ValueStyle& style = {}) const;
    Result<void> checkWritable(Spot spot) const;
    bool isClearedByReading(Spot spot) const;

    QString nameOf(Spot spot) const;
    QList<Region> regions() const;
    ValueHabits habits() const { return {!m_profile, m_profile && m_profile->highWordFirst()}; }
    /// Null for the controller.
    const Profile* profile() const { return m_profile ? &*m_profile : nullptr; }

    static Spot spotOf(Operand operand);
    static Operand operandOf(Spot spot);

private:
    Result<Spot> spotFor(Operand operand, const QString& text) const;
    Result<Located> finish(Spot spot, const ValueStyle& style, const QString& text) const;
    bool staysInRange(Spot spot, const QString& text) const;

    TagIndex m_tags;
    std::optional<Profile> m_profile;
    std::optional<Profile> m_panelProfile; ///< In which a screen's addresses are read on the controller.
    std::map<Operand, int> m_exchanged;
    std::optional<Operand> m_interruptWord;
    bool m_hasTable = false;
};

/// Reads an operand, or a channel bit spelled "CH32.0" where "3200" would be a display's word.
Result<Operand> resolveOutsideLadder(const QString& text, const TagIndex& tags);
/// Whether the text is a word of a display, or a bit of one, and not a tag.
bool isDisplayAddress(const QString& text, const TagIndex& tags);

} // namespace rb
