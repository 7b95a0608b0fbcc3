#include "comms/device/virtual_gp.h"

#include "comms/protocol/memory_link_codec.h"
#include "core/ladder/arithmetic.h"

namespace rb {
namespace {

constexpr size_t mostQueuedInterrupts = 255;
constexpr int highestLevel = 7;
// The manual gives no times; these are the twin's own.
constexpr int screenChangeMs = 100, displayScanMs = 50, drawMs = 20;

} // namespace

VirtualGp::VirtualGp(const LinkSettings& settings, int station) : VirtualDisplay(settings, station) {
    m_running.start();
    if (isGp3000())
        setWord(gpWord::screen, quint16(m_screen));
    updateSystemArea();
}

Reply VirtualGp::handle(const Request& request) {
    m_cycle = !m_cycle;
    updateSystemArea();
    const WordBlock block = request.blocks.value(0);
    switch (request.kind) {
    case Request::Kind::Read:
        if (const auto code = refusalOf(block, false))
            return reply(Reply::Kind::Nak, *code);
        return {Reply::Kind::Data, station(), {words(block.address, block.count)}};
    case Request::Kind::Write: return write(block);
    case Request::Kind::SetLevel: return setLevel(request);
    case Request::Kind::GetLevels: return {Reply::Kind::Levels, station(), {m_levels}};
    case Request::Kind::AskInterrupt: return takeInterrupt();
    case Request::Kind::KeepAlive: return reply(Reply::Kind::KeepAlive);
    default: return reply(Reply::Kind::Nak, gpError::command);
    }
}

std::optional<int> VirtualGp::refusalOf(const WordBlock& block, bool writes) const {
    constexpr int lanLimit = 512; // A host keeps to fewer.
    const bool lan = profile().settings().protocol == Protocol::MemoryLinkLan && profile().settings().requestWords == 0;
    if (block.address >= profile().words())
        return gpError::address;
    if (block.count < 1 || block.count > (lan      ? lanLimit
                                          : writes ? profile().limits().wordsToWrite
                                                   : profile().limits().wordsToRead))
        return gpError::format;
    return block.end() > profile().words() ? std::optional(gpError::pastEnd) : std::nullopt;
}

Reply VirtualGp::write(const WordBlock& block) {
    if (const auto code = refusalOf(block, true))
        return reply(Reply::Kind::Nak, *code);
    for (int i = 0; i < block.count; ++i)
        setWord(block.address + i, block.words[i]);
    if (isGp3000() && block.address < gpWord::clock + 5 && block.end() > gpWord::clock)
        takeClock();
    takeScreen();
    return reply(Reply::Kind::Ack);
}

Reply VirtualGp::setLevel(const Request& request) {
    if (request.which > 1)
        return reply(Reply::Kind::Nak, gpError::attribute);
    if (request.value > highestLevel)
        return reply(Reply::Kind::Nak, request.which == 0 ? gpError::contrastRange : gpError::brightnessRange);
    m_levels[request.which] = quint16(request.value);
    return reply(Reply::Kind::Ack);
}

Reply VirtualGp::takeInterrupt() {
    Reply answer = reply(Reply::Kind::PendingInterrupt, int(m_interrupts.size()));
    if (m_interrupts.empty())
        return answer;
    answer.interrupts << Interrupt{m_interrupts.front()};
    m_interrupts.pop_front();
    return answer;
}

void VirtualGp::touch(int address, quint16 value) {
    setWord(address, value);
    takeScreen();
    const int code = value & 0xFF;
    if (profile().interruptsAt(address) && (address == gpWord::interruptOnTouch || code != 0xFF))
        raise(code);
}

void VirtualGp::enterOnKeypad(bool accepted) {
    constexpr quint16 entry = 1 << 3, entryError = 1 << 8;
    const quint16 status = word(gpWord::status);
    if (isGp3000())
        setWord(gpWord::status, quint16(accepted ? (status ^ entry) & ~entryError : status | entryError));
}

void VirtualGp::showScreen(int number) {
    showWindow(0, {});
    setWord(gpWord::screen, quint16(number));
    takeScreen();
}

void VirtualGp::showWindow(int number, QPoint at) {
    if (!isGp3000())
        return VirtualDisplay::showWindow(number, at);
    setWord(gpWord::window, quint16((word(gpWord::window) & ~1) | (number != 0 ? 1 : 0)));
    int address = gpWord::window;
    for (const int value : number != 0 ? QList{number, at.x(), at.y()} : QList<int>())
        setWord(++address, quint16(value));
}

void VirtualGp::wake() {
    if (!look().asleep)
        return;
    setWord(gpWord::displayOff, 0);
    if ((word(gpWord::control) >> 6 & 1) != 0)
        raise(0xFF);
}

FaceState VirtualGp::look() {
    updateSystemArea();
    if (!isGp3000())
        return faceWith(m_screen);
    const quint16 control = word(gpWord::control);
    return {m_screen,
            (word(gpWord::window) & 1) != 0 ? word(gpWord::window + 1) : 0,
            {qint16(word(gpWord::window + 2)), qint16(word(gpWord::window + 3))},
            (control & 1) == 0,
            word(gpWord::displayOff) == 0xFFFF,
            (control & 0b10010) == 0b10};
}

void VirtualGp::raise(int code) {
    if (profile().interruptsWait() && m_interrupts.size() < mostQueuedInterrupts)
        m_interrupts.push_back(code);
    else if (!profile().interruptsWait() && profile().settings().sio != SioType::TwoWire)
        send({code});
}

void VirtualGp::takeClock() {
    std::array<int, 5> fields{};
    for (int i = 0; i < 5; ++i)
        fields.at(i) = fromBcd(word(gpWord::clock + i)).value.value_or(-1);
    const QDateTime time(QDate(2000 + fields[0], fields[1], fields[2]), QTime(fields[3], fields[4]));
    if (time.isValid() && QTime::isValid(fields[3], fields[4], 0))
        m_clockOffsetS = QDateTime::currentDateTime().secsTo(time);
}

void VirtualGp::takeScreen() {
    const int wanted = word(gpWord::screen);
    if (wanted == m_screen || !hasScreen(wanted))
        return;
    m_screen = wanted;
    m_screenChangedAt = m_running.elapsed();
}

void VirtualGp::updateSystemArea() {
    if (!isGp3000())
        return;
    const QDateTime now = QDateTime::currentDateTime().addSecs(m_clockOffsetS);
    int address = gpWord::clock;
    for (const int field :
         {now.date().year() % 100, now.date().month(), now.date().day(), now.time().hour(), now.time().minute()})
        setWord(address++, quint16(toBcd(field).value.value_or(0)));
    const qint64 elapsed = m_running.elapsed();
    const int changing = elapsed - m_screenChangedAt < screenChangeMs ? 0b10 : 0;
    setWord(gpWord::commonRelays, quint16(0b11000 | changing));
    setWord(gpWord::cycleRelays, quint16(int(m_cycle) | changing));
    setWord(gpWord::seconds, quint16(elapsed / 1000));
    setWord(gpWord::drawTime, drawMs);
    setWord(gpWord::scans, quint16(elapsed / displayScanMs));
    setWord(gpWord::status,
            quint16((word(gpWord::status) & ~0x200) | (word(gpWord::displayOff) == 0xFFFF ? 0x200 : 0)));
}

} // namespace rb
