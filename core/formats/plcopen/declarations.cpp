#include "core/formats/plcopen/declarations.h"

namespace rb::plcopen {
namespace {

QString plainName(Operand operand) {
    if (operand.isInBlock())
        return "Variable";
    if (operand.area == Area::Special)
        return "Is_" + operand.toString().toLower();
    if (operand.area != Area::ChannelBit)
        return operand.toString();
    return (operand.isInput() ? "In" : operand.isOutput() ? "Out" : "Relay") + operand.toString();
}

QString iecTypeOf(Operand operand) {
    return operand.isBit() ? "BOOL" : keywordOf(operand.type);
}

} // namespace

Declarations::Declarations(const TagIndex& tags, const Program& program, const ExportedBlocks& blocks)
    : m_tags(tags), m_blocks(blocks), m_owners(tags, program), m_identifiers(blocks.identifiers) {
    for (const InitialValue& initial : program.initialValues)
        m_initial.set(initial.operand, initial.value);
    for (const Special on : {Special::AlwaysOn, Special::FirstScan})
        m_initial.set(Operand::of(on), 1);
    for (int tag = 0; tag < tags.tags().size(); ++tag) {
        const Operand operand = tags.operandOf(tag).value_or(Operand());
        for (const Area area :
             {Area::ChannelBit, Area::Relay, Area::Word, Area::Timer, Area::Counter, Area::AnalogIn, Area::AnalogOut})
            if (operand.area == area)
                declared(m_owners.variableAt(operand));
    }
}

Operand Declarations::holderOf(Operand operand) const {
    if (const Instance* owner = instanceWith(operand, m_tags))
        return owner->start.moved(inside(*owner).holderOf(owner->start.movedBack(operand)));
    const Named variable = m_owners.variableAt(operand);
    return variable.isTable() ? variable.operand.item(variable.positionOf(operand)) : variable.operand;
}

bool Declarations::startsArray(Operand item, int length) const {
    const Named variable = m_owners.variableAt(item);
    return variable.operand == item && variable.length >= length;
}

QString Declarations::nameOf(Operand operand) {
    if (const Instance* owner = instanceWith(operand, m_tags))
        return nameOf(*owner) + '.' + inside(*owner).pinFor(owner->start.movedBack(operand));
    const Named variable = m_owners.variableAt(operand);
    const QString name = declared(variable).name;
    return variable.isTable() ? name + '[' + QString::number(variable.positionOf(operand)) + ']' : name;
}

const Tag* Declarations::tagOf(const Named& variable) const {
    const Operand operand = variable.operand;
    if (const int owner = m_owners.ownerOf(operand); owner >= 0)
        return &m_tags.tags().at(owner);
    if (operand.area == Area::TimerBit || operand.area == Area::CounterBit || operand.area == Area::Special)
        return nullptr;
    const Tag* tag = m_tags.naming(operand);
    return tag && !m_tags.namedBy(m_tags.find(tag->name))->isTable() ? tag : nullptr;
}

QString Declarations::wantedName(Operand operand, const Tag* tag) {
    if (operand.area == Area::TimerBit || operand.area == Area::CounterBit)
        return nameOf(operand.whole()) + "_Q";
    return tag && isIdentifier(tag->name) ? tag->name : plainName(operand);
}

const ExportedVariable& Declarations::declared(const Named& variable) {
    const Operand operand = variable.operand;
    if (has(operand))
        return m_variables[m_positions[operand]];
    const Tag* tag = tagOf(variable);
    ExportedVariable added{.name = m_identifiers.take(wantedName(operand, tag)),
                           .type = iecTypeOf(operand),
                           .operand = operand,
                           .ownName = tag ? tag->name : QString(),
                           .comment = tag ? tag->comment : QString(),
                           .length = variable.length,
                           .role = tag && tag->isPin() ? tag->role : Tag::Role::Local,
                           .retain = m_owners.isRetained(variable)};
    for (int item = 0; item < variable.items(); ++item)
        added.initial.push_back({m_initial.get(operand.item(item)), operand.type});
    while (!added.initial.empty() && added.initial.back().value == 0)
        added.initial.pop_back();
    // The first scan and the clocks are the program's, so a block is told of them.
    if (m_tags.isInBlock() && operand.area == Area::Special && operand.index >= int(Special::FirstScan))
        added.role = Tag::Role::Input;
    m_positions[operand] = m_variables.size();
    return m_variables.emplace_back(std::move(added));
}

QString Declarations::pinFor(Operand operand) {
    if (has(operand) && m_variables[m_positions[operand]].isPin())
        return nameOf(operand);
    for (const Mirror& mirror : m_mirrors)
        if (mirror.operand == operand)
            return mirror.name;
    const QString wanted = m_tags.nameOf(operand).replace('.', '_').replace('[', '_').remove(']') + "_shown";
    ExportedVariable output{.name = m_identifiers.take(isIdentifier(wanted) ? wanted : "Shown"),
                            .type = iecTypeOf(operand),
                            .role = Tag::Role::Output,
                            .retain = isRetained(operand)};
    if (const int initial = initialOf(operand); initial != 0)
        output.initial = {{initial, operand.type}};
    m_variables.push_back(output);
    m_mirrors.push_back({operand, output.name});
    return output.name;
}

int Declarations::initialOf(Operand operand) const {
    const Instance* owner = instanceWith(operand, m_tags);
    return owner ? inside(*owner).initialOf(owner->start.movedBack(operand)) : m_initial.get(operand);
}

bool Declarations::isRetained(Operand operand) const {
    const Instance* owner = instanceWith(operand, m_tags);
    return owner ? inside(*owner).isRetained(owner->start.movedBack(operand)) : m_owners.isRetained({operand});
}

QString Declarations::instanceOf(Operand timer, const QString& type) {
    QString name = nameOf(timer);
    m_variables[m_positions[timer]].type = type;
    return name;
}

NumberType Declarations::typeOf(Operand holder) const {
    const bool isWidened = holder.area == Area::Timer && has(holder) &&
                           m_variables[m_positions.at(holder)].type == keywordOf(NumberType::DInt);
    return isWidened ? NumberType::DInt : holder.type;
}

QString Declarations::addHelper(const QString& stem, const QString& type) {
    m_variables.push_back({m_identifiers.take(stem), type});
    return m_variables.back().name;
}

QString Declarations::nameOf(const Instance& instance) {
    QString& name = m_instances[&instance];
    if (name.isEmpty()) {
        name = addHelper(isIdentifier(instance.name) ? instance.name : "Instance", typeOf(instance));
        m_variables.back().ownName = instance.name;
    }
    return name;
}

} // namespace rb::plcopen
