#pragma once

#include "core/formats/plcopen/numbers.h"
#include "core/formats/plcopen/user_blocks.h"

namespace rb::plcopen {

/// What a variable carries. `path` is that of the instance that holds it, with its dot.
Signal signalOf(Logic& logic, const Variable& variable, const QString& path = {});

/// Where a block keeps an output between rungs and scans. The relay or word is added when it is first asked for.
Signal keptOutput(Logic& logic, Variable& instance, const QString& pin);

/// Builds one call of a block from our elements.
class BlockCall {
public:
    /// What the rest of the body needs of the block.
    struct Needs {
        QSet<QString> pins; ///< The outputs that anything reads.
        QString atOnce;     ///< An output that is read once, and straight away, so that it need not be kept.
        std::optional<Signal> destination; ///< A word that is all that OUT feeds, and may be written directly.
        bool enableIsOnlyForDestination = false;
        bool isInExpression = false;       ///< The result may be left pending.
        bool presetMayChange = false;      ///< Whether the program can change a timer's PT, or it is zero.
        bool hasOnlyShortTimes = false;    ///< Sums of times stay in one word, as a plain ladder has always had them.
        const IecType* expected = nullptr; ///< The type of a function whose inputs have none.
    };

    /// `name` is the type as the source spells it. A function, which has no instance, gets one that only holds its
    /// outputs.
    BlockCall(Logic& logic, const QString& name, const BlockType& type, Variable& instance, Needs needs)
        : m_logic(logic), m_numbers(logic), m_name(name), m_type(type), m_instance(instance),
          m_needs(std::move(needs)) {}

    void setEnable(Circuit power);
    void addInput(const QString& pin, Signal signal) { m_inputs.emplace_back(pin, std::move(signal)); }
    /// The variable that takes the value of an in-out pin afterwards.
    void addReturn(const QString& pin, Signal target);
    /// `outside` is the global that a block's variable stands for, as the caller sees it.
    void addGlobal(const Variable& inside, const Signal& outside);
    /// Writes the rungs, and gives the outputs by pin.
    QHash<QString, Signal> build();
    bool wroteDestination() const { return m_wroteDestination; }

private:
    /// A variable of a user's block, and what it takes or gives.
    struct Passed {
        const Variable* inside;
        Signal outside;
    };

    bool fitsType() const;
    void buildPlaceholder();
    Signal input(const QString& pin) const;
    Circuit power(const QString& pin) { return m_logic.asPower(input(pin)); }
    Signal keptSignal(const QString& pin);
    QString kept(const QString& pin) { return keptSignal(pin).place(); }
    void giveBit(const QString& pin, Circuit value);
    void giveEnable(const Circuit& value);

    // In functions.cpp.
    void buildFunction();
    void orderInputs();
    void buildLogic();
    void buildCompare();
    void buildArithmetic(Op op);
    bool buildTimeProduct();
    void buildRotation();
    void buildCopy();
    void buildChoice();
    void keepTruth();

    // In function_results.cpp.
    std::vector<Signal> takeData();
    void giveResult(Circuit value);
    void giveResult(const Signal& value, Circuit defined = {}) { giveResult(Op::Move, {value}, std::move(defined)); }
    void giveResult(Op op, std::vector<Signal> args, Circuit defined = {});
    void writeResult(const Circuit& runs, Op op, const std::vector<Signal>& args, const Signal& target);

    // In conversion_blocks.cpp.
    void buildConversion();
    void buildSeconds();
    void buildBcd();

    // In function_blocks.cpp.
    void buildFunctionBlock();
    void buildTimer();
    Signal presetInUse();
    void countTick(const Circuit& counts, const Circuit& restarts, const QString& ticks);
    void buildCounter();
    void countOnce(const Circuit& pulse, Op op, const Signal& count, const Signal& preset);
    void buildLatch();
    Circuit sampled(const QString& pin);
    void giveState(const QString& pin, Circuit value);

    // In user_call.cpp.
    void buildUserCall();
    QStringList pinsFor(const Variable& inside, const Signal& value);
    QString bitArgument(Circuit power, const QString& purpose);
    void giveUserOutputs();

    Logic& m_logic;
    Numbers m_numbers;
    QString m_name;
    const BlockType& m_type;
    Variable& m_instance;
    Needs m_needs;
    Circuit m_enable;
    bool m_hasEnable = false;
    std::vector<std::pair<QString, Signal>> m_inputs;
    std::vector<Passed> m_globals, m_returns;
    const IecType* m_resultType = &intType();
    bool m_givesTime = false;
    QHash<QString, Signal> m_outputs;
    bool m_wroteDestination = false;
};

} // namespace rb::plcopen
