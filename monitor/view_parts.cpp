#include "monitor/view_parts.h"

#include <QApplication>
#include <QDateTime>
#include <QLabel>
#include <QToolBar>

namespace rb {

SourceBox::SourceBox(Workspace& workspace, bool replays) : m_workspace(workspace), m_replays(replays) {
    setSizeAdjustPolicy(AdjustToContents);
    connect(this, &QComboBox::activated, this, [this](int index) {
        m_picked = true;
        m_id = m_workspace.sources.ids().value(index);
        Q_EMIT chosen(DeviceId(m_id));
    });
}

void SourceBox::setId(const DeviceId& id) {
    m_id = id;
    clear();
    setEnabled(!m_replays || !m_workspace.playback.replay());
    if (m_replays && m_workspace.playback.replay())
        return addItem(tr("The recording"));
    for (const DeviceId& each : m_workspace.sources.ids())
        addItem(nameOf(each).toString());
    setCurrentIndex(int(m_workspace.sources.ids().indexOf(id)));
}

void SourceBox::pick(const DeviceId& id) {
    m_picked = true;
    setId(id);
}

void SourceBox::keepValid() {
    setId(m_picked && m_workspace.sources.ids().contains(m_id) ? DeviceId(m_id) : m_workspace.sources.ids().value(1));
}

ConsentAction::ConsentAction(QObject* parent) : QAction(rb::icon("warning"), tr("Allow reads that clear"), parent) {
    setObjectName("consent");
    setCheckable(true);
    setStatusTip(tr("Reading some words of a GV clears them, which takes data from the machine's own host"));
    setToolTip(statusTip());
    connect(this, &QAction::triggered, this, [this](bool on) {
        if (m_source)
            m_source->setMayClear(on);
    });
}

void ConsentAction::follow(Source* source) {
    if (m_source)
        m_source->disconnect(this);
    m_source = source;
    setVisible(dynamic_cast<DisplaySource*>(source) && source->profile().mayClearByReading());
    setChecked(source && source->mayClear());
    if (source)
        connect(source, &Source::consentChanged, this, [this] { setChecked(m_source->mayClear()); });
}

QVariant lookOf(const Sample& sample, int role) {
    if ((role != Qt::FontRole && role != Qt::ForegroundRole) || sample.isLive())
        return {};
    QFont stale = QApplication::font();
    stale.setStrikeOut(true);
    return role == Qt::FontRole ? QVariant(stale) : colourOf(Tone::Muted);
}

DataSource::Done reportingIn(Banner* banner, const QString& what) {
    return [banner = QPointer(banner), what](const Result<void>& outcome) {
        if (banner)
            banner->say(Tone::Error,
                        outcome ? QString()
                                : QTime::currentTime().toString() + "  " + what + ": " + outcome.error().toString());
    };
}

QString timeText(qint64 timeMs) {
    return QDateTime::fromMSecsSinceEpoch(timeMs).toString("yyyy-MM-dd HH:mm:ss.zzz");
}

void addLabelled(QToolBar* bar, const QString& label, QWidget* widget) {
    widget->setAccessibleName(label);
    bar->addWidget(new QLabel(' ' + label + ' '));
    bar->addWidget(widget);
}

} // namespace rb
