#include "core/ladder/typed_list.h"

#include "core/ladder/il_reader.h"

namespace rb {

Result<void> TypedList::add(const IlLine& line, const QString& text) {
    m_entries.resize(m_count);
    m_entries.push_back({line, text});
    auto drawing = draw(m_count + 1);
    if (!drawing) {
        m_entries.pop_back();
        return fail(drawing.error());
    }
    ++m_count;
    m_drawing = std::move(*drawing);
    return {};
}

QStringList TypedList::lastTexts(int most) const {
    QStringList texts;
    for (size_t i = m_count; i > 0 && texts.size() < most; --i)
        if (m_entries[i - 1].line.kind == IlLine::Kind::Instruction)
            texts.prepend(m_entries[i - 1].text);
    return texts;
}

bool TypedList::stepTo(const std::function<bool(const QList<Rung>&)>& isShown) {
    // A line such as MPS draws nothing, and so is no step of undo. It stays with the line before it.
    size_t before = m_count, after = m_count;
    while (before > 0 && looksAlike(before, m_count))
        --before;
    while (after < m_entries.size() && looksAlike(after, m_count))
        ++after;
    while (after < m_entries.size() && looksAlike(after + 1, after))
        ++after;
    for (const size_t count : {before, after}) {
        if (count > 0 && !looksAlike(count, m_count) && isShown(draw(count)->rungs)) {
            m_drawing = *draw(m_count = count);
            return true;
        }
    }
    return false;
}

const IlInstruction* TypedList::lastInstruction(size_t count) const {
    for (; count > 0 && m_entries[count - 1].line.kind != IlLine::Kind::Section; --count)
        if (const IlLine& line = m_entries[count - 1].line; line.kind == IlLine::Kind::Instruction)
            return &line.instruction;
    return nullptr;
}

bool TypedList::awaitsRung(size_t count) const {
    const IlInstruction* last = lastInstruction(count);
    return !last || last->isOutput() || last->startsRung;
}

Result<QList<Rung>> TypedList::rungsOf(size_t count, const std::optional<IlLine>& more) const {
    IlReader reader;
    for (size_t i = 0; i < count; ++i)
        reader.take(m_entries[i].line, int(i) + 1);
    if (more)
        reader.take(*more, int(count) + 1);
    const auto read = reader.finish(OpenEnds::Close);
    if (!read)
        return fail(read.error().first().message);
    return read->ladder.rungs;
}

Result<TypedList::Drawing> TypedList::draw(size_t count) const {
    // A comment or a section's name between two rungs waits on a blank one, where its rung will be.
    const IlLine::Kind latest = count > 0 ? m_entries[count - 1].line.kind : IlLine::Kind::Blank;
    const bool textWaits = (latest == IlLine::Kind::Comment || latest == IlLine::Kind::Section) && awaitsRung(count);
    const auto rungs = rungsOf(count, textWaits ? std::optional(IlLine::of({.startsRung = true})) : std::nullopt);
    if (!rungs)
        return fail(rungs.error());
    const int last = int(rungs->size()) - 1;
    if (awaitsRung(count))
        return Drawing{*rungs, {textWaits ? last : last + 1, 0, 0}};

    // The next element goes where the reader would draw one more contact.
    const IlInstruction probe{.element = {Op::Contact, {QString()}}, .disabled = lastInstruction(count)->disabled};
    const Rung probed = rungsOf(count, IlLine::of(probe)).value_or(QList<Rung>()).value(last);
    const auto& cells = probed.cells();
    const auto at =
        int(std::find_if(cells.begin(), cells.end(), [&](const Cell& cell) { return cell.element == probe.element; }) -
            cells.begin());
    return Drawing{*rungs, {last, at / probed.columns(), at % probed.columns()}};
}

} // namespace rb
