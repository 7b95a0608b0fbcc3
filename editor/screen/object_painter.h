#pragma once

#include "core/project/project.h"
#include "core/screens/object_look.h"
#include "editor/screen/text_setter.h"

#include <QColor>
#include <QPixmap>

namespace rb {

/// A screen looks the same on every desktop, so these do not follow the palette.
namespace panelColour {
constexpr QRgb ground = 0xEEF1F4, surface = 0xFFFFFF, ink = 0x1D2730, edge = 0x8E9AA6, track = 0xD5DBE1,
               accent = 0x2F6FB0, good = 0x23913F, alarm = 0xC62828, notice = 0xB36B00;
}

/// Draws screen objects, for the editor, the palette and the panel.
class ObjectPainter {
public:
    void setLanguage(int language) { m_language = language; }
    /// Fills a screen or a window with its colour. Call it before painting that screen's objects.
    void paintGround(QPainter& painter, const QRect& area, const Screen& screen);
    void paint(QPainter& painter, const ScreenObject& object, const ObjectLook& look);
    /// A screen as the editor shows it.
    void paintSample(QPainter& painter, const PanelDesign& panel, const Screen& screen);
    bool fits(const ScreenObject& object, const QString& text) {
        return m_text.fits(captionBox(object), text, object.fontSize);
    }

    /// Values that show what the object will look like.
    static ObjectLook sampleLook(const ScreenObject& object);
    static QPolygonF cornersOf(const ScreenObject& object);

private:
    /// One object being drawn.
    struct Job {
        QPainter& painter;
        const ScreenObject& object;
        const ObjectLook& look;
        QRectF box;

        /// Its own colour, or the one that its bit gives it, or else `usual`.
        QColor colour(const QColor& usual) const;
        /// Where the value lies between the limits, from 0 to 1.
        double part(double value) const;
    };

    static QRectF captionBox(const ScreenObject& object);
    static QColor inkOn(const QColor& ground) {
        return qGray(ground.rgb()) < 150 ? panelColour::surface : panelColour::ink;
    }
    void plate(const Job& job, const QRectF& box, const QColor& fill, const QColor& edge);
    void write(const Job& job, const QRectF& box, const QString& text, const QColor& ink, TextSetter::Style style);
    void paintShape(const Job& job);
    void paintImage(const Job& job);
    static void paintPending(const Job& job);
    void paintSwitch(const Job& job);
    void paintLamp(const Job& job);
    void paintState(const Job& job);
    void paintValue(const Job& job);
    void paintLevel(const Job& job);
    void paintMeter(const Job& job);
    void paintTrend(const Job& job);
    void paintAlarms(const Job& job);

    TextSetter m_text;
    QHash<QByteArray, QPixmap> m_images;
    QColor m_ink = panelColour::ink;
    int m_language = 0;
};

/// checkScreens(), with the fonts that the panel uses.
Diagnostics screenProblems(const Project& project);

} // namespace rb
