#include "core/ladder/tag_index.h"

#include "core/base/spelling.h"
#include "core/ladder/formula.h"

namespace rb {

TagIndex::TagIndex(const QList<Tag>& tags, bool inBlock) : m_inBlock(inBlock) {
    m_tags.reserve(tags.size());
    m_byKey.reserve(tags.size());
    m_named.reserve(tags.size());
    for (const Tag& tag : tags)
        addTag(tag);
}

TagIndex TagIndex::with(const QList<Tag>& more) const {
    TagIndex all = *this;
    for (const Tag& tag : more)
        all.addTag(tag);
    return all;
}

void TagIndex::addTag(const Tag& tag) {
    const int position = int(m_tags.size());
    m_tags << tag;
    if (const QString key = keyOf(tag.name); !m_byKey.contains(key))
        m_byKey.insert(key, position);
    const Result<Named>& named = m_named.emplace_back(m_inBlock ? placeVariable(tag) : placeTag(tag));
    if (!named)
        return;
    m_byOperand.emplace(named->operand, position);
    if (m_inBlock || named->isTable())
        m_holders.push_back(position);
}

Result<Named> TagIndex::placeVariable(const Tag& variable) {
    const auto type = variable.type.isEmpty() ? DataType() : parseDataType(variable.type);
    if (!type)
        return fail(type.error());
    if (variable.isPin() && (type->length > 0 || type->area == Area::Timer || type->area == Area::Counter))
        return fail(Text::tr("An input or an output cannot be of the type %1. Make %2 a local variable.")
                        .arg(type->toString())
                        .arg(variable.name));
    Frame grown = m_frame;
    const Named named = grown.add(*type);
    if (!grown.isWithinLimits())
        return fail(
            Text::tr("The memory for blocks has no room for %1. Use fewer or smaller variables.").arg(variable.name));
    m_frame = grown;
    return named;
}

QStringList TagIndex::names() const {
    QStringList all;
    for (const Tag& tag : m_tags)
        all << tag.name;
    return all;
}

QString TagIndex::keyOf(const QString& name) {
    return nameKey(name.trimmed());
}

int TagIndex::referredBy(const QString& argument) const {
    const QString name = splitArgument(argument).first;
    const int whole = find(name);
    const qsizetype bracket = whole < 0 ? findBracket(name) : -1;
    return bracket > 0 ? find(name.left(bracket)) : whole;
}

const Tag* TagIndex::naming(Operand operand) const {
    auto found = m_byOperand.find(operand);
    if (found == m_byOperand.end() && operand.whole().asBit() == operand)
        found = m_byOperand.find(operand.whole());
    return found == m_byOperand.end() ? nullptr : &m_tags.at(found->second);
}

Result<Operand> TagIndex::operandOf(int tag) const {
    return m_named.at(tag).map([](const Named& named) { return named.operand; });
}

Result<Operand> TagIndex::resolve(const QString& text) const {
    const auto word = readReference(text, *this);
    if (!word)
        return fail(word.error());
    if (word->kind != Formula::Kind::Operand)
        return fail(Text::tr("%1 has a position that can change. Here it must be a number, as in Steps[3].").arg(text));
    return word->operand;
}

Result<Named> TagIndex::resolvePath(const QString& text) const {
    const auto [name, suffix] = splitArgument(text);
    const auto alone = [](Operand operand) { return Named{operand}; };
    const bool hasDot = !suffix.isEmpty() && plainSpelling(suffix.left(1)) == ".";
    if (const int tag = find(name); tag >= 0) {
        const Result<Named>& named = m_named.at(tag);
        if (!named)
            return fail(Text::tr("The tag %1 has no valid operand. Correct it in the tag table.").arg(name));
        if (suffix.isEmpty())
            return named;
        if (named->isTable())
            return fail(needsPosition(name));
        return withSuffix(named->operand, hasDot ? suffix.mid(1) : suffix, text).map(alone);
    }
    const Instance* owner = instance(name);
    if (owner && hasDot)
        return resolveMember(*owner, suffix.mid(1));
    const auto operand = parseOperand(text);
    if (!operand && owner)
        return fail(Text::tr("%1 is an instance of a block. Name one of its variables after a dot.").arg(name));
    const bool isOuter = operand && !operand->isConstant() && operand->area != Area::Special;
    if (m_inBlock && isOuter)
        return fail(
            Text::tr("A block cannot use %1. It sees only its own variables, so pass it in through a pin.").arg(text));
    if (m_inBlock && !operand && checkTagName(name))
        return fail(
            Text::tr(
                "This block has no variable called %1. Check the spelling, or add the variable. A tag must come in through a pin.")
                .arg(name));
    return operand.map(alone);
}

Result<Named> TagIndex::resolveMember(const Instance& owner, const QString& member) const {
    if (!owner.block)
        return fail(Text::tr("The call of %1 has a fault. Correct that first.").arg(owner.name));
    const TagIndex& inside = owner.block->names;
    if (const QString name = splitArgument(member).first; !inside.knows(name))
        return fail(Text::tr("The block %1 has no variable called %2.").arg(owner.block->source.name).arg(name));
    return inside.resolvePath(member).map([&](const Named& named) {
        return Named{owner.start.moved(named.operand), named.length};
    });
}

int TagIndex::tagHolding(Operand operand) const {
    const auto found = std::find_if(m_holders.begin(), m_holders.end(),
                                    [&](int tag) { return m_named[tag]->positionOf(operand) >= 0; });
    return found == m_holders.end() ? -1 : *found;
}

QString TagIndex::nameOf(Operand operand) const {
    if (const auto found = m_byOperand.find(operand); found != m_byOperand.end() && !m_named[found->second]->isTable())
        return m_tags.at(found->second).name;
    if (const Instance* owner = instanceHolding(operand))
        return owner->name + '.' + owner->block->names.nameOf(owner->start.movedBack(operand));
    const int holder = tagHolding(operand);
    if (holder < 0)
        return operand.toString();
    const Named& named = *m_named[holder];
    const int position = named.positionOf(operand);
    const Operand item = named.operand.item(position);
    QString name = m_tags[holder].name + (named.isTable() ? QString("[%1]").arg(position) : QString());
    if (operand.area == Area::WordBit)
        return name + '.' + QString::number((operand.index - item.index) * 16 + operand.bit);
    if (operand.isBit())
        return name + ".Q";
    return operand == item || m_inBlock ? name : operand.toString();
}

const Instance* TagIndex::instance(const QString& name) const {
    const int position = m_instances.isEmpty() ? -1 : m_instancesByKey.value(keyOf(name), -1);
    return position < 0 ? nullptr : &m_instances.at(position);
}

QString TagIndex::unusedName(QString stem) const {
    if (stem.isEmpty() || stem.back().isDigit() || looksLikeOperand(stem + '1') || parseOperand(stem + '1'))
        stem += '_';
    int number = 1;
    while (knows(stem + QString::number(number)))
        ++number;
    return stem + QString::number(number);
}

const Instance* TagIndex::instanceHolding(Operand operand) const {
    if (!operand.isInBlock())
        return nullptr;
    // They lie one after another, so it can only be the last that does not start after it.
    const auto after = std::partition_point(m_instances.begin(), m_instances.end(),
                                            [&](const Instance& each) { return !each.start.holds(operand); });
    if (after == m_instances.begin())
        return nullptr;
    const Instance& last = *(after - 1);
    return last.block && last.block->names.frame().holds(last.start.movedBack(operand)) ? &last : nullptr;
}

const Tag* TagIndex::variableHolding(Operand operand) const {
    const Instance* owner = instanceHolding(operand);
    if (!owner)
        return nullptr;
    const TagIndex& inside = owner->block->names;
    const Operand own = owner->start.movedBack(operand);
    const int variable = inside.tagHolding(own);
    return variable >= 0 ? &inside.m_tags.at(variable) : inside.variableHolding(own);
}

Result<void> TagIndex::checkMayWrite(Operand operand) const {
    const Instance* owner = instanceHolding(operand);
    if (!owner)
        return {};
    const TagIndex& inside = owner->block->names;
    const int variable = inside.tagHolding(owner->start.movedBack(operand));
    if (variable >= 0 && inside.m_tags[variable].role == Tag::Role::Input)
        return {};
    return fail(Text::tr("Only its block may write %1. From outside, write to an input.").arg(nameOf(operand)));
}

Result<void> checkDeclaration(const Tag& tag) {
    if (auto name = checkTagName(tag.name); !name)
        return name;
    const Result<Named> named = TagIndex({tag}, tag.role != Tag::Role::Global).namedBy(0);
    if (!named)
        return fail(named.error());
    return initialValuesOf(tag, *named).and_then([&](const auto&) { return checkRetain(tag, named->operand); });
}

} // namespace rb
