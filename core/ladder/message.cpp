#include "core/ladder/message.h"

#include "core/ladder/tag_index.h"

#include <QRegularExpression>

namespace rb {
namespace {

/// A doubled brace, a field, or a brace on its own.
const QRegularExpression& braces() {
    static const QRegularExpression form(R"(\{\{|\}\}|\{([^{}]*)\}|[{}])");
    return form;
}

struct FieldText {
    QString value;
    QRegularExpressionMatch format;
};

FieldText splitField(const QString& field, const TagIndex& tags) {
    static const QRegularExpression form(R"(:(?:(?<byte>[cC])|(?<width>[0-9]{0,2})(?:\.(?<places>[0-6]))?)$)");
    const auto format = tags.find(field) < 0 ? form.match(field) : QRegularExpressionMatch();
    return {field.chopped(format.capturedLength()), format};
}

Result<void> readField(const QString& field, const TagIndex& tags, MessagePart& part) {
    constexpr int usualPlaces = 2;
    const auto [text, given] = splitField(field, tags);
    const auto value = readReference(text.trimmed(), tags);
    if (!value)
        return fail(value.error());
    if (!value->operand.isWord())
        return fail(Text::tr("%1 is a bit, but a word is needed here, such as D0, CH08 or #12.").arg(text));
    const bool isReal = value->operand.isReal(), hasPlaces = !given.captured("places").isEmpty();
    part.value = *value;
    part.format = {given.captured("width").toInt(), given.captured("places").toInt(),
                   !given.captured("byte").isEmpty()};
    if (isReal ? part.format.isByte : hasPlaces)
        return fail(
            Text::tr("{%1} cannot be sent so. Only a REAL has decimal places, and only a whole number can be a byte.")
                .arg(field));
    if (isReal && !hasPlaces)
        part.format.places = usualPlaces;
    return {};
}

} // namespace

int FieldFormat::scale() const {
    int scale = 1;
    for (int place = 0; place < places; ++place)
        scale *= 10;
    return scale;
}

QByteArray FieldFormat::text(int digits) const {
    if (isByte)
        return {1, char(digits)};
    QByteArray bytes = QByteArray::number(std::abs(qint64(digits))).rightJustified(places + 1, '0');
    if (places > 0)
        bytes.insert(bytes.size() - places, '.');
    if (digits < 0)
        bytes.prepend('-');
    return bytes.rightJustified(width, ' ');
}

Result<Message> readMessage(const QString& text, const TagIndex& tags) {
    if (text.isEmpty())
        return fail(Text::tr("The text is missing. Write it as: SEND \"Level={Level}\""));
    Message message(1);
    qsizetype taken = 0;
    for (const QRegularExpressionMatch& match : braces().globalMatch(text)) {
        message.back().text += text.mid(taken, match.capturedStart() - taken).toUtf8();
        taken = match.capturedEnd();
        if (match.capturedLength() == 1)
            return fail(Text::tr(
                "A brace has no partner. Put a value between { and }, or write {{ or }} for the brace itself."));
        if (!match.hasCaptured(1)) {
            message.back().text += match.captured().left(1).toUtf8();
            continue;
        }
        if (const auto read = readField(match.captured(1), tags, message.back()); !read)
            return fail(read.error());
        message.emplace_back();
    }
    message.back().text += text.mid(taken).toUtf8();
    if (const int length = longestLength(message); length > textQueueBytes)
        return fail(
            Text::tr("The text can be %1 bytes long, and %2 is the limit. Split it.").arg(length).arg(textQueueBytes));
    return message;
}

int longestLength(const Message& message) {
    qsizetype length = 0;
    for (const MessagePart& part : message) {
        length += part.text.size();
        if (part.value)
            length += part.format.text(part.value->operand.words() == 2 ? INT32_MIN : wordMin).size();
    }
    return int(length);
}

std::optional<QByteArray> messageBytes(const Message& message, const Evaluator& values) {
    QByteArray bytes;
    for (const MessagePart& part : message) {
        bytes += part.text;
        if (!part.value)
            continue;
        const auto value = values.read(*part.value);
        const Calculation digits =
            value ? calculate(Arithmetic::Multiply, *value, {part.format.scale(), NumberType::DInt}, NumberType::DInt)
                  : Calculation();
        if (!digits.value)
            return std::nullopt;
        bytes += part.format.text(*digits.value);
    }
    return bytes;
}

QString withFieldsReplaced(const QString& text, const TagIndex& tags,
                           const std::function<QString(const QString&)>& change) {
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : braces().globalMatch(text)) {
        if (!match.hasCaptured(1))
            continue;
        const QString value = splitField(match.captured(1), tags).value;
        result += text.mid(copied, match.capturedStart(1) - copied) + change(value);
        copied = match.capturedStart(1) + value.size();
    }
    return result + text.mid(copied);
}

} // namespace rb
