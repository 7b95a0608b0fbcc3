#include "core/targets/mcs51/codegen/serial_driver.h"

#include "core/targets/mcs51/stage/serial_map.h"

namespace rb::mcs51 {
namespace {

/// Timer 1 overflows in one bit, with SMOD set.
constexpr int overflowsPerBit = 16;
constexpr int fewestCyclesPerCharacter = 400;

int baudDivisor(const Target& target) {
    return std::clamp(qRound(target.cyclesPerSecond() / overflowsPerBit / target.baud), 1, 256);
}

/// Points at the byte of the ring whose index is in the accumulator.
QString pointIntoRing(const Target& target) {
    if (receiveBufferBytes(target) < 256)
        return "add a, #_ring\n mov r0, a";
    return "mov dptr, #_ring\n add a, dpl\n mov dpl, a\n clr a\n addc a, dph\n mov dph, a";
}

QString parityToCarry(const Target& target) {
    return target.parity == Parity::Odd ? "mov c, psw.0\n cpl c" : "mov c, psw.0";
}

// _waiting: 0 nothing, 1 a byte to come, 2 the transmitter.
constexpr const char* serviceRoutine = R"(
; Lets the serial task take a few steps, as long as it has something to do.
serial_service:
    mov _steps, #12
serial_again:
    mov a, _waiting
    jz serial_go
    dec a
    jz serial_take
    jnb ti, serial_rest
    clr ti
    mov a, _sending
    %1
    mov sbuf, a
    sjmp serial_go
serial_take:
    mov a, _ring_out
    cjne a, _ring_in, serial_byte
    %2
serial_byte:
    %3
    %4
    xch a, _ring_out
    inc a
    anl a, %5
    xch a, _ring_out
    clr c
serial_go:
    lcall serial_resume
    djnz _steps, serial_again ; 12 rounds
serial_rest:
    ret
; Sends the accumulator.
serial_put:
    mov _sending, a
    %6
    mov _waiting, #2
    sjmp serial_suspend
; Gives the next byte in the accumulator; a host gets the carry set if its time ran out.
serial_get:
    mov _waiting, #1
    sjmp serial_suspend
; Ends this service, so that the next has all its steps and no scan comes between them.
serial_pause:
    mov _steps, #1
serial_yield:
    mov _waiting, #0
serial_suspend:
    pop _resume_high
    pop _resume
    ret
serial_resume:
    push _resume
    push _resume_high
    ret
)";

constexpr const char* frameRoutines = R"(
; Adds the hex digit in the accumulator to the frame. Sets the carry if it is none, or the frame is full.
frame_take:
    add a, #0xD0
    jnc frame_refuse
    cjne a, #10, frame_ranked
frame_ranked:
    jc frame_nibble
    add a, #0xEF
    cjne a, #6, frame_letter
frame_letter:
    jnc frame_refuse
    add a, #10
frame_nibble:
    mov r2, a
    mov a, _digits
    add a, #256-%1
    jc frame_taken
    lcall frame_point
    mov a, @r0
    swap a
    anl a, #0xF0
    orl a, r2
    mov @r0, a
    inc _digits
    clr c
frame_taken:
    ret
frame_refuse:
    setb c
    ret
; Moves _data into or out of the frame at _digits, and steps past it.
frame_store:
    lcall frame_point
    mov @r0, _data_1
    inc r0
    mov @r0, _data
    sjmp frame_step
frame_load:
    lcall frame_point
    mov _data_1, @r0
    inc r0
    mov _data, @r0
frame_step:
    mov a, _digits
    add a, #4
    mov _digits, a
    ret
; Gives the frame's digit at _digits as a character, and steps past it.
frame_give:
    lcall frame_point
    inc _digits
    mov a, @r0
    jb f0, hex_digit
    swap a
hex_digit:
    anl a, #0x0F
    add a, #0x90
    da a
    addc a, #0x40
    da a
    ret
; Points r0 at the byte that holds the digit at _digits, and sets F0 for its low half.
frame_point:
    mov a, _digits
    clr c
    rrc a
    mov f0, c
    add a, #_frame
    mov r0, a
    ret
map_next:
    inc _offset
    mov a, _offset
    jnz map_stepped
    inc _page
map_stepped:
    ret
)";

