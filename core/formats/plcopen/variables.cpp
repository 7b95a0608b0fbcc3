#include "core/formats/plcopen/variables.h"

#include "core/formats/plcopen/literals.h"
#include "core/formats/plcopen/plcopen.h"

#include <QRegularExpression>

namespace rb::plcopen {
namespace {

using VariableKind = Variable::Kind;

bool suits(Operand operand, const Variable& variable) {
    if (variable.kind == VariableKind::Bit && variable.length == 0)
        return operand.area == Area::Relay || operand.area == Area::ChannelBit;
    if (variable.kind == VariableKind::Instance)
        return operand.area == Area::Timer && variable.block->kind == BlockKind::Timer;
    const bool isOneInt = variable.length == 0 && variable.number && variable.number->storage() == NumberType::Int;
    return operand.area == Area::Word || (isOneInt && (operand.area == Area::Counter || operand.isAnalog()));
}

void readExportedTag(const XmlElement& element, Variable& variable) {
    const XmlElement& tag = exportedTag(element);
    variable.internal = tag.exists();
    if (!tag.attribute(u"name").isEmpty())
        variable.name = tag.attribute(u"name");
    if (const auto operand = parseOperand(tag.attribute(u"operand")); operand && suits(*operand, variable))
        variable.operand = *operand;
}

Tag::Role roleIn(const XmlElement& list) {
    if (list.name == "inputVars" || list.name == "inOutVars")
        return Tag::Role::Input;
    return list.name == "outputVars" ? Tag::Role::Output : Tag::Role::Local;
}

/// By the keys of the members' names.
QHash<QString, const XmlElement*> valuesOfMembers(const XmlElement* initial) {
    QHash<QString, const XmlElement*> values;
    if (initial)
        for (const XmlElement* value : initial->child(u"structValue").all(u"value"))
            values.insert(nameKey(value->attribute(u"member")), value);
    return values;
}

/// A structure's members are variables of their own, so the longest name that is known wins.
Reference findIn(const Scope& scope, const QString& key) {
    for (qsizetype end = key.size(); end > 0; end = key.lastIndexOf('.', end - 1)) {
        if (Variable* variable = scope.variables.value(key.left(end)))
            return {variable, key.mid(end + 1).toUpper()};
        if (key.startsWith('%') || key.size() > 1000)
            break;
    }
    return {};
}

} // namespace

const XmlElement& exportedTag(const XmlElement& owner) {
    static const XmlElement none;
    for (const XmlElement* data : owner.child(u"addData").all(u"data"))
        if (data->attribute(u"name") == tagDataName)
            return data->child(u"tag");
    return none;
}

void Variables::setType(Variable& variable, const DeclaredType& type) const {
    variable.type = type.name;
    variable.first = int(type.first);
    variable.length = int(type.length);
    variable.number = type.name == "TIME" ? &m_source.findings.timeType() : findIecType(type.name);
    variable.block = &m_source.pous.typeOf(type.name);
    if (type.name == "BOOL") {
        variable.kind = VariableKind::Bit;
        variable.number = &intType(); // An array of them is a table of zeros and ones.
    } else if (variable.number) {
        variable.kind = type.name == "TIME" ? VariableKind::Time : VariableKind::Word;
    } else if (variable.block->hasState() && type.length == 0) {
        variable.kind = VariableKind::Instance;
        variable.number = typeAtEnd(type.name);
    }
    const bool isPin = areOfBlock() && variable.role != Tag::Role::Local;
    if (isPin && (type.length > 0 || variable.kind == VariableKind::Instance))
        variable.kind = VariableKind::Foreign;
    if (type.length > 0)
        variable.type = "ARRAY OF " + type.name;
}

Variable& Variables::declare(const XmlElement& element, const Declaration& where, const QString& name,
                             const XmlElement* initial, int depth) {
    constexpr int deepestStructure = 10, mostVariables = 200'000;
    const DeclaredType type = m_source.dataTypes.resolve(element.child(u"type"));
    Variable& variable = m_variables.emplace_back();
    where.scope.variables.insert(nameKey(name), &variable);
    variable.name = QString(name).replace('.', '_');
    variable.address = plainSpelling(element.attribute(u"address")).toUpper();
    const XmlElement& own = element.child(u"initialValue");
    variable.initial = own.exists() ? &own : type.initial;
    if (initial)
        variable.initial = initial;
    variable.comment = element.child(u"documentation").plainText();
    variable.owner = where.scope.name;
    variable.key = nameKey((where.pou ? where.pou->name : QString()) + ' ' + name);
    variable.line = element.line;
    variable.role = areOfBlock() ? roleIn(where.list) : Tag::Role::Local;
    variable.constant = where.list.flag(u"constant");
    variable.retain = where.list.flag(u"retain") || where.list.flag(u"persistent");
    const bool isOfFunction =
        areOfBlock() && where.pou && where.pou->type.isFunction() && variable.role != Tag::Role::Input;
    variable.temporary = where.list.name == "tempVars" || isOfFunction;
    setType(variable, type);
    readExportedTag(element, variable);
    if (variable.temporary)
        where.scope.temporaries.push_back(&variable);
    if (variable.kind == VariableKind::Instance && variable.initial)
        for (const XmlElement* member : variable.initial->child(u"structValue").all(u"value"))
            variable.presets[member->attribute(u"member").toUpper()] =
                member->child(u"simpleValue").attribute(u"value");
    if (variable.kind == VariableKind::Instance)
        markWhatAnInstanceCannotDo(variable);
    const auto values = valuesOfMembers(type.members && !m_builder.hasFailed() ? variable.initial : nullptr);
    m_declared += 1 + values.size();
    if (m_declared > mostVariables)
        m_builder.refuse(element.line,
                         Text::tr("There are more than %1 variables, which is the limit.").arg(mostVariables));
    if (type.members && depth < deepestStructure && variable.address.isEmpty() && !m_builder.hasFailed())
        for (const XmlElement* member : type.members->all(u"variable"))
            if (const QString part = member->attribute(u"name"); !m_builder.hasFailed())
                declare(*member, where, name + '.' + part, values.value(nameKey(part)), depth + 1);
    return variable;
}

/// An instance's inputs may have initial values. Its state always starts empty, and lasts from scan to scan.
void Variables::markWhatAnInstanceCannotDo(const Variable& instance) {
    QStringList lost;
    for (auto preset = instance.presets.begin(); preset != instance.presets.end(); ++preset)
        if (!instance.block->inputs.contains(preset.key()))
            lost << instance.name + '.' + preset.key() + " := " + preset.value();
    lost.sort();
    if (instance.temporary)
        lost << "VAR_TEMP " + instance.name;
    for (const QString& source : lost)
        m_builder.addRung({m_builder.placeholder(source, instance.line)}, {}, instance.line);
}

void Variables::noteRepeated(const XmlElement& element) {
    m_builder.noteFile(element.line, Text::tr("%1 is declared more than once. The first declaration is used for all.")
                                         .arg(element.attribute(u"name")));
}

void Variables::declareGlobals(const XmlElement& owner) {
    for (const XmlElement* list : owner.all(u"globalVars"))
        for (const XmlElement* element : list->all(u"variable"))
            if (const QString name = element->attribute(u"name"); !m_globals.variables.contains(nameKey(name)))
                declare(*element, {*list, m_globals}, name, nullptr, 0);
            else
                noteRepeated(*element);
}

Scope Variables::declareLocals(const Pou& pou, const QString& name) {
    const XmlElement& declarations = pou.element->child(u"interface");
    Scope scope{name};
    project().declareGlobals(declarations);
    for (const XmlElement& list : declarations.children) {
        if (list.name == "globalVars")
            continue;
        for (const XmlElement* element : list.all(u"variable")) {
            // A block has no terminals, so there a variable with an address lies outside, as a global does.
            const bool isLocated =
                areOfBlock() && roleIn(list) == Tag::Role::Local && !element->attribute(u"address").isEmpty();
            const bool isOuter = list.name == "externalVars" || isLocated;
            const QString own = element->attribute(u"name"), known = isLocated ? name + '.' + own : own;
            Scope& home = isOuter ? project().m_globals : scope;
            if (!home.variables.contains(nameKey(known)))
                (isOuter ? project() : *this)
                    .declare(*element, {list, home, isOuter ? nullptr : &pou}, known, nullptr, 0);
            else if (!isOuter)
                noteRepeated(*element);
            if (isLocated)
                scope.variables.insert(nameKey(own), &standInFor(*home.variables.value(nameKey(known))));
        }
    }
    if (areOfBlock() && pou.type.isFunction())
        declareResult(pou, scope);
    return scope;
}

void Variables::declareResult(const Pou& pou, Scope& scope) {
    Variable& result = m_variables.emplace_back(Variable{.name = "Result",
                                                         .owner = scope.name,
                                                         .key = nameKey(pou.name),
                                                         .line = pou.element->line,
                                                         .role = Tag::Role::Output,
                                                         .temporary = true});
    setType(result, m_source.dataTypes.resolve(pou.element->child(u"interface").child(u"returnType")));
    scope.variables.insert(nameKey(pou.name), &result);
    scope.temporaries.push_back(&result);
}

Variable& Variables::declareInstance(const QString& name, const QString& type, int line, Scope& scope) {
    Variable& instance = m_variables.emplace_back(Variable{.name = name, .line = line});
    setType(instance, {type.toUpper()});
    scope.variables.insert(nameKey(name), &instance);
    return instance;
}

/// A body may use an address such as %IX0.1 with no variable for it.
void Variables::declareAddress(const QString& text, int line) {
    static const QRegularExpression form(R"(^%[IQM]([XBWDL]?)[0-9.]+$)");
    static const QHash<QString, QString> types = {{"B", "INT"}, {"W", "INT"}, {"D", "DINT"}, {"L", "LINT"}};
    const auto match = form.match(text.toUpper());
    if (!match.hasMatch() || m_globals.variables.contains(nameKey(text)))
        return;
    Variable& variable = m_variables.emplace_back(
        Variable{.name = text.mid(1).replace('.', '_'), .address = text.toUpper(), .line = line});
    setType(variable, {types.value(match.captured(1), "BOOL")});
    m_globals.variables.insert(nameKey(text), &variable);
}

Reference Variables::find(const QString& text, const Scope& scope) const {
    const QString key = nameKey(text).trimmed();
    if (Reference local = findIn(scope, key); local.variable)
        return local;
    Reference global = findIn(m_outer ? m_outer->m_globals : m_globals, key);
    if (m_outer)
        global.variable = m_standIns.value(global.variable);
    return global;
}

Reference Variables::reach(const QString& text, int line, Scope& scope) {
    project().declareAddress(text, line);
    if (Reference found = find(text, scope); found.variable || !m_outer)
        return found;
    if (nameKey(text) == "eno") {
        Variable& done = m_variables.emplace_back(
            Variable{.name = "ENO", .line = line, .role = Tag::Role::Output, .temporary = true, .values = {1}});
        setType(done, {"BOOL"});
        scope.variables.insert("eno", &done);
        scope.temporaries.push_back(&done);
    } else if (Variable* global = m_outer->find(text, {}).variable) {
        standInFor(*global);
    }
    return find(text, scope);
}

/// A constant is copied. Any other global becomes an input, so it cannot be an array or an instance.
Variable& Variables::standInFor(Variable& global) {
    if (!m_outer)
        return global;
    Variable*& standIn = m_standIns[&global];
    if (standIn)
        return *standIn;
    standIn = &m_variables.emplace_back(Variable{.kind = global.kind,
                                                 .name = global.name,
                                                 .type = global.type,
                                                 .comment = global.comment,
                                                 .number = global.number,
                                                 .block = global.block,
                                                 .first = global.first,
                                                 .length = global.length,
                                                 .key = global.key,
                                                 .line = global.line});
    if (global.constant && global.address.isEmpty()) {
        standIn->initial = global.initial;
        standIn->constant = true;
    } else {
        standIn->role = Tag::Role::Input;
        standIn->global = &global;
    }
    if (global.kind == VariableKind::Instance || (standIn->global && global.length > 0))
        standIn->kind = VariableKind::Foreign;
    return *standIn;
}

} // namespace rb::plcopen
