#pragma once

#include "core/base/word_block.h"
#include "core/values/value_style.h"

namespace rb {

/// Text stored two bytes to a word. It ends at a zero byte, and a byte that is no character reads as U+FFFD.
QString unpackText(const Words& words, const ValueStyle& style);
/// Pads with zero bytes to whole words of the style's length.
Result<Words> packText(const QString& text, const ValueStyle& style);

} // namespace rb
