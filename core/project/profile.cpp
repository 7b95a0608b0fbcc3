#include "core/project/profile.h"

#include "core/base/display_words.h"

#include <QRegularExpression>

namespace rb {
namespace {

bool isInArea(int address, int first, int words) {
    return first >= 0 && address >= first && address < first + words;
}

} // namespace

int Profile::words() const {
    return isGv() ? gvWords : isGp3000() ? gp3000Words : proDesignerWords;
}

int Profile::protocolsReadLimit() const {
    switch (m_settings.protocol) {
    case Protocol::Gv: return m_settings.gvReadLimit;
    case Protocol::MemoryLinkBinary: return 512;
    case Protocol::MemoryLinkLan: return 500; // A display splits frames at about 1 KB, in a layout that is lost.
    default: return isGp3000() ? 256 : 255;
    }
}

int Profile::withinRequestSize(int words) const {
    return m_settings.requestWords > 0 ? std::min(words, m_settings.requestWords) : words;
}

int Profile::mostWordsToRead() const {
    return withinRequestSize(protocolsReadLimit());
}

int Profile::mostWordsToWrite() const {
    // STX, a station, WM, DLE, address, count and ETX are the rest of a GV's request.
    if (isGv())
        return withinRequestSize((gvMostRequestBytes - 13 - (m_settings.isMultiDrop() ? 2 : 0)) / 4);
    const bool unlimited = m_settings.protocol == Protocol::MemoryLink && isGp3000();
    return withinRequestSize(unlimited ? words() : protocolsReadLimit());
}

int Profile::mostBlocks() const {
    return isGv() ? gvMostBlocks : 1;
}

bool Profile::interruptsWait() const {
    const bool extended = !isGv() && m_settings.protocol != Protocol::MemoryLink;
    return extended && (m_settings.isMultiDrop() || m_settings.sio == SioType::TwoWire ||
                        m_settings.transport == TransportKind::Udp);
}

bool Profile::isProtected(int address) const {
    return isGp3000() && isProtectedGpWord(address);
}

bool Profile::isInReservedArea(int address) const {
    // Inferred: the manual names the area, and its figure with the addresses is lost.
    return isGp3000() && (isInArea(address, 2048, 48) || isInArea(address, 9000, 1000));
}

bool Profile::isReadOnly(int address) const {
    if (isGv())
        return isInArea(address, m_settings.writeArea, gvWord::writeAreaWords) ||
               isInArea(address, m_settings.saveArea, m_settings.readClearWords + gvWord::writeAreaWords);
    return isProtected(address) || (isGp3000() && (address == gpWord::status || address == gpWord::errors));
}

bool Profile::isSystem(int address) const {
    if (isGv())
        return isReadOnly(address) || isInArea(address, m_settings.readArea, 3) ||
               isInArea(address, m_settings.calendarArea, 7);
    return isGp3000() ? address < gpWord::systemWords || isProtected(address) : address == gpWord::interruptOnTouch;
}

bool Profile::isClearedByReading(int address) const {
    return isGv() && (isInArea(address, m_settings.readClearArea, m_settings.readClearWords) ||
                      (m_settings.writeArea >= 0 && address == m_settings.writeArea + gvWord::entry0));
}

QList<WordBlock> Profile::harmlessBlocks(int first, int last) const {
    QList<int> addresses;
    for (int address = first; address <= last; ++address)
        if (!isClearedByReading(address))
            addresses << address;
    return blocksCovering(addresses);
}

std::optional<int> Profile::savedCopyOf(int address) const {
    if (!isClearedByReading(address) || m_settings.saveArea < 0)
        return std::nullopt;
    // Inferred: a word keeps its offset in the save area.
    const bool inArea = isInArea(address, m_settings.readClearArea, m_settings.readClearWords);
    const int copy = m_settings.saveArea +
                     (inArea ? address - m_settings.readClearArea : m_settings.readClearWords + gvWord::entry0);
    return copy < words() ? std::optional(copy) : std::nullopt;
}

Result<int> Profile::parseAddress(const QString& text) const {
    static const QRegularExpression gp("^(?:ls)?([0-9]{1,8})$"), gv(R"(^(?:\$u)?([0-9]{1,8})$)");
    const auto match = (isGv() ? gv : gp).match(nameKey(text).trimmed());
    if (!match.hasMatch())
        return fail(Text::tr("\"%1\" is not an address. Use a decimal word number, such as 100 or %2.")
                        .arg(text)
                        .arg(QString(isGv() ? "$u100" : "LS100")));
    const int address = match.captured(1).toInt();
    return checkRange(address, 1).map([&] { return address; });
}

QString Profile::nameOf(int address) const {
    return (isGv() ? "$u" : isGp3000() ? "" : "LS") + QString::number(address);
}

Result<void> Profile::checkRange(int address, int count) const {
    if (address >= 0 && count >= 1 && count <= words() - address)
        return {};
    return fail(
        Text::tr(
            "That is outside this display's memory, which is words 0 to %1. Check the address, the count and the profile.")
            .arg(words() - 1));
}

} // namespace rb
