#pragma once

#include "comms/ui/comms_panel.h"

class QSpinBox;

namespace rb {

/// Leads from a port, through Detect, to live values. It only reads.
class ConnectGuide : public QWidget {
    Q_OBJECT

public:
    explicit ConnectGuide(CommsPanel& links);

Q_SIGNALS:
    /// The link is open by then.
    void wordsChosen(const rb::DeviceId& device, int first, int count);

protected:
    void showEvent(QShowEvent* /*event*/) override { listPorts(); }

private:
    QWidget* makeWordsStep();
    void listPorts();
    void detect();
    void follow(const LinkSession* link);
    void showValues();

    CommsPanel& m_links;
    QComboBox* m_ports;
    QPushButton* m_detect;
    Banner* m_outcome;
    QWidget* m_wordsStep = nullptr;
    QSpinBox *m_first, *m_count;
    QLabel *m_caution, *m_target;
    QStringList m_place;                 ///< The name and the port of the link that the field was last filled from.
    std::optional<LinkSettings> m_found; ///< While they are still the link's.
};

} // namespace rb
