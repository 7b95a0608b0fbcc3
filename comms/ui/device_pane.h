#pragma once

#include "comms/ui/comms_panel.h"

namespace rb {

/// The controls of the device at the far end of the link that is shown: its screen's levels, and a virtual one's
/// faults.
class DevicePane : public QWidget {
    Q_OBJECT

public:
    DevicePane(const CommsPanel& links, WriteGate& gate);
};

} // namespace rb
