#include "comms/device/loader_rom.h"

namespace rb {
namespace {

constexpr qsizetype longestRomLine = 600;
constexpr qsizetype mostRecordBytes = 1 << 20;

QByteArray romPrompt(const QByteArray& text = {}) {
    return "\r\n" + (text.isEmpty() ? text : text + "\r\n") + '>' + '\0';
}

} // namespace

QByteArray LoaderRom::receive(char byte) {
    QByteArray echo(1, byte);
    switch (m_state) {
    case State::AwaitingSpace:
        if (byte != ' ')
            return {};
        m_state = State::Command;
        m_line.clear();
        return romPrompt("Virtual CP-32");
    case State::ConfirmingLoad:
        m_state = byte == '\r' ? State::Loading : State::Command;
        m_records.clear();
        return m_state == State::Loading ? QByteArray("\r\nSend HEX\r\n") + '\0' : romPrompt();
    case State::Command:
    case State::Loading: break;
    }
    if (byte != '\r' && byte != '\n') {
        if (m_line.size() < longestRomLine)
            m_line += byte;
        return echo;
    }
    if (m_state == State::Loading)
        return echo + takeRecord();
    return byte == '\r' ? runCommand(std::exchange(m_line, {}).simplified().toLower()) : QByteArray();
}

QByteArray LoaderRom::runCommand(const QByteArray& command) {
    if (command == "dload") {
        m_state = State::ConfirmingLoad;
        return {};
    }
    bool valid = command.startsWith("arun ") && command.endsWith('h') && !m_image.isEmpty();
    const int address = valid ? command.mid(5).chopped(1).toUShort(&valid, 16) : 0;
    if (!valid)
        return romPrompt(command.isEmpty() ? "" : "?");
    m_start = address;
    return "\r\n";
}

QByteArray LoaderRom::takeRecord() {
    const QByteArray record = std::exchange(m_line, {}).trimmed();
    if (record.isEmpty())
        return {};
    m_records += record + '\n';
    if (record.startsWith(':') && record.mid(7, 2) != "01" && m_records.size() < mostRecordBytes)
        return {};
    const auto image = readIntelHex(QString::fromLatin1(std::exchange(m_records, {})));
    m_image = image.value_or(CodeImage());
    m_state = State::Command;
    return romPrompt(image ? "OK" : "Bad record");
}

} // namespace rb
