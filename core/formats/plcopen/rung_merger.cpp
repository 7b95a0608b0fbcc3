#include "core/formats/plcopen/rung_merger.h"

namespace rb::plcopen {

int sizeOf(const Circuit& circuit) {
    int size = 0;
    for (const Part& each : circuit) {
        size += each.legs.empty() ? 1 : 0;
        for (const Circuit& leg : each.legs)
            size += std::max(sizeOf(leg), 1);
    }
    return size;
}

bool isSamePart(const Part& a, const Part& b) {
    return a.kind == b.kind && a.element == b.element &&
           std::equal(a.legs.begin(), a.legs.end(), b.legs.begin(), b.legs.end(),
                      [](const Circuit& x, const Circuit& y) {
                          return std::equal(x.begin(), x.end(), y.begin(), y.end(), isSamePart);
                      });
}

bool mentions(const Circuit& circuit, const QString& tag) {
    bool found = false;
    forEachElement(circuit, [&](const Part& each) {
        for (const QString& argument : each.element.args)
            found = found || splitArgument(argument).first == tag;
    });
    return found;
}

void RungMerger::add(Circuit circuit, int network, int line) {
    const Element last = circuit.back().element;
    if (network != m_network || sizeOf(m_rung) + sizeOf(circuit) > maxConditionSize || !join(circuit, line)) {
        flush();
        m_rung = std::move(circuit);
        m_network = network;
        m_line = line;
    }
    if (!last.args.isEmpty())
        m_written << splitArgument(last.info().family == Family::Data ? last.args.last() : last.args.first()).first;
    m_notes += std::exchange(m_nextNotes, {});
    m_remarks += std::exchange(m_nextRemarks, {});
}

bool RungMerger::join(Circuit& circuit, int line) {
    // A timer's contact is the power that the timer passes, so the circuit can go on from there.
    const Element& first = circuit.front().element;
    const auto timer = std::find_if(m_rung.begin(), m_rung.end(), [&](const Part& each) {
        return first.op == Op::Contact && each.element.info().family == Family::Timer &&
               each.element.args.first() == first.args.first();
    });
    auto fork = timer == m_rung.end() ? m_rung.begin() : timer + 1;
    auto rest = circuit.begin() + (timer == m_rung.end() ? 0 : 1);
    for (;; ++fork, ++rest) {
        fork = std::find_if(fork, m_rung.end(), [](const Part& each) { return each.kind != Part::Kind::Branch; });
        if (fork == m_rung.end() || rest->element.info().hasEffect() || !isSamePart(*fork, *rest))
            break;
        const auto changed = std::find_if(m_written.begin(), m_written.end(),
                                          [&](const QString& tag) { return mentions({*rest}, tag); });
        if (changed != m_written.end()) {
            note(line,
                 Text::tr("%1 is read again after the output above has written it, as OpenPLC does.").arg(*changed));
            break;
        }
    }
    if (rest == circuit.begin())
        return false;
    Circuit tail(fork, m_rung.end());
    m_rung.erase(fork, m_rung.end());
    if (!tail.empty())
        m_rung.push_back(Part::branch(std::move(tail)));
    m_rung.insert(m_rung.end(), rest, circuit.end());
    return true;
}

void RungMerger::flush() {
    for (const Diagnostic& each : std::exchange(m_notes, {}))
        m_builder.note(each.place.line, each.message);
    forEachElement(m_rung, [this](const Part& each) {
        if (each.element.op == Op::Placeholder)
            m_builder.placeholder(each.element.args.first(), each.origin);
    });
    if (!m_rung.empty() || !m_remarks.isEmpty())
        m_builder.addRung(std::exchange(m_rung, {}), std::exchange(m_remarks, {}).join('\n'), m_line);
    m_written.clear();
    m_network = -1;
}

void RungMerger::finish() {
    m_notes += std::exchange(m_nextNotes, {});
    flush();
    m_remarks = std::exchange(m_nextRemarks, {});
    flush();
}

} // namespace rb::plcopen
