#include "core/targets/mcs51/assembly/code.h"

#include "core/base/spelling.h"

namespace rb::mcs51 {

Line Line::parse(const QString& text) {
    Line line;
    const qsizetype semicolon = text.indexOf(';');
    if (semicolon >= 0)
        line.comment = text.mid(semicolon + 1).trimmed();
    QStringView rest = QStringView(text).left(semicolon < 0 ? text.size() : semicolon).trimmed();
    if (const qsizetype colon = rest.indexOf(':'); colon >= 0) {
        line.label = rest.left(colon).toString();
        rest = rest.mid(colon + 1).trimmed();
    }
    const qsizetype space = std::find_if(rest.begin(), rest.end(), [](QChar c) { return c.isSpace(); }) - rest.begin();
    line.mnemonic = rest.left(space).toString();
    for (const QStringView argument : rest.mid(space).split(',', Qt::SkipEmptyParts))
        line.arguments << argument.trimmed().toString();
    return line;
}

QString Line::toString() const {
    QString text = label.isEmpty() ? QString() : label + ':';
    if (!mnemonic.isEmpty())
        text = (text + ' ').leftJustified(8) +
               (arguments.isEmpty() ? mnemonic : mnemonic.leftJustified(5) + ' ' + arguments.join(", "));
    if (comment.isEmpty())
        return text;
    return (text.isEmpty() ? text : (text + ' ').leftJustified(40)) + "; " + comment;
}

int Line::rounds() const {
    return comment.endsWith(" rounds") || comment.endsWith(" round") ? comment.section(' ', 0, 0).toInt() : 0;
}

int Line::bytes() const {
    const Opcode* opcode = isInstruction() ? findOpcode(mnemonic, arguments) : nullptr;
    return opcode ? opcode->bytes : mnemonic == ".db" ? int(arguments.size()) : 0;
}

int Line::cycles() const {
    const Opcode* opcode = isInstruction() ? findOpcode(mnemonic, arguments) : nullptr;
    return opcode ? opcode->cycles : 0;
}

QHash<QString, int> labelPositions(const Lines& lines) {
    QHash<QString, int> positions;
    for (int i = 0; i < int(lines.size()); ++i)
        if (!lines[i].label.isEmpty())
            positions.insert(lines[i].label, i);
    return positions;
}

QString oppositeBranch(const QString& mnemonic) {
    static const QHash<QString, QString> opposites = {{"jb", "jnb"}, {"jnb", "jb"}, {"jc", "jnc"},
                                                      {"jnc", "jc"}, {"jz", "jnz"}, {"jnz", "jz"}};
    return opposites.value(mnemonic);
}

Code& Code::operator<<(const QString& text) {
    for (const QString& each : text.split('\n', Qt::SkipEmptyParts)) {
        Line line = Line::parse(each);
        line.rung = rung;
        if (!line.label.isEmpty())
            place(std::exchange(line.label, {}));
        if (!line.mnemonic.isEmpty() || !line.comment.isEmpty())
            lines.push_back(std::move(line));
    }
    return *this;
}

void Code::remark(const QString& text) {
    // as31 has a line buffer of 256 bytes, and a character may take three.
    constexpr int widest = 72;
    QString plain = text;
    for (QChar& c : plain)
        if (c.category() == QChar::Other_Control)
            c = ' ';
    for (plain = plain.simplified(); !plain.isEmpty();) {
        qsizetype end = plain.size() <= widest ? plain.size() : plain.lastIndexOf(' ', widest);
        if (end <= 0)
            end = plain[widest].isLowSurrogate() ? widest - 1 : widest;
        lines.push_back({.comment = plain.left(end), .rung = rung});
        plain = plain.mid(end).trimmed();
    }
}

QString hexNumber(int value, int digits) {
    return "0x" + hexDigits(value, digits);
}

QString registerName(int number) {
    return 'r' + QString::number(number);
}

QString immediate(qint64 value) {
    const int byte = quint8(value);
    return '#' + (byte < 10 ? QString::number(byte) : hexNumber(byte, 2));
}

} // namespace rb::mcs51
