#include "core/formats/import_builder.h"

namespace rb {

ImportBuilder::ImportBuilder() : m_result{emptyProject()} {
    project().ladder.rungs.clear();
}

void ImportBuilder::reserveName(const QString& name) {
    m_reserved.insert(nameKey(name));
}

QString ImportBuilder::freeName(const QString& wanted, bool mayUseReserved) {
    if (mayUseReserved && checkTagName(wanted) && !m_names.contains(nameKey(wanted)))
        return wanted;
    QString stem = wanted;
    for (QChar& c : stem)
        if (!c.isLetterOrNumber() && !c.isMark())
            c = '_';
    if (!checkTagName(stem) || looksLikeOperand(stem))
        stem += '_';
    QString name = stem;
    int& suffix = m_suffixes[nameKey(stem)];
    while (m_names.contains(nameKey(name)) || m_reserved.contains(nameKey(name)))
        name = stem + '_' + QString::number(++suffix + 1);
    return name;
}

Operand ImportBuilder::freeOperand(FreeKind kind, const Tag& tag, int line) {
    if (hasFailed())
        return {};
    const QString& name = tag.name;
    const int words = tag.type.isEmpty() ? 1 : parseDataType(tag.type).value_or(DataType()).words();
    auto operand = words > 1 ? m_taken.firstFreeWords(words) : nextFree(m_taken, kind);
    if (!operand && (kind == FreeKind::Input || kind == FreeKind::Output)) {
        operand = nextFree(m_taken, FreeKind::Relay);
        noteFile(
            line,
            Text::tr("All 64 inputs or outputs are taken, so %1 became a relay. It reaches no terminal.").arg(name));
    }
    if (!operand)
        refuse(line,
               Text::tr("There is no free operand left for %1. The program is larger than the controller's memory.")
                   .arg(name));
    return operand.value_or(Operand());
}

QString ImportBuilder::append(const Tag& tag, int line) {
    m_names.insert(nameKey(tag.name));
    m_result.lines.add({.tag = int(project().ladder.tags.size())}, line);
    project().ladder.tags << tag;
    return tag.name;
}

void ImportBuilder::place(Tag& tag, FreeKind kind, int line) {
    if (tag.operand.isEmpty())
        tag.operand = freeOperand(kind, tag, line).toString();
    if (const auto named = placeTag(tag))
        m_taken.insert(named->operand, named->items());
}

QString ImportBuilder::nameFor(const QString& wanted, int line) {
    QString name = freeName(wanted, true);
    if (name != wanted)
        m_result.report << warningAt(
            {.tag = int(project().ladder.tags.size()), .line = line},
            Text::tr("%1 was renamed %2: tag names ignore letter case, and some spellings are reserved.")
                .arg(wanted)
                .arg(name));
    return name;
}

QString ImportBuilder::addTag(const QString& wanted, Operand operand, int line, const QString& comment,
                              const QString& initial) {
    reserve(operand);
    return append({nameFor(wanted, line), operand.toString(), comment, initial}, line);
}

QString ImportBuilder::addTag(const QString& wanted, FreeKind kind, int line, const QString& comment,
                              const QString& initial) {
    return addTypedTag({wanted, {}, comment, initial}, kind, line);
}

QString ImportBuilder::addHelper(const QString& hint, FreeKind kind, int line) {
    return addTypedHelper({hint}, kind, line);
}

QString ImportBuilder::addTypedTag(Tag tag, FreeKind kind, int line) {
    place(tag, kind, line);
    tag.name = nameFor(tag.name, line);
    return append(tag, line);
}

QString ImportBuilder::addTypedHelper(Tag tag, FreeKind kind, int line) {
    place(tag, kind, line);
    tag.name = freeName(tag.name, false);
    return append(tag, line);
}

QString ImportBuilder::addName(const QString& wanted, bool mayUseReserved) {
    QString name = freeName(wanted, mayUseReserved);
    m_names.insert(nameKey(name));
    return name;
}

void ImportBuilder::addBlock(const FunctionBlock& block, int line, const SourceMap& lines, const Diagnostics& report) {
    const int position = int(project().ladder.blocks.size());
    project().ladder.blocks << block;
    m_result.lines.addBlock(position, line, lines);
    for (Diagnostic each : report) {
        each.place.block = position;
        m_result.report << each;
    }
}

void ImportBuilder::addRung(const Circuit& circuit, const QString& comment, int line) {
    if (hasFailed())
        return;
    std::vector<Placement> placements;
    auto rung = layOut(circuit, &placements);
    if (!rung)
        return refuse(line, rung.error());
    QList<Rung>& rungs = project().ladder.rungs;
    m_cells += rung->cells().size();
    if (const auto fits = checkLadderSize(rungs.size() + 1, m_cells); !fits)
        return refuse(line, fits.error());
    std::erase_if(placements, [](const Placement& at) { return at.origin == 0; });
    rung->comment = comment;
    m_result.lines.addRung(int(rungs.size()), line, placements);
    rungs << *rung;
}

void ImportBuilder::note(int line, const Text& message) {
    m_result.report << warningAt({.rung = int(project().ladder.rungs.size()), .line = line}, message);
}

void ImportBuilder::noteFile(int line, const Text& message) {
    m_result.report << warningAt({.line = line}, message);
}

Text placeholderNote(const QString& source) {
    return Text::tr("\"%1\" has no equivalent in Rungbench, and stays as a placeholder.").arg(source);
}

Part ImportBuilder::placeholder(const QString& source, int line) {
    note(line, placeholderNote(source.simplified()));
    return part(Op::Placeholder, {source.simplified()}, line);
}

void ImportBuilder::refuse(int line, const Text& reason) {
    if (!hasFailed())
        m_faults << errorAt({.line = line}, reason);
}

Outcome<LoadedProject> ImportBuilder::finish() {
    if (hasFailed())
        return tl::unexpected(m_faults);
    for (Diagnostic& each : m_result.report)
        if (each.place.block < 0 && each.place.rung >= project().ladder.rungs.size())
            each.place.rung = -1;
    return std::move(m_result);
}

Part part(Op op, const QStringList& args, int line) {
    return Part::of({op, args}, line);
}

} // namespace rb
