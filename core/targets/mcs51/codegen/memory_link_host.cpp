#include "core/targets/mcs51/codegen/host_dialect.h"

namespace rb::mcs51 {
namespace {

// A write gets no reply. A read gets ESC, A, the digits and CR, or else NAK. Any other byte before ESC is an interrupt.
constexpr const char* memoryLinkReply = R"(
    mov a, _writes
    jnz serial_task
    lcall timeout_start
host_wait:
    lcall serial_get
    jc host_failed
    mov r2, a
    xrl a, #0x1B
    jz host_reply
    cjne r2, #0x15, host_not_nak
    sjmp host_failed
host_not_nak:
    cjne r2, #0xFF, host_interrupt
    sjmp host_failed
host_interrupt:
    lcall host_queue
    jnc host_wait
    sjmp host_failed
host_reply:
    lcall serial_get
    jc host_failed
    cjne a, #0x41, host_failed
    mov _digits, #0
host_body:
    lcall timeout_start
    lcall serial_get
    jc host_failed
    cjne a, #0x0D, host_take
    sjmp host_words
host_take:
    lcall frame_take
    jnc host_body
    sjmp host_failed
)";

} // namespace

HostDialect memoryLinkDialect(const Target& /*target*/) {
    const QByteArray esc = "\x1B", cr = "\r";
    return {.opening = sending(esc) + sendingReadOrWrite(), .closing = sending(cr), .reply = memoryLinkReply};
}

} // namespace rb::mcs51
