#pragma once

#include "app/gui/work_area.h"

#include <QToolBar>

namespace rb {

/// The strip at the window's left edge, which switches between the jobs.
class JobStrip : public QToolBar {
    Q_OBJECT

public:
    explicit JobStrip(WorkArea& work);
};

} // namespace rb
