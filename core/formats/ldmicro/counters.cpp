#include "core/formats/ldmicro/elements.h"

namespace rb::ldmicro {
namespace {

/// It stops at its limit. CTU is on from there, and CTD until there.
Circuit boundedCounter(const SourceElement& source, const Value& count, const Value& limit, bool onEdge) {
    const bool up = source.keyword == "CTU", canUseOurs = onEdge && count.kind == Value::Kind::Counter;
    Circuit circuit = source.one(up ? Op::Less : Op::Greater, {count.text, limit.text});
    if (canUseOurs && up) {
        circuit.push_back(source.make(Op::CountUp, {count.text, limit.text}));
    } else if (canUseOurs && limit.isConstant() && limit.number < wordMax) {
        circuit.push_back(source.make(Op::CountDown, {count.text, Value::constant(limit.number + 1).text}));
    } else {
        append(circuit,
               {source.make(up ? Op::Add : Op::Subtract, {count.text, "#1", count.text}), source.never(),
                source.make(Op::Invert), source.make(up ? Op::GreaterEqual : Op::Greater, {count.text, limit.text})});
    }
    return circuit;
}

/// A ring, upward or downward, which passes power as it starts again.
Circuit ringCounter(const SourceElement& source, const Value& count, const Value& limit, const Value& start) {
    const bool up = source.keyword == "CTC";
    return {source.make(up ? Op::Add : Op::Subtract, {count.text, "#1", count.text}),
            source.make(up ? Op::Greater : Op::Less, {count.text, limit.text}),
            source.make(Op::Move, {start.text, count.text})};
}

} // namespace

/// LDmicro 2's counters are ours. Later ones have two more fields: the value that they start from, and what they count.
Converted counter(const SourceElement& source) {
    static const QHash<QString, Op> plain = {{"CTU", Op::CountUp}, {"CTD", Op::CountDown}, {"CTC", Op::RingCounter}};
    static const QHash<QString, Op> triggers = {
        {"/", Op::OneShotUp}, {"\\", Op::OneShotDown}, {"-", Op::Wire}, {"o", Op::Invert}};
    const QString& kind = source.keyword;
    const QStringList& fields = source.fields;
    const Op trigger = triggers.value(fields.value(3, "/"), Op::Empty);
    if (fields.size() < 2 || trigger == Op::Empty || (fields.size() > 3 && !source.has(4)))
        return std::nullopt;
    const auto limit = source.value(fields[1]), start = source.value(fields.value(2, "0"));
    const auto count = limit && start ? source.destination(fields[0]) : std::nullopt;
    if (!count || count->isPort())
        return std::nullopt;
    const bool isPlain =
        plain.contains(kind) && start->text == "#0" && trigger == Op::OneShotUp && count->kind == Value::Kind::Counter;
    if (isPlain && (!source.survey.isNewFormat || kind == "CTC")) {
        if (kind != "CTC" && fields.size() > 2)
            source.note(
                Text::tr(
                    "%1 runs as in LDmicro 2, because the file has format 0.1. In LDmicro 5 it would stop at its limit, and a CTD would be off there.")
                    .arg(fields[0]));
        return source.one(plain[kind], {count->text, limit->text});
    }
    Circuit circuit;
    if (!start->isConstant())
        circuit = {Part::branch({source.never(), source.make(Op::Invert), source.make(Op::Contact, {"FIRST_SCAN"}),
                                 source.make(Op::Move, {start->text, count->text})})};
    if (trigger != Op::Wire)
        circuit.push_back(source.make(trigger));
    if (kind == "CTU" || kind == "CTD")
        append(circuit, boundedCounter(source, *count, *limit, trigger == Op::OneShotUp || trigger == Op::OneShotDown));
    else
        append(circuit, ringCounter(source, *count, *limit, *start));
    return circuit;
}

} // namespace rb::ldmicro
