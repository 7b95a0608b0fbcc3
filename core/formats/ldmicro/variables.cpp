#include "core/formats/ldmicro/variables.h"

#include "core/formats/ldmicro/fields.h"

#include <QRegularExpression>

namespace rb::ldmicro {

Value Value::constant(qint64 number) {
    return {Kind::Constant, '#' + QString::number(number), bytesFor(number), number};
}

QString typeFor(int bytes) {
    return bytes > 2 ? "DINT" : "";
}

QString Variables::bit(const QString& name, int line) {
    if (m_bits.contains(name))
        return m_bits.value(name);
    if (name == "ROverflowFlagV")
        m_builder.note(
            line,
            Text::tr("LDmicro sets %1 when a sum overflows. Here it is a plain relay: use MATH_ERROR.").arg(name));
    FreeKind kind = FreeKind::Relay;
    if (name.startsWith('X'))
        kind = FreeKind::Input;
    else if (name.startsWith('Y'))
        kind = FreeKind::Output;
    return *m_bits.insert(name, m_builder.addTag(name, kind, line));
}

std::optional<Value> Variables::value(const QString& field, int line) {
    if (const auto number = readNumber(field, m_survey.isNewFormat)) {
        if (number->isCutShort)
            m_builder.note(line, Text::tr("%1 is not a proper number. It is taken as %2, as LDmicro reads it.")
                                     .arg(field)
                                     .arg(number->value));
        Value constant = Value::constant(number->value);
        constant.isPattern = number->isPattern;
        return constant;
    }
    if (m_numbers.contains(field))
        return m_numbers.value(field);
    auto found = isName(field) ? variable(field, line) : port(field, line);
    if (found)
        m_numbers.insert(field, *found);
    return found;
}

Value Variables::variable(const QString& name, int line) {
    Value value{.bytes = m_survey.bytesOf(name)};
    FreeKind kind = FreeKind::Word;
    qint64 initial = 0;
    if (m_survey.counters.contains(name)) {
        initial = readNumber(m_survey.counters[name].initial, m_survey.isNewFormat).value_or(Number()).value;
        if (!value.isWide()) {
            kind = FreeKind::Counter;
            value.kind = Value::Kind::Counter;
        }
    } else if (m_survey.timers.contains(name) && m_survey.countsInWord(name)) {
        initial = m_survey.timers[name].initial;
    } else if (m_survey.timers.contains(name)) {
        kind = FreeKind::Timer;
        value.kind = Value::Kind::Timer;
    }
    if (const int listed = m_survey.listedBytes(name, value.bytes);
        listed != value.bytes && m_survey.computed.contains(name) && !m_survey.timers.contains(name))
        m_builder.note(line, Text::tr("%1 has %2 bits in LDmicro, but %3 here. It overflows at another value.")
                                 .arg(name)
                                 .arg(qint64(listed) * 8)
                                 .arg(qint64(value.bytes) * 8));
    Tag tag{.name = name};
    tag.initial = initial == 0 ? QString() : QString::number(initial);
    tag.type = typeFor(value.bytes);
    tag.retain = m_survey.retained.contains(name);
    value.text = m_builder.addTypedTag(tag, kind, line);
    return value;
}

/// A port takes a whole channel, after those that the X and Y names fill.
std::optional<Value> Variables::port(const QString& name, int line) {
    static const QRegularExpression form("^#(PORT|PIN|TRIS)[A-Z]$");
    if (!form.match(name).hasMatch() || m_survey.listedBytes(name, 1) != 1)
        return std::nullopt;
    if (name.startsWith("#TRIS")) {
        m_builder.note(
            line, Text::tr("%1 is a plain word here. It does not change which pins are inputs or outputs.").arg(name));
        return helper(name.mid(1), 1, line);
    }
    // On a PIC, the pins are read through PORT too.
    const bool isOutput = name.startsWith("#PORT") && m_survey.written.contains(name);
    const int filled = int((isOutput ? m_survey.outputs : m_survey.inputs).size() + 7) / 8;
    const auto channel = isOutput
                             ? m_builder.taken().firstFree(Area::Channel, filled, firstRelayChannel)
                             : m_builder.taken().firstFree(Area::Channel, firstInputChannel + filled, channelCount);
    if (!channel)
        return std::nullopt;
    const Text difference =
        isOutput
            ? Text::tr(
                  "The port %1 is the output channel %2. It reads as what was last written. X and Y names on its pins are separate bits here.")
            : Text::tr("The port %1 is the input channel %2. X and Y names on its pins are separate bits here.");
    m_builder.note(line, difference.arg(name).arg(channel->toString()));
    return Value{isOutput ? Value::Kind::OutputPort : Value::Kind::InputPort,
                 m_builder.addTypedHelper({name.mid(1), channel->toString()}, FreeKind::Word, line), 1};
}

std::optional<QString> Variables::analog(Area area, const QString& name, int line) {
    const bool isInput = area == Area::AnalogIn;
    const QString hint = isInput ? name + "_input" : name + "_output";
    if (m_analog.contains(hint))
        return m_analog.value(hint);
    const auto free = m_builder.taken().firstFree(area, 0, isInput ? analogInCount : analogOutCount);
    if (!free)
        return std::nullopt;
    const Text difference =
        isInput
            ? Text::tr("%1 reads %2, which is sampled once a scan. LDmicro's pin and reference voltage are not kept.")
            : Text::tr(
                  "The PWM output %1 is %2, where 1000 is always on. A duty beyond its range is clamped. LDmicro's pin and frequency are not kept.");
    m_builder.note(line, difference.arg(name).arg(free->toString()));
    return *m_analog.insert(hint, m_builder.addTypedHelper({hint, free->toString()}, FreeKind::Word, line));
}

Value Variables::helper(const QString& hint, int bytes, int line) {
    Tag tag{.name = hint};
    tag.type = typeFor(bytes);
    return {Value::Kind::Word, m_builder.addTypedHelper(tag, FreeKind::Word, line), bytes};
}

QString Variables::shared(const Tag& wanted, FreeKind kind, int line) {
    if (!m_shared.contains(wanted.name))
        m_shared.insert(wanted.name, m_builder.addTypedHelper(wanted, kind, line));
    return m_shared.value(wanted.name);
}

bool Variables::redefinesTable(const QString& name, const QStringList& values) {
    if (!m_tables.contains(name))
        m_tables.insert(name, values);
    return m_tables.value(name) != values;
}

} // namespace rb::ldmicro
