#include "editor/ladder/printout.h"

#include "core/project/cross_reference.h"
#include "editor/ladder/text_wrap.h"

#include <QDate>
#include <QGuiApplication>
#include <QPainter>

namespace rb {
namespace {

constexpr int titleHeight = 48, titleGap = 10, tableLine = 18, tablePadding = 5, tableTitleHeight = 44;

QPalette paperPalette() {
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    palette.setColor(QPalette::Link, QColor(0x1F3F8F));
    return palette;
}

QString typeText(const Tag& tag) {
    return (tag.type + (tag.retain ? " RETAIN" : "")).trimmed();
}

qsizetype linesOfRow(const QList<QStringList>& row) {
    qsizetype lines = 1;
    for (const QStringList& cell : row)
        lines = std::max(lines, cell.size());
    return lines;
}

int heightOfRow(const QList<QStringList>& row) {
    return int(linesOfRow(row)) * tableLine + 2 * tablePadding;
}

} // namespace

Printout::Printout(Project project, QString fileName, const PrintChoices& choices, int pageHeight)
    : m_project(std::move(project)), m_fileName(std::move(fileName)), m_rungs(QGuiApplication::font(), paperPalette()),
      m_room(std::max(pageHeight, 5 * sheet::plainRowHeight) - titleHeight - titleGap) {
    m_rungs.setTags(TagIndex(m_project.ladder));
    m_rungs.setShowsTagComments(choices.tagComments);
    if (!m_project.notes.isEmpty())
        addRow(wrapped({m_project.notes}, {0, pageWidth}), {0, pageWidth}, false);
    for (int index = 0; index < m_project.ladder.rungs.size(); ++index)
        addRung(m_rungs, m_project.ladder.rungs.at(index), index + 1);
    for (int index = 0; index < m_project.ladder.blocks.size(); ++index)
        addBlock(index, choices.tagComments);
    if (choices.tagList)
        addTagList();
    if (choices.crossReference)
        addCrossReference();
}

void Printout::paintPage(QPainter& painter, int page) const {
    for (const auto& [top, draw] : m_pages[page]) {
        painter.save();
        painter.translate(0, top);
        draw(painter);
        painter.restore();
    }
    const QList<int> edges = {0, 330, 570, 710, pageWidth};
    const QString tick = Text::tr("Tick %1").arg(formatDuration(m_project.ladder.effectiveTickUs())).toString();
    Row block = wrapped({m_project.title.isEmpty() ? Text::tr("Ladder").toString() : m_project.title, m_fileName,
                         tick + '\n' + QDate::currentDate().toString(Qt::ISODate),
                         Text::tr("Page %1 of %2").arg(page + 1).arg(pages()).toString()},
                        edges);
    for (QStringList& lines : block)
        if (lines.size() > 2) // The rest is drawn narrower.
            lines = QStringList{lines.first(), lines.mid(1).join(QString())};
    painter.save();
    painter.translate(0, m_room + titleGap);
    paintRow(painter, block, edges, titleHeight - 1, false);
    painter.restore();
}

void Printout::newPage() {
    m_pages.emplace_back();
    m_used = 0;
}

void Printout::add(int height, Drawing draw) {
    if (m_used > 0 && m_used + height > m_room)
        newPage();
    m_pages.back().emplace_back(std::exchange(m_used, m_used + height), std::move(draw));
}

/// A wide rung shrinks to half size at most, and then goes on in strips. A tall one is cut between rows.
void Printout::addRung(const RungPainter& rungs, const Rung& rung, int number) {
    constexpr int stripColumns = 2 * standardColumns;
    const RungShape shape = rungs.shapeOf(rung);
    const double scale = double(pageWidth) / sheet::widthOf(std::min(rung.columns(), stripColumns));
    const int room = int(m_room / scale);
    for (int column = 0; column < rung.columns(); column += stripColumns) {
        for (int top = 0; top < shape.height();) {
            int bottom = std::min(shape.height(), top + room);
            const int intoRow = std::max(bottom - shape.gridTop, 0) % shape.rowHeight;
            if (bottom < shape.height() && bottom - intoRow > top)
                bottom -= intoRow;
            const QRect slice(column * sheet::cellWidth, top, sheet::widthOf(stripColumns), bottom - top);
            add(qRound(slice.height() * scale), [&rungs, rung, number, slice, scale](QPainter& painter) {
                painter.scale(scale, scale);
                painter.translate(-slice.topLeft());
                painter.setClipRect(slice, Qt::IntersectClip);
                rungs.paint(painter, rung, number, {}, slice);
            });
            top = bottom;
        }
    }
}

void Printout::addBlock(int index, bool tagComments) {
    const FunctionBlock& block = m_project.ladder.blocks.at(index);
    QList<QStringList> rows;
    for (const Tag& variable : block.variables)
        rows << QStringList{variable.name, roleName(variable.role).toString() + ' ' + typeText(variable),
                            variable.initial, variable.comment};
    if (!block.help.isEmpty() || rows.isEmpty())
        rows.prepend({block.name, {}, {}, block.help});
    addTable(Text::tr("Block %1").arg(block.name).toString(), {0, 200, 360, 470, pageWidth},
             {Text::tr("Name").toString(), Text::tr("Type").toString(), Text::tr("Initial value").toString(),
              Text::tr("Comment").toString()},
             rows);
    add(titleGap, [](QPainter&) {});
    RungPainter& painter = m_blockRungs.emplace_back(QGuiApplication::font(), paperPalette());
    painter.setTags(TagIndex(m_project.ladder.body(index), m_rungs.tags().blocks()));
    painter.setShowsTagComments(tagComments);
    for (int rung = 0; rung < block.rungs.size(); ++rung)
        addRung(painter, block.rungs[rung], rung + 1);
}

Printout::Row Printout::wrapped(const QStringList& cells, const QList<int>& edges) const {
    Row row;
    for (int i = 0; i < cells.size(); ++i)
        row << wrappedLines(cells[i], m_rungs.font(), edges[i + 1] - edges[i] - 2 * tablePadding - 2);
    return row;
}

/// A row that is higher than a page goes on over the next.
void Printout::addRow(const Row& row, const QList<int>& edges, bool heading) {
    const qsizetype linesAPage = (m_room - 2 * tablePadding) / tableLine;
    for (qsizetype first = 0; first < linesOfRow(row); first += linesAPage) {
        Row part;
        for (const QStringList& cell : row)
            part << cell.mid(first, linesAPage);
        add(heightOfRow(part), [this, part, edges, heading](QPainter& painter) {
            paintRow(painter, part, edges, heightOfRow(part), heading);
        });
    }
}

/// The headings come again on each page.
void Printout::addTable(const QString& title, const QList<int>& edges, const QStringList& headings,
                        const QList<QStringList>& rows) {
    const Row top = wrapped(headings, edges);
    for (const QStringList& cells : rows) {
        const Row row = wrapped(cells, edges);
        const bool isFirst = &cells == &rows.first();
        const int needed = heightOfRow(row) + (isFirst ? tableTitleHeight + heightOfRow(top) : 0);
        if (m_used > 0 && m_used + needed > m_room)
            newPage();
        if (isFirst || m_used == 0) {
            add(tableTitleHeight, [this, title](QPainter& painter) {
                drawWhole(painter, {0, tableTitleHeight - 26, pageWidth, 20}, title, m_rungs.headingFont(), Qt::black,
                          Qt::AlignLeft);
            });
            addRow(top, edges, true);
        }
        addRow(row, edges, false);
    }
}

void Printout::addTagList() {
    QList<QStringList> rows;
    for (const Tag& tag : std::as_const(m_project.ladder.tags))
        rows << QStringList{tag.name, (tag.operand + ' ' + typeText(tag)).trimmed(), tag.initial, tag.comment};
    addTable(Text::tr("Tags").toString(), {0, 250, 360, 470, pageWidth},
             {Text::tr("Tag").toString(), Text::tr("Operand").toString(), Text::tr("Initial value").toString(),
              Text::tr("Comment").toString()},
             rows);
}

/// A row for each operand, with the numbers of the rungs that write and that read it.
void Printout::addCrossReference() {
    struct Users {
        QString operand, tag;
        QStringList writers, readers;
    };
    const Checker checked(m_project.ladder);
    QList<Users> all;
    QHash<QString, qsizetype> rowOf;
    for (const CrossReference& each : crossReferencesOf(m_project, checked)) {
        if (each.place.block >= 0) // A block's own pages show that.
            continue;
        const Operand operand = each.use.operand;
        const bool isOwnBit = operand != operand.whole() && operand == operand.whole().asBit();
        const QString address = isOwnBit && !operand.isInBlock() ? operand.whole().toString() : each.operandText();
        const QString tag = each.tagText(checked.tags()), key = address + ' ' + tag;
        if (!rowOf.contains(key)) {
            rowOf[key] = all.size();
            all << Users{address, tag};
        }
        QString place = describe(Place{.screen = each.place.screen, .alarm = each.place.alarm}, m_project).toString();
        if (place.isEmpty())
            place = each.place.rung >= 0 ? QString::number(each.place.rung + 1) : each.elementText(m_project);
        QStringList& places = each.use.writes ? all[rowOf[key]].writers : all[rowOf[key]].readers;
        if (!places.endsWith(place))
            places << place;
    }
    QList<QStringList> rows;
    for (const Users& users : std::as_const(all))
        rows << QStringList{users.operand, users.tag, users.writers.join(", "), users.readers.join(", ")};
    addTable(Text::tr("Cross reference").toString(), {0, 130, 360, 570, pageWidth},
             {Text::tr("Operand").toString(), Text::tr("Tag").toString(), Text::tr("Written in rungs").toString(),
              Text::tr("Read in rungs").toString()},
             rows);
}

void Printout::paintRow(QPainter& painter, const Row& row, const QList<int>& edges, int height, bool heading) const {
    QFont font = m_rungs.font();
    font.setBold(heading);
    for (int i = 0; i < row.size(); ++i) {
        const QRect cell(edges[i], 0, edges[i + 1] - edges[i] - (i + 1 == row.size() ? 1 : 0), height);
        painter.setPen(QPen(Qt::black, 0.6));
        painter.drawRect(cell);
        QRect line(cell.left() + tablePadding, tablePadding, cell.width() - 2 * tablePadding, tableLine);
        for (const QString& text : row[i]) {
            drawWhole(painter, line, text, font, Qt::black, Qt::AlignLeft);
            line.translate(0, tableLine);
        }
    }
}

} // namespace rb
