#pragma once

#include "core/devices/reference.h"

#include <QDateTime>

namespace rb {

/// A documented bit or word of a device.
struct SystemWord {
    Footprint footprint;
    Text name;
    Text meaning;
    bool isFault = false;
    ValueFormat format = ValueFormat::Unsigned;
};

struct WriteStep {
    Footprint footprint;
    Words words;

    bool operator==(const WriteStep&) const = default;
};

/// Writes that go out in order, each only if the one before succeeded.
using WriteSteps = QList<WriteStep>;

/// The words through which a host watches and controls a device's screen. A device may lack any of them.
struct ScreenControls {
    int lowestScreen = 0, highestScreen = 0;
    std::optional<Footprint> shownScreen, wantedScreen, backlightOff, buzzer;
};

/// What a device is: its tables, and what it can do. Code outside this folder asks these, and never which make or
/// protocol it has before it. What is not overridden is something that the device does not do.
class Profile {
public:
    virtual ~Profile() = default;

    virtual QList<Table> tables() const = 0;
    virtual ValueHabits habits() const = 0;
    virtual QString nameOf(Footprint footprint) const = 0;
    /// The error names a value by `text`.
    virtual Result<void> checkFits(Footprint footprint, const QString& text) const = 0;
    virtual Result<void> checkWritable(Footprint footprint) const = 0;
    /// Those that tell of a fault come first.
    QList<SystemWord> systemWords() const;

    /// Whether there may be words that reading changes.
    virtual bool mayClearByReading() const { return false; }
    /// The same, and the link has not been told where they are.
    virtual bool hasUnknownAreas() const { return false; }
    /// The bits of a word that reading it turns off.
    virtual quint16 bitsClearedByReading(int /*address*/) const { return 0; }
    bool isClearedByReading(int address) const { return bitsClearedByReading(address) != 0; }
    bool isAnyClearedByReading(Footprint footprint) const;
    /// The words from `first` to `last` that reading does not change.
    QList<WordBlock> harmlessBlocks(int first, int last) const;
    /// A clock, which does not keep what was written to it for long.
    virtual bool changesByItself(int /*address*/) const { return false; }

    virtual ScreenControls screenControls() const { return {}; }
    /// Window 0 hides the window.
    virtual WriteSteps windowSteps(int /*window*/) const { return {}; }
    virtual WriteSteps clockSteps(const QDateTime& /*time*/) const { return {}; }

    /// The value that starts at this word of the device, which must have it.
    Reference referenceTo(const DeviceId& device, Footprint start, const ValueStyle& style = {}) const;

protected:
    virtual QList<SystemWord> listSystemWords() const = 0;
};

} // namespace rb
