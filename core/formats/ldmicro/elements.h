#pragma once

#include "core/formats/ldmicro/source_element.h"

namespace rb::ldmicro {

/// The equivalent of any element but MASTER_RELAY, which belongs to the file's structure.
Converted convert(const SourceElement& source);

// timers.cpp and counters.cpp
Converted timer(const SourceElement& source);
Converted timeToCount(const SourceElement& source);
Converted counter(const SourceElement& source);

// sums.cpp
Converted moveValue(const SourceElement& source);
Converted compareValues(const SourceElement& source);
Converted calculate(const SourceElement& source);
Converted negate(const SourceElement& source);
Converted toBcd(const SourceElement& source);
Converted fromBcd(const SourceElement& source);
Converted randomNumber(const SourceElement& source);

// bits.cpp
Converted bitLogic(const SourceElement& source);
Converted shift(const SourceElement& source);
Converted changeBit(const SourceElement& source);
Converted testBit(const SourceElement& source);
Converted reorderBits(const SourceElement& source);
Converted bus(const SourceElement& source);

// tables.cpp and segments.cpp
Converted shiftRegister(const SourceElement& source);
Converted lookUpTable(const SourceElement& source);
Converted piecewiseLinear(const SourceElement& source);
Converted sevenSegments(const SourceElement& source);

// hardware.cpp
Converted readAdc(const SourceElement& source);
Converted setPwm(const SourceElement& source);
Converted stopPwm(const SourceElement& source);
Converted persist(const SourceElement& source);

// uart.cpp and formatted_string.cpp
Converted uartSend(const SourceElement& source);
Converted uartReceive(const SourceElement& source);
Converted uartIsReady(const SourceElement& source);
Converted uartHasByte(const SourceElement& source);
Converted formattedString(const SourceElement& source);

} // namespace rb::ldmicro
