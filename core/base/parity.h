#pragma once

#include <QStringList>

namespace rb {

enum class Parity { None, Even, Odd };

inline const QStringList parityKeywords = {"none", "even", "odd"};

} // namespace rb
