#pragma once

#include "core/screens/panel_engine.h"
#include "editor/screen/object_painter.h"

#include <QWidget>

namespace rb {

/// Shows a running panel, scaled to its room, and passes touches on.
class PanelView : public QWidget {
    Q_OBJECT
public:
    explicit PanelView(PanelEngine& engine, QWidget* parent = nullptr);
    ~PanelView() override;

    /// From the panel's pixels to this widget's.
    QTransform transform() const;
    /// The cross that dismisses the news of a lost command. Empty while there is none.
    QRect dismissRect() const;
    /// Something more for the strip at the top to say.
    void setNotice(const QString& text);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void openKeypad(const PanelItem& item);
    void placeKeypad();
    void paintNotice(QPainter& painter);

    PanelEngine& m_engine;
    ObjectPainter m_painter;
    QPointer<QWidget> m_keypad;
    QString m_notice;
    QTimer m_buzzing;
    bool m_touched = false;
};

} // namespace rb
