#pragma once

#include "core/screens/arrangement.h"

#include <QLine>

namespace rb {

/// A screen as it would be if the mouse were let go now.
struct Draft {
    Objects objects;
    Selection selection;
    QList<QLine> guides;
    QRect band;
};

/// One drag of the mouse on the canvas: from where the pointer is, to the draft that this makes.
using Gesture = std::function<Draft(QPoint at, bool snaps)>;

/// What every gesture starts from.
struct GestureStart {
    Draft draft;
    QPoint at;
    QRect screen;
    int grid = 1;
    int reach = 0; ///< From how far a guide pulls.
};

Gesture movingGesture(const GestureStart& start);
Gesture stretchingGesture(const GestureStart& start, Qt::Edges edges);
/// Moves one corner of the selected line or polygon.
Gesture cornerGesture(const GestureStart& start, int corner);
/// Adds what lies wholly in the band to the selection.
Gesture bandGesture(const GestureStart& start);
/// A click gives the object its usual size, and a drag the size drawn.
Gesture drawingGesture(const GestureStart& start, const ScreenObject& object);

} // namespace rb
