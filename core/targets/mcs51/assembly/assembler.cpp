#include "core/targets/mcs51/assembly/assembler.h"

#include "core/base/spelling.h"
#include "core/targets/mcs51/assembly/code.h"

namespace rb::mcs51 {
namespace {

const QHash<QString, int>& builtInSymbols() {
    static const QHash<QString, int> symbols = {
        {"p0", 0x80},  {"sp", 0x81},  {"dpl", 0x82}, {"dph", 0x83}, {"pcon", 0x87}, {"tcon", 0x88}, {"tmod", 0x89},
        {"tl0", 0x8A}, {"tl1", 0x8B}, {"th0", 0x8C}, {"th1", 0x8D}, {"p1", 0x90},   {"scon", 0x98}, {"sbuf", 0x99},
        {"p2", 0xA0},  {"ie", 0xA8},  {"p3", 0xB0},  {"ip", 0xB8},  {"psw", 0xD0},  {"acc", 0xE0},  {"b", 0xF0},
        {"tr0", 0x8C}, {"tf0", 0x8D}, {"tr1", 0x8E}, {"tf1", 0x8F}, {"ri", 0x98},   {"ti", 0x99},   {"rb8", 0x9A},
        {"tb8", 0x9B}, {"ov", 0xD2},  {"f0", 0xD5}};
    return symbols;
}

class Assembler {
public:
    Outcome<Assembled> run(const QStringList& source) {
        Lines lines;
        for (const QString& text : source)
            lines.push_back(Line::parse(text));
        for (const bool encoding : {false, true}) {
            m_here = m_runStart = 0;
            for (int number = 0; number < int(lines.size()); ++number) {
                if (encoding)
                    encode(lines[number]);
                else
                    define(lines[number]);
                m_here += lines[number].bytes();
                if (m_here > 0x10000)
                    m_faulty = true;
                if (m_faulty)
                    return failAtLine(
                        number + 1,
                        Text::tr("The assembler cannot make sense of \"%1\".").arg(source[number].simplified()));
            }
        }
        return m_result;
    }

private:
    void define(const Line& line) {
        const auto add = [this](const QString& name, int value) {
            require(!m_result.symbols.contains(name) && !builtInSymbols().contains(name));
            m_result.symbols.insert(name, value);
        };
        if (!line.label.isEmpty())
            add(line.label, m_here);
        if (line.mnemonic == ".equ")
            add(line.arguments.value(0), evaluate(line.arguments.value(1)));
        else if (line.mnemonic == ".org")
            m_here = within(evaluate(line.arguments.value(0)), 0, 0xFFFF);
        else
            require(line.mnemonic.isEmpty() || line.bytes() > 0);
    }

    void encode(const Line& line) {
        if (line.mnemonic == ".org")
            m_runStart = m_here = evaluate(line.arguments.value(0));
        QByteArray bytes;
        if (line.mnemonic == ".db")
            for (const QString& argument : line.arguments)
                bytes += char(within(evaluate(argument), -128, 255));
        if (line.isInstruction())
            bytes = encodeInstruction(*findOpcode(line.mnemonic, line.arguments), line.arguments);
        if (!bytes.isEmpty())
            m_result.image[m_runStart] += bytes;
    }

    QByteArray encodeInstruction(const Opcode& opcode, const QStringList& arguments) {
        QByteArray bytes(1, char(opcode.code));
        const int next = m_here + opcode.bytes;
        for (int i = 0; i < arguments.size(); ++i) {
            const QString& kind = opcode.operands[i];
            const QString text = kind.startsWith('#') || kind.startsWith('/') ? arguments[i].mid(1) : arguments[i];
            if (kind == "#") {
                bytes += char(within(evaluate(text), -128, 255));
            } else if (kind == "direct" || kind.endsWith("bit")) {
                bytes += char(within(evaluate(text), 0, 255));
            } else if (kind == "rel") {
                bytes += char(within(evaluate(text) - next, -128, 127));
            } else if (kind == "##" || kind == "addr16") {
                const int word = within(evaluate(text), 0, 0xFFFF);
                bytes.append(char(word >> 8)).append(char(word));
            } else if (kind == "addr11") {
                const int offset = within(evaluate(text) - (next & 0xF800), 0, 0x7FF);
                bytes[0] = char(opcode.code | offset >> 8 << 5);
                bytes += char(offset);
            }
        }
        if (opcode.code == 0x85)
            std::swap(bytes[1], bytes[2]); // The source comes first in this one instruction.
        return bytes;
    }

    int evaluate(const QString& text) {
        if (const qsizetype sign = std::max(text.lastIndexOf('+'), text.lastIndexOf('-')); sign > 0)
            return evaluate(text.left(sign)) + (text[sign] == '+' ? 1 : -1) * evaluate(text.mid(sign + 1));
        if (const qsizetype dot = text.indexOf('.'); dot > 0) {
            const int byte = evaluate(text.left(dot));
            require((byte >= 0x20 && byte < 0x30) || (byte >= 0x80 && byte % 8 == 0));
            return (byte < 0x80 ? (byte - 0x20) * 8 : byte) + within(evaluate(text.mid(dot + 1)), 0, 7);
        }
        const QString term = text.trimmed();
        if (term == "*")
            return m_here;
        if (const auto found = m_result.symbols.constFind(term); found != m_result.symbols.cend())
            return *found;
        if (builtInSymbols().contains(term))
            return builtInSymbols().value(term);
        const qint64 number = parseInteger(term).value_or(INT_MAX);
        return require(std::abs(number) <= 0xFFFF) ? int(number) : 0;
    }

    bool require(bool condition) {
        m_faulty = m_faulty || !condition;
        return condition;
    }

    int within(int value, int lowest, int highest) { return require(value >= lowest && value <= highest) ? value : 0; }

    Assembled m_result;
    int m_here = 0;
    int m_runStart = 0;
    bool m_faulty = false;
};

} // namespace

Outcome<Assembled> assemble(const QString& source) {
    return Assembler().run(source.split('\n'));
}

} // namespace rb::mcs51
