#include "core/screens/alarm_log.h"

#include "core/base/records.h"
#include "core/base/spelling.h"

namespace rb {

bool AlarmLog::note(const Alarm& alarm, bool on, qint64 nowMs) {
    const auto lasting = std::find_if(m_entries.begin(), m_entries.end(), [&](const AlarmEntry& each) {
        return each.clearedMs == 0 && each.alarm == alarm;
    });
    if (on == (lasting != m_entries.end()))
        return false;
    if (!on) {
        lasting->clearedMs = nowMs;
        return true;
    }
    m_entries.prepend({alarm, nowMs});
    for (qsizetype oldest = m_entries.size() - 1; oldest >= 0 && m_entries.size() > mostEntries; --oldest)
        if (m_entries[oldest].clearedMs != 0)
            m_entries.removeAt(oldest);
    return true;
}

bool AlarmLog::acknowledge(int index, qint64 nowMs) {
    if (index < 0 || index >= m_entries.size() || m_entries[index].acknowledgedMs != 0)
        return false;
    m_entries[index].acknowledgedMs = nowMs;
    return true;
}

bool AlarmLog::keepOnly(const QList<Alarm>& alarms, qint64 nowMs) {
    bool changed = false;
    for (AlarmEntry& entry : m_entries)
        if (entry.clearedMs == 0 && !alarms.contains(entry.alarm)) {
            entry.clearedMs = nowMs;
            changed = true;
        }
    return changed;
}

QString AlarmLog::toText() const {
    RecordWriter out;
    out.line(0, {"rungbench-alarms", QString::number(formatVersion)});
    for (const AlarmEntry& entry : m_entries) {
        QStringList words = {"alarm", QString::number(entry.raisedMs), QString::number(entry.clearedMs),
                             QString::number(entry.acknowledgedMs), quoted(entry.alarm.bit)};
        for (const QString& text : entry.alarm.message.texts)
            words << quoted(text);
        out.line(0, words);
    }
    out.line(0, {"end"});
    return out.text();
}

Outcome<AlarmLog> AlarmLog::fromText(const QString& text) {
    return readRecordFile(text, "rungbench-alarms", formatVersion)
        .and_then([](const std::vector<Record>& records) -> Outcome<AlarmLog> {
            AlarmLog log;
            for (const Record& record : records) {
                const auto raised = parseInteger(record.word(0)), cleared = parseInteger(record.word(1)),
                           acknowledged = parseInteger(record.word(2));
                if (record.keyword != "alarm" || record.words.size() != 7 || !raised || !cleared || !acknowledged)
                    return failAtLine(record.line, notUnderstood(record));
                log.m_entries << AlarmEntry{{record.word(3), {{record.word(4), record.word(5), record.word(6)}}},
                                            *raised,
                                            *cleared,
                                            *acknowledged};
            }
            return log;
        });
}

} // namespace rb
