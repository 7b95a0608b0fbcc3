#include "core/formats/ldmicro/elements.h"

#include "core/formats/ldmicro/series.h"

namespace rb::ldmicro {
namespace {

Converted contact(const SourceElement& given) {
    SourceElement source = given;
    // The third field only tells LDmicro's simulator to start with the input high.
    if (source.fields.value(2) == "1") {
        source.note(Text::tr("LDmicro's simulator starts with %1 on. Here inputs start off.").arg(source.fields[0]));
        source.fields[2] = "0";
    }
    if (!source.has(2) || (source.fields[1] != "0" && source.fields[1] != "1"))
        return std::nullopt;
    return source.one(source.fields[1] == "1" ? Op::ContactNot : Op::Contact,
                      {source.variables.bit(source.fields[0], source.line)});
}

/// Changes the bit each time that power arrives.
Circuit toggle(const SourceElement& source, const QString& bit) {
    const QString wasOn = source.newRelay(bit + "_was");
    return {Part::branch(
        {source.make(Op::OneShotUp),
         Part::branch({source.make(Op::Contact, {bit}), source.make(Op::Out, {wasOn}), source.make(Op::Reset, {bit})}),
         source.make(Op::ContactNot, {wasOn}), source.make(Op::Set, {bit})})};
}

Converted coil(const SourceElement& source) {
    static const QHash<QString, Op> kinds = {
        {"000", Op::Out}, {"100", Op::OutNot}, {"010", Op::Set}, {"001", Op::Reset}};
    const QString flags = source.fields.mid(1, 3).join(QString());
    if (source.has(4) && kinds.contains(flags))
        return source.one(kinds[flags], {source.variables.bit(source.fields[0], source.line)});
    if (source.has(5) && flags == "000" && source.fields[4] == "1")
        return toggle(source, source.variables.bit(source.fields[0], source.line));
    return std::nullopt;
}

Converted reset(const SourceElement& source) {
    if (!source.has(1))
        return std::nullopt;
    const QString& name = source.fields[0];
    const bool isCounter = source.survey.counters.contains(name);
    if (!isCounter && !source.survey.timers.contains(name))
        return name.startsWith('P') ? stopPwm(source) : std::nullopt;
    const auto start = source.value(isCounter ? source.survey.counters[name].resetTo : "0");
    const auto target = source.variables.value(name, source.line);
    if (!start || !target)
        return std::nullopt;
    if (start->text == "#0" && (target->kind == Value::Kind::Timer || target->kind == Value::Kind::Counter))
        return source.one(Op::Reset, {target->text});
    Series series(source);
    series.move(*start, *target);
    return series.finish();
}

/// The elements that have no fields.
Converted bare(const SourceElement& source) {
    const QString& keyword = source.keyword;
    if (!source.has(0))
        return std::nullopt;
    if (keyword == "OSR" || keyword == "OSF")
        return source.one(keyword == "OSR" ? Op::OneShotUp : Op::OneShotDown);
    if (keyword == "OPEN")
        return Circuit{source.never()};
    if (keyword == "OSL") { // Off until power first comes; then on, but for the scan in which it goes.
        const QString seen = source.newRelay("Osl_seen");
        return Circuit{Part::branch(source.one(Op::Set, {seen})), source.make(Op::OneShotDown), source.make(Op::Invert),
                       source.make(Op::Contact, {seen})};
    }
    if (keyword == "OSC") { // On in every second powered scan, from the first.
        const QString phase = source.newRelay("Osc_phase");
        return Circuit{source.make(Op::ContactNot, {phase}), source.make(Op::Out, {phase})};
    }
    if (keyword == "CLRWDT")
        source.note(Text::tr("CLRWDT was left out. A program here does not look after a watchdog."));
    return Circuit();
}

using Converter = Converted (*)(const SourceElement&);

QHash<QString, Converter> makeConverters() {
    const QList<std::pair<QString, Converter>> families = {
        {"CONTACTS", contact},
        {"COIL", coil},
        {"RES", reset},
        {"OSR OSF OSL OSC OPEN SHORT PLACEHOLDER CLRWDT", bare},
        {timerKinds.join(' '), timer},
        {"TIME2COUNT", timeToCount},
        {counterKinds.join(' '), counter},
        {"MOVE", moveValue},
        {"EQU NEQ GRT GEQ LES LEQ", compareValues},
        {"ADD SUB MUL DIV MOD", calculate},
        {"NEG", negate},
        {"BIN2BCD", toBcd},
        {"BCD2BIN", fromBcd},
        {"RANDOM SEED_RANDOM", randomNumber},
        {"AND OR XOR NOT", bitLogic},
        {"SHL SHR SR0 ROL ROR", shift},
        {"SET_BIT CLEAR_BIT", changeBit},
        {"IF_BIT_SET IF_BIT_CLEAR", testBit},
        {"SWAP OPPOSITE", reorderBits},
        {"BUS", bus},
        {"SHIFT_REGISTER", shiftRegister},
        {"LOOK_UP_TABLE", lookUpTable},
        {"PIECEWISE_LINEAR", piecewiseLinear},
        {"7SEGMENTS", sevenSegments},
        {"READ_ADC", readAdc},
        {"SET_PWM", setPwm},
        {"PERSIST", persist},
        {"UART_SEND UART_SENDn", uartSend},
        {"UART_RECV UART_RECVn", uartReceive},
        {"UART_SEND_READY UART_SEND_BUSY UART_UDRE", uartIsReady},
        {"UART_RECV_AVAIL", uartHasByte},
        {"FORMATTED_STRING", formattedString},
    };
    QHash<QString, Converter> converters;
    for (const auto& [keywords, converter] : families)
        for (const QString& keyword : keywords.split(' '))
            converters.insert(keyword, converter);
    return converters;
}

} // namespace

Converted convert(const SourceElement& source) {
    static const QHash<QString, Converter> converters = makeConverters();
    const Converter converter = converters.value(source.keyword);
    return converter ? converter(source) : std::nullopt;
}

} // namespace rb::ldmicro
