#include "core/targets/mcs51/codegen/serial_driver.h"
#include "core/targets/mcs51/stage/serial_map.h"
#include "core/targets/monitor_map.h"

namespace rb::mcs51 {
namespace {

constexpr const char* sendWords = R"(
monitor_word:
    lcall map_read
    lcall map_next
    mov _digits, #0
    lcall frame_store
    mov _digits, #0
    lcall serial_yield
monitor_send:
    lcall frame_give
    lcall serial_put
    mov a, _digits
    cjne a, #4, monitor_send
    djnz _words, monitor_word
)";

// map_read sets _joined for the low half of a 32-bit value. While they are sent, it holds the number of digits.
constexpr const char* sendWordsAndPairs = R"(
monitor_word:               ; words that belong together are fetched with no scan between them
    lcall serial_pause
    mov _digits, #0
monitor_fetch:
    mov _joined, #0
    lcall map_read
    lcall map_next
    lcall frame_store
    lcall serial_yield
    dec _words
    mov a, _words
    jz monitor_fetched
    mov a, _joined
    jz monitor_fetched
    mov a, _digits
    cjne a, #%1, monitor_fetch
monitor_fetched:
    mov _joined, _digits
    mov _digits, #0
monitor_send:
    lcall frame_give
    lcall serial_put
    mov a, _digits
    cjne a, _joined, monitor_send
    mov a, _words
    jnz monitor_word
)";

} // namespace

QString monitorTask(bool readsPairs) {
    return QString(R"(
; Answers Memory Link reads and writes, in normal mode. A write takes effect only once its whole frame is good,
; and no scan comes between its words.
serial_task:
    lcall serial_get
    cjne a, #0x1B, serial_task
monitor_start:
    lcall serial_get
    mov _words, a           ; the command, for now
    mov _digits, #0
    xrl a, #0x1B
    jz monitor_start
monitor_body:
    lcall serial_get
    cjne a, #0x0D, monitor_digit
    sjmp monitor_whole
monitor_digit:
    cjne a, #0x1B, monitor_take
    sjmp monitor_start
monitor_take:
    lcall frame_take
    jnc monitor_body
    mov _words, #0          ; no command: refused at its CR
    sjmp monitor_body
monitor_refuse:
    mov a, #0x15
    lcall serial_put
    sjmp serial_task
monitor_whole:
    mov a, _digits
    mov b, #4
    div ab
    xch a, b
    jnz monitor_refuse
    mov a, b
    add a, #0xFE
    jnc monitor_refuse
    inc a
    xch a, _words           ; now the words after the address
    mov r7, a
    mov _digits, #0
    lcall frame_load
    mov _page, _data_1
    mov _offset, _data
    cjne r7, #0x52, monitor_write
    djnz _words, monitor_refuse
    lcall frame_load        ; the count: 1 to 256
    mov a, _data
    mov _words, a
    add a, #0xFF
    mov a, _data_1
    addc a, #0xFF
    jnz monitor_refuse
    lcall timeout_start
    mov a, #0x1B
    lcall serial_put
    mov a, #0x41
    lcall serial_put
    %2
    mov a, #0x0D
    lcall serial_put
    sjmp serial_task
monitor_write:
    cjne r7, #0x57, monitor_refuse
    lcall timeout_start
    lcall serial_pause
    mov a, _offset
    xrl a, #%1
    orl a, _page
    jz monitor_masked
monitor_store:
    lcall frame_load
    lcall map_write
    lcall map_next
    lcall serial_yield
    djnz _words, monitor_store
    sjmp serial_task
monitor_masked:
    mov a, _words
    cjne a, #3, monitor_refuse
    lcall frame_load
    mov _page, _data_1
    mov _offset, _data
    lcall map_read
    lcall serial_yield
    mov r0, #_frame+4       ; the mask, then the value
    mov r1, #_frame+6
    mov a, @r1
    xrl a, _data_1
    anl a, @r0
    xrl _data_1, a
    inc r0
    inc r1
    mov a, @r1
    xrl a, _data
    anl a, @r0
    xrl _data, a
    lcall map_write
    sjmp serial_task
)")
        .arg(monitorMap::maskedWriteAddress)
        .arg(readsPairs ? QString(sendWordsAndPairs).arg(4 * wordsInAFrame) : sendWords);
}

} // namespace rb::mcs51
