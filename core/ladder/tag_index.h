#pragma once

#include "core/ladder/frame.h"
#include "core/ladder/ladder.h"

#include <QHash>

#include <map>
#include <memory>

namespace rb {

constexpr int maxBlocks = 1000;
constexpr int maxCallDepth = 32;
/// The elements of all instances together, which is what a scan may have to run.
constexpr int maxCalledElements = 200'000;

struct LaidOutBlock;
/// A ladder's blocks, in its order.
using BlockTable = std::vector<std::shared_ptr<const LaidOutBlock>>;

/// The memory of one CALL.
struct Instance {
    QString name;
    std::shared_ptr<const LaidOutBlock> block; ///< Null if the call has a fault.
    Frame start;
    Text fault;
};

/// Looks up the names of a program, or of one block's body. A tag wins over an operand of the same spelling.
class TagIndex {
public:
    TagIndex() = default;
    /// Without instances, so Pump.Ready leads nowhere.
    explicit TagIndex(const QList<Tag>& tags, bool inBlock = false);
    explicit TagIndex(const Ladder& ladder);
    /// `blocks` are the ladder's, already laid out.
    TagIndex(const Ladder& ladder, std::shared_ptr<const BlockTable> blocks);
    /// The same with more tags.
    TagIndex with(const QList<Tag>& more) const;
    /// The same with the instance of a call that is not in the ladder yet.
    TagIndex withCall(const CallSite& call) const;

    const QList<Tag>& tags() const { return m_tags; }
    QStringList names() const;
    /// The position of the first tag with this name, or -1.
    int find(const QString& name) const { return m_byKey.value(keyOf(name), -1); }
    /// The tag that an argument such as Level, Level.3, Steps[2] or Level*1s refers to, or -1.
    int referredBy(const QString& argument) const;
    /// The first tag that names this operand, or null.
    const Tag* naming(Operand operand) const;
    const Result<Named>& namedBy(int tag) const { return m_named.at(tag); }
    /// Of a table, the first item.
    Result<Operand> operandOf(int tag) const;

    /// Reads a tag, a variable of an instance, an item at a fixed position, a bit of those, an address or a constant.
    Result<Operand> resolve(const QString& text) const;
    /// The same with no brackets, where a table as a whole will do too.
    Result<Named> resolvePath(const QString& text) const;
    /// The text that resolve() reads back: by a name if the operand has one, else its address.
    QString nameOf(Operand operand) const;

    bool isInBlock() const { return m_inBlock; }
    const QList<Instance>& instances() const { return m_instances; }
    /// Null if no CALL has this name.
    const Instance* instance(const QString& name) const;
    /// Whether the name is that of a tag or an instance.
    bool knows(const QString& name) const { return find(name) >= 0 || instance(name); }
    /// `stem` with the lowest number after it that gives a name which is not known yet.
    QString unusedName(QString stem) const;
    /// The variable of an instance, at any depth, that the operand is a part of. Null for any other operand.
    const Tag* variableHolding(Operand operand) const;
    /// Refuses what only an instance itself may write: all but its inputs.
    Result<void> checkMayWrite(Operand operand) const;

    /// Null if there is none of this name.
    const LaidOutBlock* block(const QString& name) const;
    const std::shared_ptr<const BlockTable>& blocks() const { return m_blocks; }
    /// The memory of the variables and instances.
    const Frame& frame() const { return m_frame; }

private:
    friend class BlockLayout;

    static QString keyOf(const QString& name);
    void addTag(const Tag& tag);
    Result<Named> placeVariable(const Tag& variable);
    /// `block` is the one that the call names, or the reason that it cannot be had.
    void addInstance(const CallSite& call, const Result<std::shared_ptr<const LaidOutBlock>>& block);
    Result<Named> resolveMember(const Instance& owner, const QString& member) const;
    const Instance* instanceHolding(Operand operand) const;
    /// The table or the variable that has this operand in it, or -1.
    int tagHolding(Operand operand) const;

    QList<Tag> m_tags;
    std::vector<Result<Named>> m_named;
    QHash<QString, int> m_byKey;
    std::map<Operand, int> m_byOperand;
    std::vector<int> m_holders; ///< The tables and the variables.
    bool m_inBlock = false;
    QList<Instance> m_instances;
    QHash<QString, int> m_instancesByKey;
    std::shared_ptr<const BlockTable> m_blocks;
    Frame m_frame;
    int m_calledElements = 0, m_callDepth = 0;
};

/// A block, with a place for each of its variables and instances.
struct LaidOutBlock {
    FunctionBlock source;
    int position = 0; ///< Among the ladder's blocks.
    TagIndex names;
    int elements = 0; ///< Its own, without those that it calls.
};

/// What is wrong with a tag or a variable in itself: its name, its place, its type, its values or its RETAIN.
Result<void> checkDeclaration(const Tag& tag);

/// Takes no longer for a nest of blocks that would be endless or huge: the call that goes too far gets a fault.
std::shared_ptr<const BlockTable> layOutBlocks(const QList<FunctionBlock>& blocks);

} // namespace rb
