#include "editor/ladder/ladder_printer.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace rb {

QPageLayout usualPageLayout() {
    return {QPageSize(QPageSize::A4), QPageLayout::Portrait, {15, 15, 15, 15}, QPageLayout::Millimeter};
}

Result<void> printLadder(QPagedPaintDevice& device, const Project& project, const QString& fileName,
                         const PrintChoices& choices) {
    QPainter painter;
    if (!painter.begin(&device))
        return fail(Text::tr("Printing could not start. Check the printer."));
    const double scale = double(device.width()) / Printout::pageWidth;
    const Printout printout(project, fileName, choices, int(device.height() / scale));
    painter.scale(scale, scale);
    for (int page = 0; page < printout.pages(); ++page) {
        if (page > 0)
            device.newPage();
        printout.paintPage(painter, page);
    }
    return {};
}

QByteArray ladderPdf(const Project& project, const QString& fileName, const PrintChoices& choices) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(project.title.isEmpty() ? fileName : project.title);
    writer.setCreator("Rungbench");
    writer.setPageLayout(usualPageLayout());
    return printLadder(writer, project, fileName, choices) ? buffer.data() : QByteArray();
}

} // namespace rb
