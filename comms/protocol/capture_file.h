#pragma once

#include "comms/protocol/line_analyzer.h"
#include "core/base/diagnostic.h"

namespace rb {

constexpr int captureFormatVersion = 2;
inline const QString captureSuffix = "rbcap";

/// Saved traffic: the bytes, and the settings needed to explain them again in any language.
struct Capture {
    LinkSettings settings;
    QList<TrafficChunk> chunks;

    QList<TrafficFrame> frames() const;
};

QString captureText(const Capture& capture);
Outcome<Capture> readCapture(const QString& text);

} // namespace rb
