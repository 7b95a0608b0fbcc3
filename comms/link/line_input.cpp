#include "comms/link/line_input.h"

namespace rb {
namespace {

constexpr size_t mostEchoes = 64;
constexpr qsizetype mostKeptAside = 4200;

} // namespace

void LineInput::noteSent(const QByteArray& bytes) {
    m_echoes.push_back(bytes);
    if (m_echoes.size() > mostEchoes)
        m_echoes.pop_front();
}

void LineInput::append(QByteArrayView bytes, qint64 now) {
    m_buffer.append(bytes);
    m_lastByteAt = now;
}

void LineInput::hold(const Reply& interrupt) {
    if (m_held.size() < mostKeptAside)
        m_held << interrupt;
}

void LineInput::addNoise(QByteArrayView bytes) {
    if (m_noise.size() < mostKeptAside)
        m_noise.append(bytes);
}

/// The length of the echo at the start of the buffer: 0 if there is none, and nothing if it is too early to tell.
std::optional<qsizetype> LineInput::echoLength(Silence silence) const {
    for (const QByteArray& sent : m_echoes) {
        if (m_buffer.size() < sent.size() && sent.startsWith(m_buffer) && silence != Silence::TimeOut)
            return std::nullopt;
        if (!m_buffer.startsWith(sent))
            continue;
        const QByteArray replyStart = m_codec.startOfEchoingReply(sent);
        if (replyStart.isEmpty())
            return sent.size();
        // This answer starts just as the question does. It was an echo if a frame starts after it.
        const QByteArrayView rest = QByteArrayView(m_buffer).sliced(sent.size());
        if (rest.size() < replyStart.size() && silence != Silence::TimeOut)
            return std::nullopt;
        return rest.isEmpty() || rest.startsWith(replyStart) ? sent.size() : 0;
    }
    return 0;
}

std::optional<LineInput::Frame> LineInput::next(const Decoder& decode, Silence silence) {
    using Status = Decoded<Reply>::Status;
    while (!m_buffer.isEmpty()) {
        const auto echo = echoLength(silence);
        if (!echo)
            break;
        if (*echo > 0) {
            m_buffer.remove(0, *echo);
            continue;
        }
        Frame frame{decode(m_buffer)};
        const Status status = frame.decoded.status;
        if (status == Status::Incomplete)
            break;
        frame.bytes = m_buffer.left(frame.decoded.length);
        m_buffer.remove(0, frame.decoded.length);
        if (status == Status::Good || status == Status::Damaged)
            return frame;
        if (status == Status::Noise || !m_held.isEmpty())
            addNoise(frame.bytes);
    }
    return std::nullopt;
}

} // namespace rb
