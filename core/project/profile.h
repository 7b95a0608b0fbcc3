#pragma once

#include "core/base/word_block.h"
#include "core/project/link_settings.h"

namespace rb {

constexpr int gvMostBlocks = 5;
constexpr int gvMostRequestBytes = 300;

/// Words of a GP's system area and special relays.
namespace gpWord {
constexpr int status = 1, errors = 3, clock = 4, interruptOnRelease = 10, control = 11, displayOff = 12,
              interruptOnTouch = 13, screen = 15, window = 16;
constexpr int systemWords = 20, commonRelays = 2032, cycleRelays = 2033, seconds = 2035, drawTime = 2036, scans = 2038;
constexpr int setClock = 99; ///< By Pro-Designer's convention.
} // namespace gpWord

/// Offsets within a GV's read and write areas.
namespace gvWord {
constexpr int command = 0, screenCommand = 1, screen = 2, switch0 = 3, switch1 = 4, entry0 = 5, broadcastResult = 8,
              writeAreaWords = 16;
constexpr int takeCalendarBit = 11;
} // namespace gvWord

/// The limits and the memory map of the display at the end of a link.
class Profile {
public:
    explicit Profile(LinkSettings settings) : m_settings(std::move(settings)) {}

    bool isGv() const { return m_settings.protocol == Protocol::Gv; }
    bool isGp3000() const { return !isGv() && m_settings.profile == ProfileKind::Gp3000; }
    const LinkSettings& settings() const { return m_settings; }

    int words() const;
    int mostWordsToRead() const;
    int mostWordsToWrite() const;
    int mostBlocks() const;
    bool highWordFirst() const { return isGp3000(); }
    /// Whether the display keeps its interrupts until the host asks for them.
    bool interruptsWait() const;

    /// Whether a switch that writes this word sends its low byte as an interrupt.
    bool interruptsAt(int address) const {
        return !isGv() &&
               (address == gpWord::interruptOnTouch || (isGp3000() && address == gpWord::interruptOnRelease));
    }
    /// A GV whose areas the link has not been told of, so that any word may be one that reading destroys.
    bool hasUnknownAreas() const { return isGv() && m_settings.writeArea < 0 && m_settings.readClearArea < 0; }
    /// The word that tells which screen is shown, or -1.
    int shownScreenWord() const {
        return !isGv() ? gpWord::screen : m_settings.writeArea < 0 ? -1 : m_settings.writeArea + gvWord::screen;
    }
    /// Reserved words and special relays, which nothing may write.
    bool isProtected(int address) const;
    /// Words that a GP3000 keeps for itself. Where they lie is inferred, so a write that names them is let through.
    bool isInReservedArea(int address) const;
    /// The protected words, and those in which the display reports its own state.
    bool isReadOnly(int address) const;
    /// Words that act on the display or belong to it, which a restore leaves alone.
    bool isSystem(int address) const;
    /// A GP3000's clock, which does not keep what was written to it for long.
    bool changesByItself(int address) const {
        return isGp3000() && address >= gpWord::clock && address < gpWord::clock + 5;
    }
    /// Whether reading the word changes it.
    bool isClearedByReading(int address) const;
    /// The words from `first` to `last` that reading does not change.
    QList<WordBlock> harmlessBlocks(int first, int last) const;
    /// Where the display keeps a copy of such a word, if it does.
    std::optional<int> savedCopyOf(int address) const;

    /// Reads "100", "LS100" or "$u100".
    Result<int> parseAddress(const QString& text) const;
    QString nameOf(int address) const;
    Result<void> checkRange(int address, int count) const;

private:
    int protocolsReadLimit() const;
    int withinRequestSize(int words) const;

    LinkSettings m_settings;
};

} // namespace rb
