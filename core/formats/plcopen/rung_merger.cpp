#include "core/formats/plcopen/rung_merger.h"

namespace rb::plcopen {

namespace {

/// An argument may be a formula, an item of a table, or a pin with its value.
bool hasName(const QString& argument, const QString& name) {
    if (name.isEmpty())
        return false;
    for (qsizetype at = argument.indexOf(name); at >= 0; at = argument.indexOf(name, at + 1)) {
        const qsizetype end = at + name.size();
        if ((at == 0 || QStringView(u" ([=").contains(argument[at - 1])) &&
            (end == argument.size() || QStringView(u" )[].*").contains(argument[end])))
            return true;
    }
    return false;
}

/// The tag, table or instance that an output changes.
QString nameWrittenBy(const Element& output) {
    QString argument = output.args.first();
    if (output.op == Op::Call)
        argument = output.args.value(1);
    else if (output.info().family == Family::Data && output.op != Op::Calculate)
        argument = output.args.last();
    return holderOf(argument);
}

} // namespace

QString holderOf(const QString& argument) {
    return splitArgument(argument.endsWith(']') ? argument.section('[', 0, 0) : argument).first;
}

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
            found = found || hasName(argument, tag);
    });
    return found;
}

bool RungMerger::Piece::writesWhatIsIn(const Piece& other) const {
    return std::any_of(written.begin(), written.end(),
                       [&](const QString& tag) { return mentions(other.circuit, tag); });
}

void RungMerger::add(Circuit circuit, int network, int line) {
    constexpr size_t mostWaiting = 32;
    Piece piece = std::exchange(m_next, {});
    if (const Element& last = circuit.back().element; !last.args.isEmpty())
        piece.written << nameWrittenBy(last);
    piece.circuit = std::move(circuit);
    piece.network = network;
    piece.line = line;
    // Networks that are drawn side by side take turns. A piece goes back to its own if no turn between concerns it.
    auto place = std::find_if(m_waiting.rbegin(), m_waiting.rend(), [&](const Piece& each) {
                     return each.network == network;
                 }).base();
    if (place == m_waiting.begin()) {
        place = m_waiting.end();
    } else if (std::any_of(place, m_waiting.end(), [&](const Piece& each) {
                   return each.writesWhatIsIn(piece) || piece.writesWhatIsIn(each);
               })) {
        piece.notes << warningAt(
            {.line = line},
            Text::tr("This is a part of an earlier network. In the source, another network runs between the parts."));
        place = m_waiting.end();
    }
    m_waiting.insert(place, std::move(piece));
    for (; m_waiting.size() > mostWaiting; m_waiting.pop_front())
        take(std::move(m_waiting.front()));
}

void RungMerger::take(Piece piece) {
    if (piece.network != m_rung.network || sizeOf(m_rung.circuit) + sizeOf(piece.circuit) > maxConditionSize ||
        !join(piece)) {
        flush();
        m_rung = std::move(piece);
        return;
    }
    m_rung.written += piece.written;
    m_rung.notes += piece.notes;
    m_rung.remarks += piece.remarks;
}

bool RungMerger::join(Piece& piece) {
    Circuit &rung = m_rung.circuit, &circuit = piece.circuit;
    // A timer's contact is the power that the timer passes, so the circuit can go on from there.
    const Element& first = circuit.front().element;
    const auto timer = std::find_if(rung.begin(), rung.end(), [&](const Part& each) {
        return first.op == Op::Contact && each.element.info().family == Family::Timer &&
               each.element.args.first() == first.args.first();
    });
    auto fork = timer == rung.end() ? rung.begin() : timer + 1;
    auto rest = circuit.begin() + (timer == rung.end() ? 0 : 1);
    for (;; ++fork, ++rest) {
        fork = std::find_if(fork, rung.end(), [](const Part& each) { return each.kind != Part::Kind::Branch; });
        if (fork == rung.end() || rest->element.info().hasEffect() || !isSamePart(*fork, *rest))
            break;
        const auto changed = std::find_if(m_rung.written.begin(), m_rung.written.end(),
                                          [&](const QString& tag) { return mentions({*rest}, tag); });
        if (changed != m_rung.written.end()) {
            piece.notes << warningAt(
                {.line = piece.line},
                Text::tr("%1 is read again after the output above has written it, as OpenPLC does.").arg(*changed));
            break;
        }
    }
    if (rest == circuit.begin())
        return false;
    Circuit tail(fork, rung.end());
    rung.erase(fork, rung.end());
    if (!tail.empty())
        rung.push_back(Part::branch(std::move(tail)));
    rung.insert(rung.end(), rest, circuit.end());
    return true;
}

void RungMerger::flush() {
    const Piece rung = std::exchange(m_rung, {});
    for (const Diagnostic& each : rung.notes)
        m_builder.note(each.place.line, each.message);
    forEachElement(rung.circuit, [this](const Part& each) {
        if (each.element.op == Op::Placeholder)
            m_builder.placeholder(each.element.args.first(), each.origin);
    });
    if (!rung.circuit.empty() || !rung.remarks.isEmpty())
        m_builder.addRung(rung.circuit, rung.remarks.join('\n'), rung.line);
}

void RungMerger::finish() {
    for (Piece& piece : std::exchange(m_waiting, {}))
        take(std::move(piece));
    flush();
    m_rung = std::exchange(m_next, {});
    flush();
}

} // namespace rb::plcopen
