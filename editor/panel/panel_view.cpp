#include "editor/panel/panel_view.h"

#include "editor/panel/keypad.h"
#include "ui/look.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace rb {
namespace {

constexpr int dismissSide = 44;

} // namespace

PanelView::PanelView(PanelEngine& engine, QWidget* parent) : QWidget(parent), m_engine(engine) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Panel"));
    setMinimumSize(160, 120);
    connect(&engine, &PanelEngine::changed, this, [this](const QRect& area) {
        update(area.isEmpty() ? rect() : transform().mapRect(area.adjusted(-8, -8, 8, 8)));
    });
    connect(&engine, &PanelEngine::entryRequested, this, &PanelView::openKeypad);
    connect(&engine, &PanelEngine::failed, this, [this] { update(); });
    connect(&m_buzzing, &QTimer::timeout, this, [this] {
        if (m_engine.state().buzzer && isVisible())
            QApplication::beep();
    });
    m_buzzing.start(1000);
}

PanelView::~PanelView() {
    m_engine.disconnect(this);
    m_engine.release();
}

QTransform PanelView::transform() const {
    const PanelDesign& design = m_engine.design();
    const double scale = std::min(double(width()) / design.width, double(height()) / design.height);
    return QTransform::fromTranslate(int((width() - design.width * scale) / 2),
                                     int((height() - design.height * scale) / 2))
        .scale(scale, scale);
}

bool PanelView::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::FocusOut || type == QEvent::WindowDeactivate || type == QEvent::Hide || type == QEvent::Close)
        m_engine.release();
    if (type == QEvent::Resize)
        placeKeypad();
    return QWidget::event(event);
}

void PanelView::paintEvent(QPaintEvent* event) {
    const PanelDesign& design = m_engine.design();
    const FaceState& state = m_engine.state();
    const QRect whole(0, 0, design.width, design.height),
        wanted = transform().inverted().mapRect(event->rect()).adjusted(-8, -8, 8, 8);
    QPainter painter(this);
    painter.fillRect(event->rect(), state.asleep ? QColor(Qt::black) : QColor(0x2A3038));
    painter.setClipRect(transform().mapRect(whole));
    m_painter.setLanguage(m_engine.language());
    for (const bool inWindow : {false, true}) {
        const QRect area = inWindow ? m_engine.windowRect() : whole;
        if (area.isEmpty() || state.asleep)
            continue;
        painter.resetTransform();
        painter.setClipRect(transform().mapRect(area));
        painter.setTransform(transform());
        m_painter.paintGround(painter, area,
                              design.screens.value(design.find(inWindow ? state.window : state.screen, inWindow)));
        for (const PanelItem& item : m_engine.items())
            if (item.inWindow == inWindow &&
                (item.object.rect().intersects(wanted) || item.object.kind == ObjectKind::Label))
                m_painter.paint(painter, item.object, item.look);
    }
    painter.resetTransform();
    painter.setClipping(false);
    if (!state.backlight)
        painter.fillRect(rect(), QColor(0, 0, 0, 200));
    if (state.buzzer)
        icon("bell", QColor(0xFF, 0x6B, 0x60)).paint(&painter, {width() - 44, height() - 44, 36, 36});
    paintNotice(painter);
}

void PanelView::setNotice(const QString& text) {
    if (std::exchange(m_notice, text) != text)
        update();
}

void PanelView::paintNotice(QPainter& painter) {
    QStringList lines = {m_engine.failures().toString(), m_engine.warning().toString()};
    for (const QString& more : {m_engine.trouble().toString(), m_notice})
        if (!lines.join(' ').contains(more))
            lines << more;
    lines.removeAll(QString());
    const QString text = m_engine.design().screens.isEmpty()
                             ? tr("This project has no screens. Draw one on the Screens page.")
                             : lines.join('\n');
    if (text.isEmpty())
        return;
    constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
    const QRect dismiss = dismissRect();
    const QMargins margins(8, 0, 8 + dismiss.width(), 0);
    const int textHeight = painter.boundingRect(rect() - margins, flags, text).height();
    const QRect strip(0, 0, width(), std::max(textHeight + 12, dismiss.height()));
    painter.fillRect(strip, QColor(panelColour::notice));
    painter.setPen(Qt::white);
    painter.drawText(strip - margins, flags, text);
    if (!dismiss.isEmpty())
        icon("close", QColor(Qt::white)).paint(&painter, dismiss.adjusted(10, 10, -10, -10));
}

QRect PanelView::dismissRect() const {
    return m_engine.failures().isEmpty() ? QRect() : QRect(width() - dismissSide, 0, dismissSide, dismissSide);
}

void PanelView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || m_keypad)
        return;
    if (dismissRect().contains(event->pos()))
        return m_engine.dismissFailures();
    m_touched = true;
    m_engine.press(transform().inverted().map(event->pos()));
}

void PanelView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        m_engine.release(transform().inverted().map(event->pos()));
    m_touched = false;
}

void PanelView::openKeypad(const PanelItem& item) {
    if (!m_touched) // Another view of the same panel was touched.
        return;
    m_keypad = new Keypad(m_engine, item, this);
    placeKeypad();
    m_keypad->show();
    m_keypad->setFocus();
}

void PanelView::placeKeypad() {
    const int side = std::min({height() - 8, width() - 8, std::max(height() * 2 / 3, 340)});
    if (m_keypad)
        m_keypad->setGeometry((width() - side * 9 / 10) / 2, (height() - side) / 2, side * 9 / 10, side);
}

} // namespace rb
