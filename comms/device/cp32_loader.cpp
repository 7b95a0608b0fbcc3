#include "comms/device/cp32_loader.h"

#include "core/targets/mcs51/wiring.h"
#include "core/targets/target.h"

#include <QDateTime>

namespace rb {
namespace {

constexpr int echoWaitMs = 500, silenceMs = 300, silenceAfterNulMs = 60, longestTalkMs = 3000;
constexpr qsizetype mostHeardBytes = 1 << 20;

Text babbling() {
    return Text::tr(
        "The board keeps sending and never falls silent. Check the speed and parity, press reset, and try again.");
}

Text stoppedAnswering() {
    return Text::tr(
        "The board stopped answering, so the program may not be running. Check the cable and the power, and transfer again.");
}

} // namespace

Result<void> Cp32Loader::checkImage(const CodeImage& image) {
    if (image.isEmpty() || image.firstKey() != mcs51::cp32RamStart)
        return fail(Text::tr(
            "A CP-32 runs code from 8000h, and this firmware does not start there. Compile it for the target cp32."));
    if (const qsizetype end = image.lastKey() + image.last().size(); end > mcs51::cp32RamEnd)
        return fail(
            Text::tr(
                "This firmware reaches %1h. From E000h a CP-32 has its ports, so loading it would switch outputs. Make the program smaller, and compile it again.")
                .arg(hexDigits(end - 1, 4)));
    return {};
}

Cp32Loader::Cp32Loader(const CodeImage& image, LinkSettings line, std::unique_ptr<Transport> transport, int resetWaitMs,
                       QObject* parent)
    : QObject(parent), m_records(intelHexText(image).trimmed().split('\n')), m_line(std::move(line)),
      m_transport(std::move(transport)), m_resetWaitMs(resetWaitMs) {
    for (QTimer* timer : {&m_timer, &m_limit})
        timer->setSingleShot(true);
    const auto goOn = [this](Next& next) {
        m_timer.stop();
        m_limit.stop();
        m_draining = false;
        m_enough = {};
        std::exchange(next, {})();
    };
    connect(&m_timer, &QTimer::timeout, this, [this, goOn] { goOn(m_next); });
    connect(&m_limit, &QTimer::timeout, this, [this, goOn] { goOn(m_orElse); });
    connect(m_transport.get(), &Transport::opened, this, [this] { knock("a"); });
    connect(m_transport.get(), &Transport::received, this, &Cp32Loader::receive);
    connect(m_transport.get(), &Transport::lost, this, [this](const Text& reason) { finish(fail(reason)); });
}

void Cp32Loader::start() {
    m_running = true;
    m_resetDeadline.setRemainingTime(m_resetWaitMs);
    m_transport->open();
}

void Cp32Loader::cancel(const Text& reason) {
    if (!m_toldToRun)
        finish(fail(reason));
}

void Cp32Loader::knock(const QByteArray& text) {
    send(text);
    wait(
        echoWaitMs + lineMs(2), [this] { return m_heard.contains('a'); },
        [this] {
            // Running firmware may send an "a" by chance, but it will not stop at that.
            wait(silenceAfterNulMs + lineMs(2), {}, [this] {
                if (m_heard == "a" || m_heard == " a")
                    return sendCommands();
                m_firmwareTalks = m_firmwareTalks || m_askedForReset || !m_heard.isEmpty();
                askForReset();
            });
        });
}

/// The ROM presumably finds the speed from the first character after a reset, which must be a space. Reset may be
/// pressed at any moment, so nothing else is sent until a space gets an answer.
void Cp32Loader::askForReset() {
    if (m_resetDeadline.hasExpired())
        return finish(fail(
            m_heardAnything
                ? Text::tr(
                      "The board sends something, but not the echo of its loader. Check the speed and parity, press reset, and try again.")
                : Text::tr(
                      "The board does not answer. Check the cable, the power and the speed, press reset, and try again.")));
    if (!std::exchange(m_askedForReset, true))
        Q_EMIT resetNeeded();
    send(" ");
    // The first byte after a reset is garbage, so a NUL there does not end the drain.
    wait(
        silenceMs + lineMs(2), [this] { return !m_heard.isEmpty(); },
        [this] {
            if (m_heard.isEmpty())
                return askForReset();
            m_heard.remove(0, 1);
            // An answer with no NUL may be from firmware that still runs. Then a space goes just before the "a".
            drain([this] { knock(m_firmwareTalks && !m_heard.endsWith('\0') ? " a" : "a"); },
                  [this] { askForReset(); });
        });
}

void Cp32Loader::sendCommands() {
    send("\r");
    drain([this] {
        send("DLOAD\r\r");
        drain([this] {
            m_echoesCommands = m_heard.toUpper().contains("DLOAD");
            m_heard.clear();
            sendRecord();
        });
    });
}

void Cp32Loader::sendRecord() {
    m_echo += m_heard.left(mostHeardBytes - m_echo.size());
    Q_EMIT progress(m_sent, int(m_records.size()));
    const QByteArray record = m_records[m_sent++] + '\n';
    send(record);
    if (m_sent == m_records.size())
        return drain([this] { runProgram(); });
    wait(
        lineMs(record.size()), [this, record] { return m_heard.endsWith(record); }, [this] { sendRecord(); });
}

void Cp32Loader::runProgram() {
    const bool answered = !m_heard.isEmpty();
    m_echo = (m_echo + m_heard).toUpper();
    qsizetype at = 0;
    const bool echoes = std::any_of(m_records.begin(), m_records.end(),
                                    [this](const QByteArray& record) { return m_echo.contains(record.left(9)); });
    for (int index = 0; echoes && index < m_records.size(); ++index) {
        at = m_echo.indexOf(m_records[index], at);
        if (at < 0)
            return finish(fail(
                Text::tr(
                    "Record %1 did not come back as it was sent, so the program was not started. Check the cable, lower the speed, and transfer again.")
                    .arg(index + 1)));
    }
    Q_EMIT progress(m_sent, m_sent);
    m_toldToRun = true;
    send("arun 8000h\r");
    const auto alive = [this, answered] {
        return m_echoesCommands ? m_heard.toLower().contains("arun") : answered || !m_heard.isEmpty();
    };
    wait(lineMs(12) + silenceAfterNulMs, {}, [this, alive] {
        wait(alive() ? 0 : 2 * echoWaitMs, alive,
             [this, alive] { finish(alive() ? Result<void>() : fail(stoppedAnswering())); });
    });
}

void Cp32Loader::send(const QByteArray& bytes) {
    m_heard.clear();
    m_transport->write(bytes);
    Q_EMIT traffic({QDateTime::currentMSecsSinceEpoch(), Direction::Sent, bytes});
}

void Cp32Loader::wait(int milliseconds, std::function<bool()> enough, Next next) {
    if (!m_running)
        return;
    m_enough = std::move(enough);
    m_next = std::move(next);
    m_timer.start(milliseconds);
}

void Cp32Loader::drain(Next next, Next orElse) {
    if (!m_running)
        return;
    wait(silenceMs + lineMs(16), {}, std::move(next));
    m_draining = true;
    m_orElse = orElse ? std::move(orElse) : [this] { finish(fail(babbling())); };
    m_limit.start(longestTalkMs + lineMs(400));
}

void Cp32Loader::receive(const QByteArray& bytes) {
    if (!m_running)
        return;
    Q_EMIT traffic({QDateTime::currentMSecsSinceEpoch(), Direction::Received, bytes});
    m_heardAnything = true;
    for (const char byte : bytes.left(mostHeardBytes - m_heard.size()))
        m_heard += char(byte & 0x7F);
    if (m_draining)
        m_timer.start((m_heard.endsWith('\0') ? silenceAfterNulMs : silenceMs) + lineMs(2));
    else if (m_enough && m_enough())
        m_timer.start(0);
}

void Cp32Loader::finish(const Result<void>& outcome) {
    if (!std::exchange(m_running, false))
        return;
    m_timer.stop();
    m_limit.stop();
    m_transport->close();
    Q_EMIT finished(outcome);
}

} // namespace rb
