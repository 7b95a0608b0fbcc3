// The half of ObjectPainter that draws levels, meters, trends and alarm lists.
#include "editor/screen/object_painter.h"

#include <QDateTime>
#include <QPainter>

namespace rb {

void ObjectPainter::paintLevel(const Job& job) {
    const bool tank = job.object.kind == ObjectKind::Tank, upright = tank || job.object.height > job.object.width;
    const double part = job.look.number ? job.part(*job.look.number) : 0, wall = tank ? 3 : 1;
    const QColor fill = job.colour(tank ? QColor(0x8FBCE6) : QColor(0x6FA3D8));
    const QRectF inside = job.box.adjusted(wall, tank ? 0 : 1, -wall, -wall);
    plate(job, job.box, panelColour::edge, panelColour::edge);
    plate(job, inside, panelColour::surface, panelColour::surface);
    if (part > 0)
        plate(job,
              upright ? inside.adjusted(0, inside.height() * (1 - part), 0, 0)
                      : inside.adjusted(0, 0, -inside.width() * (1 - part), 0),
              fill, fill);
    for (int quarter = 1; tank && quarter < 4; ++quarter)
        plate(job, {inside.left(), inside.top() + inside.height() * quarter / 4, 8, 1}, panelColour::ink,
              panelColour::ink);
    const QColor ink = qGray(fill.rgb()) < 110 && part > 0.5 ? panelColour::surface : panelColour::ink;
    write(job, inside.adjusted(tank ? 9 : 2, 0, -2, 0), job.look.raw ? job.look.text : "—", ink,
          {job.object.fontSize, TextAlign::Centre, false});
}

void ObjectPainter::paintMeter(const Job& job) {
    constexpr int start = 210, sweep = -240, sixteenths = 16;
    const int size = job.object.fontSize;
    const double radius = std::max(std::min(job.box.width() / 2, (job.box.height() - size) / 1.5), 4.0),
                 thickness = radius / 5;
    const QPointF centre(job.box.center().x(), job.box.top() + radius);
    const QRectF ring = QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius))
                            .adjusted(thickness / 2, thickness / 2, -thickness / 2, -thickness / 2);
    const double part = job.look.number ? job.part(*job.look.number) : 0;
    for (const auto& [from, to, colour] :
         {std::tuple(0.0, part, job.colour(panelColour::accent)), std::tuple(part, 1.0, QColor(panelColour::track))}) {
        job.painter.setPen(QPen(colour, thickness, Qt::SolidLine, Qt::FlatCap));
        job.painter.drawArc(ring, int((start + sweep * from) * sixteenths), int(sweep * (to - from) * sixteenths));
    }
    write(job, {centre.x() - radius * 0.72, centre.y() - size, radius * 1.44, 2.0 * size},
          job.look.raw ? job.look.text : "—", m_ink, {size * 5 / 4, TextAlign::Centre, false});
    for (const auto& [left, text] :
         {std::pair(centre.x() - radius, job.object.minimum), std::pair(centre.x() + radius * 0.4, job.object.maximum)})
        write(job, {left, centre.y() + radius / 2, radius * 0.6, double(size)}, text, m_ink,
              {size * 3 / 4, TextAlign::Centre, false});
}

void ObjectPainter::paintTrend(const Job& job) {
    const int size = job.object.fontSize * 3 / 4;
    const QRectF area = job.box.adjusted(size * 3, size * 0.7, -4, -size * 1.6);
    plate(job, job.box, panelColour::surface, panelColour::track);
    for (int quarter = 0; quarter <= 4; ++quarter)
        plate(job, {area.left(), area.top() + area.height() * quarter / 4, area.width(), 1}, panelColour::track,
              panelColour::track);
    for (const auto& [y, text] :
         {std::pair(area.top(), job.object.maximum), std::pair(area.bottom(), job.object.minimum)})
        write(job, {job.box.left() + 2, y, size * 3 - 6.0, 1}, text, panelColour::ink, {size, TextAlign::Right, false});
    const QRectF foot(area.left(), area.bottom(), area.width(), size * 1.6);
    write(job, foot, QString("−%1 s").arg(job.object.seconds), panelColour::ink, {size, TextAlign::Left, false});
    write(job, foot, job.look.text, panelColour::ink, {size, TextAlign::Right, false});
    for (size_t pen = 0; pen < job.look.curves.size(); ++pen) {
        job.painter.setPen(pen == 0 ? QPen(job.colour(panelColour::accent), 2)
                                    : QPen(QColor(panelColour::notice), 2, Qt::DashLine));
        QPolygonF run;
        for (const QPointF point : job.look.curves.at(pen) + QList{QPointF(1, ObjectLook::gap)}) {
            if (point.y() == ObjectLook::gap)
                job.painter.drawPolyline(std::exchange(run, {}));
            else
                run << QPointF(area.left() + point.x() * area.width(),
                               area.bottom() - job.part(point.y()) * area.height());
        }
    }
}

void ObjectPainter::paintAlarms(const Job& job) {
    const AlarmListLayout layout(job.object);
    const int size = job.object.fontSize;
    plate(job, job.box, panelColour::surface, panelColour::edge);
    for (int row = 0; row < layout.rows; ++row) {
        const QRectF line(job.box.left() + 1, job.box.top() + 1 + row * layout.rowHeight, layout.textWidth - 1,
                          layout.rowHeight - 1);
        if (row + 1 < layout.rows)
            plate(job, {line.bottomLeft(), QSizeF(line.width(), 1)}, panelColour::track, panelColour::track);
        if (row >= job.look.alarms.size())
            continue;
        const AlarmEntry& entry = job.look.alarms[row];
        const QColor tone = entry.clearedMs == 0        ? job.colour(panelColour::alarm)
                            : entry.acknowledgedMs == 0 ? QColor(panelColour::notice)
                                                        : QColor(panelColour::edge).darker(125);
        if (entry.acknowledgedMs == 0)
            plate(job, line, tone, tone);
        const QColor ink = entry.acknowledgedMs == 0 ? inkOn(tone) : tone;
        const auto time = [](qint64 ms, const char* form) { return QDateTime::fromMSecsSinceEpoch(ms).toString(form); };
        const QString times = time(entry.raisedMs, "MM-dd HH:mm:ss") +
                              (entry.clearedMs == 0 ? QString() : "\n→ " + time(entry.clearedMs, "HH:mm:ss"));
        write(job, {line.topLeft(), QSizeF(size * 1.6, line.height())}, entry.acknowledgedMs == 0 ? "!" : "✓", ink,
              {size});
        write(job, {line.left() + size * 1.6, line.top(), size * 6.0, line.height()}, times, ink,
              {size * 3 / 4, TextAlign::Left, false});
        write(job, line.adjusted(size * 8, 0, -4, 0),
              entry.alarm.message.isEmpty() ? entry.alarm.bit : entry.alarm.message.in(m_language), ink,
              {size, TextAlign::Left, false});
    }
    for (const int half : {0, 1}) {
        const QRectF key(job.box.left() + layout.textWidth, job.box.top() + half * job.box.height() / 2,
                         job.box.width() - layout.textWidth, job.box.height() / 2);
        plate(job, key, panelColour::ground, panelColour::edge);
        write(job, key, half == 0 ? "▲" : "▼", panelColour::ink, {14});
    }
}

} // namespace rb
