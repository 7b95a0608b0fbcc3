#pragma once

#include "core/devices/link_profile.h"
#include "core/devices/protocols.h"

namespace rb {

/// Words of a GP's system area and special relays.
namespace gpWord {
constexpr int status = 1, errors = 3, clock = 4, interruptOnRelease = 10, control = 11, displayOff = 12,
              interruptOnTouch = 13, screen = 15, window = 16;
constexpr int systemWords = 20, commonRelays = 2032, cycleRelays = 2033, seconds = 2035, drawTime = 2036, scans = 2038;
constexpr int setClock = 99; ///< By Pro-Designer's convention.
} // namespace gpWord

constexpr int gp3000Words = 10000;
constexpr int proDesignerWords = 8192;

/// Of a Pro-face GP, in any mode of Memory Link.
std::shared_ptr<const LinkProfile> makeGpProfile(const LinkSettings& link);
QList<SettingFault> checkMemoryLink(const LinkSettings& link);

QList<SystemWord> gp3000SystemWords();
QList<SystemWord> proDesignerSystemWords();

} // namespace rb
