#include "editor/pages/diff_view.h"

#include <QScrollBar>

namespace rb {
namespace {

constexpr int captionHeight = 40, sideWidth = sheet::widthOf(standardColumns);

double shrinkOf(const Rung& rung) {
    return double(sideWidth) / sheet::widthOf(rung.columns());
}

} // namespace

DiffView::DiffView(const Project& before, const QString& beforeName, const Project& after, const QString& afterName,
                   QWidget* parent)
    : QAbstractScrollArea(parent), m_projects{before, after}, m_tags{TagIndex(before.ladder.tags),
                                                                     TagIndex(after.ladder.tags)},
      m_painter(font(), palette()) {
    const ProjectDiff diff(before, after);
    add(beforeName, afterName);
    if (diff.isEmpty())
        add(tr("There are no differences."), {});
    int same = 0;
    const auto addSame = [&] {
        if (const QString text = tr("Rungs that are the same: %1").arg(same); std::exchange(same, 0) > 0)
            add(text, text);
    };
    for (const RungPair& pair : diff.rungs) {
        same += pair.same ? 1 : 0;
        if (pair.same)
            continue;
        addSame();
        const bool both = pair.before >= 0 && pair.after >= 0;
        add(pair.before < 0 ? QString() : (both ? tr("Rung %1, before") : tr("Rung %1, removed")).arg(pair.before + 1),
            pair.after < 0 ? QString() : (both ? tr("Rung %1, changed") : tr("Rung %1, added")).arg(pair.after + 1),
            pair);
    }
    addSame();
    for (const QString& line : diff.otherLines)
        add(line.startsWith('+') ? QString() : line, line.startsWith('-') ? QString() : line);
}

const Rung* DiffView::rungOf(const RungPair& pair, int side) const {
    const int index = side == 0 ? pair.before : pair.after;
    return index < 0 ? nullptr : &m_projects.at(side).ladder.rungs[index];
}

void DiffView::add(const QString& left, const QString& right, RungPair pair) {
    int height = 0;
    for (const int side : {0, 1})
        if (const Rung* rung = rungOf(pair, side))
            height = std::max(height, qRound(m_painter.heightOf(*rung) * shrinkOf(*rung)));
    m_bands.push_back({{left, right},
                       pair,
                       m_bands.empty() ? 0 : m_bands.back().top + m_bands.back().height,
                       height + captionHeight});
}

void DiffView::resizeEvent(QResizeEvent* /*event*/) {
    verticalScrollBar()->setRange(
        0, std::max(0, qRound((m_bands.back().top + m_bands.back().height) * scale()) - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(captionHeight);
}

void DiffView::paintSide(QPainter& painter, const Band& band, int side) const {
    const Tone tone = side == 0 ? Tone::Error : Tone::Good;
    const Rung *rung = rungOf(band.pair, side), *other = rungOf(band.pair, 1 - side);
    QFont caption = font();
    caption.setPixelSize(qRound(fontInfo().pixelSize() / scale()));
    caption.setBold(&band == &m_bands.front());
    painter.setFont(caption);
    painter.setPen(palette().color(QPalette::Text));
    painter.fillRect(0, 0, sideWidth - 4, captionHeight - 2, washOf(rung ? tone : Tone::Muted, palette()));
    painter.drawText(QRect(10, 0, sideWidth - 20, captionHeight), Qt::AlignVCenter | Qt::TextDontClip,
                     QFontMetrics(caption).elidedText(band.captions.at(side), Qt::ElideRight, sideWidth - 20));
    if (!rung)
        return;
    RungOverlay overlay;
    const QList<bool> changed = other ? changedCells(*rung, *other) : QList<bool>();
    for (int cell = 0; cell < changed.size(); ++cell)
        if (changed[cell])
            overlay.marks << std::pair(QPoint(cell % rung->columns(), cell / rung->columns()), tone);
    painter.translate(0, captionHeight);
    painter.scale(shrinkOf(*rung), shrinkOf(*rung));
    if (other && other->comment != rung->comment)
        painter.fillRect(sheet::margin, 0, rung->columns() * sheet::cellWidth, m_painter.gridTop(*rung),
                         washOf(tone, palette()));
    m_painter.paint(painter, *rung, 0, m_tags.at(side), overlay);
}

void DiffView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    for (const Band& band : m_bands) {
        const double top = band.top * scale() - verticalScrollBar()->value();
        for (int side = 0; side < 2 && top < viewport()->height() && top + band.height * scale() > 0; ++side) {
            painter.setTransform(QTransform().translate(side * viewport()->width() / 2.0, top).scale(scale(), scale()));
            paintSide(painter, band, side);
        }
    }
}

} // namespace rb
