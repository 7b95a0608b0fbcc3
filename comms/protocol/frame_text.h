#pragma once

#include "comms/protocol/codec.h"

namespace rb {

/// "station 3: read 4 words at 100".
Text describe(const Request& request);
Text describe(const Reply& reply, const Codec& codec);
Text describe(Fault fault);

/// Bytes for people: "<ESC>R00C80003<CR>", with other bytes that cannot be printed as "<9F>".
QString spelledBytes(QByteArrayView bytes);
QString hexBytes(QByteArrayView bytes);
/// Reads what spelledBytes() writes.
Result<QByteArray> parseSpelledBytes(const QString& text);

/// A frame typed by hand: "read 200 3", "write 100 1 2 #5" for station 5, or spelled bytes in which <SUM> stands
/// for the sum of those before it.
Result<QByteArray> frameFromText(const QString& text, const LinkSettings& settings);

} // namespace rb
