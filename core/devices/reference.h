#pragma once

#include "core/devices/link_settings.h"
#include "core/devices/value_type.h"

namespace rb {

/// One device of the project.
struct DeviceId {
    QString link; ///< The name of a link, or empty for the controller: the simulator or the board.
    int station = noStation;

    bool isController() const { return link.isEmpty(); }
    bool operator==(const DeviceId&) const = default;
    bool operator<(const DeviceId& other) const {
        return std::tie(link, station) < std::tie(other.link, other.station);
    }
};

Text nameOf(const DeviceId& device);

/// A run of words of one kind in a device. Each table has its own part of one numbering, which polls and recordings
/// use. Recordings store those numbers, so they never change.
struct Table {
    const char* name = "";
    int first = 0;
    int words = 0;
    bool browsable = true; ///< The memory view offers it.

    bool has(int number) const { return number >= first && number < first + words; }
    bool operator==(const Table& other) const { return first == other.first && words == other.words; }
};

/// What a value takes up in that numbering: one bit of a word, or whole words.
struct Footprint {
    int address = 0;
    int bit = -1;
    int words = 1;

    bool isBit() const { return bit >= 0; }
    int end() const { return address + words; }
    /// The value's words, a bit as 0 or 1. Empty unless `memory` has them all.
    Words in(const WordMap& memory) const;
    auto operator<=>(const Footprint&) const = default;
};

/// How a watch list, a screen, a recipe or an alarm names a value. AddressBook makes one from the user's text.
struct Reference {
    DeviceId device;
    Table table;
    int address = 0; ///< Within the table.
    int bit = -1;
    ValueType type;
    QString variable; ///< Its name, if it belongs to an instance of a block. An edit can give that another address.

    bool isBit() const { return bit >= 0; }
    Footprint footprint() const { return {table.first + address, bit, type.style().words()}; }
    /// Whether a history of the other, from before an edit, is one of this too.
    bool continues(const Reference& earlier) const;
    bool operator==(const Reference&) const = default;
};

/// What is said of a device that the project does not have any more.
Text deviceIsGone();

} // namespace rb
