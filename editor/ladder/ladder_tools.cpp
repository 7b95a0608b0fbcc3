#include "editor/ladder/ladder_tools.h"

namespace rb {
namespace {

QPoint wireEnd(const LadderSheet& sheet, int rung, QPoint edge) {
    return sheet.rectOf({rung, edge.y(), edge.x()}).topLeft() + QPoint(0, qRound(sheet::wireY * sheet.zoom()));
}

class SelectTool : public LadderTool {
public:
    explicit SelectTool(LadderSheet& sheet) : m_sheet(sheet) {}

    void move(QPoint point) override { m_sheet.setCursor(m_sheet.placeAt(point), true); }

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

} // namespace

bool isOnWireEnd(const LadderSheet& sheet, QPoint point) {
    const int rung = sheet.placeAt(point).rung;
    const QPoint edge = sheet.edgeAt(rung, point), offset = point - wireEnd(sheet, rung, edge);
    return edge.y() < sheet.rung(rung).rows() &&
           std::max(std::abs(offset.x()), std::abs(offset.y())) <= 12 * sheet.zoom();
}

std::unique_ptr<LadderTool> startTool(LadderSheet& sheet, LadderEdits* edits, QPoint point, bool extends) {
    const Place place = sheet.placeAt(point);
    const bool draws = edits && !extends && isOnWireEnd(sheet, point);
    if (place.column < 0 && !extends && !draws)
        sheet.selectRungs(place.rung, place.rung);
    else
        sheet.setCursor(place, extends);
    if (draws)
        return std::make_unique<WireTool>(sheet, *edits, point);
    return std::make_unique<SelectTool>(sheet);
}

} // namespace rb
