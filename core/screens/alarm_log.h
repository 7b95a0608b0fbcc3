#pragma once

#include "core/base/diagnostic.h"
#include "core/screens/screen.h"

namespace rb {

/// One time that an alarm came. It keeps the message, so that editing the project does not rewrite history.
struct AlarmEntry {
    Alarm alarm;
    qint64 raisedMs = 0;
    qint64 clearedMs = 0; ///< Zero while it lasts.
    qint64 acknowledgedMs = 0;

    bool needsAttention() const { return clearedMs == 0 || acknowledgedMs == 0; }
    bool operator==(const AlarmEntry&) const = default;
};

/// The history of a panel's alarms, newest first.
class AlarmLog {
public:
    static constexpr int mostEntries = 1000;
    static constexpr int formatVersion = 1;

    /// Takes a live reading of an alarm's bit. These three say whether anything changed.
    bool note(const Alarm& alarm, bool on, qint64 nowMs);
    bool acknowledge(int index, qint64 nowMs);
    /// Ends the entries of alarms that the project no longer has.
    bool keepOnly(const QList<Alarm>& alarms, qint64 nowMs);

    const QList<AlarmEntry>& entries() const { return m_entries; }
    QString toText() const;
    static Outcome<AlarmLog> fromText(const QString& text);

private:
    QList<AlarmEntry> m_entries;
};

} // namespace rb
