#include "core/base/spelling.h"
#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/fields.h"
#include "core/formats/ldmicro/series.h"

namespace rb::ldmicro {
namespace {

/// More entries than this take too many rows as compares and moves, and become a table.
constexpr int mostExpandedEntries = maxRows - 1;

/// The entries after the first fields. Newer files end with the table's name.
std::optional<QList<qint64>> entriesOf(const SourceElement& source, int first, qint64 count) {
    const qint64 extra = source.fields.size() - first - count;
    if (count < 1 || extra < 0 || extra > 1)
        return std::nullopt;
    QList<qint64> entries;
    for (const QString& field : source.fields.mid(first, count)) {
        const auto entry = readNumber(field, source.survey.isNewFormat);
        if (!entry || entry->isCutShort)
            return std::nullopt;
        entries << entry->value;
    }
    return entries;
}

qint64 countIn(const QString& field) {
    const qint64 count = parseInteger(field).value_or(0);
    return count <= wordCount ? count : 0;
}

Circuit expandedTable(const SourceElement& source, const Value& destination, Value index,
                      const QList<qint64>& entries) {
    Series series(source);
    if (destination.text == index.text) { // One move would change the index for the compares after it.
        const Value copy = source.variables.helper(index.text + "_index", std::max(index.bytes, 2), source.line);
        series.move(index, copy);
        index = copy;
    }
    for (int entry = 0; entry < entries.size(); ++entry) {
        series.openBranch();
        series.compare(Op::Equal, index, Value::constant(entry));
        series.move(Value::constant(entries[entry]), destination);
        series.closeBranch();
    }
    source.note(Text::tr("The look-up table for %1 was expanded into compares and moves.").arg(source.fields[0]));
    return series.finish();
}

Circuit indexedTable(const SourceElement& source, const QString& name, const Value& destination, const Value& index,
                     const QList<qint64>& entries) {
    QStringList values;
    for (const qint64 entry : entries)
        values << QString::number(wrappedTo(destination.bytes, entry));
    Tag tag{.name = name + "_table"};
    tag.type = QString(destination.isWide() ? "DINT[%1]" : "INT[%1]").arg(entries.size());
    tag.initial = values.join(',');
    const QString table = source.builder.addTypedHelper(tag, FreeKind::Word, source.line);
    Series series(source);
    const Value position = series.worked(Op::Move, {index}, index.bytes);
    series.add(Op::Move, {table + '[' + position.text + ']', destination.text});
    return series.finish();
}

} // namespace

Converted shiftRegister(const SourceElement& source) {
    const qint64 count = parseInteger(source.fields.value(1)).value_or(0);
    if (!source.has(2) || count < 1 || count > maxRows)
        return std::nullopt;
    QList<Value> stages;
    for (int index = 0; index < count; ++index) {
        const auto stage = source.destination(source.fields[0] + QString::number(index));
        if (!stage)
            return std::nullopt;
        stages << *stage;
    }
    source.note(Text::tr("The shift register %1 was expanded into moves.").arg(source.fields[0]));
    if (count == 1)
        return Circuit();
    Series series(source);
    series.openBranch();
    series.add(Op::OneShotUp);
    for (qint64 index = count - 1; index > 0; --index)
        series.move(stages[index - 1], stages[index]);
    series.closeBranch();
    return series.finish();
}

Converted lookUpTable(const SourceElement& source) {
    const auto entries = entriesOf(source, 4, countIn(source.fields.value(2)));
    const auto destination = entries ? source.destination(source.fields[0]) : std::nullopt;
    const auto index = destination ? source.value(source.fields[1]) : std::nullopt;
    if (!index)
        return std::nullopt;
    const QString name = source.fields.value(4 + entries->size());
    if (!name.isEmpty() && source.variables.redefinesTable(name, source.fields.mid(4)))
        source.note(
            Text::tr("An earlier table is also called %1. Here each keeps its own values; LDmicro may use the first's.")
                .arg(name));
    if (entries->size() <= mostExpandedEntries)
        return expandedTable(source, *destination, *index, *entries);
    return indexedTable(source, name.isEmpty() ? destination->text : name, *destination, *index, *entries);
}

/// Straight lines between points. The first line goes on to the left; beyond the last point nothing is stored.
Converted piecewiseLinear(const SourceElement& source) {
    const qint64 points = countIn(source.fields.value(2));
    const auto entries = points < maxRows ? entriesOf(source, 3, 2 * points) : std::nullopt;
    const auto destination = entries ? source.destination(source.fields[0]) : std::nullopt;
    const auto given = destination ? source.value(source.fields[1]) : std::nullopt;
    if (!given)
        return std::nullopt;
    Series series(source);
    const Value input = series.withSign(*given);
    const auto constant = [](qint64 number) { return Value::constant(wrappedTo(4, number)); };
    for (qint64 point = points - 1; point > 0; --point) {
        const qint64 x0 = entries->at(2 * point - 2), y0 = entries->at(2 * point - 1);
        const qint64 x1 = entries->at(2 * point), y1 = entries->at(2 * point + 1);
        if (x1 <= x0)
            return std::nullopt;
        series.openBranch();
        // LDmicro works out every line from the last down to the right one. That shows only if it changes its input.
        if (point > 1 && input.text != destination->text)
            series.compare(Op::Greater, input, constant(x0));
        series.compare(Op::LessEqual, input, constant(x1));
        series.store(Op::Subtract, {input, constant(x0)}, *destination);
        series.store(Op::Multiply, {*destination, constant(y1 - y0)}, *destination);
        series.store(Op::Divide, {series.withSign(*destination), constant(x1 - x0)}, *destination);
        series.store(Op::Add, {*destination, constant(y0)}, *destination);
        series.closeBranch();
    }
    source.note(
        Text::tr("The piecewise-linear table for %1 was expanded into compares and sums.").arg(source.fields[0]));
    return series.finish();
}

} // namespace rb::ldmicro
