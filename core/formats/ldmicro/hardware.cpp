#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/series.h"

namespace rb::ldmicro {

/// The variable keeps its value while the element has no power.
Converted readAdc(const SourceElement& source) {
    const bool isWellFormed = source.has(1) || source.has(2); // The second field chooses the reference voltage.
    const auto destination = isWellFormed ? source.destination(source.fields[0]) : std::nullopt;
    const auto input =
        destination ? source.variables.analog(Area::AnalogIn, source.fields[0], source.line) : std::nullopt;
    if (!input)
        return std::nullopt;
    Series series(source);
    series.move({Value::Kind::Word, *input}, *destination);
    return series.finish();
}

/// The fields are the duty and the frequency, and in newer files the output's name and the range of the duty.
Converted setPwm(const SourceElement& source) {
    static const QHash<QString, int> ranges = {{"0-100%", 100}, {"0-256", 256}, {"0-512", 512}, {"0-1024", 1024}};
    const int range = ranges.value(source.fields.value(3, "0-100%"));
    QString name = source.fields.value(2);
    if (!name.startsWith('P'))
        name.prepend('P');
    const auto duty = source.fields.size() >= 2 && range > 0 ? source.value(source.fields[0]) : std::nullopt;
    const auto output = duty ? source.variables.analog(Area::AnalogOut, name, source.line) : std::nullopt;
    if (!output)
        return std::nullopt;
    if (duty->isConstant())
        return source.one(Op::Move,
                          {Value::constant(std::clamp<qint64>(duty->number, 0, range) * 1000 / range).text, *output});
    Series series(source);
    // A byte's top bit is no sign here: it could not reach the upper half of its range.
    const QString bits = (duty->bytes == 1 ? series.withZeros(*duty, 2) : *duty).text;
    const QString limited = "LIMIT(0, " + bits + " , " + QString::number(range) + ')';
    series.add(Op::Calculate, {*output, limited + (range == 100 ? " * 10" : " * 1000 / " + QString::number(range))});
    return series.finish();
}

Converted stopPwm(const SourceElement& source) {
    const auto output = source.variables.analog(Area::AnalogOut, source.fields[0], source.line);
    return output ? Converted(source.one(Op::Move, {"#0", *output})) : std::nullopt;
}

/// When first powered, it loads the variable from the EEPROM. In each later powered scan it stores the variable there.
Converted persist(const SourceElement& source) {
    const auto operands = source.operands(1);
    if (!operands)
        return std::nullopt;
    const Value& variable = operands->at(0);
    if (source.survey.retainingLines.contains(source.line)) {
        source.builder.noteFile(
            source.line,
            Text::tr("%1 is retained. On a new board it has its initial value; in LDmicro, whatever the EEPROM holds.")
                .arg(source.fields[0]));
        return Circuit();
    }
    Tag tag{.name = variable.text + "_stored"};
    tag.type = typeFor(variable.bytes);
    tag.retain = true;
    const QString stored = source.builder.addTypedHelper(tag, FreeKind::Word, source.line);
    const QString isLoaded = source.newRelay(variable.text + "_loaded");
    source.note(
        Text::tr(
            "%1 is kept in the retained word %2. On a new board that is zero; in LDmicro, whatever the EEPROM holds.")
            .arg(source.fields[0])
            .arg(stored));
    return Circuit{Part::branch({source.make(Op::Contact, {isLoaded}), source.make(Op::Move, {variable.text, stored})}),
                   Part::branch({source.make(Op::ContactNot, {isLoaded}),
                                 source.make(Op::Move, {stored, variable.text}), source.make(Op::Set, {isLoaded})})};
}

} // namespace rb::ldmicro
