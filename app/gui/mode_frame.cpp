#include "app/gui/mode_frame.h"

#include "ui/look.h"
#include "ui/style.h"

#include <QApplication>
#include <QLabel>
#include <QMenuBar>

namespace rb {
namespace {

/// A palette reaches every widget inside the frame, so the frame's colour goes into a role that none of them uses.
constexpr QPalette::ColorRole frameRole = QPalette::LinkVisited;
constexpr int badgePadding = 32;

void showBadge(QLabel* label, const QString& text, const QColor& colour) {
    label->setStyleSheet(text.isEmpty()
                             ? QString()
                             : "background: " + colour.name() + "; color: white; font-weight: bold; padding: 3px 10px");
    label->setText(text);
}

} // namespace

ModeFrame::ModeFrame(Workspace& workspace) : m_workspace(workspace), m_mode(new QLabel), m_harm(makeLabel()) {
    m_mode->setObjectName("mode");
    m_harm->setObjectName("harm");
    m_harm->setWordWrap(false);
    setAutoFillBackground(true);
    setBackgroundRole(frameRole);
    connect(&workspace, &Workspace::modeChanged, this, &ModeFrame::refresh);
    connect(&workspace, &Workspace::reachChanged, this, &ModeFrame::refresh);
    refresh();
}

QString ModeFrame::harmText(const Workspace& workspace) {
    const QStringList devices = workspace.writableDevices();
    return devices.isEmpty() ? QString() : tr("REAL DEVICE CAN BE WRITTEN: %1").arg(devices.join(", "));
}

void ModeFrame::refresh() {
    const QString harm = harmText(m_workspace);
    QString mode;
    QColor colour = QApplication::palette().color(QPalette::Window);
    if (m_workspace.mode() == Workspace::Mode::Online) {
        mode = tr("ONLINE");
        colour = {0xD9, 0x5B, 0x00};
    } else if (m_workspace.mode() == Workspace::Mode::Simulate && harm.isEmpty()) {
        mode = tr("SIMULATION");
        colour = accentColour();
    }
    showBadge(m_mode, mode, colour);
    // Where the menus leave too little room, it is the device's name that stays.
    auto* bar = qobject_cast<QMenuBar*>(m_harm->parentWidget());
    int room = window()->width() - badgePadding;
    for (const QAction* menu : bar ? bar->actions() : QList<QAction*>())
        room -= fontMetrics().horizontalAdvance(menu->text()) + badgePadding / 2;
    QFont bold = font();
    bold.setBold(true);
    showBadge(m_harm, QFontMetrics(bold).elidedText(harm, Qt::ElideLeft, std::max(room, badgePadding)), harmColour());
    m_harm->setToolTip(harm.isEmpty() ? QString() : plainToolTip(harm));
    // A menu bar does not notice that its corner has another size.
    if (bar)
        bar->setCornerWidget(m_harm);
    QPalette framed;
    framed.setColor(frameRole, harm.isEmpty() ? colour : harmColour());
    setPalette(framed);
}

} // namespace rb
