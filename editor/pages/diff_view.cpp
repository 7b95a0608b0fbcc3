#include "editor/pages/diff_view.h"

#include "editor/ladder/text_wrap.h"

#include <QPainter>
#include <QScrollBar>

namespace rb {
namespace {

constexpr int captionHeight = 26, bandWidth = sheet::widthOf(standardColumns);

double shrinkOf(const Rung& rung) {
    return double(bandWidth) / sheet::widthOf(rung.columns());
}

} // namespace

DiffView::DiffView(QWidget* parent) : QAbstractScrollArea(parent), m_captions(font(), palette()) {
    setFrameShape(NoFrame);
    add(tr("Choose File > Compare to see how this project differs from a file."));
}

void DiffView::compare(const Project& before, const QString& beforeName, const Project& after,
                       const QString& afterName) {
    m_bands.clear();
    m_painters.clear();
    const ProjectDiff diff(before, after);
    add("− " + beforeName, Before);
    add("+ " + afterName, After);
    if (diff.isEmpty())
        add(tr("There are no differences."));
    addRungs(before.ladder, after.ladder, diff.rungs);
    for (const BlockDiff& block : diff.blocks) {
        add(tr("Block %1").arg(block.name));
        addRungs(block.before, block.after, block.rungs);
    }
    for (const QString& line : diff.otherLines) {
        if (line.startsWith(' '))
            add(line);
        else
            add(line, line.startsWith('+') ? After : Before);
    }
    fitScrollBar();
    verticalScrollBar()->setValue(0);
    viewport()->update();
}

void DiffView::addRungs(const Ladder& before, const Ladder& after, const QList<RungPair>& pairs) {
    RungPainter &old = m_painters.emplace_back(m_captions), &now = m_painters.emplace_back(m_captions);
    old.setTags(TagIndex(before));
    now.setTags(TagIndex(after));
    int same = 0;
    const auto addSame = [&] {
        if (same > 0)
            add(tr("Rungs that are the same: %1").arg(std::exchange(same, 0)));
    };
    for (const RungPair& pair : pairs) {
        same += pair.same ? 1 : 0;
        if (pair.same)
            continue;
        addSame();
        const auto was = pair.before < 0 ? std::nullopt : std::optional(before.rungs[pair.before]);
        const auto is = pair.after < 0 ? std::nullopt : std::optional(after.rungs[pair.after]);
        if (was)
            addBand({"− " + (is ? tr("Rung %1, before") : tr("Rung %1, removed")).arg(pair.before + 1), Before, was, is,
                     &old});
        if (is)
            addBand({"+ " + (was ? tr("Rung %1, changed") : tr("Rung %1, added")).arg(pair.after + 1), After, is, was,
                     &now});
    }
    addSame();
}

void DiffView::addBand(Band band) {
    band.top = m_bands.empty() ? 0 : m_bands.back().top + m_bands.back().height;
    band.height = captionHeight;
    if (band.rung)
        band.height += qRound(band.painter->shapeOf(*band.rung).height() * shrinkOf(*band.rung)) + sheet::gap;
    m_bands.push_back(std::move(band));
}

double DiffView::scale() const {
    return std::min(1.25, double(viewport()->width()) / bandWidth);
}

void DiffView::fitScrollBar() {
    verticalScrollBar()->setRange(
        0, std::max(0, qRound((m_bands.back().top + m_bands.back().height) * scale()) - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(captionHeight);
}

void DiffView::paintBand(QPainter& painter, const Band& band) const {
    const Version version = band.version.value_or(Before);
    const Tone tone = version == Before ? Tone::Error : Tone::Good;
    const RungPainter& rungs = band.painter ? *band.painter : m_captions;
    painter.fillRect(0, 0, bandWidth, captionHeight - 1, washOf(band.version ? tone : Tone::Muted, palette()));
    drawWhole(painter, {10, 0, bandWidth - 20, captionHeight}, band.caption, rungs.font(),
              palette().color(QPalette::Text), Qt::AlignLeft);
    const std::optional<Rung>&rung = band.rung, &other = band.other;
    if (!rung)
        return;

    RungOverlay overlay;
    const QList<bool> changed = other ? changedCells(*rung, *other) : QList<bool>();
    for (int cell = 0; cell < changed.size(); ++cell)
        if (changed[cell])
            overlay.marks << std::pair(QPoint(cell % rung->columns(), cell / rung->columns()), tone);
    painter.translate(0, captionHeight);
    painter.scale(shrinkOf(*rung), shrinkOf(*rung));
    if (other && (other->comment != rung->comment || other->section != rung->section))
        painter.fillRect(sheet::margin, 0, rung->columns() * sheet::cellWidth, rungs.shapeOf(*rung).gridTop,
                         washOf(tone, palette()));
    rungs.paint(painter, *rung, 0, overlay);
}

void DiffView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    for (const Band& band : m_bands) {
        const double top = band.top * scale() - verticalScrollBar()->value();
        if (top >= viewport()->height() || top + band.height * scale() <= 0)
            continue;
        painter.setTransform(QTransform().translate(0, top).scale(scale(), scale()));
        paintBand(painter, band);
    }
}

} // namespace rb
