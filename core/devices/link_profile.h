#pragma once

#include "core/devices/profile.h"

#include <memory>

namespace rb {

struct RequestLimits {
    int wordsToRead = 1;
    int wordsToWrite = 1;
    int blocks = 1;
};

/// A device's serial connector, as far as its manual says.
struct Connector {
    Text name;
    QString readySignal; ///< With which it asks the host to wait.
    QMap<QString, int> pins;
};

/// The profile of a device at the end of a link, which adds what a host must know to talk to it.
class LinkProfile : public Profile {
public:
    const LinkSettings& settings() const { return m_settings; }
    int words() const { return m_words; }
    /// The protocol's, within the link's own limit.
    RequestLimits limits() const;
    virtual Connector connector() const = 0;

    QList<Table> tables() const override { return {{"", 0, m_words}}; }
    ValueHabits habits() const override { return {}; }
    QString nameOf(Footprint footprint) const override;
    Result<void> checkFits(Footprint footprint, const QString& /*text*/) const override {
        return checkRange(footprint.address, footprint.words);
    }
    Result<void> checkWritable(Footprint footprint) const override;

    /// Reads "100", or the same after the protocol's prefix.
    Result<int> parseAddress(const QString& text) const;
    /// Also reads a bit, as in "100.3" or "LS1:03".
    Result<Footprint> parseWordOrBit(const QString& text) const;
    Result<void> checkRange(int address, int count) const;

    /// Words that nothing may write, though the device does not protect them.
    virtual bool isProtected(int /*address*/) const { return false; }
    /// The protected words, and those in which it reports its own state.
    virtual bool isReadOnly(int address) const = 0;
    /// Words that act on it or belong to it, which a restore leaves alone.
    virtual bool isSystem(int address) const = 0;
    /// Words that it keeps for itself. Where they lie is inferred, so a write that names them is let through.
    virtual QList<WordBlock> reservedArea() const { return {}; }
    bool isInReservedArea(int address) const;
    /// Where it keeps a copy of a word that reading clears, if it does.
    virtual std::optional<int> savedCopyOf(int /*address*/) const { return std::nullopt; }

    /// Whether any interrupt can come on this link.
    virtual bool sendsInterrupts() const { return false; }
    /// Whether it keeps its interrupts until the host asks for them.
    virtual bool interruptsWait() const { return false; }
    /// Whether a switch that writes this word sends its low byte as an interrupt.
    virtual bool interruptsAt(int /*address*/) const { return false; }
    /// Whether such a switch acts as it is let go.
    virtual bool actsOnRelease(int /*address*/) const { return false; }
    /// What a controller's interrupt word gets for this code.
    virtual int interruptValue(int code) const { return code; }
    /// A word that must be read after this interrupt, or no other of its kind comes.
    virtual std::optional<int> wordToReadAfter(int /*code*/) const { return std::nullopt; }
    /// Whether only this interrupt, in its first word, can tell which screen is shown.
    virtual bool announcesScreen(int /*code*/) const { return false; }

protected:
    /// `shownPrefix` stands before an address in the views.
    LinkProfile(LinkSettings settings, int words, QString shownPrefix)
        : m_settings(std::move(settings)), m_words(words), m_shownPrefix(std::move(shownPrefix)) {}

    virtual RequestLimits protocolLimits() const = 0;

private:
    LinkSettings m_settings;
    int m_words;
    QString m_shownPrefix;
};

std::shared_ptr<const LinkProfile> profileOf(const LinkSettings& link);

/// Whether the address is in an area that starts at `first`. One at -1 does not exist.
constexpr bool isInArea(int address, int first, int words) {
    return first >= 0 && address >= first && address < first + words;
}

/// A time as the words of a display's clock: year, month, day, hour, minute, second and day of the week.
Words clockFields(const QDateTime& time, bool bcd);
/// The first `count` of those, as system words.
QList<SystemWord> clockWords(int first, int count, ValueFormat format, const Text& meaning);

} // namespace rb
