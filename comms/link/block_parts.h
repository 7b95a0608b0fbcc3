#pragma once

#include "core/devices/link_profile.h"

#include <functional>

/// Cutting up and searching the blocks of a read or a write.
namespace rb {

QList<WordBlock> splitBlocks(const QList<WordBlock>& blocks, int mostWords);
std::optional<int> firstAddress(const QList<WordBlock>& blocks, const std::function<bool(int)>& matches);
/// The blocks, without their words, that cover just the addresses that match.
QList<WordBlock> blocksWhere(const QList<WordBlock>& blocks, const std::function<bool(int)>& matches);
/// Whether all of them lie in the display's memory.
Result<void> checkBlocks(const LinkProfile& profile, const QList<WordBlock>& blocks);

} // namespace rb
