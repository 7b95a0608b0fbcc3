#include "core/ladder/checker.h"

#include "core/base/spelling.h"
#include "core/ladder/cross_check.h"
#include "core/ladder/linking.h"
#include "core/ladder/rung_check.h"

namespace rb {
namespace {

/// The names that mean something else in `after` than they did in `before`, or may.
void collectChangedNames(const TagIndex& before, const TagIndex& after, QSet<size_t>& names) {
    for (int tag = 0; tag < before.tags().size(); ++tag) {
        const QString& name = before.tags()[tag].name;
        const int now = after.find(name);
        if (now < 0 || after.namedBy(now).value_or(Named()) != before.namedBy(tag).value_or(Named()))
            names.insert(hashOfName(name));
    }
    for (const Instance& instance : before.instances())
        names.insert(hashOfName(instance.name));
}

void addProblemsOfBlock(Diagnostics& all, int block, const Diagnostics& own) {
    for (Diagnostic problem : own) {
        problem.place.block = block;
        all << problem;
    }
}

} // namespace

Checker::Checker(const Ladder& ladder, const std::vector<Use>& outside) {
    tagsChanged(ladder);
    rungsChanged(ladder, 0, 0, int(ladder.rungs.size()));
    finish(ladder, outside);
}

Checker::Checker(const Ladder& body, std::shared_ptr<const BlockTable> blocks) : m_tags(body, std::move(blocks)) {
    checkTags();
    rungsChanged(body, 0, 0, int(body.rungs.size()));
    finish(body, {});
}

void Checker::rungsChanged(const Ladder& ladder, int first, int removed, int added) {
    auto& rungs = m_program.rungs;
    rungs.erase(rungs.begin() + first, rungs.begin() + first + removed);
    rungs.insert(rungs.begin() + first, added, nullptr);
    for (int i = first; i < first + added; ++i)
        rungs[i] = std::make_shared<CheckedRung>(checkRung(ladder.rungs[i], m_tags));
}

bool Checker::hasOtherCalls(const Ladder& ladder) const {
    return callsIn(ladder.rungs) != m_calls;
}

void Checker::tagsChanged(const Ladder& ladder) {
    const bool blocksChanged = !m_tags.blocks() || ladder.blocks != m_blocks;
    const auto blocks = blocksChanged ? layOutBlocks(ladder.blocks) : m_tags.blocks();
    const TagIndex before = std::exchange(m_tags, TagIndex(ladder, blocks));
    m_blocks = ladder.blocks;
    m_calls = callsIn(ladder.rungs);
    m_neverWritten.clear();
    QSet<size_t> changed;
    collectChangedNames(before, m_tags, changed);
    collectChangedNames(m_tags, before, changed);
    for (int i = 0; i < int(m_program.rungs.size()) && (blocksChanged || !changed.isEmpty()); ++i) {
        const CheckedRung& rung = *m_program.rungs[i];
        if (rung.dependsOnAllNames ||
            std::any_of(rung.names.begin(), rung.names.end(), [&](size_t name) { return changed.contains(name); }))
            m_program.rungs[i] = std::make_shared<CheckedRung>(checkRung(ladder.rungs[i], m_tags));
    }
    checkTags();
    if (ladder.bodyOf >= 0)
        return;
    if (blocksChanged)
        checkBlocks(ladder);
    linkInstances(m_program, m_tags, m_bodies);
}

void Checker::checkBlocks(const Ladder& ladder) {
    m_blockProblems.clear();
    m_bodies.clear();
    QSet<QString> names;
    for (int block = 0; block < int(m_tags.blocks()->size()); ++block) {
        const QString& name = ladder.blocks[block].name;
        if (const auto valid = checkTagName(name); !valid)
            m_blockProblems << errorAt({.block = block}, valid.error());
        if (names.contains(nameKey(name)))
            m_blockProblems << errorAt({.block = block},
                                       Text::tr("There is already a block called %1. Choose another name.").arg(name));
        names.insert(nameKey(name));
        const Checker body(ladder.body(block), m_tags.blocks());
        addProblemsOfBlock(m_blockProblems, block, body.problems());
        m_bodies.push_back(body.program());
    }
    if (ladder.blocks.size() > maxBlocks)
        m_blockProblems << errorAt({.block = maxBlocks},
                                   Text::tr("There are more than %1 blocks, which is the limit.").arg(maxBlocks));
}

void Checker::checkTags() {
    m_tagProblems.clear();
    m_program.initialValues.clear();
    m_program.retained.clear();
    std::map<int, int> tagsByWord;
    for (int i = 0; i < m_tags.tags().size(); ++i) {
        const Tag& tag = m_tags.tags()[i];
        const auto report = [&](const Text& fault) { m_tagProblems << errorAt({.tag = i}, fault); };
        checkTagName(tag.name).or_else(report);
        if (m_tags.find(tag.name) != i)
            report(Text::tr("There is already a tag called %1. Choose another name.").arg(tag.name));
        const auto& named = m_tags.namedBy(i);
        if (!named) {
            report(named.error());
            continue;
        }
        const auto values = initialValuesOf(tag, *named).or_else(report).value_or(std::vector<InitialValue>());
        m_program.initialValues.insert(m_program.initialValues.end(), values.begin(), values.end());
        if (checkRetain(tag, named->operand).or_else(report) && tag.retain)
            for (int item = 0; item < named->items(); ++item)
                m_program.retained.push_back(named->operand.item(item));
        warnOfSharedOperand(i, tagsByWord);
    }
}

void Checker::warnOfSharedOperand(int tag, std::map<int, int>& tagsByWord) {
    const Named& named = *m_tags.namedBy(tag);
    const Tag& own = m_tags.tags()[tag];
    Operand shared = named.operand;
    const Tag* first = shared.isConstant() ? &own : m_tags.naming(shared);
    for (const Operand word : shared.area == Area::Word ? shared.bareWords(named.items()) : QList<Operand>()) {
        if (const auto [holder, isFree] = tagsByWord.emplace(word.index, tag); !isFree && first == &own) {
            first = &m_tags.tags()[holder->second];
            shared = word;
        }
    }
    if (first != &own)
        m_tagProblems << warningAt(
            {.tag = tag},
            Text::tr(
                "%1 and %2 are both %3, so what changes one changes the other. Give each its own operand, or delete one.")
                .arg(first->name)
                .arg(own.name)
                .arg(shared.toString()));
}

void Checker::finish(const Ladder& ladder, const std::vector<Use>& outside) {
    m_program.tickUs = ladder.effectiveTickUs();
    m_program.tickIsSet = ladder.tickUs.has_value();
    m_problems = m_tagProblems + crossCheck(m_program, m_tags, outside, m_neverWritten);
    const auto byPlace = [](const Diagnostic& a, const Diagnostic& b) { return a.place < b.place; };
    if (!std::is_sorted(m_problems.cbegin(), m_problems.cend(), byPlace))
        std::stable_sort(m_problems.begin(), m_problems.end(), byPlace);
    m_problems += m_blockProblems;
}

OperandSet Checker::taken() const {
    OperandSet taken;
    for (const auto& rung : m_program.rungs)
        for (const Use& use : rung->uses)
            taken.insert(use.operand, use.length);
    for (int tag = 0; tag < m_tags.tags().size(); ++tag)
        if (const auto& named = m_tags.namedBy(tag))
            taken.insert(named->operand, named->items());
    return taken;
}

} // namespace rb
