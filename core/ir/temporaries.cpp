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
            ++m_writes[s.errorFlag];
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
        for (Statement& statement : block) // The body of a call has temporaries of its own.
            run(statement.then);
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

using Renaming = std::map<VariableId, VariableId>;

void renameIn(VariableId& variable, const Renaming& names) {
    if (const auto found = names.find(variable); found != names.end())
        variable = found->second;
}

void renameIn(Condition& c, const Renaming& names) {
    for (VariableId* variable : {&c.bit.variable, &c.a.variable, &c.b.variable})
        renameIn(*variable, names);
    for (Condition& term : c.terms)
        renameIn(term, names);
}

/// The positions of the first and the last statement that use a temporary.
struct Life {
    int first = 0, last = 0;
};

std::map<VariableId, Life> livesIn(Block& block, const IrProgram& program) {
    std::map<VariableId, Life> lives;
    int position = 0;
    const auto touch = [&](Access access) {
        if (access.variable != noVariable && program.variables[access.variable].role == Variable::Role::Temporary)
            lives.try_emplace(access.variable, Life{position}).first->second.last = position;
    };
    forEachStatement(block, [&](const Statement& s) {
        forEachOwnRead(s, touch);
        touch(s.target);
        touch({s.errorFlag});
        ++position;
    });
    return lives;
}

/// The variables that temporaries share. Only those of one type and about one range do, so that none grows wider.
class SharedTemporaries {
public:
    explicit SharedTemporaries(IrProgram& program) : m_program(program) {}

    void startSection() {
        for (auto& [kind, pool] : m_pools)
            for (Shared& shared : pool)
                shared.busyUntil = -1;
    }

    VariableId take(VariableId temporary, Life life) {
        const Variable own = m_program.variables[temporary];
        std::vector<Shared>& pool = m_pools[{own.type, numberTypeFor(own.range)}];
        auto free =
            std::find_if(pool.begin(), pool.end(), [&](const Shared& each) { return each.busyUntil < life.first; });
        if (free == pool.end()) {
            const QString name =
                own.isBit() ? "power" + QString::number(pool.size()) : "work" + QString::number(m_numbers++);
            free = pool.insert(
                free, {m_program.add({.name = name, .type = own.type, .range = own.isBit() ? bitRange : own.range})});
        }
        free->busyUntil = life.last;
        Range& range = m_program.variables[free->variable].range;
        range = {std::min(range.lowest, own.range.lowest), std::max(range.highest, own.range.highest)};
        return free->variable;
    }

private:
    struct Shared {
        VariableId variable = noVariable;
        int busyUntil = -1;
    };

    IrProgram& m_program;
    std::map<std::pair<Type, Type>, std::vector<Shared>> m_pools;
    int m_numbers = 0;
};

} // namespace

void inlineTemporaries(IrProgram& program) {
    for (Section& section : program.sections)
        Inliner(program, section.block).run();
}

void shareTemporaries(IrProgram& program) {
    SharedTemporaries shared(program);
    for (Section& section : program.sections) {
        shared.startSection();
        Renaming names;
        for (const auto& [temporary, life] : livesIn(section.block, program))
            names[temporary] = shared.take(temporary, life);
        forEachStatement(section.block, [&](Statement& s) {
            renameIn(s.condition, names);
            for (VariableId* variable : {&s.target.variable, &s.a.variable, &s.b.variable, &s.errorFlag})
                renameIn(*variable, names);
        });
    }
}

} // namespace rb::ir
