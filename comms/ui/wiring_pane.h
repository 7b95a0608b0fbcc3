#pragma once

#include "comms/ui/comms_panel.h"

namespace rb {

/// How to wire the cable of the link that is shown, and what a frame on it looks like.
class WiringPane : public QWidget {
    Q_OBJECT

public:
    explicit WiringPane(const CommsPanel& links);
};

} // namespace rb
