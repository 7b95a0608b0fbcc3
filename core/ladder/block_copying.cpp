#include "core/ladder/block_copying.h"

#include "core/base/spelling.h"
#include "core/ladder/argument.h"

#include <QRegularExpression>
#include <set>

namespace rb {
namespace {

FunctionBlock withoutComments(FunctionBlock block) {
    block.name.clear();
    block.help.clear();
    for (Tag& variable : block.variables)
        variable.comment.clear();
    for (Rung& rung : block.rungs)
        rung.comment.clear();
    return block;
}

/// Each comes after those that it calls, as far as a circle allows.
std::vector<int> calleesFirst(const QList<Rung>& rungs, const QList<FunctionBlock>& blocks) {
    std::vector<int> order;
    std::set<int> seen;
    const std::function<void(const QList<Rung>&)> visit = [&](const QList<Rung>& caller) {
        for (const CallSite& call : callsIn(caller)) {
            if (const int block = findBlock(blocks, call.block);
                block >= 0 && seen.size() < maxBlocks && seen.insert(block).second) {
                visit(blocks[block].rungs);
                order.push_back(block);
            }
        }
    };
    visit(rungs);
    return order;
}

QList<Rung> callsOfAll(const QList<FunctionBlock>& blocks) {
    QList<Rung> rungs;
    for (const FunctionBlock& block : blocks)
        rungs.emplace_back().setElement(0, 0, {Op::Call, {block.name, {}}});
    return rungs;
}

} // namespace

QList<FunctionBlock> blocksCalledBy(const QList<Rung>& rungs, const QList<FunctionBlock>& blocks) {
    std::vector<int> positions = calleesFirst(rungs, blocks);
    std::sort(positions.begin(), positions.end());
    QList<FunctionBlock> called;
    for (const int position : positions)
        called << blocks[position];
    return called;
}

QList<FunctionBlock> blockWithCallees(const QList<FunctionBlock>& blocks, int block) {
    QList<FunctionBlock> all = blocksCalledBy(blocks[block].rungs, blocks);
    all.removeAll(blocks[block]);
    all.prepend(blocks[block]);
    return all;
}

void redirectCalls(QList<Rung>& rungs, const QString& from, const QString& to) {
    changeElements(rungs, [&](Element element) {
        if (element.op == Op::Call && nameKey(element.args.value(0)) == nameKey(from))
            element.args[0] = to;
        return element;
    });
}

QList<RenamedBlock> addBlocks(QList<FunctionBlock>& blocks, QList<FunctionBlock> incoming, QList<Rung>& rungs) {
    QList<RenamedBlock> renamed;
    // Callees go first, since a block that calls one under a new name is then itself different.
    for (const int position : calleesFirst(callsOfAll(incoming), incoming)) {
        const QString own = incoming[position].name;
        const auto isUsable = [&](const QString& name) {
            const int there = findBlock(blocks, name);
            if (name != own && findBlock(incoming, name) >= 0)
                return false;
            return there < 0 || withoutComments(blocks[there]) == withoutComments(incoming[position]);
        };
        QString name = own;
        for (int number = 2; !isUsable(name); ++number)
            name = own + '_' + QString::number(number);
        if (name != own) {
            renamed << RenamedBlock{own, name};
            redirectCalls(rungs, own, name);
            for (FunctionBlock& each : incoming)
                redirectCalls(each.rungs, own, name);
            incoming[position].name = name;
        }
        if (findBlock(blocks, name) < 0)
            blocks << incoming[position];
    }
    return renamed;
}

void separateInstances(QList<Rung>& rungs, const Ladder& ladder) {
    const QList<CallSite> calls = callsIn(rungs);
    if (calls.isEmpty())
        return;
    const TagIndex own(ladder);
    TagIndex all = own;
    for (const CallSite& call : calls)
        all = all.withCall(call);
    QHash<QString, QString> names;
    for (const CallSite& call : calls) {
        if (!own.knows(call.instance) || call.instance == "?" || names.contains(nameKey(call.instance)))
            continue;
        static const QRegularExpression number("_?[0-9]+$");
        const QString name = all.unusedName(QString(call.instance).remove(number));
        names.insert(nameKey(call.instance), name);
        all = all.withCall({call.block, name});
    }
    const auto rename = [&](const QString& path) {
        const auto [name, suffix] = splitArgument(path);
        return names.value(nameKey(name), name) + suffix;
    };
    changeElements(rungs, [&](const Element& element) { return withPathsReplaced(element, all, rename); });
}

} // namespace rb
