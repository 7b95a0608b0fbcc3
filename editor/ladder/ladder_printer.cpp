#include "editor/ladder/ladder_printer.h"

#include "editor/ladder/rung_painter.h"

#include <QBuffer>
#include <QDate>
#include <QGuiApplication>
#include <QPdfWriter>

namespace rb {
namespace {

constexpr int pageWidth = sheet::widthOf(standardColumns), titleHeight = 48, titleGap = 10;
constexpr std::array<int, 5> tagColumnEdges = {0, 190, 290, 380, pageWidth};
constexpr int wrapped = int(Qt::AlignVCenter) | int(Qt::TextWordWrap) | int(Qt::TextDontClip);

QPalette paperPalette() {
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    palette.setColor(QPalette::Link, QColor(0x1F3F8F));
    return palette;
}

/// Deals things onto pages first, so that each page knows how many there are.
class Printout {
public:
    using Drawing = std::function<void(QPainter&)>;

    Printout(const Project& project, int pageHeight)
        : m_project(project), m_tags(project.ladder.tags), m_rungs(QGuiApplication::font(), paperPalette()),
          m_room(pageHeight - titleHeight - titleGap) {
        m_font.setPixelSize(13);
        if (!project.notes.isEmpty())
            addRow({project.notes}, {0, pageWidth});
        for (int index = 0; index < project.ladder.rungs.size(); ++index)
            addRung(index);
        m_used += 24;
        const QStringList heading = {Text::tr("Tag").toString(), Text::tr("Operand").toString(),
                                     Text::tr("Initial value").toString(), Text::tr("Comment").toString()};
        for (const Tag& tag : project.ladder.tags) {
            if (&tag == &project.ladder.tags.first() || m_used + 70 > m_room) {
                if (m_used + 70 > m_room)
                    newPage();
                addRow(heading, {tagColumnEdges.begin(), tagColumnEdges.end()}, true);
            }
            addRow({tag.name, tag.operand, tag.initial, tag.comment}, {tagColumnEdges.begin(), tagColumnEdges.end()});
        }
    }

    int pages() const { return int(m_pages.size()); }

    void paintPage(QPainter& painter, int page, const QString& fileName) const {
        for (const auto& [top, draw] : m_pages[page]) {
            painter.save();
            painter.translate(0, top);
            draw(painter);
            painter.restore();
        }
        painter.save();
        painter.translate(0, m_room + titleGap);
        const QString tick = Text::tr("Tick %1").arg(formatDuration(m_project.ladder.effectiveTickUs())).toString();
        paintRow(painter,
                 {m_project.title.left(90), fileName, tick + '\n' + QDate::currentDate().toString(Qt::ISODate),
                  Text::tr("Page %1 of %2").arg(page + 1).arg(pages()).toString()},
                 {0, 330, 590, 720, pageWidth}, titleHeight - 1, false);
        painter.restore();
    }

private:
    void newPage() {
        m_pages.emplace_back();
        m_used = 0;
    }

    void add(int height, Drawing draw) {
        if (m_used > 0 && m_used + height > m_room)
            newPage();
        m_pages.back().emplace_back(std::exchange(m_used, m_used + height), std::move(draw));
    }

    /// A wide rung shrinks to half size at most, and then goes on in strips. A tall one is cut between rows.
    void addRung(int index) {
        const Rung& rung = m_project.ladder.rungs[index];
        constexpr int stripColumns = 2 * standardColumns;
        const double scale = double(pageWidth) / sheet::widthOf(std::min(rung.columns(), stripColumns));
        const int height = m_rungs.heightOf(rung), room = int(m_room / scale);
        for (int column = 0; column < rung.columns(); column += stripColumns) {
            for (int top = 0; top < height;) {
                int bottom = std::min(height, top + room);
                if (const int inGrid = bottom - m_rungs.gridTop(rung); bottom < height && inGrid > 0)
                    bottom -= inGrid % sheet::cellHeight;
                const QRect slice(column * sheet::cellWidth, top, sheet::widthOf(stripColumns), bottom - top);
                add(qRound(slice.height() * scale), [this, &rung, index, slice, scale](QPainter& painter) {
                    painter.scale(scale, scale);
                    painter.translate(-slice.topLeft());
                    painter.setClipRect(slice);
                    m_rungs.paint(painter, rung, index + 1, m_tags, {}, slice);
                });
                top = bottom;
            }
        }
    }

    void addRow(const QStringList& cells, const QList<int>& edges, bool heading = false) {
        int height = 0;
        for (int i = 0; i < cells.size(); ++i)
            height =
                std::max(height, QFontMetrics(m_font)
                                         .boundingRect(0, 0, edges[i + 1] - edges[i] - 12, m_room, wrapped, cells[i])
                                         .height() +
                                     10);
        add(height, [this, cells, edges, height, heading](QPainter& painter) {
            paintRow(painter, cells, edges, height, heading);
        });
    }

    void paintRow(QPainter& painter, const QStringList& cells, const QList<int>& edges, int height,
                  bool heading) const {
        QFont font = m_font;
        font.setBold(heading);
        painter.setFont(font);
        painter.setPen(QPen(Qt::black, 0.6));
        for (int i = 0; i < cells.size(); ++i) {
            const QRect cell(edges[i], 0, edges[i + 1] - edges[i] - (i + 1 == cells.size() ? 1 : 0), height);
            painter.drawRect(cell);
            painter.drawText(cell.adjusted(6, 0, -6, 0), wrapped, cells[i]);
        }
    }

    const Project& m_project;
    TagIndex m_tags;
    RungPainter m_rungs;
    QFont m_font = QGuiApplication::font();
    int m_room, m_used = 0;
    std::vector<std::vector<std::pair<int, Drawing>>> m_pages{1};
};

} // namespace

Result<void> printLadder(QPagedPaintDevice& device, const Project& project, const QString& fileName) {
    QPainter painter;
    if (!painter.begin(&device))
        return fail(Text::tr("Printing could not start. Check the printer."));
    const double scale = double(device.width()) / pageWidth;
    const Printout printout(project, std::max(int(device.height() / scale), 4 * sheet::cellHeight));
    painter.scale(scale, scale);
    for (int page = 0; page < printout.pages(); ++page) {
        if (page > 0)
            device.newPage();
        printout.paintPage(painter, page, fileName);
    }
    return {};
}

QByteArray ladderPdf(const Project& project, const QString& fileName) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(project.title.isEmpty() ? fileName : project.title);
    writer.setCreator("Rungbench");
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {15, 15, 15, 15}, QPageLayout::Millimeter});
    return printLadder(writer, project, fileName) ? buffer.data() : QByteArray();
}

} // namespace rb
