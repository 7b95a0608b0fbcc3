#pragma once

#include "core/devices/link_profile.h"
#include "core/devices/protocols.h"

namespace rb {

/// Offsets within a GV's read and write areas.
namespace gvWord {
constexpr int command = 0, screenCommand = 1, screen = 2, switch0 = 3, switch1 = 4, entry0 = 5, broadcastResult = 8,
              writeAreaWords = 16;
constexpr int takeCalendarBit = 11;
} // namespace gvWord

constexpr int gvWords = 16384;
constexpr int gvMostBlocks = 5;
constexpr int gvMostRequestBytes = 300;

namespace gvInterrupt {
constexpr int ofSwitch = 0, ofKeypad = 1, ofScreen = 2;
}

std::shared_ptr<const LinkProfile> makeGvProfile(const LinkSettings& link);
QList<SettingFault> checkGvLink(const LinkSettings& link);

} // namespace rb
