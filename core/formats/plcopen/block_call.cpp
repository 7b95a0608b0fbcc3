#include "core/formats/plcopen/block_call.h"

namespace rb::plcopen {
namespace {

FreeKind storageOf(const Variable& instance, const QString& pin) {
    const BlockType& type = *instance.block;
    if (pin == "TIMER" || (type.kind == BlockKind::Timer && pin == "Q" && !instance.gated))
        return FreeKind::Timer;
    if (pin == "CV")
        return instance.number && !instance.number->isLike(intType()) ? FreeKind::Word : FreeKind::Counter;
    const Variable* result = instance.user ? instance.user->member("OUT") : nullptr;
    const bool givesBit =
        type.kind <= BlockKind::Compare || type.name == "TO_BOOL" || (result && result->kind == Variable::Kind::Bit);
    return pin == "ET" || pin == "WORD" || (pin == "OUT" && !givesBit) ? FreeKind::Word : FreeKind::Relay;
}

QString addStorage(ImportBuilder& builder, const Variable& instance, const QString& pin, const IecType& type) {
    const FreeKind kind = storageOf(instance, pin);
    const bool isState = pin == "CV" || instance.block->kind == BlockKind::Latch;
    Tag wanted{.name = instance.name,
               .type = kind == FreeKind::Word ? type.tagType() : QString(),
               .retain = instance.retain && isState};
    // The timer or the count itself takes the instance's name.
    if (kind != FreeKind::Timer && pin != "CV") {
        wanted.name += '_' + pin;
        return builder.addTypedHelper(wanted, kind, instance.line);
    }
    wanted.comment = instance.comment;
    return instance.operand ? builder.addTag(instance.name, *instance.operand, instance.line, instance.comment)
                            : builder.addTypedTag(wanted, kind, instance.line);
}

} // namespace

Signal signalOf(Logic& logic, const Variable& variable, const QString& path) {
    if (!variable.holdsValue() || variable.length > 0)
        return Signal::foreign(path + variable.name);
    if (variable.fixedUs)
        return Signal::time(*variable.fixedUs);
    if (variable.kind == Variable::Kind::Bit)
        return Signal::bit(logic.contact(path + variable.tag));
    if (variable.kind == Variable::Kind::Time)
        return Signal::ticks(path + variable.tag, *variable.number);
    Signal word = Signal::word(path + variable.tag, *variable.number);
    if (word.isReal())
        word.key = variable.key;
    // A doubt that was found in this very pass has no relay yet. It is still handed on, so that one more pass will do.
    if (word.isReal() && variable.mayChange() && logic.findings().isDoubtful(word.key))
        word.doubts << (variable.doubt.isEmpty() ? "ALWAYS_OFF" : path + variable.doubt);
    return word;
}

Signal keptOutput(Logic& logic, Variable& instance, const QString& pin) {
    // A function that may not run has a result of its own, which is then zero.
    if (instance.user && pin != "ENO" && !(instance.block->isFunction() && pin == "OUT" && instance.gated)) {
        const Variable* member = instance.user->member(pin);
        return member ? signalOf(logic, *member, instance.tag + '.') : Signal::foreign(instance.name + '.' + pin);
    }
    const FreeKind kind = storageOf(instance, pin);
    const IecType& number = instance.number ? *instance.number : intType();
    const IecType& type = pin == "ET" ? logic.timeType() : number;
    QString& tag = kind == FreeKind::Timer || kind == FreeKind::Counter ? instance.tag : instance.pinTags[pin];
    if (tag.isEmpty())
        tag = addStorage(logic.builder(), instance, pin, type);
    if (pin == "ET")
        return Signal::ticks(tag, type);
    return kind == FreeKind::Word || kind == FreeKind::Counter ? Signal::word(tag, type)
                                                               : Signal::bit(logic.contact(tag));
}

void BlockCall::setEnable(Circuit power) {
    m_enable = std::move(power);
    m_hasEnable = true;
}

QHash<QString, Signal> BlockCall::build() {
    const bool again = std::exchange(m_instance.called, true);
    if (again && m_type.hasState())
        m_logic.note(
            Text::tr("%1 is called more than once. Give each block an instance of its own.").arg(m_instance.name));
    if (again || !fitsType())
        buildPlaceholder();
    else if (m_type.isUsers())
        buildUserCall();
    else if (m_type.isFunction())
        buildFunction();
    else
        buildFunctionBlock();
    return m_outputs;
}

bool BlockCall::fitsType() const {
    if (m_type.kind == BlockKind::Unknown || m_instance.block != &m_type || (m_type.isUsers() && !m_instance.user))
        return false;
    if (m_type.hasState() || m_type.isUsers())
        return std::all_of(m_inputs.begin(), m_inputs.end(),
                           [this](const auto& each) { return m_type.inputs.contains(each.first); });
    return qsizetype(m_inputs.size()) <= m_type.inputs.size() || m_type.isExtensible();
}

void BlockCall::buildPlaceholder() {
    std::vector<Circuit> feeds;
    QStringList words = {m_name, m_instance.isStandIn ? QString() : m_instance.name};
    if (m_hasEnable)
        feeds.push_back(m_enable);
    for (const auto& [pin, signal] : m_inputs) {
        if (signal.kind == Signal::Kind::Bit)
            feeds.push_back(signal.power);
        else
            words << (pin.isEmpty() ? pin : pin + ":=") +
                         (signal.kind == Signal::Kind::Time ? m_logic.asTime(signal) : signal.text);
    }
    m_logic.drive(feeds.empty() ? Circuit() : m_logic.either(std::move(feeds)), Op::Placeholder,
                  {Signal::foreign(words.join(' ').simplified()).text});
}

Signal BlockCall::input(const QString& pin) const {
    for (const auto& [name, signal] : m_inputs)
        if (name == pin)
            return signal;
    return Signal::number(0);
}

Signal BlockCall::keptSignal(const QString& pin) {
    Signal signal = keptOutput(m_logic, m_instance, pin);
    m_outputs.insert(pin, signal);
    return signal;
}

void BlockCall::giveBit(const QString& pin, Circuit value) {
    const bool isKept = m_instance.pinTags.contains(pin) || m_instance.namedPins.contains(pin);
    if (!isKept && (pin == m_needs.atOnce || value.empty() || Logic::isOff(value)))
        m_outputs.insert(pin, Signal::bit(std::move(value)));
    else if (isKept || m_needs.pins.contains(pin))
        m_logic.drive(std::move(value), Op::Out,
                      {storageOf(m_instance, pin) == FreeKind::Word ? kept(pin) + ".0" : kept(pin)});
}

void BlockCall::giveEnable(const Circuit& value) {
    if (m_needs.pins.contains("ENO"))
        giveBit("ENO", value);
}

} // namespace rb::plcopen
