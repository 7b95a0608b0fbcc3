#pragma once

#include <QHash>
#include <QSet>
#include <QStringList>

#include <limits>
#include <optional>

namespace rb::ldmicro {

inline const QStringList timerKinds = {"TON", "TOF", "RTO", "RTL", "THI", "TLO", "TCY"};
inline const QStringList counterKinds = {"CTU", "CTD", "CTC", "CTR"};

/// What must be known of the whole file before its first rung is converted: a name is a counter even where it is
/// compared before it is counted.
class Survey {
public:
    struct Counter {
        QString initial = "0"; ///< What it starts with: that of the last element.
        QString resetTo = "0"; ///< What RES gives it: that of the first CTU, or else CTD, CTC or CTR.
        qsizetype resetRank = std::numeric_limits<qsizetype>::max();
        QSet<QString> bounds; ///< Its limits and start values.
    };

    struct Timer {
        int elements = 0;
        bool restartsOnReset = false; ///< RES starts its time again, where RST would end it.
        bool hasVariableTime = false;
        qint64 longest = 0; ///< In cycles.
        qint64 initial = 0; ///< A TOF starts with its time run out.
    };

    /// Files of format 0.2 come from LDmicro 4 or 5, whose timers and counters differ from those of 2.
    bool isNewFormat = false;
    qint64 tickUs = 10'000;

    QHash<QString, Counter> counters;
    QHash<QString, Timer> timers;
    QSet<QString> written;
    QSet<QString> computed;   ///< Written with something other than a constant.
    QSet<QString> retained;   ///< Those whose PERSIST is the same as RETAIN.
    QSet<int> retainingLines; ///< The lines of those PERSISTs.
    QSet<QString> inputs, outputs;
    bool peeksAtUart = false; ///< Some element asks whether a byte has come, without taking it.

    /// Takes a line of the header, which may give a variable's size.
    void readHeader(const QString& text);
    void readElement(const QStringList& fields, int line);

    /// The size that the file's list gives a name.
    int listedBytes(const QString& name, int otherwise = 2) const { return m_bytes.value(name, otherwise); }
    /// The size that a name has here: 1 to 4 bytes.
    int bytesOf(const QString& name) const;
    /// Whether a timer is used in a way that ours do not allow, so that it must count in a word.
    bool countsInWord(const QString& timer) const;
    /// The cycles that a timer counts, from the fields after its keyword.
    std::optional<qint64> periodOf(const QString& kind, const QStringList& fields) const;
    /// Whether a timer of this kind ends a scan sooner than its time says.
    bool isShortened(const QString& kind) const;

private:
    void readTimer(const QStringList& fields);
    void readCounter(const QStringList& fields);
    void readReset(const QString& name);
    void readPersist(const QString& name, int line);
    int bytesOfBound(const QString& field) const;

    QHash<QString, int> m_bytes;
    QSet<QString> m_mentioned, m_reset;
    bool m_followsElement = false; ///< In this rung.
    bool m_inMasterControl = false, m_hasShiftRegister = false;
};

} // namespace rb::ldmicro
