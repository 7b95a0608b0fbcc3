#pragma once

/// The facts about displays' memory that both the firmware and the PC's links need.
namespace rb {

constexpr int gp3000Words = 10000;
constexpr int proDesignerWords = 8192;
constexpr int gvWords = 16384;
constexpr int firstGpSpecialRelay = 2032;
constexpr int gpSpecialRelayWords = 16;

/// A GP3000's reserved words and special relays. It does not protect them, so a host must never write them.
constexpr bool isProtectedGpWord(int address) {
    return address == 0 || address == 2 || address == 9 || address == 14 ||
           (address >= firstGpSpecialRelay && address < firstGpSpecialRelay + gpSpecialRelayWords);
}

} // namespace rb
