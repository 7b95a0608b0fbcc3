#pragma once

#include <QStringList>

namespace rb {

enum class Parity { None, Even, Odd };

inline const QStringList& parityKeywords = *new QStringList{"none", "even", "odd"};

} // namespace rb
