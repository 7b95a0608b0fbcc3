#include "comms/ui/device_pane.h"

#include "comms/ui/levels_box.h"
#include "comms/ui/virtual_display_form.h"
#include "ui/floating_banners.h"

#include <QLabel>
#include <QVBoxLayout>

namespace rb {

DevicePane::DevicePane(const CommsPanel& links, WriteGate& gate) {
    auto* banner = new Banner;
    auto* levels = new LevelsBox(gate);
    auto* form = new VirtualDisplayForm;
    QLabel* note = makeLabel({}, Tone::Muted);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(12, 12, 12, 12);
    for (QWidget* widget : QList<QWidget*>{makeHeading(tr("Virtual display")), note, form, levels})
        layout->addWidget(widget);
    layout->addStretch();
    QWidget* scroll = scrollable(content);
    stack(this, {scroll}, scroll);
    floatOver(this, {banner});

    connect(levels, &LevelsBox::told, banner, &Banner::say);
    connect(&links, &CommsPanel::linkChanged, this, [levels, form, note](LinkSession* link) {
        const bool isVirtual = link && link->isVirtual();
        levels->follow(link);
        form->follow(link);
        form->setVisible(isVirtual);
        note->setText(
            isVirtual
                ? tr("Make it misbehave, and see what the traffic and the values do.")
                : tr("To try faults with no hardware, choose the transport \"Virtual display\" in the link settings."));
    });
}

} // namespace rb
