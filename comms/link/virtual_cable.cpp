#include "comms/link/virtual_cable.h"

#include <bit>

namespace rb {
namespace {

bool parityBitOf(int value, Parity parity) {
    return (std::popcount(unsigned(value)) % 2 == 1) == (parity == Parity::Even);
}

std::vector<bool> lineLevels(const QByteArray& bytes, const LinkSettings& line) {
    std::vector<bool> levels;
    for (const char byte : bytes) {
        const int value = byte & ((1 << line.dataBits) - 1);
        levels.push_back(false);
        for (int bit = 0; bit < line.dataBits; ++bit)
            levels.push_back((value >> bit & 1) != 0);
        if (line.parity != Parity::None)
            levels.push_back(parityBitOf(value, line.parity));
        levels.insert(levels.end(), line.stopBits, true);
    }
    return levels;
}

Text unplugged() {
    return Text::tr("The virtual cable is unplugged. Plug it in again.");
}

} // namespace

QByteArray heardAs(const QByteArray& bytes, const LinkSettings& from, const LinkSettings& to) {
    if (from.baud == to.baud && from.parity == to.parity && from.dataBits == 8 && to.dataBits == 8)
        return bytes;
    const std::vector<bool> levels = lineLevels(bytes, from);
    const double bitLength = double(from.baud) / to.baud;
    QByteArray heard;
    for (size_t start = 0; start < levels.size();) {
        if (levels[start] || (start > 0 && !levels[start - 1])) { // A character starts at a falling edge.
            ++start;
            continue;
        }
        double time = double(start) + bitLength / 2;
        const auto sample = [&] {
            time += bitLength;
            return size_t(time) >= levels.size() || levels[size_t(time)];
        };
        int value = 0;
        for (int bit = 0; bit < to.dataBits; ++bit)
            value |= int(sample()) << bit;
        const bool parityGood = to.parity == Parity::None || sample() == parityBitOf(value, to.parity);
        heard += sample() && parityGood ? char(value) : '\0';
        start = size_t(time) + 1;
    }
    return heard;
}

std::pair<std::unique_ptr<CableEnd>, std::unique_ptr<CableEnd>> CableEnd::makePair() {
    std::pair ends(std::make_unique<CableEnd>(), std::make_unique<CableEnd>());
    ends.first->m_other = ends.second.get();
    ends.second->m_other = ends.first.get();
    return ends;
}

CableEnd::~CableEnd() {
    if (m_other && std::exchange(m_other->m_open, false))
        m_other->report(fail(unplugged()));
}

void CableEnd::open() {
    m_open = m_plugged && m_other;
    report(m_open ? Result<void>() : fail(unplugged()));
}

void CableEnd::setPlugged(bool plugged) {
    m_plugged = plugged;
    if (!plugged && std::exchange(m_open, false))
        report(fail(unplugged()));
}

void CableEnd::write(const QByteArray& bytes) {
    CableEnd* other = m_other;
    if (!m_open || !other)
        return;
    const QByteArray heard = m_line && other->m_line ? heardAs(bytes, *m_line, *other->m_line) : bytes;
    QMetaObject::invokeMethod(
        other,
        [other, heard] {
            if (other->m_open && !heard.isEmpty())
                Q_EMIT other->received(heard);
        },
        Qt::QueuedConnection);
}

} // namespace rb
