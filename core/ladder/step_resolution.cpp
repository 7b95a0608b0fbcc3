#include "core/ladder/step_resolution.h"

#include "core/base/spelling.h"
#include "core/ladder/argument.h"
#include "core/ladder/duration.h"

namespace rb {
namespace {

/// Where all else is an INT, a whole constant is one too: #0xFFFF is -1, and #40000 is too large, but for a formula.
Result<void> settleConstants(const std::vector<Operand*>& operands, bool mayBeLarge) {
    const auto isWider = [](const Operand* each) {
        return each->isReal() || (!each->isConstant() && each->storedType() != NumberType::Int);
    };
    if (std::any_of(operands.begin(), operands.end(), isWider))
        return {};
    for (Operand* each : operands) {
        if (each->type == NumberType::UInt)
            *each = Operand::constant(wrappedTo(NumberType::Int, each->index));
        else if (each->type == NumberType::DInt && !mayBeLarge)
            return fail(
                Text::tr("%1 does not fit an INT. Use #-32768 to #32767, or give a tag here the type UINT or DINT.")
                    .arg(each->toString()));
    }
    return {};
}

/// Beside a pin, a plain number can only be a constant.
QString pinValueText(const QString& value, Operand pin, const TagIndex& tags) {
    if (tags.referredBy(value) >= 0)
        return value;
    const bool isChannelBit = value.startsWith('0') && parseOperand(value);
    if (pin.isWord())
        return !isChannelBit && (parseInteger(value) || parseReal(value)) ? '#' + value : value;
    const auto level = parseValueFor(pin, value.startsWith('#') ? value.mid(1) : value);
    return level ? Operand::of(*level != 0 ? Special::AlwaysOn : Special::AlwaysOff).toString() : value;
}

/// Things that people try on a pin get an answer of their own.
Text pinFault(const QString& value, const Text& general) {
    if (parseDuration(value))
        return Text::tr("A pin takes a number, and no unit. The pin's comment says what it counts in.");
    if (nameKey(value).section(' ', 0, 0) == "not")
        return Text::tr("A pin cannot be inverted. Drive a relay with a closed contact, and give that to the pin.");
    const bool hasSign = std::ranges::any_of(value.mid(1), [](QChar c) { return QStringView(u"+*/(").contains(c); });
    return hasSign && findBracket(value) < 0
               ? Text::tr("A pin takes one operand, and no formula. Work it out with CALC first.")
               : general;
}

class StepResolver {
public:
    StepResolver(Step& step, const Element& element, const TagIndex& tags)
        : m_step(step), m_element(element), m_tags(tags) {}

    QList<Text> run() {
        for (int i = 0; i < m_step.info().params.size(); ++i)
            if (takesOperand(m_element.paramAt(i)))
                resolveOperand(i);
        if (m_step.op == Op::Calculate)
            resolveFormula();
        else if (m_step.op == Op::Send)
            take(readMessage(m_element.args.value(0), m_tags), detail().message);
        else if (m_step.op == Op::Call)
            resolveCall();
        else if (m_faults.isEmpty())
            checkOperands();
        m_step.detail = std::move(m_detail);
        return m_faults;
    }

private:
    StepDetail& detail() {
        if (!m_detail)
            m_detail = std::make_shared<StepDetail>();
        return *m_detail;
    }

    template <typename T, typename Into>
    bool take(Result<T> result, Into& into) {
        if (result)
            into = std::move(*result);
        else
            m_faults << result.error();
        return result.has_value();
    }

    void note(const Result<void>& result) {
        if (!result)
            m_faults << result.error();
    }

    void resolveOperand(int position) {
        Argument argument;
        if (!take(resolveArgument(m_element.paramAt(position), m_element.args.value(position), m_tags), argument))
            return;
        m_step.operands.at(position) = argument.operand;
        m_step.timeUs = std::max(m_step.timeUs, argument.timeUs);
        if (argument.item)
            detail().items.at(position) = std::move(argument.item);
    }

    void checkOperands() {
        auto& operands = m_step.operands;
        const Family family = m_step.info().family;
        const auto arithmetic = arithmeticOf(m_step.op);
        const bool takesReal = family == Family::Compare || (arithmetic && *arithmetic < Arithmetic::Modulo);
        for (int i = 0; i < int(operands.size()) && !takesReal; ++i)
            if (operands.at(i).isReal())
                m_faults << Text::tr("%1 takes whole numbers, and %2 is a REAL. Move it to a DINT first.")
                                .arg(m_step.info().mnemonic)
                                .arg(m_element.args.value(i));
        if ((m_step.op == Op::Divide || m_step.op == Op::Modulo) && operands[1].isZero())
            m_faults << Text::tr("The divisor is zero. Use another constant or a word.");
        if (std::any_of(operands.begin(), operands.end(), [](Operand each) { return each.type != NumberType::Int; }))
            note(settleConstants({&operands.at(0), &operands.at(1), &operands.at(2)}, false));
    }

