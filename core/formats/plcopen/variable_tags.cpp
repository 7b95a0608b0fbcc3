#include "core/formats/plcopen/variable_tags.h"

#include "core/formats/plcopen/literals.h"

#include <QRegularExpression>

namespace rb::plcopen {
namespace {

std::optional<Operand> terminalAt(const QString& address) {
    static const QRegularExpression form(R"(^%([IQ])X?0*([0-7])\.0*([0-7])$)");
    const auto match = form.match(address);
    if (!match.hasMatch())
        return std::nullopt;
    return Operand::of(Area::ChannelBit, (match.captured(1) == "I" ? firstInputChannel : 0) + match.captured(2).toInt(),
                       match.captured(3).toInt());
}

bool isSingleBit(const Variable& variable) {
    return variable.kind == Variable::Kind::Bit && variable.length == 0;
}

int wordsIn(const Variable& variable) {
    return isSingleBit(variable) || !variable.holdsValue()
               ? 0
               : std::max(variable.length, 1) * wordsOf(variable.number->storage());
}

QString tagTypeOf(const Variable& variable) {
    if (variable.length > 0)
        return DataType{Area::Word, variable.number->storage(), variable.length}.toString();
    return variable.number->tagType();
}

/// One for each item that is given, and one more if there are too many.
QStringList initialTexts(const Variable& variable) {
    if (!variable.initial)
        return {};
    const QString single = variable.initial->child(u"simpleValue").attribute(u"value");
    QStringList texts = single.isEmpty() ? QStringList() : QStringList{single};
    for (const XmlElement* item : variable.initial->child(u"arrayValue").all(u"value")) {
        const QString text = item->child(u"simpleValue").attribute(u"value");
        for (qint64 times = parseInteger(item->attribute(u"repetitionValue")).value_or(1);
             times > 0 && texts.size() <= variable.length; --times)
            texts << text;
    }
    return texts;
}

class TagMaker {
public:
    TagMaker(ImportBuilder& builder, const Source& source, bool givesAddresses, bool isForBlock)
        : m_builder(builder), m_source(source), m_givesAddresses(givesAddresses), m_isForBlock(isForBlock) {}

    void run(std::deque<Variable>& variables) {
        for (Variable& variable : variables) {
            m_givesAddresses = m_givesAddresses || !variable.address.isEmpty();
            m_builder.reserveName(variable.name);
            if (variable.kind == Variable::Kind::Foreign && (variable.read || variable.written))
                noteForeign(variable);
            if (variable.holdsValue() && variable.length > 0)
                findRoomForTable(variable);
            if (variable.holdsValue())
                readInitialValues(variable);
            place(variable);
            if (variable.constant && variable.written)
                note(variable, Text::tr("%1 is a constant, but the program writes it. Here the write takes effect.")
                                   .arg(variable.name));
        }
        for (Variable& variable : variables) {
            if (variable.holdsValue() && !variable.fixedUs && !m_builder.hasFailed())
                makeTag(variable);
            else if (variable.kind == Variable::Kind::Instance)
                prepareInstance(variable);
        }
    }

private:
    void note(const Variable& variable, const Text& message) { m_builder.noteFile(variable.line, message); }

    void noteForeign(const Variable& variable) {
        if (variable.role != Tag::Role::Local)
            note(
                variable,
                Text::tr(
                    "%1 is of the type %2, which cannot be passed to or from a block, so each use of it there is a placeholder.")
                    .arg(variable.name)
                    .arg(variable.type));
        else
            note(variable,
                 Text::tr("%1 is of the type %2, which Rungbench does not have, so each use of it is a placeholder.")
                     .arg(variable.name)
                     .arg(variable.type));
    }

    /// An array may be larger than all our words. That must not cost the user the rest of the import.
    void findRoomForTable(Variable& table) {
        constexpr int wordsForTables = wordCount * 3 / 4;
        const bool isUsed = table.read || table.written;
        if ((table.internal && wordsIn(table) <= wordCount) ||
            (isUsed && m_tableWords + wordsIn(table) <= wordsForTables)) {
            m_tableWords += wordsIn(table);
            return;
        }
        table.kind = Variable::Kind::Foreign;
        if (isUsed)
            note(table,
                 Text::tr("With %1, the arrays would take more than %2 words. So each use of it is a placeholder.")
                     .arg(table.name)
                     .arg(wordsForTables));
        else
            note(table, Text::tr("The array %1 is not used, so it was left out.").arg(table.name));
    }

