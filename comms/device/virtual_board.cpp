#include "comms/device/virtual_board.h"

#include <bit>

namespace rb {
namespace {

constexpr int sliceMs = 4, announceMs = 40;
constexpr double longestSliceS = 0.1;
constexpr qsizetype mostWaitingCharacters = 65536;
/// After a switch moves, its contact changes at each of these times. An odd count leaves it as the switch is.
constexpr std::array<int, 7> bounceTimesUs = {0, 300, 700, 1200, 1800, 2300, 3000};

} // namespace

VirtualBoard::VirtualBoard(const Target& target, QObject* parent)
    : QObject(parent), m_board(std::make_unique<Board>(target)) {
    m_slice.setTimerType(Qt::PreciseTimer);
    m_sinceAnnounced.start();
    connect(&m_slice, &QTimer::timeout, this, &VirtualBoard::run);
}

void VirtualBoard::connectUart(std::unique_ptr<Transport> transport) {
    m_uart = std::move(transport);
    connect(m_uart.get(), &Transport::received, this, &VirtualBoard::receive);
}

std::unique_ptr<CableEnd> VirtualBoard::plugIn() {
    auto [host, board] = CableEnd::makePair();
    board->open();
    connectUart(std::move(board));
    return std::move(host);
}

void VirtualBoard::pressReset() {
    m_slice.stop();
    m_board->stop();
    m_rom.reset();
    announce();
}

void VirtualBoard::program(const CodeImage& image, int start) {
    m_board = std::make_unique<Board>(Target(target()));
    settleContacts();
    m_board->start(image, start);
    m_owedCycles = 0;
    m_clock.start();
    m_slice.start(sliceMs);
    announce();
}

void VirtualBoard::setInput(int channel, int bit, bool on) {
    int& switches = m_switches.at(channel - firstInputChannel);
    if (((switches >> bit & 1) != 0) == on)
        return;
    switches ^= 1 << bit;
    qint64 start = m_board->cpu().cycles();
    for (const auto& [cycle, change] : m_bounces)
        if (change.channel == channel && change.bit == bit)
            start = std::max(start, cycle);
    for (size_t i = 0; i < bounceTimesUs.size() && m_slice.isActive(); ++i)
        m_bounces.emplace(start + qint64(bounceTimesUs.at(i) * target().cyclesPerSecond() / 1e6),
                          ContactChange{channel, bit, (i % 2 == 0) == on});
    announce();
}

void VirtualBoard::setContact(int channel, int bit, bool closed) {
    m_board->setInputs(channel, (m_board->inputs(channel) & ~(1 << bit)) | int(closed) << bit);
}

void VirtualBoard::settleContacts() {
    m_bounces.clear();
    for (int i = 0; i < 8; ++i)
        m_board->setInputs(firstInputChannel + i, m_switches.at(i));
}

VirtualBoard::State VirtualBoard::state() const {
    State state{m_slice.isActive(), m_switches};
    for (int i = 0; i < 8 && state.running; ++i)
        state.outputs.at(i) = m_board->outputs(i);
    return state;
}

void VirtualBoard::receive(const QByteArray& bytes) {
    QByteArray answer;
    for (const char byte : bytes) {
        if (std::exchange(m_lastByte, byte) == 'a' && byte == ' ' && m_resetsItself && m_slice.isActive())
            pressReset();
        if (m_slice.isActive()) {
            // A byte stream has no ninth bit, so the line is taken to have the parity of the target.
            const bool ninth = (std::popcount(quint8(byte)) % 2 == 1) != (target().parity == Parity::Odd);
            mcs51::Peripherals& uart = m_board->cpu().peripherals();
            if (uart.waiting() < mostWaitingCharacters)
                uart.receive(quint16(quint8(byte) | (ninth ? 0x100 : 0)));
        } else if (target().info().hasLoader) {
            answer += m_rom.receive(byte);
            if (const auto start = m_rom.takeStart())
                program(m_rom.image(), *start);
        }
    }
    if (!answer.isEmpty())
        m_uart->write(answer);
}

void VirtualBoard::run() {
    m_owedCycles += std::min(double(m_clock.nsecsElapsed()) / 1e9, longestSliceS) * target().cyclesPerSecond();
    m_clock.start();
    const qint64 before = m_board->cpu().cycles();
    const qint64 end = before + qint64(m_owedCycles);
    while (!m_bounces.empty() && m_bounces.begin()->first <= end) {
        const auto next = m_bounces.extract(m_bounces.begin());
        m_board->runFor(next.key() - m_board->cpu().cycles());
        setContact(next.mapped().channel, next.mapped().bit, next.mapped().closed);
    }
    m_board->runFor(end - m_board->cpu().cycles());
    m_owedCycles -= double(m_board->cpu().cycles() - before);
    QByteArray sent;
    for (const quint16 character : m_board->cpu().peripherals().takeSent())
        sent += char(character);
    if (m_uart && !sent.isEmpty())
        m_uart->write(sent);
    if (m_sinceAnnounced.elapsed() >= announceMs)
        announce();
}

void VirtualBoard::announce() {
    m_sinceAnnounced.start();
    if (std::exchange(m_announced, state()) != m_announced)
        Q_EMIT changed();
}

} // namespace rb