constexpr const char* receiverRoutine = R"(
; Puts the received byte into the ring and keeps every register. A byte with bad parity, or the last one before
; an overflow, becomes FFh, which spoils any frame.
serial_receive:
    push psw
    push acc
    %1
    mov a, _ring_in
    inc a
    anl a, %2
    cjne a, _ring_out, serial_room
    dec a
    dec a
    anl a, %2
    %3
    sjmp serial_spoil
serial_room:
    xch a, _ring_in
    %3
    mov a, sbuf
    %4
serial_spoil:
    mov a, #0xFF
serial_keep:
    clr ri
    %5
    %6
    pop acc
    pop psw
    ret
)";

} // namespace

double cyclesPerCharacter(const Target& target) {
    return double(baudDivisor(target)) * overflowsPerBit * (target.parity == Parity::None ? 10 : 11);
}

Result<void> checkSerialSpeed(const Target& target) {
    const double actual = target.cyclesPerSecond() / overflowsPerBit / baudDivisor(target);
    if (std::abs(actual / target.baud - 1) > 0.025)
        return fail(
            Text::tr(
                "A clock of %1 Hz cannot make %2 bit/s; the nearest is %3. Choose another speed, or an 11.0592 MHz crystal.")
                .arg(target.clockHz)
                .arg(target.baud)
                .arg(qRound(actual)));
    if (cyclesPerCharacter(target) < fewestCyclesPerCharacter)
        return fail(Text::tr("A clock of %1 Hz is too slow to serve %2 bit/s. Choose a lower speed.")
                        .arg(target.clockHz)
                        .arg(target.baud));
    return {};
}

void writeSerialStartUp(Code& code, const Target& target) {
    code.remark(QString("UART: %1 bit/s, parity %2").arg(target.baud).arg(parityKeywords[int(target.parity)]));
    code << "mov th1, " + immediate(256 - baudDivisor(target)) << "mov tl1, th1"
         << "orl pcon, #0x80" << (target.parity == Parity::None ? "mov scon, #0x52" : "mov scon, #0xD2") << "setb tr1"
         << "lcall serial_task";
}

void writeSerialService(Code& code, const Target& target, bool readsPairs) {
    const bool host = target.uart == UartRole::DisplayHost;
    const bool external = receiveBufferBytes(target) == 256;
    code << (host ? hostTask(target) : monitorTask(readsPairs))
         << QString(serviceRoutine)
                .arg(target.parity == Parity::None ? QString() : parityToCarry(target) + "\n mov tb8, c",
                     host ? "mov a, _timeout\n orl a, _timeout_1\n jnz serial_rest\n setb c\n sjmp serial_go" : "ret",
                     pointIntoRing(target), external ? "movx a, @dptr" : "mov a, @r0",
                     immediate(receiveBufferBytes(target) - 1), host ? "add a, _sum\n mov _sum, a" : "")
         << QString(frameRoutines).arg(4 * (wordsInAFrame + 1));
}

void writeSerialReceiver(Code& code, const Target& target) {
    const bool external = receiveBufferBytes(target) == 256;
    const QString check =
        target.parity == Parity::None
            ? "sjmp serial_keep"
            : parityToCarry(target) + "\n jnb rb8, serial_checked\n cpl c\n serial_checked:\n jnc serial_keep";
    code << QString(receiverRoutine)
                .arg(external ? "push dpl\n push dph" : "push 0", immediate(receiveBufferBytes(target) - 1),
                     pointIntoRing(target), check, external ? "movx @dptr, a" : "mov @r0, a",
                     external ? "pop dph\n pop dpl" : "pop 0");
}

Timing::Rules serialTimingRules() {
    return {{receiveRoutine}, {"serial_get", "serial_put", "serial_yield", "serial_pause"}, "serial_resume"};
}

} // namespace rb::mcs51
