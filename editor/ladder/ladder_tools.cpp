#include "editor/ladder/ladder_tools.h"

#include <QApplication>

namespace rb {
namespace {

QPoint wireEnd(const LadderSheet& sheet, int rung, QPoint edge) {
    return sheet.wireStartOf({rung, edge.y(), edge.x()});
}

class SelectTool : public LadderTool {
public:
    explicit SelectTool(LadderSheet& sheet) : m_sheet(sheet) {}

    void move(QPoint point) override {
        if (const Place place = m_sheet.placeAt(point); !m_sheet.isFolded(place.rung))
            m_sheet.setCursor(place, true);
    }

private:
    LadderSheet& m_sheet;
};

class WireTool : public LadderTool {
public:
    WireTool(LadderSheet& sheet, LadderEdits& edits, QPoint point)
        : m_sheet(sheet), m_edits(edits), m_rung(sheet.placeAt(point).rung), m_from(sheet.edgeAt(m_rung, point)) {}

    void move(QPoint point) override {
        const QPoint to = m_sheet.edgeAt(m_rung, point);
        m_sheet.setSketch(QPolygon({wireEnd(m_sheet, m_rung, m_from), wireEnd(m_sheet, m_rung, {m_from.x(), to.y()}),
                                    wireEnd(m_sheet, m_rung, to)}));
    }

    void release(QPoint point) override {
        m_sheet.setSketch({});
        if (const QPoint to = m_sheet.edgeAt(m_rung, point); to != m_from)
            m_edits.drawWire(m_rung, {m_from.y(), m_from.x()}, {to.y(), to.x()});
    }

private:
    LadderSheet& m_sheet;
    LadderEdits& m_edits;
    int m_rung;
    QPoint m_from;
};

class MoveTool : public LadderTool {
public:
    MoveTool(LadderSheet& sheet, LadderEdits& edits, QPoint point, bool copies)
        : m_sheet(sheet), m_edits(edits), m_pressed(point), m_from(sheet.cursor()),
          m_copies(copies), m_piece{.element = sheet.elementAtCursor()} {}

    void move(QPoint point) override {
        const auto landing = landingFor(point);
        if (!landing)
            return m_sheet.setPreview(std::nullopt);
        LadderSheet::Preview preview = {landing->rung, m_sheet.rung(landing->rung)};
        const auto at = landMoved(preview.rung, *landing, m_copies ? Place() : m_from, m_piece.element);
        if (!at)
            return m_sheet.setPreview(std::nullopt);
        preview.marked = *at;
        tidyRung(preview.rung, 0);
        m_sheet.setPreview(preview);
    }

    void release(QPoint point) override {
        m_sheet.setPreview(std::nullopt);
        const auto landing = landingFor(point);
        if (landing && m_copies)
            m_edits.place(m_piece, *landing);
        else if (landing)
            m_edits.moveElement(m_from, *landing);
    }

private:
    /// Nothing while the pointer is still on the element, or outside the view.
    std::optional<Landing> landingFor(QPoint point) const {
        if (!isDrag(m_pressed, point) || m_sheet.wholeRectOf(m_from).contains(point) ||
            !m_sheet.viewport()->rect().contains(point))
            return std::nullopt;
        return landingAt(m_sheet, point, m_piece);
    }

    LadderSheet& m_sheet;
    LadderEdits& m_edits;
    QPoint m_pressed;
    Place m_from;
    bool m_copies;
    Piece m_piece;
};

} // namespace

bool isDrag(QPoint pressed, QPoint now) {
    return (now - pressed).manhattanLength() >= QApplication::startDragDistance();
}

bool isOnWireEnd(const LadderSheet& sheet, QPoint point) {
    const int rung = sheet.placeAt(point).rung;
    const QPoint edge = sheet.edgeAt(rung, point), offset = point - wireEnd(sheet, rung, edge);
    const Place left = {rung, edge.y(), edge.x() - 1};
    return !sheet.isFolded(rung) && sheet.ownerOf(left) == left && edge.y() < sheet.rung(rung).rows() &&
           std::max(std::abs(offset.x()), std::abs(offset.y())) <= 12 * sheet.zoom();
}

std::unique_ptr<LadderTool> startTool(LadderSheet& sheet, LadderEdits* edits, QPoint point,
                                      Qt::KeyboardModifiers held) {
    const bool extends = held.testFlag(Qt::ShiftModifier);
    const Place place = sheet.ownerOf(sheet.placeAt(point));
    const bool draws = edits && !extends && isOnWireEnd(sheet, point);
    if (place.column < 0 && !extends && !draws)
        sheet.selectRungs(place.rung, place.rung);
    else
        sheet.setCursor(place, extends);
    if (draws)
        return std::make_unique<WireTool>(sheet, *edits, point);
    if (edits && !extends && sheet.elementAtCursor().isInstruction() &&
        sheet.wholeRectOf(sheet.cursor()).contains(point))
        return std::make_unique<MoveTool>(sheet, *edits, point, held.testFlag(Qt::ControlModifier));
    return std::make_unique<SelectTool>(sheet);
}

} // namespace rb
