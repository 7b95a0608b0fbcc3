#include "editor/screen/object_painter.h"

#include "core/base/language.h"
#include "core/screens/screen_check.h"

#include <QDateTime>
#include <QPainter>

#include <cmath>

namespace rb {
namespace {

int lampSide(const ScreenObject& object) {
    return std::min(object.width, object.height);
}

} // namespace

Diagnostics screenProblems(const Project& project) {
    ObjectPainter painter;
    if (project.panel.screens.isEmpty() && project.panel.alarms.isEmpty())
        return {};
    return checkScreens(project.panel, addressBookOf(project),
                        [&](const ScreenObject& object, const QString& text) { return painter.fits(object, text); });
}

QColor ObjectPainter::Job::colour(const QColor& usual) const {
    if (look.coloured)
        return object.bitColour.isEmpty() ? QColor(panelColour::alarm) : QColor(object.bitColour);
    return object.colour.isEmpty() ? usual : QColor(object.colour);
}

double ObjectPainter::Job::part(double value) const {
    const auto [lowest, highest] = object.limits();
    return highest > lowest ? std::clamp((value - lowest) / (highest - lowest), 0.0, 1.0) : 0;
}

QRectF ObjectPainter::captionBox(const ScreenObject& object) {
    const QRectF box = object.rect();
    return object.kind == ObjectKind::Label  ? box
           : object.kind == ObjectKind::Lamp ? box.adjusted(lampSide(object) + 6, 0, 0, 0)
                                             : box.adjusted(6, 2, -6, -2);
}

QPolygonF ObjectPainter::cornersOf(const ScreenObject& object) {
    QPolygonF corners;
    for (const QPoint corner : object.corners)
        corners << QPointF(object.x + double(corner.x()) * object.width / cornerUnits,
                           object.y + double(corner.y()) * object.height / cornerUnits);
    return corners;
}

ObjectLook ObjectPainter::sampleLook(const ScreenObject& object) {
    const auto [lowest, highest] = object.limits();
    const double value = lowest + (highest - lowest) * 0.6;
    const int places = object.style.places.value_or(Decimal::parse(object.style.scale).value_or(Decimal()).places);
    ObjectLook look{.raw = quint16(object.kind == ObjectKind::Lamp        ? 1
                                   : object.kind == ObjectKind::BitSwitch ? 0
                                                                          : object.states.value(0).value),
                    .number = value};
    look.text = object.kind == ObjectKind::Clock ? "2030-01-31 12:00:00"
                : object.kind == ObjectKind::TextDisplay
                    ? QString(object.style.length, 'A')
                    : (QString::number(value, 'f', places) + ' ' + object.style.unit).trimmed();
    for (int i = 0; object.kind == ObjectKind::Trend && i <= 40; ++i)
        look.curves[0] << QPointF(i / 40.0, value + (highest - lowest) * 0.25 * std::sin((i - 40) / 5.0));
    return look;
}

void ObjectPainter::paintGround(QPainter& painter, const QRect& area, const Screen& screen) {
    const QColor ground = screen.colour.isEmpty() ? QColor(panelColour::ground) : QColor(screen.colour);
    m_ink = inkOn(ground);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.fillRect(area, ground);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(m_ink, 2));
    if (screen.isWindow)
        painter.drawRect(QRectF(area).adjusted(1, 1, -1, -1));
}

void ObjectPainter::paintSample(QPainter& painter, const PanelDesign& panel, const Screen& screen) {
    paintGround(painter, {{}, panel.sizeOf(screen)}, screen);
    for (const ScreenObject& object : screen.objects)
        paint(painter, object, sampleLook(object));
}

