#include "core/base/spelling.h"
#include "core/ladder/tag_index.h"

namespace rb {
namespace {

using LaidOut = std::shared_ptr<const LaidOutBlock>;

/// Blocks beyond the limit are not laid out, so among that many the name may well be right.
tl::unexpected<Text> noSuchBlock(const QString& name, qsizetype blockCount = 0) {
    if (blockCount > maxBlocks)
        return fail(Text::tr("There are more than %1 blocks, which is the limit.").arg(maxBlocks));
    if (name.isEmpty() || name == "?")
        return fail(Text::tr("The call names no block. Write it as: CALL Block Instance Pin=value"));
    return fail(Text::tr("There is no block called %1. Check the spelling, or add the block.").arg(name));
}

Text callsTooDeep() {
    return Text::tr("Blocks call blocks more than %1 deep. Use fewer levels.").arg(maxCallDepth);
}

int elementsIn(const QList<Rung>& rungs) {
    int count = 0;
    for (const Rung& rung : rungs)
        for (const Cell& cell : rung.cells())
            count +=
                cell.element.isEmpty() ? 0 : std::max(1, int(cell.element.args.size()) - 2); // A call's pins count.
    return count + int(rungs.size());
}

} // namespace

/// Lays each block out once, after those that it calls.
class BlockLayout {
public:
    explicit BlockLayout(const QList<FunctionBlock>& blocks)
        : m_blocks(blocks), m_table(std::min(blocks.size(), qsizetype(maxBlocks))) {
        for (int position = int(m_table.size()) - 1; position >= 0; --position)
            m_byKey.insert(nameKey(blocks[position].name), position);
    }

    BlockTable run() {
        for (int position = 0; position < int(m_table.size()); ++position)
            if (!m_table[position])
                layOutBlock(position);
        return std::move(m_table);
    }

private:
    void layOutBlock(int position) {
        const FunctionBlock& source = m_blocks[position];
        LaidOutBlock block{source, position, TagIndex(source.variables, true), elementsIn(source.rungs)};
        m_open << position;
        for (const CallSite& call : callsIn(source.rungs))
            block.names.addInstance(call, calledBlock(call.block));
        m_open.removeLast();
        m_table[position] = std::make_shared<LaidOutBlock>(std::move(block));
    }

    Result<LaidOut> calledBlock(const QString& name) {
        const int position = m_byKey.value(nameKey(name), -1);
        if (position < 0)
            return noSuchBlock(name, m_blocks.size());
        if (const qsizetype first = m_open.indexOf(position); first >= 0) {
            QStringList circle;
            for (const int each : m_open.mid(first))
                circle << m_blocks[each].name;
            circle << m_blocks[position].name;
            return fail(Text::tr("These blocks call each other in a circle: %1. Remove one of the calls.")
                            .arg(circle.join(" → ")));
        }
        if (!m_table[position] && m_open.size() > maxCallDepth)
            return fail(callsTooDeep());
        if (!m_table[position])
            layOutBlock(position);
        return m_table[position];
    }

    const QList<FunctionBlock>& m_blocks;
    BlockTable m_table;
    QHash<QString, int> m_byKey;
    QList<int> m_open; ///< The blocks that wait for one that they call, outermost first.
};

std::shared_ptr<const BlockTable> layOutBlocks(const QList<FunctionBlock>& blocks) {
    return std::make_shared<BlockTable>(BlockLayout(blocks).run());
}

TagIndex::TagIndex(const Ladder& ladder) : TagIndex(ladder, layOutBlocks(ladder.blocks)) {}

TagIndex::TagIndex(const Ladder& ladder, std::shared_ptr<const BlockTable> blocks) {
    const bool isBody = ladder.bodyOf >= 0 && ladder.bodyOf < int(blocks->size());
    *this = isBody ? blocks->at(ladder.bodyOf)->names : TagIndex(ladder.tags, ladder.bodyOf >= 0);
    m_blocks = std::move(blocks);
    if (isBody)
        return;
    QHash<QString, Result<LaidOut>> found;
    for (const CallSite& call : callsIn(ladder.rungs)) {
        if (!found.contains(call.block)) {
            const LaidOutBlock* called = block(call.block);
            found.insert(call.block, called ? Result<LaidOut>(m_blocks->at(called->position))
                                            : noSuchBlock(call.block, ladder.blocks.size()));
        }
        addInstance(call, found[call.block]);
    }
}

const LaidOutBlock* TagIndex::block(const QString& name) const {
    if (!m_blocks)
        return nullptr;
    const QString key = keyOf(name);
    const auto found = std::find_if(m_blocks->begin(), m_blocks->end(),
                                    [&](const LaidOut& each) { return keyOf(each->source.name) == key; });
    return found == m_blocks->end() ? nullptr : found->get();
}

TagIndex TagIndex::withCall(const CallSite& call) const {
    TagIndex all = *this;
    const LaidOutBlock* called = block(call.block);
    if (const Instance* before = instance(call.instance); before && before->block.get() != called)
        all.m_instancesByKey.remove(keyOf(call.instance));
    all.addInstance(call, called ? Result<LaidOut>(m_blocks->at(called->position)) : noSuchBlock(call.block));
    return all;
}

void TagIndex::addInstance(const CallSite& call, const Result<LaidOut>& block) {
    if (instance(call.instance))
        return;
    m_instancesByKey.insert(keyOf(call.instance), int(m_instances.size()));
    Instance& added = m_instances.emplace_back(Instance{call.instance, nullptr, m_frame});
    if (!block) {
        added.fault = block.error();
        return;
    }
    const TagIndex& inside = (*block)->names;
    const qint64 elements = qint64(m_calledElements) + 1 + (*block)->elements + inside.m_calledElements;
    if (inside.m_callDepth >= maxCallDepth) {
        added.fault = callsTooDeep();
    } else if (elements > maxCalledElements) {
        added.fault =
            Text::tr(
                "With this call, the instances have more than %1 elements in all. Use fewer calls or smaller blocks.")
                .arg(maxCalledElements);
    } else if (!(m_frame + inside.m_frame).isWithinLimits()) {
        added.fault =
            Text::tr("The memory for blocks has no room for %1. Use fewer or smaller variables.").arg(call.instance);
    } else {
        added.block = *block;
        m_frame = m_frame + inside.m_frame;
        m_calledElements = int(elements);
        m_callDepth = std::max(m_callDepth, inside.m_callDepth + 1);
    }
}

} // namespace rb
