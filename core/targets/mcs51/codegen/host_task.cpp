#include "core/targets/mcs51/codegen/host_dialect.h"
#include "core/targets/mcs51/codegen/serial_driver.h"
#include "core/targets/mcs51/stage/serial_map.h"

namespace rb::mcs51 {
namespace {

// The variables, which SerialMap makes:
//   _remote, _count, _writes  the request: the display's first word, how many, and whether they go to the display
//   _page, _offset, _data     where in the controller the next word lies, and its value
//   _digits                   the position in the frame, in hex digits
//   _words                    a loop's counter
//   _sum                      of the bytes of the frame so far
//   _codes                    how many interrupt codes wait in _code_queue
//   _scanned                  set by each scan
constexpr const char* hostLoop = R"(
; Goes round the exchange table. Received words and interrupt codes count only once a whole reply is good.
serial_task:
    lcall serial_pause
    lcall host_prepare
    mov _digits, #0
    mov _data, _remote
    mov _data_1, _remote_1
    lcall frame_store
    mov _words, _count
    mov a, _writes
    {skipCount}
    mov _data, _count
    mov _data_1, #0
    lcall frame_store
    mov a, _writes
    jz host_send
host_fill:
    lcall serial_yield
    lcall map_read
    lcall map_next
    lcall frame_store
    djnz _words, host_fill
host_send:
    mov _words, _digits
    mov _digits, #0
    mov _sum, #0
    {opening}
host_digit:
    lcall frame_give
    lcall serial_put
    djnz _words, host_digit
    {closingAndReply}
host_words:
    mov a, _count
    add a, acc
    add a, acc
    cjne a, _digits, host_failed
    mov _digits, #0
    lcall serial_pause
host_store:
    lcall frame_load
    lcall map_write
    lcall map_next
    lcall serial_yield
    djnz _count, host_store
host_good:
    mov _linked, #1
    lcall host_result
    mov _words, #0
host_deliver:
    mov a, _words
    cjne a, _codes, host_code
    mov _codes, #0
    sjmp serial_task
host_code:
    add a, #_code_queue
    mov r0, a
    mov _data, @r0
    mov _data_1, #{codeHighByte}
    mov _page, #0
    mov _offset, #0
    lcall map_write
    inc _words
    mov _scanned, #0
host_show:                  ; each code stays for at least one scan
    lcall serial_pause
    mov a, _scanned
    jz host_show
    sjmp host_deliver
host_failed:
    mov _codes, #0
    mov _linked, #0
    lcall host_result
host_drain:                 ; a late reply must not pass for the next one
    lcall timeout_start
    lcall serial_get
    jnc host_drain
    sjmp serial_task
; Queues the code in r2. Sets the carry if the queue is full.
host_queue:
    mov a, _codes
    add a, #256-{queueSize}
    jc host_queued
    mov a, _codes
    add a, #_code_queue
    mov r0, a
    mov a, r2
    mov @r0, a
    inc _codes
host_queued:
    ret
)";

} // namespace

QString sending(const QByteArray& characters) {
    QString text;
    for (const char character : characters)
        text += "mov a, " + immediate(character) + "\n lcall serial_put\n";
    return text;
}

// W is five letters after R.
QString sendingReadOrWrite() {
    return "mov a, _writes\n mov b, #5\n mul ab\n add a, #0x52\n lcall serial_put\n";
}

HostDialect hostDialectOf(const Target& target) {
    static const std::map<Protocol, HostDialect (*)(const Target&)> dialects = {
        {Protocol::MemoryLink, memoryLinkDialect}, {Protocol::Gv, gvDialect}};
    return dialects.at(target.hostProtocol)(target);
}

QString hostTask(const Target& target) {
    const HostDialect dialect = hostDialectOf(target);
    return QString(hostLoop)
        .replace("{skipCount}", dialect.writesHaveCount ? "" : "jnz host_fill")
        .replace("{opening}", dialect.opening)
        .replace("{closingAndReply}", dialect.closing + dialect.reply)
        .replace("{codeHighByte}", QString::number(target.hostedDisplay()->interruptValue(0) >> 8))
        .replace("{queueSize}", QString::number(queuedInterrupts));
}

} // namespace rb::mcs51