    void readInitialValues(Variable& variable) {
        for (const QString& text : initialTexts(variable)) {
            const auto value = startFrom(text, variable);
            if (value && variable.values.size() < size_t(std::max(variable.length, 1))) {
                variable.values.push_back(*value);
                continue;
            }
            variable.kind = Variable::Kind::Foreign;
            return note(variable, Text::tr("The initial value %1 does not fit %2, so each use of it is a placeholder.")
                                      .arg(text)
                                      .arg(variable.name));
        }
    }

    std::optional<double> startFrom(const QString& text, Variable& variable) {
        if (text.isEmpty())
            return 0;
        if (variable.kind == Variable::Kind::Time)
            return ticksFrom(text, variable);
        if (const auto truth = parseBoolLiteral(text); truth && variable.kind == Variable::Kind::Bit)
            return *truth ? 1 : 0;
        const auto literal = parseNumberLiteral(text);
        if (!literal)
            return m_source.dataTypes.enumerated(text);
        const IecType& type = *variable.number;
        const double value = literal->value;
        if (variable.kind == Variable::Kind::Bit)
            return value == 0 || value == 1 ? std::optional(value) : std::nullopt;
        if (type.holds(value) && (type.isReal() || value == std::trunc(value)))
            return value;
        const bool isBits = (literal->isPattern || value < 0) && value == std::trunc(value) &&
                            std::abs(value) <= double(type.highest() - type.lowest());
        return isBits && (value > 0 || type.lowest() == 0) ? std::optional(double(type.wrapped(qint64(value))))
                                                           : std::nullopt;
    }

    std::optional<double> ticksFrom(const QString& text, Variable& variable) {
        const auto time = parseTimeLiteral(text);
        if (!time || *time < 0)
            return std::nullopt;
        const qint64 tickUs = m_builder.project().ladder.effectiveTickUs(), ticks = ticksIn(*time, tickUs);
        if (ticks > variable.number->highest() && !variable.mayChange() && variable.length == 0) {
            variable.fixedUs = time;
            note(variable,
                 Text::tr("%1 is too long for a word of ticks and is never written, so its value is used in its place.")
                     .arg(variable.name));
            return 0;
        }
        if (ticks > dintType().highest())
            return std::nullopt;
        if (ticks > wordMax)
            m_source.findings.needLongTimes();
        if (ticks * tickUs != *time)
            note(variable, Text::tr("%1 was rounded up to whole ticks.").arg(variable.name));
        return double(ticks);
    }

    void place(Variable& variable) {
        const bool isAnalog = variable.operand && variable.operand->isAnalog();
        if (!variable.address.isEmpty() && !isAnalog)
            variable.operand = isSingleBit(variable) ? terminalAt(variable.address) : std::nullopt;
        if (!variable.operand)
            return;
        const Operand operand = *variable.operand;
        const int words = operand.area == Area::Word ? wordsIn(variable) : 0;
        if (m_isForBlock || (!operand.isWritable() && variable.written) || operand.index + words > wordCount)
            return variable.operand.reset();
        m_builder.reserve(operand);
        for (int word = 1; word < words; ++word)
            m_builder.reserve(Operand::of(Area::Word, operand.index + word));
    }

    FreeKind freeKindFor(const Variable& variable) {
        if (!isSingleBit(variable))
            return FreeKind::Word;
        if (m_isForBlock)
            return FreeKind::Relay;
        const bool marked = variable.address.startsWith("%I");
        if (marked && variable.written)
            note(variable, Text::tr("The program writes the input %1, so it became a relay.").arg(variable.name));
        if (variable.address.startsWith("%Q"))
            return FreeKind::Output;
        if (marked)
            return variable.written ? FreeKind::Relay : FreeKind::Input;
        if (m_givesAddresses || variable.internal || variable.constant || variable.temporary || variable.retain)
            return FreeKind::Relay;
        if (variable.written)
            return FreeKind::Output;
        if (variable.read && variable.value() != 0)
            note(variable,
                 Text::tr("%1 is only read, but starts on, so it became a relay and not an input.").arg(variable.name));
        return variable.read && variable.value() == 0 ? FreeKind::Input : FreeKind::Relay;
    }

    QString ownName(const Variable& variable) {
        QString name = variable.name;
        if (m_tagNames.contains(nameKey(name)) && !variable.owner.isEmpty() && !m_isForBlock) {
            name = variable.owner + '_' + name;
            note(variable, Text::tr("%1 of %2 was renamed %3, because another variable has that name.")
                               .arg(variable.name)
                               .arg(variable.owner)
                               .arg(name));
        }
        m_tagNames.insert(nameKey(name));
        return name;
    }

