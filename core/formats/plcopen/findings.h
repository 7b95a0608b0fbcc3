#pragma once

#include "core/formats/plcopen/iec_types.h"

#include <QSet>

namespace rb::plcopen {

/// What an import learns from a late rung, and must know for an earlier one. After learning something it starts again.
class Findings {
public:
    /// The type in which every TIME holds its ticks.
    const IecType& timeType() const { return m_needsLongTimes ? dintType() : intType(); }
    void needLongTimes() { m_hasGrown = !std::exchange(m_needsLongTimes, true) || m_hasGrown; }

    /// A REAL is doubtful if the source may leave it with no number, as SQRT(-1.0) does. Our REALs always hold one,
    /// so such a variable gets a relay that says when it has none.
    bool isDoubtful(const QString& key) const { return m_doubtsAll || m_doubtful.contains(key); }
    void doubt(const QString& key) {
        m_hasGrown = m_hasGrown || !isDoubtful(key);
        m_doubtful.insert(key);
    }
    /// Ends the search, at the price of relays that are never on.
    void doubtAll() { m_doubtsAll = true; }

    /// Whether anything was learnt since the last time that this was asked.
    bool takeNews() { return std::exchange(m_hasGrown, false); }

private:
    QSet<QString> m_doubtful;
    bool m_needsLongTimes = false, m_doubtsAll = false, m_hasGrown = false;
};

} // namespace rb::plcopen
