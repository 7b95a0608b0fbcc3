#include "core/ladder/circuit.h"

namespace rb {
namespace {

bool endsWithEffect(const Circuit& circuit) {
    if (circuit.empty())
        return false;
    const Part& last = circuit.back();
    if (last.kind == Part::Kind::Element)
        return last.element.info().hasEffect();
    return std::all_of(last.legs.begin(), last.legs.end(),
                       [](const Circuit& leg) { return leg.empty() || endsWithEffect(leg); });
}

/// Where nothing joins again, hangs each output on a branch of its own, as engineers draw them.
/// `perBranch` outputs share one branch.
Circuit withOutputsOnBranches(Circuit circuit, int perBranch) {
    while (!circuit.empty() && circuit.back().kind == Part::Kind::Parallel && endsWithEffect(circuit)) {
        std::vector<Circuit> legs = std::move(circuit.back().legs);
        circuit.pop_back();
        for (Circuit& leg : legs)
            if (!leg.empty())
                circuit.push_back(Part::branch(std::move(leg)));
    }
    Circuit result;
    int sharing = 0;
    for (Part& part : circuit) {
        if (part.kind == Part::Kind::Element && part.element.info().isOutput()) {
            if (sharing++ % perBranch == 0)
                result.push_back(Part::branch({}));
            result.back().legs.front().push_back(std::move(part));
            continue;
        }
        sharing = 0;
        if (part.kind == Part::Kind::Branch)
            part.legs.front() = withOutputsOnBranches(std::move(part.legs.front()), perBranch);
        result.push_back(std::move(part));
    }
    if (!result.empty() && result.back().kind == Part::Kind::Branch) {
        Circuit last = std::move(result.back().legs.front());
        result.pop_back();
        append(result, std::move(last));
    }
    return result;
}

class Draughtsman {
public:
    Rung rung;
    std::vector<Placement> placements;
    bool fits = true;

    /// A point on the grid, between two cells.
    struct Point {
        int row = 0;
        int x = 0;
    };

    /// What a drawn circuit covers.
    struct Extent {
        Point exit;
        int bottom = 0;
        int openRight = -1; ///< The right end of its longest side branch.
    };

    Extent draw(const Circuit& circuit, Point entry) {
        Extent whole{entry, entry.row};
        for (const Part& part : circuit) {
            if (!fits)
                break;
            const Extent drawn = drawPart(part, whole.exit);
            whole = {drawn.exit, std::max(whole.bottom, drawn.bottom), std::max(whole.openRight, drawn.openRight)};
        }
        return whole;
    }

    void alignOutputs() {
        const int last = rung.columns() - 1;
        for (Placement& at : placements) {
            bool free = rung.element(at.row, at.column).info().hasEffect() && !rung.linkedAt(at.row, at.column);
            for (int column = at.column + 1; free && column <= last; ++column)
                free = rung.element(at.row, column).isEmpty() && !rung.linkedAt(at.row, column);
            if (!free)
                continue;
            rung.setElement(at.row, last, rung.element(at.row, at.column));
            wire({at.row, at.column}, last);
            at.column = last;
        }
    }

private:
    Extent drawPart(const Part& part, Point entry) {
        if (part.kind == Part::Kind::Parallel)
            return drawParallel(part.legs, entry);
        if (part.kind == Part::Kind::Element) {
            put(entry, part.element);
            placements.push_back({entry.row, entry.x, part.origin});
            return {{entry.row, entry.x + 1}, entry.row};
        }
        const Extent leg = draw(part.legs.front(), entry);
        link(entry, leg.bottom + 1);
        return {{leg.bottom + 1, entry.x}, leg.bottom + 1, std::max(leg.openRight, leg.exit.x)};
    }

    Extent drawParallel(const std::vector<Circuit>& legs, Point entry) {
        std::vector<Point> exits;
        Extent whole{entry, entry.row - 1};
        int right = entry.x + 1;
        for (const Circuit& leg : legs) {
            link(entry, whole.bottom + 1);
            const Extent drawn = draw(leg, {whole.bottom + 1, entry.x});
            exits.push_back(drawn.exit);
            whole.bottom = drawn.bottom;
            whole.openRight = std::max(whole.openRight, drawn.openRight);
            right = std::max({right, drawn.exit.x, drawn.openRight + 1});
            if (!fits)
                return whole;
        }
        for (const Point& exit : exits)
            wire(exit, right);
        link({exits.front().row, right}, exits.back().row);
        // What follows must run after any side branch in the legs, so it has to lie below them.
        whole.exit = {whole.openRight < 0 ? exits.front().row : exits.back().row, right};
        return whole;
    }

    void put(Point at, const Element& element) {
        fits = fits && at.row < maxRows && at.x < maxColumns;
        if (fits)
            rung.setElement(at.row, at.x, element);
    }

    void wire(Point from, int toX) {
        for (; from.x < toX; ++from.x)
            put(from, {Op::Wire});
    }

    void link(Point from, int toRow) {
        fits = fits && toRow < maxRows && from.x <= maxColumns;
        for (; fits && from.x > 0 && from.row < toRow; ++from.row)
            rung.setLink(from.row, from.x - 1, true);
    }
};

} // namespace

Result<Rung> layOut(const Circuit& circuit, std::vector<Placement>* placements) {
    // One output a row reads best; a rung with hundreds of them only fits with several to a row, or as written.
    for (const int perBranch : {1, 6, 48, 0}) {
        Draughtsman draughtsman;
        draughtsman.draw(perBranch > 0 ? withOutputsOnBranches(circuit, perBranch) : circuit, {});
        if (!draughtsman.fits)
            continue;
        draughtsman.alignOutputs();
        if (placements)
            *placements = draughtsman.placements;
        return draughtsman.rung;
    }
    return fail(Text::tr("This rung needs more than %1 columns or %2 rows. Split it with a relay.")
                    .arg(maxColumns)
                    .arg(maxRows));
}

} // namespace rb