    void makeTag(Variable& variable) {
        const QString name = ownName(variable);
        const auto address = std::tuple(variable.kind, wordsIn(variable), QString(variable.address).remove('X'));
        if (const auto moved = m_moved.find(address); moved != m_moved.end())
            variable.operand = moved->second;
        const Tag wanted{.name = name, .comment = variable.comment, .type = tagTypeOf(variable)};
        variable.tag = variable.operand ? m_builder.addTag(name, *variable.operand, variable.line, variable.comment)
                                        : m_builder.addTypedTag(wanted, freeKindFor(variable), variable.line);
        Tag& tag = m_builder.project().ladder.tags.last();
        tag.type = wanted.type;
        const Operand operand = parseOperand(tag.operand).value_or(Operand());
        if (!variable.operand && !variable.address.isEmpty() && !variable.address.endsWith('*'))
            m_moved.emplace(address, operand);
        giveStart(variable, tag, operand);
        notePlace(variable, name, operand);
        // Variables at one address share a name in the rungs, so that a write to one is seen as a write to all.
        const auto [placed, isFirst] = m_placed.emplace(std::pair(operand, tag.type), variable.tag);
        variable.tag = placed->second;
        if (!isFirst)
            note(variable, Text::tr("%1 has the same address as %2, so the rungs use that name for both.")
                               .arg(name)
                               .arg(variable.tag));
        const bool takesValues = variable.number->isReal() && variable.length == 0 && variable.mayChange();
        if (takesValues && m_source.findings.isDoubtful(variable.key))
            variable.doubt = m_builder.addHelper(variable.tag + "_NaN", FreeKind::Relay, variable.line);
    }

    void giveStart(const Variable& variable, Tag& tag, Operand operand) {
        QStringList texts;
        for (const double value : variable.values)
            texts << (value == 0 ? "0" : numberSpelling(value, variable.number));
        while (texts.endsWith("0"))
            texts.removeLast();
        if (!texts.isEmpty() && !operand.isWritable())
            note(variable, Text::tr("%1 is an input, so its initial value was left out.").arg(tag.name));
        else
            tag.initial = texts.join(',');
        tag.retain = variable.retain && !variable.temporary;
        if (!checkRetain(tag, operand)) {
            tag.retain = false;
            noteNotRetained(variable);
        }
    }

    void notePlace(const Variable& variable, const QString& name, Operand operand) {
        if (!variable.operand && !variable.address.isEmpty())
            note(variable, Text::tr("%1 cannot keep its address %2, and became %3.")
                               .arg(name)
                               .arg(variable.address)
                               .arg(operand.toString()));
        else if (!variable.operand && (operand.isInput() || operand.isOutput()))
            note(variable, Text::tr("%1 has no address, and became %2.").arg(name).arg(operand.toString()));
        if (const auto differs = typeNote(name, *variable.number); differs && !variable.global)
            note(variable, *differs);
        if (variable.first != 0)
            note(variable,
                 Text::tr("A table starts at 0, so the source's %1[%2] is %1[0] here. The rungs allow for that.")
                     .arg(name)
                     .arg(variable.first));
    }

    void noteNotRetained(const Variable& variable) {
        note(variable,
             Text::tr("%1 is retained in the source. Here it starts afresh after a power cut.").arg(variable.name));
    }

    /// A counter keeps its count and a latch its state; see keptOutput().
    void prepareInstance(Variable& instance) {
        if (instance.retain && instance.block->kind != BlockKind::Counter && instance.block->kind != BlockKind::Latch)
            noteNotRetained(instance);
        if (instance.number && instance.hasCall)
            if (const auto differs = typeNote(instance.name, *instance.number))
                note(instance, *differs);
        if (instance.user && instance.hasCall)
            instance.tag = m_builder.addName(ownName(instance), true);
    }

    ImportBuilder& m_builder;
    const Source& m_source;
    bool m_givesAddresses, m_isForBlock;
    qint64 m_tableWords = 0;
    QSet<QString> m_tagNames;
    std::map<std::pair<Operand, QString>, QString> m_placed;
    std::map<std::tuple<Variable::Kind, int, QString>, Operand> m_moved; ///< Where addresses that we do not have went.
};

} // namespace

void makeTags(Variables& variables, ImportBuilder& builder, const Source& source, bool fileGivesAddresses) {
    TagMaker(builder, source, fileGivesAddresses, variables.areOfBlock()).run(variables.all());
}

} // namespace rb::plcopen
