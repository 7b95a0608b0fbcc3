#pragma once

#include "core/base/diagnostic.h"

namespace rb {

/// A file's text.
struct DecodedText {
    QString text;
    Diagnostics notes; ///< Says which encoding was taken, if that was a guess.
};

/// The names that decodeText() accepts.
const QStringList& encodingNames();

/// Decodes UTF-8, UTF-16, Shift_JIS, TIS-620 or Windows-1252. With no `encoding` it finds out which.
Outcome<DecodedText> decodeText(const QByteArray& bytes, const QString& encoding = {});
Outcome<DecodedText> readTextFile(const QString& path, const QString& encoding = {});

/// Nothing if the bytes are not valid in the encoding, or the text cannot be written in it.
std::optional<QString> decodeExactly(const QByteArray& bytes, const QString& encoding);
std::optional<QByteArray> encodeExactly(const QString& text, const QString& encoding);

} // namespace rb
