#include "core/ladder/instance_values.h"

namespace rb {

InstanceValues::InstanceValues(LiveValues& whole, std::function<const Program&()> program, QString instance)
    : m_whole(&whole), m_program(std::move(program)), m_name(std::move(instance)) {
    connect(&whole, &LiveValues::updated, this, &LiveValues::updated);
}

InstanceValues::~InstanceValues() {
    if (m_whole)
        m_whole->show(this, {});
}

const LinkedInstance* InstanceValues::instance() const {
    const auto& all = m_program().instances;
    const auto found = std::ranges::find(all, m_name, &LinkedInstance::name);
    return m_whole && found != all.end() && found->block ? &*found : nullptr;
}

Result<Operand> InstanceValues::reachable(Operand operand) const {
    if (const LinkedInstance* own = instance())
        return own->start.moved(operand);
    return fail(Text::tr("The instance %1 is not called any more.").arg(m_name));
}

std::optional<int> InstanceValues::value(Operand operand) const {
    const LinkedInstance* own = instance();
    return own ? m_whole->value(own->start.moved(operand)) : std::nullopt;
}

std::optional<LiveValues::Elapsed> InstanceValues::elapsed(Operand timer) const {
    const LinkedInstance* own = instance();
    return own ? m_whole->elapsed(own->start.moved(timer)) : std::nullopt;
}

RungFlow InstanceValues::flow(int rung) const {
    const LinkedInstance* own = instance();
    return own && rung < own->rungs ? m_whole->flow(int(m_program().rungs.size()) + own->firstRung + rung) : RungFlow();
}

std::map<Operand, int> InstanceValues::forced() const {
    const LinkedInstance* own = instance();
    if (!own)
        return {};
    std::map<Operand, int> held;
    for (const auto& [operand, value] : m_whole->forced())
        if (!operand.isInBlock() || own->block->names.frame().holds(own->start.movedBack(operand)))
            held[own->start.movedBack(operand)] = value;
    return held;
}

Result<void> InstanceValues::setValue(Operand operand, int value) {
    return reachable(operand).and_then([&](Operand moved) { return m_whole->setValue(moved, value); });
}

Result<void> InstanceValues::checkForce(Operand operand) const {
    return reachable(operand).and_then([&](Operand moved) { return m_whole->checkForce(moved); });
}

Result<void> InstanceValues::force(Operand operand, std::optional<int> value) {
    return reachable(operand).and_then([&](Operand moved) { return m_whole->force(moved, value); });
}

void InstanceValues::show(const QObject* /*view*/, const QList<Operand>& operands) {
    const LinkedInstance* own = instance();
    if (!own)
        return;
    QList<Operand> moved;
    for (const Operand operand : operands)
        moved << own->start.moved(operand);
    m_whole->show(this, moved);
}

} // namespace rb
