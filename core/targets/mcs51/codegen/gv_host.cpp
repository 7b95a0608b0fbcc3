#include "core/targets/mcs51/codegen/host_dialect.h"
#include "core/targets/mcs51/stage/serial_map.h"

namespace rb::mcs51 {
namespace {

constexpr int mostBusyTries = 10;

// While a frame comes in, _words holds its first character: STX, or ENQ for an interrupt.
// A write that finds the display busy rests, and then asks with TR. _writes is 2 during the rest. _count is no longer
// needed, so each try adds to it, and the write fails when it overflows.
constexpr const char* gvReply = R"(
    lcall timeout_start
    sjmp host_wait
host_refused:
    cjne r2, #0x15, host_failed
    lcall serial_get
    jc host_failed
    cjne a, #0x30, host_failed
    lcall serial_get
    jc host_failed
    cjne a, #0x31, host_failed
    mov a, _count
    add a, #{busyStep}
    jc host_failed
    mov _count, a
    mov _writes, #2
    lcall timeout_rest
    sjmp host_wait
host_silent:
    mov a, _writes
    cjne a, #2, host_failed
    dec _writes
    mov _sum, #0
    {askAgain}
    sjmp host_close
host_wait:
    lcall serial_get
    jc host_silent
    mov r2, a
    mov _words, a
    mov _sum, a
    mov _digits, #0
    cjne r2, #0x0D, host_not_cr
    sjmp host_wait
host_not_cr:
    cjne r2, #0x0A, host_not_lf
    sjmp host_wait
host_not_lf:
    cjne r2, #0x05, host_not_enq
    sjmp host_body
host_not_enq:
    mov a, _writes
    jz host_data
    cjne r2, #0x06, host_refused
    sjmp host_good
host_data:
    cjne r2, #0x02, host_failed
    lcall serial_get
    jc host_failed
    cjne a, #0x10, host_failed
    mov _sum, #0x12
host_body:
    lcall timeout_start
    lcall serial_get
    jc host_failed
    mov r2, a
    add a, _sum
    mov _sum, a
    cjne r2, #0x03, host_character
    {checkSum}
    mov a, _words
    cjne a, #0x05, host_words
    mov a, _digits
    cjne a, #2, host_failed
    mov r0, #_frame
    mov a, @r0
    mov r2, a
    lcall host_queue
    jnc host_wait
    sjmp host_failed
host_character:
    mov a, _words
    cjne a, #0x05, host_take
    mov a, _digits          ; of an interrupt only the code is kept
    xrl a, #2
    jz host_body
host_take:
    mov a, r2
    lcall frame_take
    jnc host_body
    sjmp host_failed
)";

constexpr const char* sendSum = R"(
    mov _words, _sum
    mov a, _sum
    swap a
    lcall hex_digit
    lcall serial_put
    mov a, _words
    lcall hex_digit
    lcall serial_put
)";

constexpr const char* checkSumDigit = R"(
    lcall serial_get
    jc host_failed
    mov r2, a
    mov a, _sum
    {takeHalf}
    lcall hex_digit
    xrl a, r2
    jnz host_failed
)";

QString checkingSum() {
    return QString(checkSumDigit).replace("{takeHalf}", "swap a") + QString(checkSumDigit).remove("{takeHalf}");
}

} // namespace

HostDialect gvDialect(const Target& target) {
    const QByteArray stx = "\x02", etx = "\x03", dle = "\x10";
    HostDialect dialect{.writesHaveCount = true, .answersWrites = true, .restsWhenBusy = true};
    dialect.opening = sending(stx) + sendingReadOrWrite() + sending('M' + dle);
    dialect.closing = "host_close:\n" + sending(etx);
    if (target.hostSum)
        dialect.closing += sendSum;
    if (target.hostCrLf)
        dialect.closing += sending("\r\n");
    dialect.reply = QString(gvReply)
                        .replace("{checkSum}", target.hostSum ? checkingSum() : QString())
                        .replace("{busyStep}", QString::number((255 - wordsInAFrame) / mostBusyTries))
                        .replace("{askAgain}", sending(stx + "TR"));
    return dialect;
}

} // namespace rb::mcs51
