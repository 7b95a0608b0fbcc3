#include "core/formats/plcopen/diagram.h"

#include <numeric>

namespace rb::plcopen {
namespace {

void findLiveNodes(std::vector<Node>& nodes) {
    std::vector<int> open;
    const auto reach = [&](int index) {
        if (!std::exchange(nodes[index].live, true))
            open.push_back(index);
    };
    for (int index = 0; index < int(nodes.size()); ++index) {
        const Node& node = nodes[index];
        // An unknown block without an instance is a function too, and does nothing unless its result is used.
        const bool keepsState =
            node.type && (node.type->hasState() || (!node.type->isFunction() && !node.instance.isEmpty()));
        if (node.writes() || node.kind == Node::Kind::Foreign || keepsState)
            reach(index);
    }
    while (!open.empty()) {
        const int index = open.back();
        open.pop_back();
        for (const Pin& pin : nodes[index].inputs) {
            for (const Link& link : pin.links) {
                nodes[link.node].users.push_back({index, link.pin});
                reach(link.node);
            }
        }
    }
}

void findNetworks(std::vector<Node>& nodes) {
    std::vector<int> leader(nodes.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto find = [&](int index) {
        while (leader[index] != index)
            index = leader[index] = leader[leader[index]];
        return index;
    };
    for (int index = 0; index < int(nodes.size()); ++index)
        if (nodes[index].kind != Node::Kind::Rail)
            for (const Link& user : nodes[index].users)
                leader[find(user.node)] = find(index);
    for (int index = 0; index < int(nodes.size()); ++index)
        nodes[index].network = find(index);
}

/// OpenPLC runs what has an order, then the coils and variables from the top, each after the blocks that feed
/// it, and then the other blocks. Things less than ten units apart count as one row, which runs from the left.
std::vector<int> findRoots(const std::vector<Node>& nodes) {
    constexpr double rowHeight = 10;
    std::vector<int> roots;
    for (int index = 0; index < int(nodes.size()); ++index)
        if (const Node& node = nodes[index];
            node.writes() || node.kind == Node::Kind::Foreign || (node.type && node.live))
            roots.push_back(index);
    const auto sortBy = [&](auto first, auto end, auto key) {
        std::stable_sort(first, end, [&](int a, int b) { return key(nodes[a]) < key(nodes[b]); });
    };
    const auto turn = [](const Node& node) {
        return std::tuple(node.order == 0, node.order, node.order == 0 && node.type);
    };
    sortBy(roots.begin(), roots.end(), [&](const Node& node) { return std::pair(turn(node), node.at.y()); });
    for (auto row = roots.begin(); row != roots.end();) {
        const Node& first = nodes[*row];
        const auto end = std::find_if(row + 1, roots.end(), [&](int index) {
            return turn(nodes[index]) != turn(first) || nodes[index].at.y() - first.at.y() >= rowHeight;
        });
        sortBy(std::exchange(row, end), end, [](const Node& node) { return node.at.x(); });
    }
    return roots;
}

/// The network nearest to a remark, of those beside or below it. `fromTop` are the live nodes.
int networkUnder(const QRectF& box, const std::vector<const Node*>& fromTop) {
    constexpr qsizetype candidates = 200;
    const auto first = std::partition_point(fromTop.begin(), fromTop.end(),
                                            [&](const Node* each) { return each->at.y() < box.top(); });
    const auto distance = [&](const Node* node) {
        return std::max({box.left() - node->at.x(), node->at.x() - box.right(), 0.0}) +
               std::max(node->at.y() - box.bottom(), 0.0);
    };
    const auto end = first + std::min<qsizetype>(candidates, fromTop.end() - first);
    const auto nearest =
        std::min_element(first, end, [&](const Node* a, const Node* b) { return distance(a) < distance(b); });
    return nearest == end ? -1 : (*nearest)->network;
}

} // namespace

void analyse(Diagram& diagram, std::vector<Remark> remarks) {
    findLiveNodes(diagram.nodes);
    findNetworks(diagram.nodes);
    diagram.roots = findRoots(diagram.nodes);
    std::vector<const Node*> fromTop;
    for (const Node& node : diagram.nodes)
        if (node.live && node.kind != Node::Kind::Rail)
            fromTop.push_back(&node);
    std::stable_sort(fromTop.begin(), fromTop.end(),
                     [](const Node* a, const Node* b) { return a->at.y() < b->at.y(); });
    std::stable_sort(remarks.begin(), remarks.end(),
                     [](const Remark& a, const Remark& b) { return a.box.top() < b.box.top(); });
    for (const Remark& remark : remarks)
        diagram.remarks[networkUnder(remark.box, fromTop)] << remark.text;
}

} // namespace rb::plcopen
