#include "comms/ui/levels_box.h"

#include "comms/protocol/frame_text.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace rb {

LevelsBox::LevelsBox(WriteGate& gate)
    : QGroupBox(tr("Screen levels (0 is the brightest)")), m_gate(gate), m_grid(new QGridLayout(this)) {
    addRow(Contrast, tr("Contrast"));
    addRow(Brightness, tr("Brightness"));
    auto* button = new QPushButton(tr("Read"));
    m_grid->addWidget(button, 2, 2);
    connect(button, &QPushButton::clicked, this, &LevelsBox::read);
}

void LevelsBox::addRow(Level level, const QString& name) {
    QSpinBox* spin = m_levels.at(level) = new QSpinBox;
    spin->setRange(0, 7);
    auto* button = new QPushButton(tr("Write"));
    m_grid->addWidget(new QLabel(name), level, 0);
    m_grid->addWidget(spin, level, 1);
    m_grid->addWidget(button, level, 2);
    connect(button, &QPushButton::clicked, this, [this, level] { write(level); });
}

void LevelsBox::follow(LinkSession* link) {
    m_link = link;
    setVisible(link && makeCodec(link->settings())->supports(Request::Kind::GetLevels));
}

void LevelsBox::write(Level level) {
    if (!m_link)
        return;
    for (const int station : m_link->settings().displays())
        m_gate.command(*m_link, {Request::Kind::SetLevel, station, {}, level, m_levels.at(level)->value()},
                       whenAnswered(&LevelsBox::showWritten));
}

void LevelsBox::read() {
    if (m_link)
        m_link->ask({Request::Kind::GetLevels, m_link->settings().displays().first()},
                    whenAnswered(&LevelsBox::showLevels));
}

LinkSession::Answered LevelsBox::whenAnswered(void (LevelsBox::*take)(const Reply&)) {
    return [self = QPointer(this), take](const Answer<Reply>& answer, double /*milliseconds*/) {
        if (self && answer)
            (self->*take)(*answer);
        else if (self)
            Q_EMIT self->told(Tone::Error, answer.error().message.toString());
    };
}

void LevelsBox::showWritten(const Reply& reply) {
    Q_EMIT told(Tone::Good, reply.kind == Reply::Kind::Ack ? tr("The display accepted it.")
                                                           : tr("Sent. Read the levels to confirm it."));
}

void LevelsBox::showLevels(const Reply& reply) {
    for (const Level level : {Contrast, Brightness})
        m_levels.at(level)->setValue(reply.blocks[0][level]);
    if (m_link)
        Q_EMIT told(Tone::Good, describe(reply, *makeCodec(m_link->settings())).toString());
}

} // namespace rb
