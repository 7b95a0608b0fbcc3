#include "core/targets/facilities.h"

namespace rb {
namespace {

struct Need {
    Place place;
    QString name; ///< Of the operand or the instruction.
};

class NeedSurvey {
public:
    NeedSurvey(const Program& program, const TagIndex& tags, const Target& target) {
        for (int rung = 0; rung < int(program.rungs.size()); ++rung)
            survey(*program.rungs[rung], rung, -1);
        for (const LinkedInstance& instance : program.instances)
            for (int rung = 0; rung < instance.rungs; ++rung)
                survey(*program.instanceRungs[instance.firstRung + rung], rung, instance.block->position);
        for (const InitialValue& initial : program.initialValues)
            noteOperand(initial.operand, {});
        if (target.uart == UartRole::DisplayHost)
            surveyExchanges(resolveExchanges(target, tags).value_or(ExchangeTable()));
        surveyRetained(tags.tags(), -1);
        for (const LinkedInstance& instance : program.instances)
            surveyRetained(instance.block->source.variables, instance.block->position);
    }

    std::map<Facility, Need> needs;

private:
    void noteOperand(Operand operand, const Place& place) {
        if (operand.isAnalog())
            needs.try_emplace(operand.area == Area::AnalogIn ? Facility::AnalogInputs : Facility::Pwm,
                              Need{place, operand.toString()});
    }

    void survey(const CheckedRung& rung, int index, int block) {
        for (const Use& use : rung.uses)
            noteOperand(use.operand, {.rung = index, .row = use.row, .column = use.column, .block = block});
        for (const Step& step : rung.network.steps)
            if (step.info().family == Family::Text)
                needs.try_emplace(Facility::Text,
                                  Need{{.rung = index, .row = step.row, .column = step.column, .block = block},
                                       step.info().mnemonic});
    }

    void surveyExchanges(const ExchangeTable& table) {
        for (const ExchangeTable::Range& range : table.ranges)
            for (const Operand operand : range.operands)
                noteOperand(operand, {});
        noteOperand(table.interruptWord.value_or(Operand()), {});
    }

    void surveyRetained(const QList<Tag>& tags, int block) {
        for (int tag = 0; tag < tags.size(); ++tag)
            if (tags[tag].retain)
                needs.try_emplace(Facility::RetainedValues, Need{{.tag = tag, .block = block}, tags[tag].name});
    }
};

Text lackOf(Facility facility) {
    switch (facility) {
    case Facility::AnalogInputs: return Text::tr("The target %1 has no analogue inputs, so it cannot read %2. %3");
    case Facility::Pwm: return Text::tr("The target %1 has no PWM outputs, so it cannot drive %2. %3");
    case Facility::RetainedValues: return Text::tr("The target %1 has no retained values, so %2 cannot be RETAIN. %3");
    case Facility::Text: return Text::tr("The target %1 has no text on the UART, so it cannot run %2. %3");
    }
    return {};
}

Text whereToFind(Facility facility) {
    QStringList having;
    for (const TargetKind& kind : targetKinds())
        if (kind.facilities.contains(facility))
            having << kind.keyword;
    if (having.isEmpty())
        return Text::tr("No target has this yet: only the simulator runs it.");
    return Text::tr("Use the simulator, or one of these targets: %1.").arg(having.join(", "));
}

} // namespace

Diagnostics checkFacilities(const Program& program, const TagIndex& tags, const Target& target) {
    Diagnostics problems;
    const NeedSurvey survey(program, tags, target);
    for (const auto& [facility, need] : survey.needs)
        if (!target.info().facilities.contains(facility))
            problems << errorAt(need.place,
                                lackOf(facility).arg(target.info().keyword).arg(need.name).arg(whereToFind(facility)));
    return problems;
}

} // namespace rb