void ObjectPainter::paint(QPainter& painter, const ScreenObject& object, const ObjectLook& look) {
    using enum ObjectKind;
    if (look.hidden)
        return;
    const Job job{painter, object, look, object.rect()};
    painter.setOpacity(look.stale || look.disabled ? 0.4 : 1);
    switch (object.kind) {
    case Label:
        write(job, job.box, object.text.in(m_language), job.colour(m_ink), {object.fontSize, object.align});
        break;
    case Clock: write(job, job.box, look.text, job.colour(m_ink), {object.fontSize, object.align, false}); break;
    case Line:
    case Rectangle:
    case Ellipse:
    case Polygon: paintShape(job); break;
    case Image: paintImage(job); break;
    case BitSwitch:
    case WordSwitch:
    case ScreenSwitch:
    case LanguageSwitch: paintSwitch(job); break;
    case Lamp: paintLamp(job); break;
    case StateLamp:
    case Message: paintState(job); break;
    case Number:
    case Entry:
    case TextDisplay: paintValue(job); break;
    case Bar:
    case Tank: paintLevel(job); break;
    case Meter: paintMeter(job); break;
    case Trend: paintTrend(job); break;
    case AlarmList: paintAlarms(job); break;
    }
    if (look.stale)
        painter.fillRect(job.box, QBrush(m_ink, Qt::BDiagPattern));
    painter.setOpacity(1);
    if (look.pending)
        paintPending(job);
}

/// A dashed edge and three dots, so that it does not show by colour alone.
void ObjectPainter::paintPending(const Job& job) {
    const QColor amber(0xFF, 0xB3, 0x00);
    job.painter.setPen(QPen(amber, 3, Qt::DashLine));
    job.painter.setBrush(Qt::NoBrush);
    job.painter.drawRect(QRectF(job.box).adjusted(1.5, 1.5, -1.5, -1.5));
    for (int dot = -1; dot <= 1; ++dot)
        job.painter.fillRect(QRectF(job.box.center().x() + dot * 8 - 2, job.box.bottom() - 10, 4, 4), amber);
}

// Two filled rectangles cost a fraction of an outlined, rounded one, and stay sharp.
void ObjectPainter::plate(const Job& job, const QRectF& box, const QColor& fill, const QColor& edge) {
    const QTransform transform = job.painter.transform();
    const QRectF exact = transform.mapRect(box);
    const QPoint corner = exact.topLeft().toPoint();
    const QRect outer(
        corner, QSize(qRound(exact.right()) - corner.x(), qRound(exact.bottom()) - corner.y()).expandedTo({1, 1}));
    const int line = std::max(qRound(transform.m11()), 1);
    job.painter.resetTransform();
    job.painter.fillRect(outer, edge);
    if (const QRect inner = outer.adjusted(line, line, -line, -line); inner.isValid())
        job.painter.fillRect(inner, fill);
    job.painter.setTransform(transform);
}

void ObjectPainter::write(const Job& job, const QRectF& box, const QString& text, const QColor& ink,
                          TextSetter::Style style) {
    job.painter.setPen(ink);
    m_text.draw(job.painter, box, text, style);
}

void ObjectPainter::paintShape(const Job& job) {
    const ObjectKind kind = job.object.kind;
    const QColor fill = job.colour(kind == ObjectKind::Line ? panelColour::edge : panelColour::track);
    if (kind == ObjectKind::Rectangle)
        return plate(job, job.box, fill, fill.darker(112));
    job.painter.setBrush(fill);
    job.painter.setPen(kind == ObjectKind::Line ? QPen(fill, 3) : QPen(fill.darker(125)));
    if (kind == ObjectKind::Ellipse)
        job.painter.drawEllipse(job.box.adjusted(0.5, 0.5, -0.5, -0.5));
    else if (kind == ObjectKind::Line)
        job.painter.drawPolyline(cornersOf(job.object));
    else
        job.painter.drawPolygon(cornersOf(job.object));
}

void ObjectPainter::paintImage(const Job& job) {
    if (m_images.size() > 200)
        m_images.clear();
    if (!m_images.contains(job.object.image))
        m_images[job.object.image].loadFromData(job.object.image, "PNG");
    const QPixmap picture = m_images.value(job.object.image);
    QRectF area({}, QSizeF(picture.size()).scaled(job.box.size(), Qt::KeepAspectRatio));
    area.moveCenter(job.box.center());
    if (!picture.isNull()) {
        job.painter.drawPixmap(area, picture, picture.rect());
    } else {
        plate(job, job.box, panelColour::surface, panelColour::edge);
        job.painter.setPen(QColor(panelColour::edge));
        job.painter.drawLines(
            {QLineF(job.box.topLeft(), job.box.bottomRight()), QLineF(job.box.bottomLeft(), job.box.topRight())});
    }
    job.painter.setBrush(Qt::NoBrush);
    job.painter.setPen(QPen(job.colour({}), 3));
    if (job.colour({}).isValid())
        job.painter.drawRect(job.box.adjusted(1.5, 1.5, -1.5, -1.5));
}

