#pragma once

#include "runtime/sources/write_gate.h"
#include "ui/look.h"

#include <QGroupBox>

class QGridLayout;
class QSpinBox;

namespace rb {

/// Reads and writes the contrast and the brightness of a link's displays.
class LevelsBox : public QGroupBox {
    Q_OBJECT
public:
    explicit LevelsBox(WriteGate& gate);

    /// It shows only for a link that has these commands.
    void follow(LinkSession* link);

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);

private:
    /// These are also Request::which.
    enum Level { Contrast, Brightness };

    void addRow(Level level, const QString& name);
    void write(Level level);
    void read();
    /// Tells of a failure, and passes a good reply on.
    LinkSession::Answered whenAnswered(void (LevelsBox::*take)(const Reply&));
    void showWritten(const Reply& reply);
    void showLevels(const Reply& reply);

    WriteGate& m_gate;
    QPointer<LinkSession> m_link;
    QGridLayout* m_grid;
    std::array<QSpinBox*, 2> m_levels{};
};

} // namespace rb
