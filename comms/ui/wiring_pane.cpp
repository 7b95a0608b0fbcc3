#include "comms/ui/wiring_pane.h"

#include "comms/protocol/codec.h"
#include "comms/protocol/frame_text.h"
#include "core/devices/protocols.h"

#include <QLabel>
#include <QVBoxLayout>

namespace rb {
namespace {

/// A read of three words, as it would look on this link.
QString sampleFrameText(const LinkSettings& link) {
    const Request sample{Request::Kind::Read, link.displays().first(), {{200, 3}}};
    const QByteArray bytes = makeCodec(link)->encode(sample);
    QStringList lines = {describe(sample).toString()};
    if (!infoOf(link.protocol).binary)
        lines << spelledBytes(bytes);
    lines << hexBytes(bytes);
    return lines.join('\n');
}

} // namespace

WiringPane::WiringPane(const CommsPanel& links) {
    QLabel *wiring = makeLabel(), *sample = makeLabel();
    wiring->setTextFormat(Qt::RichText);
    sample->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(12, 12, 12, 12);
    layout->addWidget(makeHeading(tr("Wiring")));
    layout->addWidget(wiring);
    layout->addSpacing(12);
    layout->addWidget(makeHeading(tr("Sample frame")));
    layout->addWidget(sample);
    layout->addStretch();
    QWidget* scroll = scrollable(content);
    stack(this, {scroll}, scroll);
    connect(&links, &CommsPanel::linkChanged, this, [wiring, sample](const LinkSession* link) {
        const LinkSettings settings = link ? link->settings() : LinkSettings();
        wiring->setText(wiringText(settings));
        sample->setText(sampleFrameText(settings));
    });
}

} // namespace rb
