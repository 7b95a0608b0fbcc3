#include "core/devices/ladder_values.h"

namespace rb {
namespace {

void addVariablesOfInstances(QList<InstanceVariable>& all, const TagIndex& scope, const QString& prefix,
                             const Frame& scopeStart) {
    for (const Instance& instance : scope.instances()) {
        if (!instance.block)
            continue;
        const TagIndex& inside = instance.block->names;
        const QString path = prefix + instance.name + '.';
        const Frame start = scopeStart + instance.start;
        for (int variable = 0; variable < inside.tags().size(); ++variable)
            if (const Result<Named>& named = inside.namedBy(variable))
                all << InstanceVariable{path + inside.tags()[variable].name,
                                        {start.moved(named->operand), named->length}};
        addVariablesOfInstances(all, inside, path, start);
    }
}

} // namespace

QList<InstanceVariable> variablesOfInstances(const TagIndex& tags) {
    QList<InstanceVariable> all;
    addVariablesOfInstances(all, tags, {}, {});
    return all;
}

QStringList valueNames(const TagIndex& tags) {
    QStringList pins, others;
    for (const InstanceVariable& variable : variablesOfInstances(tags)) {
        const Tag* declared = tags.variableHolding(variable.named.operand);
        (declared && declared->isPin() ? pins : others) << variable.path;
    }
    return tags.names() + pins + others;
}

QStringList itemNames(const QString& text, const TagIndex& tags) {
    const int length = tags.resolvePath(text).value_or(Named()).length;
    QStringList names;
    for (int position = 0; position < length; ++position)
        names << text + '[' + QString::number(position) + ']';
    return names;
}

} // namespace rb
