#pragma once

#include "core/devices/value_style.h"
#include "core/devices/word_block.h"

namespace rb {

/// Text stored two bytes to a word. It ends at a zero byte, and a byte that is no character reads as U+FFFD.
QString unpackText(const Words& words, const ValueStyle& style);
/// Pads with zero bytes to whole words of the style's length.
Result<Words> packText(const QString& text, const ValueStyle& style);

} // namespace rb
