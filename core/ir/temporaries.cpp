#include "core/ir/passes.h"

#include <span>

namespace rb::ir {
namespace {

/// How many statements ahead a use is looked for. It keeps the time for a huge rung linear.
constexpr size_t inliningReach = 48;

Condition withValue(const Condition& c, VariableId temporary, const Condition& value) {
    return substituted(c, [&](Access bit) { return bit.variable == temporary ? std::optional(value) : std::nullopt; });
}

void forEachIn(Statement& statement, const std::function<void(Statement&)>& visit) {
    visit(statement);
    forEachStatement(statement.then, visit);
    forEachStatement(statement.otherwise, visit);
}

class Inliner {
public:
    Inliner(const IrProgram& program, Block& block) : m_program(program), m_block(block) {
        forEachStatement(block, [this](const Statement& s) {
            ++m_writes[s.target.variable];
            forEachOwnRead(s, [this](Access read) { ++m_reads[read.variable]; });
        });
    }

    void run(Block& block) {
        Block kept;
        for (size_t at = 0; at < block.size(); ++at) {
            const std::span rest = std::span(block).subspan(at + 1, std::min(inliningReach, block.size() - at - 1));
            if (!absorb(block[at], rest))
                kept.push_back(std::move(block[at]));
        }
        block = std::move(kept);
    }

    void run() { run(m_block); }

private:
    /// If the statement gives a temporary its value, tries to make the statements after it do without.
    bool absorb(const Statement& s, std::span<Statement> rest) {
        if (s.kind != Statement::Kind::Assign ||
            m_program.variables[s.target.variable].role != Variable::Role::Temporary)
            return false;
        if (m_writes[s.target.variable] == 1)
            return inlineInto(s, rest) || reuseCoil(s, rest);
        return threadPulse(s, rest);
    }

    static int ownReads(const Statement& s, VariableId temporary) {
        int count = 0;
        forEachOwnRead(s, [&](Access read) { count += read.variable == temporary ? 1 : 0; });
        return count;
    }

    /// Replaces every read of a temporary, if `value` stays the same until the last of them.
    bool replaceAll(VariableId temporary, const Condition& value, int reads, std::span<Statement> rest) {
        size_t end = 0;
        for (int found = 0; found < reads; ++end) {
            if (end == rest.size())
                return false;
            const int own = ownReads(rest[end], temporary);
            int all = 0;
            forEachIn(rest[end], [&](const Statement& each) { all += ownReads(each, temporary); });
            found += all;
            // A statement tests its own condition before it writes anything.
            if ((found < reads || all > own) && disturbs(rest[end], value))
                return false;
        }
        for (Statement& s : rest.first(end))
            forEachIn(s, [&](Statement& each) {
                if (ownReads(each, temporary) == 0)
                    return;
                forEachOwnRead(each, [this](Access read) { --m_reads[read.variable]; });
                each.condition = withValue(each.condition, temporary, value);
                forEachOwnRead(each, [this](Access read) { ++m_reads[read.variable]; });
            });
        return true;
    }

    bool inlineInto(const Statement& definition, std::span<Statement> rest) {
        const VariableId temporary = definition.target.variable;
        const bool cheap = definition.condition.kind <= Condition::Kind::Bit;
        if ((m_reads[temporary] > 1 && !cheap) ||
            !replaceAll(temporary, definition.condition, m_reads[temporary], rest))
            return false;
        forEachOwnRead(definition, [this](Access read) { --m_reads[read.variable]; });
        return true;
    }

    /// "t = c; coil = t; ... t ..." becomes "coil = c; ... coil ...".
    bool reuseCoil(const Statement& definition, std::span<Statement> rest) {
        if (rest.empty() || rest[0].kind != Statement::Kind::Assign)
            return false;
        Statement& coil = rest[0];
        const bool inverted = coil.condition.negated;
        if ((inverted ? !coil.condition : coil.condition) != isOn(definition.target))
            return false;
        const Condition value = inverted ? !isOn(coil.target) : isOn(coil.target);
        if (!replaceAll(definition.target.variable, value, m_reads[definition.target.variable] - 1, rest.subspan(1)))
            return false;
        coil.condition = inverted ? !definition.condition : definition.condition;
        return true;
    }

    /// The block whose last statement, and the last thing that runs, sets `pulse`.
    static Block* blockEndingWithSet(Block& block, Access pulse) {
        if (block.empty())
            return nullptr;
        Statement& last = block.back();
        if (last.kind == Statement::Kind::Assign)
            return last.target == pulse && last.condition.is(true) ? &block : nullptr;
        Block* found = blockEndingWithSet(last.then, pulse);
        return found ? found : blockEndingWithSet(last.otherwise, pulse);
    }

    /// "t = 0; if (...) { t = 1 }; if (t) X" becomes "if (...) X".
    bool threadPulse(const Statement& clear, std::span<Statement> rest) {
        const Access pulse = clear.target;
        if (!clear.condition.is(false) || m_writes[pulse.variable] != 2 || m_reads[pulse.variable] != 1 ||
            rest.size() < 2)
            return false;
        Statement& user = rest[1];
        if (user.kind != Statement::Kind::If || !user.otherwise.empty() ||
            !withValue(user.condition, pulse.variable, always(false)).is(false))
            return false;
        if (ownReads(user, pulse.variable) != 1)
            return false;
        Block* place = blockEndingWithSet(rest[0].then, pulse);
        if (!place)
            place = blockEndingWithSet(rest[0].otherwise, pulse);
        if (!place)
            return false;
        place->back() =
            fromCell(user.cell, when(withValue(user.condition, pulse.variable, always(true)), std::move(user.then)));
        user = fromCell(user.cell, when(always(false), {}));
        return true;
    }

    const IrProgram& m_program;
    Block& m_block;
    std::map<VariableId, int> m_reads, m_writes;
};

void renameBits(Condition& c, const std::map<VariableId, VariableId>& names) {
    if (const auto found = names.find(c.bit.variable); found != names.end())
        c.bit.variable = found->second;
    for (Condition& term : c.terms)
        renameBits(term, names);
}

} // namespace

void inlineTemporaries(IrProgram& program) {
    for (Section& section : program.sections)
        Inliner(program, section.block).run();
}

void shareTemporaries(IrProgram& program) {
    std::vector<VariableId> pool;
    for (Section& section : program.sections) {
        std::map<VariableId, std::pair<int, int>> lives;
        int position = 0;
        const auto touch = [&](Access access) {
            if (access.variable != noVariable && program.variables[access.variable].role == Variable::Role::Temporary)
                lives.try_emplace(access.variable, position, position).first->second.second = position;
        };
        forEachStatement(section.block, [&](const Statement& s) {
            forEachOwnRead(s, touch);
            touch(s.target);
            ++position;
        });
        std::map<VariableId, VariableId> names;
        std::vector<int> busyUntil;
        for (const auto& [temporary, life] : lives) {
            const int start = life.first;
            const size_t slot =
                std::find_if(busyUntil.begin(), busyUntil.end(), [start](int end) { return end < start; }) -
                busyUntil.begin();
            if (slot == busyUntil.size())
                busyUntil.emplace_back();
            if (slot == pool.size())
                pool.push_back(program.add({"power" + QString::number(slot)}));
            busyUntil[slot] = life.second;
            names[temporary] = pool[slot];
        }
        forEachStatement(section.block, [&](Statement& s) {
            renameBits(s.condition, names);
            if (const auto found = names.find(s.target.variable); found != names.end())
                s.target.variable = found->second;
        });
    }
}

} // namespace rb::ir
