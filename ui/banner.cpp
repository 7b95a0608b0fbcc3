#include "ui/banner.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace rb {

Banner::Banner(QWidget* parent)
    : QFrame(parent), m_icon(new QLabel), m_text(makeLabel()), m_progress(new QProgressBar),
      m_cancel(new QPushButton(tr("Cancel"))), m_offer(new QPushButton) {
    auto* close = new QToolButton;
    close->setDefaultAction(makeAction(this, {"close", tr("Close"), tr("Close")}, [this] { hide(); }));
    close->setAutoRaise(true);
    m_close = close;
    m_progress->setFixedWidth(110);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 6, 6);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    m_offer->setObjectName("offer");
    for (QPushButton* button : {m_offer, m_cancel})
        button->setFocusPolicy(Qt::TabFocus);
    for (QWidget* each : QList<QWidget*>{m_icon, m_text, m_progress, m_offer, m_cancel, m_close})
        layout->addWidget(each, each == m_text ? 1 : 0);
    connect(m_cancel, &QPushButton::clicked, this, &Banner::cancelled);
    connect(m_offer, &QPushButton::clicked, this, [this] {
        const auto step = m_step; // It may offer another.
        hide();
        step();
    });
    hide();
}

void Banner::say(Tone tone, const QString& text) {
    m_tone = tone;
    m_fading.setSingleShot(true);
    connect(&m_fading, &QTimer::timeout, this, &QWidget::hide, Qt::UniqueConnection);
    if (tone == Tone::Good)
        m_fading.start(30'000);
    else
        m_fading.stop();
    m_icon->setPixmap(icon(tone == Tone::Error     ? "error"
                           : tone == Tone::Warning ? "warning"
                           : tone != Tone::Muted   ? "check"
                                                   : "info",
                           colourOf(tone))
                          .pixmap(16));
    m_text->setText(text);
    m_progress->hide();
    m_cancel->hide();
    m_offer->hide();
    m_close->show();
    setVisible(!text.isEmpty());
    update();
}

void Banner::offer(const QString& title, const std::function<void()>& step) {
    m_step = step;
    m_offer->setText(title);
    m_offer->show();
}

void Banner::showProgress(const QString& text, int done, int total) {
    if (m_cancel->isHidden() || isHidden())
        say(Tone::Muted, text);
    m_text->setText(text);
    m_progress->setRange(0, total);
    m_progress->setValue(done);
    m_close->hide();
    m_offer->hide();
    m_progress->show();
    m_cancel->show();
}

QString Banner::text() const {
    return isHidden() ? QString() : m_text->text();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colourOf(m_tone, palette()));
    for (const QColor& fill : {palette().color(QPalette::Base), washOf(m_tone, palette())}) {
        painter.setBrush(fill);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    }
}

} // namespace rb
