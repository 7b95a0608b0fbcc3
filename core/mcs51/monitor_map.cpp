#include "core/mcs51/monitor_map.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QIODevice>
#include <QtEndian>

namespace rb::monitorMap {

Spot spotOf(Operand operand) {
    const int index = operand.index;
    switch (operand.area) {
    case Area::Channel: return {100 + index};
    case Area::Special: return {150, index};
    case Area::Relay: return {300 + index / 16, index % 16};
    case Area::TimerBit: return {600 + index / 16, index % 16};
    case Area::CounterBit: return {620 + index / 16, index % 16};
    case Area::Timer: return {1000 + index};
    case Area::Counter: return {1300 + index};
    case Area::Word: return {4000 + index};
    case Area::ChannelBit:
    case Area::WordBit: return {spotOf(operand.whole()).address, operand.bit};
    case Area::None:
    case Area::Constant: break;
    }
    return {};
}

std::set<Operand> operandsOf(const Program& program) {
    std::set<Operand> operands = {Operand::of(Special::AlwaysOn), Operand::of(Special::AlwaysOff),
                                  Operand::of(Special::MathError), Operand::of(Special::ScanOverrun)};
    const auto add = [&](Operand operand) { operands.insert({operand.whole(), operand.whole().asBit()}); };
    for (const auto& rung : program.rungs)
        for (const Use& use : rung->uses)
            add(use.operand);
    for (const InitialValue& initial : program.initialValues)
        add(initial.operand);
    return operands;
}

quint32 fingerprint(const Program& program) {
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    const auto put = [&](Operand operand) { out << quint8(operand.area) << operand.index << operand.bit; };
    out << program.tickUs;
    for (const auto& rung : program.rungs) {
        for (const Step& step : rung->network.steps) {
            // By mnemonic, so that a later release with more instructions still knows this one's firmware.
            out << step.info().mnemonic.toLatin1() << step.info().isCondition() << step.row << step.column << step.from
                << step.to << step.timeUs;
            std::for_each(step.operands.begin(), step.operands.end(), put);
        }
        if (!rung->network.steps.empty())
            out << quint32(0xFFFFFFFE);
    }
    for (const InitialValue& initial : program.initialValues) {
        put(initial.operand);
        out << qint32(initial.value);
    }
    return qFromBigEndian<quint32>(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).constData());
}

} // namespace rb::monitorMap
