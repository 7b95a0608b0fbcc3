#include "core/targets/mcs51/routines/routines.h"

#include "core/targets/mcs51/assembly/timing.h"

namespace rb::mcs51 {
namespace {

class Linker {
public:
    explicit Linker(Code& code) : m_code(code) {}

    /// Gives the entries of those that it took.
    QStringList link(const std::vector<Routine>& routines) {
        QStringList linked;
        for (const Routine& routine : routines) {
            noteTargets();
            const auto isWanted = [this](const QString& entry) { return m_wanted.contains(entry); };
            if (std::none_of(routine.entries.begin(), routine.entries.end(), isWanted))
                continue;
            m_code << routine.text;
            linked += routine.entries;
        }
        return linked;
    }

private:
    void noteTargets() {
        for (; m_seen < m_code.lines.size(); ++m_seen)
            if (const Line& line = m_code.lines[m_seen]; line.isCall() || line.isJump())
                m_wanted.insert(line.target());
    }

    Code& m_code;
    QSet<QString> m_wanted;
    size_t m_seen = 0;
};

} // namespace

QHash<QString, int> linkRoutines(Code& code) {
    Linker linker(code);
    linker.link(wordRoutines());
    const auto first = qsizetype(code.lines.size());
    QStringList entries;
    for (const auto routines : {realRoutines, realFormatRoutines, longRoutines, digitRoutines, registerRoutines})
        entries += linker.link(routines());

    const Lines linked(code.lines.begin() + first, code.lines.end());
    Timing timing(linked, {});
    QHash<QString, int> cycles;
    for (const QString& entry : std::as_const(entries))
        cycles.insert(entry, int(timing.from(entry)));
    return cycles;
}

} // namespace rb::mcs51
