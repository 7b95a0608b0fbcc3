#include "tests/support/iec_machine.h"

#include "tests/support/testing.h"

#include <cmath>

namespace rb::test {

IecMachine::IecMachine(const QByteArray& file, qint64 tickUs)
    : m_file(must(plcopen::readXml(QString::fromUtf8(file)))), m_program{"program0"}, m_tickUs(double(tickUs)) {
    instantiate(m_program);
}

void IecMachine::instantiate(Storage& instance) {
    for (const Element* pou : m_file.child(u"types").child(u"pous").all(u"pou")) {
        if (pou->attribute(u"name") != instance.type)
            continue;
        for (const Element& list : pou->child(u"interface").children)
            for (const Element& variable : list.children)
                declare(instance, list, variable);
        instance.body = &pou->child(u"body").child(u"LD");
        for (const Element& element : instance.body->children)
            instance.elements[element.attribute(u"localId")] = &element;
    }
}

void IecMachine::declare(Storage& owner, const Element& list, const Element& variable) {
    const QString name = variable.attribute(u"name");
    const auto [entry, isNew] = owner.members.emplace(name.toUpper(), std::make_shared<Storage>());
    if (!isNew)
        throw IecFault{name + " is declared twice"};
    Storage& added = *entry->second;
    const Element* type = &variable.child(u"type").children.at(0);
    if (type->name == "array") {
        added.items.resize(type->child(u"dimension").attribute(u"upper").toInt() + 1);
        type = &type->child(u"baseType").children.at(0);
    }
    added.type = type->name == "derived" ? type->attribute(u"name") : type->name;
    added.list = list.name;
    added.retain = list.flag(u"retain");
    const Element& initial = variable.child(u"initialValue");
    const auto values =
        initial.child(u"simpleValue").exists() ? std::vector{&initial} : initial.child(u"arrayValue").all(u"value");
    for (size_t i = 0; i < values.size(); ++i)
        added.items.at(i) =
            iecExpect(iecLiteral(values[i]->child(u"simpleValue").attribute(u"value")).value(), added.type).value;
    instantiate(added);
    if (&owner == &m_program) {
        m_namesByOperand[variable.child(u"addData").child(u"data").child(u"tag").attribute(u"operand")] = name;
        m_namesByAddress[variable.attribute(u"address")] = name;
    }
}

void IecMachine::keepRetained(const Storage& before, Storage& after) {
    if (before.retain)
        after.items = before.items;
    for (const auto& [name, member] : before.members)
        keepRetained(*member, *after.members.at(name));
}

void IecMachine::cutPower() {
    const Storage before = std::exchange(m_program, {"program0"});
    instantiate(m_program);
    keepRetained(before, m_program);
}

IecMachine::Cell IecMachine::find(Storage& scope, const QString& path, bool onlyPins) {
    Storage* found = &scope;
    for (const QString& name : path.section('[', 0, 0).toUpper().split('.')) {
        const bool isOutside = found != &scope;
        if (!found->members.contains(name))
            return {};
        found = found->members.at(name).get();
        if (onlyPins && isOutside && found->list == "localVars")
            throw IecFault{path + " is no pin"};
    }
    const QString position = path.section('[', 1).remove(']');
    double item = position.toInt();
    if (!position.isEmpty() && !position.front().isDigit())
        item = *find(scope, position, onlyPins).value;
    if (item < 0 || item >= double(found->items.size()))
        throw IecFault{path + " is outside its array"};
    return {found->type, &found->items[size_t(item)]};
}

std::optional<double> IecMachine::value(const QString& path) {
    const Cell cell = find(m_program, path, false);
    return cell.value ? std::optional(*cell.value) : std::nullopt;
}

void IecMachine::setInput(const QString& address, double value) {
    if (m_namesByAddress.contains(address))
        *find(m_program, m_namesByAddress[address], false).value = value;
}

void IecMachine::scan() {
    run(m_program);
    m_nowUs += m_tickUs;
}

void IecMachine::run(Storage& instance) {
    instance.outputs.clear();
    for (const Element& element : instance.body->children)
        if (element.name == "coil" || element.name == "outVariable")
            drive(instance, element);
}

void IecMachine::drive(Storage& scope, const Element& coil) {
    const IecValue value = inputOf(scope, coil);
    const QString name = coil.child(coil.name == "coil" ? u"variable" : u"expression").text;
    const Cell target = find(scope, name, true);
    const double checked = iecExpect(value, target.type).value;
    if (coil.name == "outVariable") {
        const Outputs& source =
            scope.outputs[coil.child(u"connectionPointIn").child(u"connection").attribute(u"refLocalId")];
        if (!source.contains("ENO") || source.at("ENO").value != 0)
            *target.value = checked;
    } else if (const QString storage = coil.attribute(u"storage"); storage.isEmpty()) {
        *target.value = modified(scope, coil, checked != 0) ? 1 : 0;
    } else if (checked != 0) {
        *target.value = storage == "set" ? 1 : 0;
    }
}

bool IecMachine::modified(Storage& scope, const Element& element, bool level) {
    const QString edge = element.attribute(u"edge"), id = element.attribute(u"localId");
    if (edge.isEmpty())
        return level != element.flag(u"negated");
    if (!scope.outputs.contains(id)) {
        const bool turned = std::exchange(scope.earlier[id], level) != level && level == (edge == "rising");
        scope.outputs[id]["Q"] = {"BOOL", turned ? 1.0 : 0.0};
    }
    return scope.outputs[id]["Q"].value != 0;
}

IecValue IecMachine::inputOf(Storage& scope, const Element& user) {
    std::vector<IecValue> values;
    for (const Element* link : user.child(u"connectionPointIn").all(u"connection"))
        values.push_back(
            outputOf(scope, *scope.elements.at(link->attribute(u"refLocalId")), link->attribute(u"formalParameter")));
    return values.size() == 1 ? values.front() : iecExpect(iecFunction("OR", values, true), "BOOL");
}

IecValue IecMachine::outputOf(Storage& scope, const Element& element, const QString& pin) {
    if (element.name == "leftPowerRail")
        return {"BOOL", 1};
    if (element.name == "block")
        return call(scope, element).at(pin);
    const bool isContact = element.name == "contact", power = isContact && powerOf(scope, element);
    const QString text = element.child(isContact ? u"variable" : u"expression").text;
    if (const auto literal = text.front().isLetter() && !text.contains('#') ? std::nullopt : iecLiteral(text))
        return *literal;
    const Cell cell = find(scope, text, true);
    if (!cell.value)
        throw IecFault{text + " is not declared"};
    if (!isContact)
        return {cell.type, *cell.value};
    const bool closed = modified(scope, element, iecExpect({cell.type, *cell.value}, "BOOL").value != 0);
    return {"BOOL", power && closed ? 1.0 : 0.0};
}

const IecMachine::Outputs& IecMachine::call(Storage& scope, const Element& block) {
    const QString id = block.attribute(u"localId"), type = block.attribute(u"typeName");
    if (scope.outputs.contains(id))
        return scope.outputs[id];
    const QString name = block.attribute(u"instanceName");
    Storage* instance = name.isEmpty() ? nullptr : scope.members.at(name.toUpper()).get();
    if (instance && instance->type != type)
        throw IecFault{name + " is no " + type};
    Outputs outputs;
    std::vector<IecValue> inputs;
    for (const Element& pin : block.child(u"inputVariables").children) {
        const QString pinName = pin.attribute(u"formalParameter");
        if (pinName == "EN") {
            outputs["ENO"] = {"BOOL", powerOf(scope, pin) ? 1.0 : 0.0};
        } else if (instance && instance->body) { // Whatever EN is, as in OpenPLC.
            const Cell cell = find(scope, name + '.' + pinName, true);
            *cell.value = iecExpect(inputOf(scope, pin), cell.type).value;
        } else {
            inputs.push_back(inputOf(scope, pin));
        }
    }
    const bool enabled = !outputs.contains("ENO") || outputs["ENO"].value != 0;
    if (!instance) {
        const IecValue result = outputs["OUT"] = iecFunction(type, inputs, enabled);
        m_leftRealRange =
            m_leftRealRange || (result.type == "REAL" && result.value != 0 && !std::isnormal(float(result.value)));
    } else if (!instance->body) {
        const double presetUs = inputs.size() > 1 ? iecExpect(inputs[1], "TIME").value : 0;
        outputs["Q"] = {"BOOL",
                        runStandard(*instance, iecExpect(inputs.at(0), "BOOL").value != 0, presetUs) ? 1.0 : 0.0};
    } else if (enabled) {
        run(*instance);
    }
    return scope.outputs[id] = outputs;
}

bool IecMachine::runStandard(Storage& block, bool on, double presetUs) const {
    const bool before = std::exchange(block.earlier["IN"], on), rose = on && !before, fell = before && !on;
    bool& done = block.earlier["Q"];
    if (block.type.endsWith("_TRIG"))
        return block.type == "R_TRIG" ? rose : fell;
    const bool starts = block.type == "TOF" ? fell : rose && !done;
    if (starts)
        block.since = m_nowUs;
    const double elapsedUs = m_nowUs - block.since;
    if (block.type == "TON")
        done = on && elapsedUs + m_tickUs >= presetUs;
    else if (block.type == "TOF")
        done = on || (done && elapsedUs + m_tickUs < presetUs);
    else
        done = (done || starts) && elapsedUs < presetUs;
    return done;
}

} // namespace rb::test
