#include "core/ladder/circuit_finder.h"

#include <map>
#include <set>

namespace rb {
namespace {

/// Merges the steps of a network, in series and in parallel, until only branches from the rail are left.
class Reduction {
public:
    Reduction(const Rung& rung, const Network& network) : m_into(network.netCount), m_outOf(network.netCount) {
        for (int i = 0; i < int(network.steps.size()); ++i) {
            const Step& step = network.steps[i];
            Edge edge{step.from, step.to, step.op == Op::Wire ? INT_MAX : i, {}};
            if (step.op != Op::Wire)
                edge.circuit.push_back(Part::of(rung.element(step.row, step.column), i));
            m_edges.push_back(std::move(edge));
            m_into[step.to].insert(i);
            m_outOf[step.from].insert(i);
            m_order.push_back(step.from);
        }
        for (const Step& step : network.steps)
            if (m_outOf[step.to].empty())
                m_order.push_back(step.to);
        std::reverse(m_order.begin(), m_order.end());
    }

    std::optional<Circuit> run() {
        // Side branches are folded in only when nothing else is left to do, as that fixes their order.
        while (sweep(false) || sweep(true)) {
        }
        const auto& fromRail = m_outOf[Network::rail];
        if (std::any_of(fromRail.begin(), fromRail.end(), [this](int edge) { return m_edges[edge].to != nowhere; }))
            return std::nullopt;
        return branchesOf(Network::rail);
    }

private:
    static constexpr int nowhere = -1;

    struct Edge {
        int from;
        int to;
        int first; ///< The earliest of its steps.
        Circuit circuit;
    };

    bool sweep(bool foldBranches) {
        bool changed = false;
        for (const int net : m_order) {
            changed = mergeParallel(net) || changed;
            changed = mergeSeries(net, foldBranches) || changed;
            if (changed && foldBranches)
                break;
        }
        return changed;
    }

    std::vector<int> inOrder(const std::set<int>& edges) const {
        std::vector<int> sorted(edges.begin(), edges.end());
        std::stable_sort(sorted.begin(), sorted.end(),
                         [this](int a, int b) { return m_edges[a].first < m_edges[b].first; });
        return sorted;
    }

    bool mergeParallel(int net) {
        std::map<int, int> firstTo;
        bool changed = false;
        for (const int index : inOrder(m_outOf[net])) {
            Edge& edge = m_edges[index];
            if (edge.to == nowhere || firstTo.emplace(edge.to, index).second)
                continue;
            Circuit& kept = m_edges[firstTo[edge.to]].circuit;
            std::vector<Circuit> legs;
            legs.push_back(std::exchange(kept, {}));
            legs.push_back(std::move(edge.circuit));
            kept.push_back(Part::parallel(std::move(legs)));
            m_outOf[net].erase(index);
            m_into[edge.to].erase(index);
            changed = true;
        }
        return changed;
    }

    bool mergeSeries(int net, bool foldBranches) {
        if (m_into[net].empty())
            return false;
        if (m_outOf[net].empty()) {
            for (const int index : std::exchange(m_into[net], {}))
                m_edges[index].to = nowhere;
            return true;
        }
        std::vector<int> onward;
        std::copy_if(m_outOf[net].begin(), m_outOf[net].end(), std::back_inserter(onward),
                     [this](int edge) { return m_edges[edge].to != nowhere; });
        const bool mixed = !onward.empty() && m_outOf[net].size() > 1;
        if (m_into[net].size() > 1 || onward.size() > 1 || (mixed && !foldBranches))
            return false;

        const int index = *std::exchange(m_into[net], {}).begin();
        Edge& edge = m_edges[index];
        for (const int next : m_outOf[net])
            edge.first = std::min(edge.first, m_edges[next].first);
        edge.to = onward.empty() ? nowhere : m_edges[onward.front()].to;
        append(edge.circuit, branchesOf(net));
        if (!onward.empty()) {
            m_into[edge.to].erase(onward.front());
            m_into[edge.to].insert(index);
        }
        return true;
    }

    /// Takes all that leaves a net: side branches, then the edge that goes on or else the last of them.
    Circuit branchesOf(int net) {
        std::vector<int> edges = inOrder(std::exchange(m_outOf[net], {}));
        std::erase_if(edges,
                      [this](int edge) { return m_edges[edge].to == nowhere && m_edges[edge].first == INT_MAX; });
        std::stable_partition(edges.begin(), edges.end(), [this](int edge) { return m_edges[edge].to == nowhere; });
        Circuit circuit;
        for (const int edge : edges) {
            if (edge == edges.back())
                append(circuit, std::move(m_edges[edge].circuit));
            else
                circuit.push_back(Part::branch(std::move(m_edges[edge].circuit)));
        }
        return circuit;
    }

    std::vector<Edge> m_edges;
    std::vector<std::set<int>> m_into, m_outOf;
    std::vector<int> m_order;
};

} // namespace

std::optional<Circuit> findCircuit(const Rung& rung, const Network& network) {
    auto circuit = Reduction(rung, network).run();
    if (!circuit)
        return circuit;
    std::vector<int> order;
    forEachElement(*circuit, [&](const Part& part) { order.push_back(part.origin); });
    return std::is_sorted(order.begin(), order.end()) ? circuit : std::nullopt;
}

} // namespace rb
