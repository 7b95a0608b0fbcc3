#include "core/formats/plcopen/user_blocks.h"

#include "core/formats/plcopen/body_import.h"
#include "core/formats/plcopen/run_order.h"
#include "core/formats/plcopen/survey.h"
#include "core/formats/plcopen/variable_tags.h"
#include "core/ladder/tag_index.h"

namespace rb::plcopen {
namespace {

Text tooDeepNote() {
    return Text::tr("Blocks call blocks more than %1 deep. Use fewer levels.").arg(maxCallDepth);
}

/// A block's tag has no operand, so its type must say what it is.
Tag asVariable(Tag tag, Tag::Role role) {
    if (tag.type.isEmpty())
        tag.type = Named{parseOperand(tag.operand).value_or(Operand())}.type().toString();
    tag.operand.clear();
    tag.role = role;
    return tag;
}

} // namespace

const Variable* UserBlock::member(const QString& pin) const {
    return scope.variables.value(nameKey(pou.type.isFunction() && pin == "OUT" ? pou.name : pin));
}

const UserBlock* UserBlocks::prepare(const BlockType& type, int line) {
    Pou& pou = m_source.pous.pouOf(type);
    if (const auto first = std::find(m_open.begin(), m_open.end(), &pou); first != m_open.end()) {
        QStringList circle;
        std::transform(first, m_open.end(), std::back_inserter(circle), [](const Pou* each) { return each->name; });
        m_builder.refuse(line, Text::tr("These blocks call each other in a circle: %1. Remove one of the calls.")
                                   .arg((circle << pou.name).join(" → ")));
    } else if (!has(pou) && int(m_open.size()) >= maxCallDepth) {
        m_builder.refuse(line, tooDeepNote());
    } else if (!has(pou) && int(m_blocks.size()) >= maxBlocks) {
        m_builder.refuse(
            line,
            Text::tr("More than %1 functions and function blocks are called, which is the limit.").arg(maxBlocks));
    } else if (const auto read = m_source.pous.readBodies(pou); !read) {
        m_builder.refuse(read.error().first().place.line, read.error().first().message);
    }
    if (!m_builder.hasFailed() && !has(pou)) {
        UserBlock& block = *(m_blocks[&pou] = std::make_unique<UserBlock>(pou, m_source, m_variables));
        m_open.push_back(&pou);
        build(block);
        m_open.pop_back();
    }
    return m_builder.hasFailed() ? nullptr : m_blocks.at(&pou).get();
}

void UserBlocks::countCall(UserBlock* caller, const UserBlock& called, int line) {
    qint64& elements = caller ? caller->elements : m_calledElements;
    elements += called.elements + 1;
    if (caller) {
        caller->depth = std::max(caller->depth, called.depth + 1);
        caller->hasTimers = caller->hasTimers || called.hasTimers;
    }
    if (caller && caller->depth > maxCallDepth)
        m_builder.refuse(line, tooDeepNote());
    if (elements > maxCalledElements)
        m_builder.refuse(
            line,
            Text::tr(
                "With this call, the instances have more than %1 elements in all. Use fewer calls or smaller blocks.")
                .arg(maxCalledElements));
}

void UserBlocks::build(UserBlock& block) {
    const Pou& pou = block.pou;
    const QString exported = exportedTag(*pou.element).attribute(u"name");
    block.name = m_names.addName(exported.isEmpty() ? pou.name : exported, true);
    block.builder.project().ladder.tickUs = m_builder.project().ladder.tickUs;
    block.scope = block.variables.declareLocals(pou, pou.name);
    const BodyContext context{m_source, block.builder, block.variables, block.scope, *this, pou, m_order, &block};
    surveyBodies(context);
    if (m_builder.hasFailed())
        return;
    makeTags(block.variables, block.builder, m_source, true);
    for (const Variable& variable : block.variables.all())
        if (variable.global && variable.holdsValue())
            block.globals.push_back(&variable);
    importBodies(context, {});
    for (const Body& body : *pou.bodies)
        if (body.diagram)
            for (const QString& name : namesThatOrderAffects(*body.diagram, context))
                m_orderedNames << pou.name + '.' + name;
    addToProject(block);
}

void UserBlocks::addToProject(UserBlock& block) {
    const Outcome<LoadedProject> built = block.builder.finish();
    if (!built)
        return m_builder.refuse(built.error().first().place.line, built.error().first().message);
    QHash<QString, Tag::Role> roles;
    for (const Variable& variable : block.variables.all())
        if (variable.holdsValue())
            for (const QString& tag : {variable.tag, variable.doubt})
                roles.insert(tag, variable.role);
    const Ladder& body = built->project.ladder;
    FunctionBlock made{block.name, block.pou.element->child(u"documentation").plainText(), {}, body.rungs};
    for (const Tag& tag : body.tags) {
        made.variables << asVariable(tag, roles.value(tag.name, Tag::Role::Local));
        block.hasTimers = block.hasTimers || made.variables.last().type == "TIMER";
    }
    for (const Rung& rung : body.rungs)
        block.elements += std::count_if(rung.cells().begin(), rung.cells().end(),
                                        [](const Cell& cell) { return !cell.element.isEmpty(); });
    m_builder.addBlock(made, block.pou.element->line, built->lines,
                       block.pou.isBuiltIn ? Diagnostics() : built->report);
}

} // namespace rb::plcopen
