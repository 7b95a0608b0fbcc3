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

DiffView::DiffView(QWidget* parent)
    : QAbstractScrollArea(parent), m_painters{RungPainter(font(), palette()), RungPainter(font(), palette())} {
    setFrameShape(NoFrame);
    add(tr("Choose File > Compare to see how this project differs from a file."));
}

void DiffView::compare(const Project& before, const QString& beforeName, const Project& after,
                       const QString& afterName) {
    m_rungs = {before.ladder.rungs, after.ladder.rungs};
    m_painters[Before].setTags(TagIndex(before.ladder));
    m_painters[After].setTags(TagIndex(after.ladder));
    m_bands.clear();
    const ProjectDiff diff(before, after);
    add("− " + beforeName, Before);
    add("+ " + afterName, After);
    if (diff.isEmpty())
        add(tr("There are no differences."));
    int same = 0;
    const auto addSame = [&] {
        if (same > 0)
            add(tr("Rungs that are the same: %1").arg(std::exchange(same, 0)));
    };
    for (const RungPair& pair : diff.rungs) {
        same += pair.same ? 1 : 0;
        if (pair.same)
            continue;
        addSame();
        addPair(pair);
    }
    addSame();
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

void DiffView::addPair(const RungPair& pair) {
    const bool both = pair.before >= 0 && pair.after >= 0;
    if (pair.before >= 0)
        add("− " + (both ? tr("Rung %1, before") : tr("Rung %1, removed")).arg(pair.before + 1), Before, pair);
    if (pair.after >= 0)
        add("+ " + (both ? tr("Rung %1, changed") : tr("Rung %1, added")).arg(pair.after + 1), After, pair);
}

const Rung* DiffView::rungOf(const RungPair& pair, Version version) const {
    const int index = version == Before ? pair.before : pair.after;
    return index < 0 ? nullptr : &m_rungs.at(version).at(index);
}

void DiffView::add(const QString& caption, std::optional<Version> version, RungPair pair) {
    Band band = {caption, version, pair, m_bands.empty() ? 0 : m_bands.back().top + m_bands.back().height,
                 captionHeight};
    if (const Rung* rung = version ? rungOf(pair, *version) : nullptr)
        band.height += qRound(m_painters.at(*version).shapeOf(*rung).height() * shrinkOf(*rung)) + sheet::gap;
    m_bands.push_back(band);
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
    const RungPainter& rungs = m_painters.at(version);
    painter.fillRect(0, 0, bandWidth, captionHeight - 1, washOf(band.version ? tone : Tone::Muted, palette()));
    drawWhole(painter, {10, 0, bandWidth - 20, captionHeight}, band.caption, rungs.font(),
              palette().color(QPalette::Text), Qt::AlignLeft);
    const Rung *rung = rungOf(band.pair, version), *other = rungOf(band.pair, version == Before ? After : Before);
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