void ObjectPainter::paintSwitch(const Job& job) {
    const ScreenObject& object = job.object;
    const bool navigates = object.kind == ObjectKind::ScreenSwitch || object.kind == ObjectKind::LanguageSwitch;
    const QColor own = job.colour(navigates ? panelColour::surface : panelColour::accent),
                 fill = job.look.pressed ? own.darker(135) : own;
    plate(job, job.box, own.darker(navigates ? 130 : 150), own.darker(150));
    plate(job, job.look.pressed ? job.box.adjusted(0, 3, 0, 0) : job.box.adjusted(0, 0, 0, -3), fill, own.darker(150));
    if (object.kind == ObjectKind::BitSwitch) // A pilot light, so that its state does not rest on colour.
        plate(job, {job.box.center().x() - 14, job.box.bottom() - 11, 28, 5},
              job.look.raw == 1 ? inkOn(fill) : fill.darker(150), fill.darker(150));
    const QString caption = object.kind == ObjectKind::LanguageSwitch
                                ? languages()[(m_language + 1) % LocalText::count].nativeName
                                : object.text.in(m_language);
    write(job, captionBox(object).translated(0, job.look.pressed ? 1 : -2), caption, inkOn(fill), {object.fontSize});
}

void ObjectPainter::paintLamp(const Job& job) {
    const QString caption = job.object.text.in(m_language);
    const double radius = lampSide(job.object) / 2.0 - 3;
    const QPointF centre =
        caption.isEmpty() ? job.box.center() : QPointF(job.box.left() + radius + 3, job.box.center().y());
    const bool on = job.look.raw == 1;
    const auto disc = [&](double size, const QColor& colour) {
        job.painter.setBrush(colour);
        job.painter.drawEllipse(centre, size, size);
    };
    job.painter.setPen(Qt::NoPen);
    disc(radius, on ? job.colour(panelColour::good) : QColor(panelColour::edge));
    disc(on ? radius * 0.3 : radius - 2, panelColour::surface); // On is a disc, and off a ring.
    write(job, captionBox(job.object), caption, m_ink, {job.object.fontSize, TextAlign::Left});
}

void ObjectPainter::paintState(const Job& job) {
    const QList<ObjectState>& states = job.object.states;
    const auto state =
        std::find_if(states.begin(), states.end(), [&](const ObjectState& each) { return job.look.has(each.value); });
    const bool isLamp = job.object.kind == ObjectKind::StateLamp, known = state != states.end();
    const QColor colour = known && !state->colour.isEmpty() && !job.look.coloured
                              ? QColor(state->colour)
                              : job.colour(isLamp ? panelColour::track : panelColour::ink);
    plate(job, job.box, isLamp ? colour : QColor(panelColour::surface),
          isLamp ? colour.darker(125) : QColor(panelColour::track));
    write(job, captionBox(job.object), known ? state->text.in(m_language) : job.look.text,
          isLamp ? inkOn(colour) : colour, {job.object.fontSize, job.object.align});
}

void ObjectPainter::paintValue(const Job& job) {
    const bool entry = job.object.kind == ObjectKind::Entry;
    plate(job, job.box, job.look.pressed ? panelColour::track : panelColour::surface,
          entry ? panelColour::accent : panelColour::track);
    if (entry)
        plate(job, {job.box.left(), job.box.bottom() - 4, job.box.width(), 4}, panelColour::accent,
              panelColour::accent);
    write(job, captionBox(job.object), job.look.raw ? job.look.text : "—", job.colour(panelColour::ink),
          {job.object.fontSize, job.object.align, false});
}

} // namespace rb
