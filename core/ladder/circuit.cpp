#include "core/ladder/circuit.h"

namespace rb {

Part Part::parallel(std::vector<Circuit> legs) {
    Part part{Kind::Parallel};
    for (Circuit& leg : legs) {
        if (leg.size() != 1 || leg.front().kind != Kind::Parallel)
            part.legs.push_back(std::move(leg));
        else if (part.legs.empty())
            part.legs = std::move(leg.front().legs);
        else
            std::move(leg.front().legs.begin(), leg.front().legs.end(), std::back_inserter(part.legs));
    }
    return part;
}

Part Part::branch(Circuit leg) {
    Part part{Kind::Branch};
    part.legs.push_back(std::move(leg));
    return part;
}

void forEachElement(const Circuit& circuit, const std::function<void(const Part&)>& visit) {
    for (const Part& part : circuit) {
        if (part.kind == Part::Kind::Element)
            visit(part);
        for (const Circuit& leg : part.legs)
            forEachElement(leg, visit);
    }
}

bool holdsOnlyConditions(const Circuit& circuit) {
    return std::all_of(circuit.begin(), circuit.end(), [](const Part& part) {
        if (part.kind == Part::Kind::Element)
            return part.element.info().isCondition();
        return part.kind == Part::Kind::Parallel &&
               std::all_of(part.legs.begin(), part.legs.end(), holdsOnlyConditions);
    });
}

void append(Circuit& circuit, Circuit more) {
    std::move(more.begin(), more.end(), std::back_inserter(circuit));
}

} // namespace rb
