#include "editor/ladder/landing.h"

#include "core/ladder/argument.h"
#include "editor/ladder/call_box.h"

namespace rb {
namespace {

// Distances from the middle of a cell's wire, at 100%.
constexpr int underFrom = 14, aboveFrom = -23, onElementWithin = 32;

/// The nearest cell above or at `row` that holds something.
std::optional<GridPoint> lowestFilled(const Rung& rung, int row, int column) {
    for (; row >= 0; --row)
        if (!rung.element(row, column).isEmpty())
            return GridPoint{row, column};
    return std::nullopt;
}

/// Whether the row has a branch on the cell's left that has not joined again.
bool continuesBranch(const Rung& rung, GridPoint at) {
    for (int column = at.column - 1; column >= 0 && !rung.linkedAt(at.row, column); --column)
        if (!rung.element(at.row, column).isEmpty())
            return true;
    return false;
}

/// Of the operands that the tag can be: the one nearest to the pointer, or rather one that is not given yet.
int argumentFor(const Element& element, const QString& tag, const TagIndex& tags, double shareOfHeight) {
    const QList<Param>& params = element.info().params;
    const double pointed = shareOfHeight * double(params.size() + 1) - 1.5;
    const auto distance = [&](int index) { return std::abs(index - pointed) + (element.args[index] == "?" ? 0 : 10); };
    int best = -1;
    for (int index = 0; index < params.size(); ++index)
        if (params[index] < Param::Time && resolveArgument(params[index], tag, tags) &&
            (best < 0 || distance(index) < distance(best)))
            best = index;
    return best;
}

/// At the right rail a tag is written, and elsewhere it is read.
Element elementForTag(const QString& tag, const TagIndex& tags, bool atRail) {
    const auto fits = [&](Param param) { return resolveArgument(param, tag, tags).has_value(); };
    if (atRail && fits(Param::Timer))
        return {Op::OnDelay, {tag, "?"}};
    if (atRail && fits(Param::Counter))
        return {Op::CountUp, {tag, "?"}};
    if (fits(Param::Bit))
        return {atRail && fits(Param::BitTarget) ? Op::Out : Op::Contact, {tag}};
    if (atRail && fits(Param::WordTarget))
        return {Op::Move, {"?", tag}};
    return {Op::Equal, {tag, "?"}};
}

Join joinInParallel(const Rung& rung, GridPoint at) {
    return rung.element(at.row, at.column).isInstruction() ? Join::Under : Join::UnderAll;
}

Landing landingOfLink(const Place& cell, QPoint offset) {
    const int row = offset.y() < 0 && cell.row > 0 ? cell.row - 1 : cell.row;
    return {cell.rung, {row, std::max(cell.column + (offset.x() > 0 ? 1 : 0), 1)}};
}

/// The strip above a rung's symbols is under the rung before it.
std::optional<Landing> landingUnderRungAbove(const LadderSheet& sheet, const Place& cell) {
    const int above = cell.rung - 1;
    if (above < 0 || sheet.isFolded(above) || !sheet.rung(cell.rung).section.isEmpty())
        return std::nullopt;
    const auto filled = lowestFilled(sheet.rung(above), sheet.rung(above).rows() - 1, cell.column);
    return filled ? std::optional(Landing{above, *filled, Join::Under}) : std::nullopt;
}

/// Of the pins that the tag fits, the one nearest to the pointer.
std::optional<Landing> landingOnPin(const LadderSheet& sheet, const Place& cell, QPoint point, const QString& tag) {
    const Element& call = sheet.rung(cell.rung).element(cell.row, cell.column);
    const TagIndex& tags = sheet.document().tags();
    const QPoint at = sheet.toCallBox(cell, point);
    const CallBox box(call, tags, spanOf(sheet.rung(cell.rung), cell.row, cell.column));
    std::optional<Landing> best;
    int nearest = INT_MAX;
    for (const CallBox::Pin& pin : box.pins()) {
        const int distance = (box.valueRectOf(pin).center() - at).manhattanLength();
        if (distance < nearest && pin.operand.isValid() &&
            resolveArgument(pinParam(pin.operand, pin.isOutput), tag, tags)) {
            nearest = distance;
            best = Landing{.rung = cell.rung, .at = {cell.row, cell.column}, .pin = pin.name};
        }
    }
    return best;
}

} // namespace

std::optional<Landing> landingAt(const LadderSheet& sheet, QPoint point, const Piece& piece) {
    // A tag goes onto a wide box. Anything else goes onto the wire that the box covers.
    const Place pointed = piece.form == Piece::Form::Tag ? sheet.ownerOf(sheet.placeAt(point)) : sheet.placeAt(point);
    if (sheet.headingAt(point) >= 0 || sheet.isFolded(pointed.rung))
        return std::nullopt;
    const Place cell = {pointed.rung, std::max(pointed.row, 0), std::max(pointed.column, 0)};
    const Rung& rung = sheet.rung(cell.rung);
    const GridPoint at = {cell.row, cell.column};
    const Element& there = rung.element(at.row, at.column);
    const QRect rect = sheet.rectOf(cell);
    const QPoint offset = (point - QPoint(rect.center().x(), sheet.wireStartOf(cell).y())) / sheet.zoom();

    if (piece.form == Piece::Form::Link)
        return landingOfLink(cell, offset);
    if (piece.element.op == Op::Wire)
        return Landing{cell.rung, {point.y() > rect.bottom() ? at.row + 1 : at.row, at.column}};
    if (piece.form == Piece::Form::Tag && there.op == Op::Call)
        return landingOnPin(sheet, cell, point, piece.tag);
    const bool onElement = there.isInstruction() && rect.contains(point) && std::abs(offset.x()) < onElementWithin &&
                           (offset.y() < underFrom || !hasSymbol(there.info()));
    if (piece.form == Piece::Form::Tag && onElement) {
        const int argument =
            argumentFor(there, piece.tag, sheet.document().tags(), double(point.y() - rect.top()) / rect.height());
        return argument < 0 ? std::nullopt : std::optional(Landing{cell.rung, at, Join::Before, argument});
    }
    if (auto under = at.row == 0 && offset.y() < aboveFrom ? landingUnderRungAbove(sheet, cell) : std::nullopt)
        return under;

    const auto filled = lowestFilled(rung, at.row, at.column);
    if (there.isEmpty() && filled && !continuesBranch(rung, at))
        return Landing{cell.rung, *filled, Join::Under};
    if (piece.form == Piece::Form::Parallel && !rung.isBlank())
        return Landing{cell.rung, at, joinInParallel(rung, at)};
    if (!there.isEmpty() && offset.y() >= underFrom)
        return Landing{cell.rung, at, Join::Under};
    return Landing{cell.rung, at, offset.x() > 0 ? Join::After : Join::Before};
}

Landing landingAtCursor(const LadderSheet& sheet, const Piece& piece) {
    const Place& cursor = sheet.cursor();
    const Rung& rung = sheet.rung(cursor.rung);
    const GridPoint at = {cursor.row, cursor.column};
    if (piece.form == Piece::Form::Link)
        return {cursor.rung, {at.row, std::max(at.column, 1)}};
    if (piece.form != Piece::Form::Parallel || rung.isBlank())
        return {cursor.rung, at};
    if (const auto filled = lowestFilled(rung, at.row, at.column); filled && *filled != at)
        return {cursor.rung, *filled, Join::Under};
    return {cursor.rung, at, joinInParallel(rung, at)};
}

std::optional<GridPoint> land(Rung& rung, const Landing& landing, const Piece& piece, const TagIndex& tags) {
    const GridPoint at = landing.at;
    if (piece.form == Piece::Form::Link) {
        toggleLink(rung, at);
        return GridPoint{at.row, std::min(at.column, rung.columns() - 1)};
    }
    if (piece.element.op == Op::Wire) {
        toggleWire(rung, at);
        return at;
    }
    if (!landing.pin.isEmpty()) {
        rung.setElement(at.row, at.column, withPin(rung.element(at.row, at.column), {landing.pin, piece.tag}));
        return at;
    }
    if (landing.argument >= 0) {
        Element named = rung.element(at.row, at.column);
        named.args[landing.argument] = piece.tag;
        rung.setElement(at.row, at.column, named);
        return at;
    }
    if (piece.element.op == Op::Call && piece.element.args[0] != "?") {
        Element call = piece.element;
        if (call.args[1] == "?" || tags.knows(call.args[1]))
            call.args[1] = tags.unusedName(call.args[0]);
        return placeElement(rung, at, landing.join, call);
    }
    const bool isTag = piece.form == Piece::Form::Tag;
    return placeElement(rung, at, landing.join,
                        isTag ? elementForTag(piece.tag, tags, at.column == rung.columns() - 1) : piece.element);
}

std::optional<GridPoint> landMoved(Rung& rung, const Landing& landing, const Place& from, const Element& element) {
    if (from.rung == landing.rung)
        return moveElement(rung, {from.row, from.column}, landing.at, landing.join);
    return placeElement(rung, landing.at, landing.join, element);
}

} // namespace rb
