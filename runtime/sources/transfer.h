#pragma once

#include "core/project/watch_list.h"
#include "runtime/sources/source.h"

namespace rb {

/// Sending values to a source: first what differs is found, then just that is written, and all of it is read back.
class Transfer : public QObject {
    Q_OBJECT
public:
    struct Line {
        QString name;
        Reference reference;
        Words wanted;
        Words found; ///< Empty if it cannot be read.
    };

    /// Refuses a recipe in which anything cannot be written.
    static Result<QList<Line>> linesOf(const Recipe& recipe, const AddressBook& addresses);
    static QList<Line> linesOf(const WordMap& words, const DataSource& source);

    Transfer(Source& source, QList<Line> lines);
    ~Transfer() override { cancel(); }

    void compare();
    /// Writes the differences of the last comparison, unless that has lapsed.
    void send();
    void cancel() { *m_control.cancelled = true; }
    const QList<Line>& differences() const { return m_differences; }
    /// Every line, with what the last comparison found.
    const QList<Line>& lines() const { return m_lines; }
    /// Whether reading clears it, so that it can be neither compared nor read back.
    bool isUnreadable(const Line& line) const;
    /// The names of those lines.
    QString unreadableNames() const;
    static Text lapseText();

Q_SIGNALS:
    void progress(int done, int total);
    void compared(const rb::Result<void>& outcome);
    /// The comparison, or what was read back, no longer holds, as the link was cut or the device fell silent.
    void lapsed();
    void sent(const rb::Result<void>& outcome);

private:
    void restart();
    void fetch(const QList<Line>& lines, const Source::Fetched& done);
    void noteLapse();
    void verifyBeforeBits(const QList<Line>& bits, bool afterWords);
    void sendBits(const QList<Line>& bits, bool afterWords);
    void verifyAfterBits(const QList<Line>& bits);
    /// Gives the lines that do not have their value.
    void findWrong(const QList<Line>& lines, int triesLeft,
                   const std::function<void(const Result<QList<Line>>&)>& done);

    QPointer<Source> m_source;
    QList<Line> m_lines, m_differences;
    JobControl m_control;
    Feed m_feed;
    bool m_comparisonHolds = false;
    bool m_verdictHolds = false; ///< All was read back, and the link has not lapsed since.
    bool m_lapsedWhileSending = false;
};

} // namespace rb
