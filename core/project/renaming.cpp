#include "core/project/renaming.h"

#include "core/base/spelling.h"
#include "core/ladder/argument.h"
#include "core/ladder/block_copying.h"

namespace rb {
namespace {

using PathChange = std::function<QString(const QString&)>;

/// For a text outside the rungs, which may be an item of a table.
QString withReferenceChanged(const QString& text, const TagIndex& tags, const PathChange& change) {
    return withPathsReplaced({Op::PutChar, {text}}, tags, change).args.first();
}

/// The path with its first name, or the whole of it, replaced. Nothing if it has another.
std::optional<QString> replacedPath(const QString& path, const QString& key, const QString& to) {
    if (key.isEmpty() || !nameKey(path).startsWith(key))
        return std::nullopt;
    if (nameKey(path) == key)
        return to;
    const auto [name, suffix] = splitArgument(path);
    return nameKey(name) == key ? std::optional(to + suffix) : std::nullopt;
}

/// Changes the name that follows an instance of the block, at any depth of the path.
QString withMemberRenamed(const QString& path, const TagIndex& scope, int block, const QString& from,
                          const QString& to) {
    const auto [name, suffix] = splitArgument(path);
    const Instance* owner = scope.find(name) < 0 ? scope.instance(name) : nullptr;
    if (!owner || !owner->block || suffix.isEmpty())
        return path;
    const QString member = suffix.mid(1);
    if (owner->block->position == block)
        return name + '.' + replacedPath(member, nameKey(from), to).value_or(member);
    return name + '.' + withMemberRenamed(member, owner->block->names, block, from, to);
}

Element withPinRenamed(Element element, const QString& block, const QString& from, const QString& to) {
    if (element.op != Op::Call || nameKey(element.args.value(0)) != nameKey(block))
        return element;
    for (int i = 2; i < element.args.size(); ++i)
        if (const PinText given = PinText::of(element.args[i]); nameKey(given.pin) == nameKey(from))
            element.args[i] = PinText{to, given.value}.toString();
    return element;
}

} // namespace

int replaceName(Project& project, const QString& from, const QString& to) {
    return replaceName(project, from, to, TagIndex(project.ladder));
}

int replaceName(Project& project, const QString& from, const QString& to, const TagIndex& tags) {
    const QString key = nameKey(from);
    int count = 0;
    const auto replace = [&](const QString& path) {
        const auto replaced = replacedPath(path, key, to);
        count += replaced ? 1 : 0;
        return replaced.value_or(path);
    };
    const bool becomesTime = parseDuration(to).has_value();
    changeElements(project.ladder.rungs, [&](const Element& element) {
        Element changed = withPathsReplaced(element, tags, replace);
        if (becomesTime && element.info().family == Family::Timer && parseDuration(element.args[1]))
            changed.args[1] = replace(element.args[1]);
        return changed;
    });
    const Operand target = parseOperand(to).value_or(Operand());
    forEachOuterReference(project, [&](QString& text, bool numberIsWord) {
        const int before = count;
        if (!numberIsWord || !parseInteger(from))
            text = withReferenceChanged(text, tags, replace);
        if (count != before && numberIsWord && target.area == Area::ChannelBit)
            text = target.whole().toString() + '.' + QString::number(target.bit);
    });
    return count;
}

void renameTag(Project& project, int tag, const QString& name) {
    const QString old = project.ladder.tags.at(tag).name;
    // A second tag of the same name was never the one in use.
    if (TagIndex(project.ladder.tags).find(old) == tag)
        replaceName(project, old, name);
    project.ladder.tags[tag].name = name;
}

void renameBlock(Project& project, int block, const QString& name) {
    Ladder& ladder = project.ladder;
    const QString old = ladder.blocks.at(block).name;
    if (findBlock(ladder.blocks, old) == block) {
        redirectCalls(ladder.rungs, old, name);
        for (FunctionBlock& each : ladder.blocks)
            redirectCalls(each.rungs, old, name);
    }
    ladder.blocks[block].name = name;
}

void renameVariable(Project& project, int block, int variable, const QString& name) {
    Ladder& ladder = project.ladder;
    const TagIndex tags(ladder);
    const QString blockName = ladder.blocks.at(block).name, old = ladder.blocks[block].variables.at(variable).name;
    ladder.blocks[block].variables[variable].name = name;
    if (tags.blocks()->at(block)->names.find(old) != variable)
        return;
    const auto inMembersOf = [&](const TagIndex& scope) -> PathChange {
        return [&](const QString& path) { return withMemberRenamed(path, scope, block, old, name); };
    };
    const auto changeCaller = [&](QList<Rung>& rungs, const TagIndex& scope) {
        changeElements(rungs, [&](const Element& element) {
            return withPinRenamed(withPathsReplaced(element, scope, inMembersOf(scope)), blockName, old, name);
        });
    };
    const auto inBody = [&](const QString& path) { return replacedPath(path, nameKey(old), name).value_or(path); };
    changeCaller(ladder.rungs, tags);
    for (const auto& each : *tags.blocks()) {
        QList<Rung>& rungs = ladder.blocks[each->position].rungs;
        if (each->position == block)
            changeElements(rungs,
                           [&](const Element& element) { return withPathsReplaced(element, each->names, inBody); });
        else
            changeCaller(rungs, each->names);
    }
    forEachOuterReference(project,
                          [&](QString& text, bool) { text = withReferenceChanged(text, tags, inMembersOf(tags)); });
}

} // namespace rb
