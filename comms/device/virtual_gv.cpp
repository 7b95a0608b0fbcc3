#include "comms/device/virtual_gv.h"

#include "comms/protocol/gv_codec.h"
#include "core/ladder/arithmetic.h"

namespace rb {
namespace {

constexpr int highestGvScreen = 1023;
constexpr quint16 topBit = 0x8000;

bool movesCharacters(const Request& request) {
    return request.kind == Request::Kind::ReadCharacters || request.kind == Request::Kind::WriteCharacters;
}

/// The words of memory that a request's blocks cover.
QList<WordBlock> coveredBy(const Request& request) {
    QList<WordBlock> blocks = request.blocks;
    for (WordBlock& block : blocks)
        block.count = movesCharacters(request) ? (block.count + 1) / 2 : block.count;
    return blocks;
}

} // namespace

Reply VirtualGv::handle(const Request& request) {
    const bool masks = request.kind == Request::Kind::SetMask || request.kind == Request::Kind::GetMask;
    const bool stores = request.kind == Request::Kind::Write || request.kind == Request::Kind::WriteCharacters;
    if ((masks && settings().isMultiDrop()) || (request.station == allStations && !stores))
        return reply(Reply::Kind::Nak, gvError::command);
    if (const auto code = refusalOf(request))
        return reply(Reply::Kind::Nak, *code);
    if (request.kind == Request::Kind::GetMask)
        return reply(Reply::Kind::Mask, m_mask);
    if (!request.isWrite())
        return read(request);
    if (request.kind != Request::Kind::Retry)
        m_waiting = request;
    if (!m_waiting)
        return reply(Reply::Kind::Nak, gvError::nothingToRetry);
    if (takeBusy())
        return reply(Reply::Kind::Nak, gvError::busy);
    const Request waiting = *m_waiting;
    m_waiting.reset();
    return write(waiting);
}

std::optional<int> VirtualGv::refusalOf(const Request& request) const {
    const int screenWord = settings().readArea + gvWord::screen;
    for (const WordBlock& block : coveredBy(request)) {
        if (block.count == 0)
            return gvError::count;
        if (block.end() > profile().words())
            return gvError::address;
        if (request.kind != Request::Kind::Write || settings().readArea < 0 || screenWord < block.address ||
            screenWord >= block.end())
            continue;
        if (const int screen = block.words[screenWord - block.address]; screen > highestGvScreen || !hasScreen(screen))
            return gvError::screen;
    }
    return std::nullopt;
}

Reply VirtualGv::read(const Request& request) {
    Reply answer = reply(movesCharacters(request) ? Reply::Kind::Characters : Reply::Kind::Data);
    for (const WordBlock& block : request.blocks) {
        Words data = words(block.address, block.count);
        data.resize(block.count);
        // Inferred: the first character is a word's low byte. One that would break the frame goes as a space.
        for (int i = 0; movesCharacters(request) && i < block.count; ++i)
            data[i] = quint16(std::max(word(block.address + i / 2) >> (i % 2 * 8) & 0xFF, 0x20));
        answer.blocks << data;
    }
    clearWhatWasRead(coveredBy(request));
    return answer;
}

void VirtualGv::clearWhatWasRead(const QList<WordBlock>& blocks) {
    bool savedStatus = false;
    for (const WordBlock& block : blocks) {
        for (int address = block.address; address < block.end(); ++address) {
            if (!profile().isClearedByReading(address))
                continue;
            if (settings().saveArea >= 0 && settings().writeArea >= 0 && !std::exchange(savedStatus, true))
                for (int i = 0; i < gvWord::writeAreaWords; ++i)
                    setWord(settings().saveArea + settings().readClearWords + i, word(settings().writeArea + i));
            setWord(profile().savedCopyOf(address).value_or(-1), word(address));
            if (settings().writeArea >= 0 && address == settings().writeArea + gvWord::entry0)
                setStatus(gvWord::entry0, word(address) & ~topBit);
            else
                setWord(address, 0);
        }
    }
}

Reply VirtualGv::write(const Request& request) {
    if (request.kind == Request::Kind::SetMask)
        m_mask = request.value;
    const quint16 commandBefore = word(settings().readArea);
    for (const WordBlock& block : request.blocks) {
        for (int i = 0; i < block.count; ++i) {
            const int address = block.address + (movesCharacters(request) ? i / 2 : i), shift = i % 2 * 8;
            setWord(address, movesCharacters(request)
                                 ? quint16((word(address) & ~(0xFF << shift)) | block.words[i] << shift)
                                 : block.words[i]);
        }
    }
    followReadArea(commandBefore);
    return reply(Reply::Kind::Ack);
}

void VirtualGv::followReadArea(quint16 commandBefore) {
    if (settings().readArea < 0)
        return;
    for (const int offset : {gvWord::command, gvWord::screenCommand, gvWord::screen})
        setStatus(offset, word(settings().readArea + offset));
    if (settings().calendarArea < 0 ||
        ((word(settings().readArea) & ~commandBefore) >> gvWord::takeCalendarBit & 1) == 0)
        return;
    const auto field = [this](int index) { return fromBcd(word(settings().calendarArea + index)).value.value_or(-1); };
    m_calendar = QDateTime(QDate(2000 + field(0), field(1), field(2)), QTime(field(3), field(4), field(5)));
}

void VirtualGv::setStatus(int offset, quint16 value) {
    m_status.at(offset) = value;
    if (settings().writeArea >= 0)
        setWord(settings().writeArea + offset, value);
}

void VirtualGv::noteBroadcast(const Reply& result) {
    if (settings().writeArea >= 0)
        setWord(settings().writeArea + gvWord::broadcastResult,
                quint16(result.kind == Reply::Kind::Ack ? 0x0100 : result.code));
}

void VirtualGv::raise(int code, int maskBit) {
    if ((m_mask >> maskBit & 1) != 0 && !settings().isMultiDrop())
        send({code, Words(m_status.begin() + gvWord::screen, m_status.end())});
}

void VirtualGv::touch(int address, quint16 value) {
    setWord(address, value);
    raise(0, 0);
    raise(0, 1);
    if (settings().readArea >= 0 && address == settings().readArea + gvWord::screen && hasScreen(value))
        showScreen(value);
}

// Its interrupts come from pressSwitch().
void VirtualGv::writeFromScreen(int address, quint16 value) {
    if (settings().readArea >= 0 && address == settings().readArea + gvWord::screen)
        showScreen(value);
    else
        setWord(address, value);
}

void VirtualGv::showScreen(int number) {
    showWindow(0, {});
    if (settings().readArea >= 0)
        setWord(settings().readArea + gvWord::screen, quint16(number));
    setStatus(gvWord::screen, quint16(number));
    raise(2, 3);
}

void VirtualGv::pressSwitch(int number, bool on) {
    setStatus(gvWord::switch0, quint16((on ? topBit : 0) | (number & 0xFF)));
    raise(0, on ? 0 : 1);
}

void VirtualGv::enterOnKeypad(bool accepted) {
    if (!accepted || (m_status[gvWord::entry0] & topBit) != 0)
        return; // The host has not yet taken the last entry.
    setStatus(gvWord::entry0, topBit);
    raise(1, 2);
}

} // namespace rb
