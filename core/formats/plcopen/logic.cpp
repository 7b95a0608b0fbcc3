#include "core/formats/plcopen/logic.h"

#include <numeric>

namespace rb::plcopen {
namespace {

/// Legs in parallel, with the parts that they start with in common taken out in front.
Circuit factored(std::vector<Circuit> legs) {
    std::vector<std::vector<Circuit>> groups;
    for (Circuit& leg : legs) {
        const auto alike = std::find_if(groups.begin(), groups.end(), [&](const std::vector<Circuit>& group) {
            return leg.empty() || group[0].empty() ? leg.size() == group[0].size() : isSamePart(group[0][0], leg[0]);
        });
        if (alike == groups.end())
            groups.push_back({std::move(leg)});
        else
            alike->push_back(std::move(leg));
    }
    std::vector<Circuit> joined;
    for (std::vector<Circuit>& group : groups) {
        if (group.size() == 1 || group[0].empty()) {
            joined.push_back(std::move(group[0]));
            continue;
        }
        joined.push_back({group[0][0]});
        for (Circuit& leg : group)
            leg.erase(leg.begin());
        append(joined.back(), factored(std::move(group)));
    }
    return joined.size() == 1 ? std::move(joined[0]) : Circuit{Part::parallel(std::move(joined))};
}

std::optional<Op> contraryOf(Op op) {
    for (const auto& [one, other] : {std::pair(Op::Contact, Op::ContactNot), std::pair(Op::Equal, Op::NotEqual),
                                     std::pair(Op::Less, Op::GreaterEqual), std::pair(Op::Greater, Op::LessEqual)})
        if (op == one || op == other)
            return op == one ? other : one;
    return std::nullopt;
}

} // namespace

void Logic::noteOnce(const Text& message) {
    if (!m_noted.contains(message.toString()))
        note(message);
    m_noted.insert(message.toString());
}

QString Logic::helper(const QString& purpose, FreeKind kind) {
    return m_builder.addHelper(origin.stem + '_' + purpose, kind, origin.line);
}

Signal Logic::word(const QString& purpose, const IecType& type) {
    const Tag wanted{.name = origin.stem + '_' + purpose, .type = type.tagType()};
    return Signal::word(m_builder.addTypedHelper(wanted, FreeKind::Word, origin.line), type);
}

bool Logic::isOff(const Circuit& power) {
    return power.size() == 1 && power[0].element == Element{Op::Contact, {"ALWAYS_OFF"}};
}

Circuit Logic::split(Circuit power) {
    if (sizeOf(power) <= 1)
        return power;
    note(Text::tr("This network is too large for one rung, so a relay carries a part of it."));
    return stored(std::move(power), "part");
}

Circuit Logic::both(Circuit first, Circuit second) {
    if (first.empty() || second.empty())
        return first.empty() ? std::move(second) : std::move(first);
    // An inverter or a one-shot works on all that is to its left, so only plain conditions can come second.
    if (!holdsOnlyConditions(second) && holdsOnlyConditions(first))
        std::swap(first, second);
    if (!holdsOnlyConditions(second))
        second = stored(std::move(second), "and");
    for (Circuit* each : {&first, &second})
        if (sizeOf(first) + sizeOf(second) > maxConditionSize)
            *each = split(std::move(*each));
    append(first, std::move(second));
    return first;
}

Circuit Logic::either(std::vector<Circuit> legs) {
    std::erase_if(legs, isOff);
    if (legs.size() < 2)
        return legs.empty() ? off() : std::move(legs[0]);
    if (legs.size() <= maxConditionSize)
        if (Circuit whole = factored(legs); sizeOf(whole) <= maxConditionSize)
            return whole;
    const auto middle = legs.begin() + qsizetype(legs.size() / 2);
    Circuit upper = split(either({legs.begin(), middle}));
    return factored({std::move(upper), split(either({middle, legs.end()}))});
}

Circuit Logic::unlessAny(Circuit power, const QStringList& relays) {
    for (const QString& relay : relays)
        power = both(std::move(power), opposite(contact(relay)));
    return power;
}

Circuit Logic::anyOf(const QStringList& relays) {
    if (relays.contains("ALWAYS_ON"))
        return {};
    std::vector<Circuit> legs;
    for (const QString& relay : relays)
        legs.push_back(contact(relay));
    return either(std::move(legs));
}

Circuit Logic::opposite(Circuit power) {
    if (power.empty() || isOff(power))
        return power.empty() ? off() : Circuit();
    const auto contrary = power.size() == 1 ? contraryOf(power[0].element.op) : std::nullopt;
    if (!contrary)
        return through(std::move(power), Op::Invert);
    power[0].element.op = *contrary;
    return power;
}

Circuit Logic::through(Circuit power, Op op) {
    if (op != Op::Invert && power.size() == 1 && power[0].element.op == Op::Contact) {
        power[0].element.op = op == Op::OneShotUp ? Op::ContactUp : Op::ContactDown;
        return power;
    }
    if (sizeOf(power) >= maxConditionSize)
        power = split(std::move(power));
    append(power, only(op));
    return power;
}

Circuit Logic::stored(Circuit power, const QString& purpose) {
    const QString relay = helper(purpose, FreeKind::Relay);
    drive(std::move(power), Op::Out, {relay});
    return contact(relay);
}

Circuit Logic::repeatable(Circuit power, const QString& purpose, const QStringList& written) {
    constexpr int shortCondition = 6;
    const bool changes =
        std::any_of(written.begin(), written.end(), [&](const QString& tag) { return mentions(power, tag); });
    if (!changes && holdsOnlyConditions(power) && sizeOf(power) <= shortCondition)
        return power;
    return stored(std::move(power), purpose);
}

Circuit Logic::asPower(const Signal& signal) {
    if (signal.kind == Signal::Kind::Bit)
        return signal.power;
    if (signal.kind == Signal::Kind::Foreign)
        return only(Op::Placeholder, {signal.text.simplified()});
    const Signal number = asNumber(signal);
    if (number.constant)
        return *number.constant != 0 ? Circuit() : off();
    return only(Op::NotEqual, {asWord(number), "#0"});
}

Signal Logic::standIn(const QString& source) {
    constexpr size_t mostInRung = 8;
    if (m_placeholders.size() == mostInRung)
        m_merger.add(std::exchange(m_placeholders, {}), origin.network, origin.line);
    append(m_placeholders, only(Op::Placeholder, {source.simplified()}));
    return Signal::word("?"); // Not a number, which would run once the placeholder was deleted.
}

Signal Logic::asNumber(const Signal& signal) {
    if (signal.kind == Signal::Kind::Word)
        return signal;
    if (signal.kind == Signal::Kind::Foreign)
        return standIn(signal.text);
    if (signal.kind == Signal::Kind::Time)
        return ticksOf(signal);
    if (signal.power.empty() || isOff(signal.power))
        return Signal::number(signal.power.empty() ? 1 : 0);
    Signal number = word("number", intType());
    drive(signal.power, Op::Out, {number.text + ".0"});
    return number;
}

Signal Logic::ticksOf(const Signal& time) {
    const qint64 ticks = ticksIn(time.timeUs, tickUs());
    if (!dintType().holds(double(ticks)))
        return standIn(timeLiteral(time.timeUs));
    const bool isWhole = ticks * tickUs() == time.timeUs;
    if (ticks > wordMax || !time.text.isEmpty())
        m_findings.needLongTimes();
    if (!isWhole)
        note(Text::tr("%1 was rounded up to whole ticks.")
                 .arg(time.text.isEmpty() ? timeLiteral(time.timeUs) : origin.stem));
    Signal number = time.text.isEmpty() ? Signal::number(double(ticks), &timeType()) : word("ticks", dintType());
    number.holdsTicks = true;
    if (time.text.isEmpty())
        return number;
    const qint64 common = std::gcd(time.timeUs, tickUs()), factor = time.timeUs / common, divisor = tickUs() / common;
    if (isWhole)
        drive(guard, Op::Multiply, {time.text, Signal::number(double(ticks)).text, number.text});
    else
        drive(guard, Op::Calculate,
              {number.text, '(' + time.text + QString(" * %1 + %2) / %3").arg(factor).arg(divisor - 1).arg(divisor)});
    return number;
}

QString Logic::asWord(const Signal& signal) {
    const Signal number = asNumber(signal);
    if (!number.pending)
        return number.text;
    const Signal result = word("value", number.isUnwrapped() ? dintType() : *number.type);
    work(unlessAny(guard, number.doubts), number, result);
    return result.text;
}

void Logic::work(Circuit power, const Signal& number, const Signal& target) {
    if (!number.pending)
        return drive(std::move(power), Op::Move, {number.text, target.text});
    const QStringList& operands = number.pending->operands;
    if (operands.isEmpty())
        return drive(std::move(power), Op::Calculate, {target.text, number.text});
    // Among INTs, our elements take no wider constant.
    const bool isTooWide = target.type->storage() == NumberType::Int && number.isUnwrapped() &&
                           std::any_of(operands.begin(), operands.end(), [](const QString& each) {
                               return each.startsWith('#') && !intType().holds(each.mid(1).toDouble());
                           });
    if (isTooWide)
        return drive(std::move(power), Op::Move, {asWord(number), target.text});
    drive(std::move(power), number.pending->op, operands + QStringList{target.text});
}

QString Logic::asTime(const Signal& signal) {
    const bool isTime = signal.kind == Signal::Kind::Time && signal.timeUs <= maxDurationUs;
    if (isTime && signal.text.isEmpty())
        return formatDuration(signal.timeUs);
    Signal factor = isTime ? Signal::word(signal.text, dintType()) : asNumber(signal);
    if (factor.text == "?")
        return "?";
    if (factor.constant == 0)
        return "0ms";
    if (factor.isReal()) {
        const Signal copy = word("PT", dintType());
        drive(guard, Op::Move, {asWord(factor), copy.text});
        factor = copy;
    }
    return asWord(factor) + '*' + formatDuration(isTime ? signal.timeUs : tickUs());
}

Circuit Logic::withPlaceholders(Circuit power) {
    append(power, std::exchange(m_placeholders, {}));
    return power;
}

void Logic::drive(Circuit power, Op op, const QStringList& args) {
    if (m_builder.hasFailed())
        return;
    power = withPlaceholders(std::move(power));
    // This shows that an output which is always powered is meant to be.
    if (power.empty() && instruction(op).family != Family::Data && op != Op::Call && op != Op::Placeholder)
        power = contact("ALWAYS_ON");
    append(power, only(op, args));
    m_merger.add(std::move(power), origin.network, origin.line);
}

void Logic::finish() {
    if (!m_placeholders.empty())
        m_merger.add(std::exchange(m_placeholders, {}), origin.network, origin.line);
    m_merger.finish();
}

void Logic::assignWhile(const Circuit& enable, Circuit value, const QString& bit) {
    if (enable.empty() && !(setsConstants && (value.empty() || isOff(value))))
        return drive(std::move(value), Op::Out, {bit});
    if (value.empty() || isOff(value))
        return drive(enable, value.empty() ? Op::Set : Op::Reset, {bit});
    const Circuit gate = repeatable(enable, "EN");
    Circuit taken = both(gate, std::move(value));
    drive(either({std::move(taken), both(opposite(gate), contact(bit))}), Op::Out, {bit});
}

} // namespace rb::plcopen
