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
        const bool keepsState = node.type && (node.type->hasState() || node.type->hasEffects ||
                                              (!node.type->isFunction() && !node.instance.isEmpty()));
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
