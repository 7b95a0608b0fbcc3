#pragma once

#include "core/base/diagnostic.h"
#include "core/targets/code_image.h"

namespace rb {

/// Data records of 16 bytes and the end record, each line ended by LF.
QByteArray intelHexText(const CodeImage& image);

/// Reads record types 00 to 05. Refuses a bad checksum, overlapping data, an address past FFFFh and a missing end.
Outcome<CodeImage> readIntelHex(const QString& text);

} // namespace rb