    void resolveFormula() {
        if (!take(readFormula(m_element.args.value(1), m_tags), detail().formula))
            return;
        Formula& formula = *detail().formula;
        std::vector<Operand*> operands = {&m_step.operands.at(0)};
        forEachReference(formula, false, [&](Formula& each) { operands.push_back(&each.operand); });
        note(settleConstants(operands, true));
        if (workingType(formula, m_step.operands[0]) == NumberType::Real && contains(formula, Formula::Kind::Modulo))
            m_faults << Text::tr(
                "MOD takes whole numbers, and this formula works in REAL. Work the remainder out in a CALC of its own.");
    }

    void resolveCall() {
        const QString name = m_element.args.value(1);
        const Instance* instance = m_tags.instance(name);
        if (name == "?" || !checkTagName(name) || !instance)
            m_faults << Text::tr("The call needs a name for its instance. Write it as: CALL Block Instance Pin=value");
        else if (m_tags.find(name) >= 0)
            m_faults << Text::tr("There is already a tag called %1. Choose another name.").arg(name);
        else if (!instance->block)
            m_faults << instance->fault;
        else
            linkInstance(*instance);
    }

    void linkInstance(const Instance& instance) {
        detail().instance = int(&instance - m_tags.instances().constData());
        // The checker says of a second call with this name that it is one too many.
        if (nameKey(instance.block->source.name) != nameKey(m_element.args.value(0)))
            return;
        QSet<int> given;
        for (const QString& argument : m_element.args.mid(2))
            if (PinLink link; take(resolvePin(argument, instance, given), link))
                detail().pins.push_back(std::move(link));
    }

    Result<PinLink> resolvePin(const QString& argument, const Instance& instance, QSet<int>& given) const {
        const auto [name, value] = PinText::of(argument);
        const TagIndex& inside = instance.block->names;
        const int variable = inside.find(name);
        if (variable < 0 || !inside.tags()[variable].isPin() || !argument.contains('='))
            return fail(Text::tr("\"%1\" is not a pin of %2. Write Pin=value, with one of: %3")
                            .arg(name)
                            .arg(instance.block->source.name)
                            .arg(pinNames(instance.block->source).join(", ")));
        if (given.contains(variable))
            return fail(Text::tr("The pin %1 is given twice. Remove one of them.").arg(name));
        given.insert(variable);
        const auto own = inside.operandOf(variable);
        if (!own)
            return fail(own.error());
        Operand pin = instance.start.moved(*own);
        const bool isOutput = inside.tags()[variable].role == Tag::Role::Output;
        auto outer =
            resolveArgument(pinParam(pin, isOutput), isOutput ? value : pinValueText(value, pin, m_tags), m_tags);
        const auto settled = outer.and_then([&](Argument& read) {
            return settleConstants({&pin, &read.operand}, false);
        });
        if (!settled)
            return fail(Text::tr("Pin %1: %2").arg(name).arg(pinFault(value, settled.error())));
        const Formula reference = outer->item.value_or(Formula::of(outer->operand));
        return isOutput ? PinLink{Formula::of(pin), reference, true} : PinLink{reference, Formula::of(pin), false};
    }

    Step& m_step;
    const Element& m_element;
    const TagIndex& m_tags;
    std::shared_ptr<StepDetail> m_detail;
    QList<Text> m_faults;
};

} // namespace

QList<Text> resolveStep(Step& step, const Element& element, const TagIndex& tags) {
    if (element.op == Op::Placeholder)
        return {Text::tr("\"%1\" could not be imported, and is only a placeholder. Replace or delete it.")
                    .arg(element.args.value(0))};
    return StepResolver(step, element, tags).run();
}

std::optional<Arithmetic> arithmeticOf(Op op) {
    static_assert(int(Op::FromBcd) - int(Op::Move) == int(Arithmetic::FromBcd), "The two have the same order.");
    return op >= Op::Move && op <= Op::FromBcd ? std::optional(Arithmetic(int(op) - int(Op::Move))) : std::nullopt;
}

} // namespace rb
