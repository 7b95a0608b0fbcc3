#include "core/targets/fingerprint.h"

#include "core/devices/exchange_table.h"
#include "core/devices/protocols.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QIODevice>
#include <QtEndian>

namespace rb {
namespace {

quint32 digestOf(const QByteArray& bytes) {
    return qFromBigEndian<quint32>(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).constData());
}

/// What release 1 did not have adds bytes only where it is used, so that its firmware keeps its fingerprint.
void putOperand(QDataStream& out, Operand operand) {
    out << quint8(operand.area) << qint16(operand.index) << operand.bit;
    if (operand.type != NumberType::Int)
        out << quint8(operand.type) << qint32(operand.index);
}

void putFormula(QDataStream& out, const Formula& formula) {
    out << quint8(formula.kind) << qint32(formula.length);
    putOperand(out, formula.operand);
    for (const Formula& term : formula.terms)
        putFormula(out, term);
}

void putDetail(QDataStream& out, StepDetail detail) {
    out << qint32(detail.instance);
    for (const auto& item : detail.items)
        out << item.has_value();
    for (const MessagePart& part : detail.message)
        out << part.text << qint32(part.format.width) << qint32(part.format.places) << part.format.isByte;
    detail.forEachFormula([&](const Formula& formula) { putFormula(out, formula); });
}

/// The settings that make no difference to this target go back to their defaults.
Target withoutIdleSettings(Target target) {
    const Target usual;
    target.codeLimit = usual.codeLimit;
    target.interruptWord = usual.interruptWord; // It is a name; what it names is taken with the exchange table.
    if (!target.info().hasPinTable)
        target.pins.clear();
    if (!target.info().hasWatchdog)
        target.watchdog = usual.watchdog;
    if (!target.info().hasExternalRam) {
        target.externalStart = usual.externalStart;
        target.externalSize = usual.externalSize;
    }
    if (target.uart == UartRole::None) {
        target.baud = usual.baud;
        target.parity = usual.parity;
    }
    if (target.uart != UartRole::DisplayHost)
        target.hostProtocol = usual.hostProtocol;
    target.hostSum = target.hostSum && infoOf(target.hostProtocol).has("sum");
    target.hostCrLf = target.hostCrLf && infoOf(target.hostProtocol).has("crlf");
    return target;
}

/// Only those away from their defaults, so that a setting that a later release adds changes nothing.
QStringList settingFacts(const Target& target) {
    QStringList facts;
    for (const Setting<Target>& setting : targetSettings())
        if (const QString value = setting.get(target); value != setting.get(Target()))
            facts << setting.name + ' ' + value;
    for (const Pin& pin : target.pins)
        facts << pin.operand().toString() + ' ' + pin.portName() + (pin.activeLow ? " low" : " high");
    facts.sort();
    return facts;
}

QStringList exchangeFacts(const ExchangeTable& table) {
    QStringList facts;
    for (const ExchangeTable::Range& range : table.ranges)
        facts << QString("%1 %2 %3 %4")
                     .arg(range.toDisplay ? "send" : "receive", range.operands.value(0).toString())
                     .arg(range.address)
                     .arg(range.operands.size());
    if (table.interruptWord)
        facts << "interrupts " + table.interruptWord->toString();
    return facts;
}

} // namespace

quint32 logicFingerprint(const Program& program) {
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    const auto put = [&](Operand operand) { putOperand(out, operand); };
    out << program.tickUs;
    for (const auto& rung : program.allRungs()) {
        for (const Step& step : rung->network.steps) {
            // By mnemonic, so that a later release with more instructions still knows this one's firmware.
            out << step.info().mnemonic.toLatin1() << step.info().isCondition() << step.row << step.column << step.from
                << step.to << step.timeUs;
            std::for_each(step.operands.begin(), step.operands.end(), put);
            if (step.detail)
                putDetail(out, *step.detail);
        }
        if (!rung->network.steps.empty())
            out << quint32(0xFFFFFFFE);
    }
    for (const InitialValue& initial : program.initialValues) {
        put(initial.operand);
        out << qint32(initial.value);
    }
    std::for_each(program.retained.begin(), program.retained.end(), put);
    return digestOf(bytes);
}

quint32 firmwareFingerprint(const Program& program, const Target& target, const TagIndex& tags) {
    QStringList facts = {"logic " + QString::number(logicFingerprint(program))};
    if (program.tickIsSet)
        facts << "paced";
    facts += settingFacts(withoutIdleSettings(target));
    if (target.uart == UartRole::DisplayHost)
        facts += exchangeFacts(resolveExchanges(target, tags).value_or(ExchangeTable()));
    return digestOf(facts.join('\n').toUtf8());
}

} // namespace rb
