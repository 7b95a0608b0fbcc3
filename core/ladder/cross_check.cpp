#include "core/ladder/cross_check.h"

#include "core/ladder/operand_set.h"

#include <set>

namespace rb {
namespace {

class CrossCheck {
public:
    CrossCheck(const Program& program, const TagIndex& tags, const std::vector<Use>& outside,
               std::map<Operand, Text>& neverWritten)
        : m_program(program), m_tags(tags), m_neverWritten(neverWritten) {
        for (const auto& rung : program.rungs)
            for (const Use& use : rung->uses)
                note(use);
        for (const Use& use : outside)
            note(use);
        for (const InitialValue& initial : program.initialValues)
            m_written.insert(initial.operand);
        for (int tag = 0; tag < tags.tags().size(); ++tag)
            if (tags.tags()[tag].role == Tag::Role::Input && tags.namedBy(tag))
                m_written.insert(tags.namedBy(tag)->operand);
    }

    Diagnostics run() {
        for (int tag = 0; tag < m_tags.tags().size(); ++tag)
            if (const auto& named = m_tags.namedBy(tag);
                named && !named->operand.isConstant() && !m_used.overlaps(named->operand, named->items()))
                m_problems << warningAt({.tag = tag}, notUsed().arg(m_tags.tags()[tag].name));
        for (int index = 0; index < int(m_program.rungs.size()); ++index) {
            const CheckedRung& rung = *m_program.rungs[index];
            for (Diagnostic problem : rung.problems) {
                problem.place.rung = index;
                m_problems << problem;
            }
            for (const Use& use : rung.uses)
                checkUse(use, index);
            for (const Use& use : rung.masterControls)
                checkMasterControl(use, index);
            for (const auto& [instance, cell] : rung.calls)
                checkCall(instance, {index, cell.row, cell.column});
        }
        if (m_openControl)
            m_problems << errorAt(*m_openControl,
                                  Text::tr("This MC has no MCR. Add a rung with MCR after the rungs it controls."));
        return m_problems;
    }

private:
    Text notUsed() const {
        return m_tags.isInBlock() ? Text::tr("The variable %1 is not used. Use it or delete it.")
                                  : Text::tr("The tag %1 is not used. Use it or delete it.");
    }

    void note(const Use& use) {
        m_used.insert(use.operand, use.length);
        if (use.writes)
            m_written.insert(use.operand, use.length);
    }

    const Text& neverWritten(Operand operand) {
        Text& text = m_neverWritten[operand];
        if (text.isEmpty())
            text = Text::tr("%1 is read but never written, so it stays off. Check the operand.")
                       .arg(m_tags.nameOf(operand));
        return text;
    }

    void checkUse(const Use& use, int rung) {
        const Operand operand = use.operand;
        if (!use.writes) {
            const bool fromOutside = operand.isInput() || operand.area == Area::Special;
            if (operand.isBit() && !fromOutside && !m_written.overlaps(operand) && !m_tags.variableHolding(operand) &&
                m_reported.insert(operand))
                m_problems << warningAt(use.place(rung), neverWritten(operand));
        } else if (instruction(use.op).family == Family::Timer && !m_timers.insert(operand)) {
            m_problems << errorAt(use.place(rung),
                                  Text::tr("The timer %1 is already used by an earlier element. Use another timer.")
                                      .arg(m_tags.nameOf(operand)));
        } else if (const auto clash = clashOf(use)) {
            m_problems << warningAt(use.place(rung), clash->arg(m_tags.nameOf(operand)));
        }
    }

    /// Notes a write, and says how it competes with an earlier one for the same bit.
    std::optional<Text> clashOf(const Use& use) {
        const Operand operand = use.operand;
        const Family family = instruction(use.op).family;
        const bool latches = use.op == Op::Set || use.op == Op::Reset;
        const bool drives = (family == Family::Coil && !latches) || (family == Family::Block && operand.isBit());
        const bool computes = family == Family::Data || (family == Family::Block && operand.isWord());
        const bool hasCoil = m_coils.overlaps(operand);
        if (drives)
            m_coils.insert(operand);
        if (latches)
            m_latched.insert(operand);
        if (computes)
            m_computed.insert(operand, use.length);

        if (drives && hasCoil)
            return Text::tr("%1 already has a coil, and the last one wins. Join the conditions in one rung.");
        if ((drives && m_latched.contains(operand)) || (latches && hasCoil))
            return Text::tr(
                "%1 has both a coil and a SET or RST. The coil writes it in every scan, so it cannot stay latched. Use one kind or the other.");
        if ((drives && m_computed.contains(operand.whole())) || (computes && hasCoil))
            return Text::tr(
                "%1 is written both by a coil and as a whole word, and the last one wins. Use another bit or word.");
        return std::nullopt;
    }

    void checkCall(int instance, const Place& place) {
        if (!m_called.insert(instance).second)
            m_problems << errorAt(
                place, Text::tr("The instance %1 is already called by an earlier element. Give this call another name.")
                           .arg(m_tags.instances()[instance].name));
    }

    void checkMasterControl(const Use& use, int rung) {
        if (use.op == Op::MasterControl && m_openControl)
            m_problems << errorAt(use.place(rung),
                                  Text::tr("MC cannot be nested. End the earlier one with MCR first."));
        if (use.op == Op::MasterReset && !m_openControl)
            m_problems << errorAt(use.place(rung),
                                  Text::tr("This MCR has no MC before it. Add the MC, or delete this rung."));
        m_openControl = use.op == Op::MasterControl ? std::optional(use.place(rung)) : std::nullopt;
    }

    const Program& m_program;
    const TagIndex& m_tags;
    std::map<Operand, Text>& m_neverWritten;
    OperandSet m_used, m_written, m_reported;
    OperandSet m_timers, m_coils, m_latched, m_computed; ///< What the elements so far have written, by their kind.
    std::set<int> m_called;
    std::optional<Place> m_openControl;
    Diagnostics m_problems;
};

} // namespace

Diagnostics crossCheck(const Program& program, const TagIndex& tags, const std::vector<Use>& outside,
                       std::map<Operand, Text>& neverWritten) {
    return CrossCheck(program, tags, outside, neverWritten).run();
}

} // namespace rb
