#include "core/targets/mcs51/routines/routines.h"

namespace rb::mcs51 {
namespace {

constexpr const char* multiplyRoutine = R"(
; r5:r4 *= r7:r6, signed. Sets the carry on overflow.
multiply:
    mov a, r4
    mov b, r6
    mul ab
    mov r0, a               ; the unsigned product grows in r3:r2:r1:r0
    mov r1, b
    mov a, r5
    mov b, r7
    mul ab
    mov r2, a
    mov r3, b
    mov a, r4
    mov b, r7
    lcall multiply_cross
    mov a, r5
    mov b, r6
    lcall multiply_cross
    mov a, r5               ; a negative factor was taken 65536 too large
    jnb acc.7, multiply_second
    clr c
    mov a, r2
    subb a, r6
    mov r2, a
    mov a, r3
    subb a, r7
    mov r3, a
multiply_second:
    mov a, r7
    jnb acc.7, multiply_check
    clr c
    mov a, r2
    subb a, r4
    mov r2, a
    mov a, r3
    subb a, r5
    mov r3, a
multiply_check:
    mov a, r0
    mov r4, a
    mov a, r1
    mov r5, a
    rlc a                   ; it fits if the high word plus the sign bit is zero
    mov a, r2
    addc a, #0
    mov r2, a
    mov a, r3
    addc a, #0
    orl a, r2
    add a, #0xFF
    ret
multiply_cross:
    mul ab
    add a, r1
    mov r1, a
    mov a, b
    addc a, r2
    mov r2, a
    clr a
    addc a, r3
    mov r3, a
    ret
)";

constexpr const char* divideRoutine = R"(
; r5:r4 /= r7:r6, signed and toward zero, with the remainder in r3:r2.
divide:
    mov a, r5
    orl a, r7
    jnb acc.7, divide_unsigned
    mov a, r5
    mov dpl, a              ; the sign of the remainder
    xrl a, r7
    mov dph, a              ; the sign of the quotient
    mov a, r7
    mov r0, #6
    lcall divide_sign
    mov a, r5
    mov r0, #4
    lcall divide_sign
    lcall divide_unsigned
    mov a, dpl
    mov r0, #2
    lcall divide_sign
    mov a, dph
    mov r0, #4
divide_sign:                ; negates the registers at r0 if the accumulator is negative
    jnb acc.7, divide_signed
    clr c
    clr a
    subb a, @r0
    mov @r0, a
    inc r0
    clr a
    subb a, @r0
    mov @r0, a
divide_signed:
    ret
)";

constexpr const char* unsignedDivideRoutine = R"(
; The same for magnitudes up to 32768.
divide_unsigned:
    mov r3, #0
    mov a, r5
    mov r2, a
    mov r5, #0
    cjne r7, #0, divide_bits
    mov b, r6
    div ab
    mov r5, a
    mov r2, b
    mov a, r6
    anl a, #0xF0
    jnz divide_bits
    mov a, r4               ; a divisor below 16 goes a nibble at a time
    anl a, #0xF0
    orl a, r2
    swap a
    mov b, r6
    div ab
    swap a
    xch a, r4
    anl a, #0x0F
    xch a, b
    swap a
    orl a, b
    mov b, r6
    div ab
    orl a, r4
    mov r4, a
    mov r2, b
    ret
divide_bits:
    mov r1, #8
divide_round:
    mov a, r4
    add a, r4
    mov r4, a
    mov a, r2
    rlc a
    mov r2, a
    mov a, r3
    rlc a
    mov r3, a
    mov a, r2
    subb a, r6
    mov b, a
    mov a, r3
    subb a, r7
    jc divide_next
    mov r3, a
    mov r2, b
    inc r4
divide_next:
    djnz r1, divide_round   ; 8 rounds
    ret
)";

constexpr const char* toBcdRoutine = R"(
; r5:r4, from 0 to 9999, as four decimal digits.
to_bcd:
    mov r6, #100
    mov r7, #0
    lcall divide_unsigned
    mov a, r4
    lcall to_bcd_pair
    mov r5, a
    mov a, r2
    lcall to_bcd_pair
    mov r4, a
    ret
to_bcd_pair:
    mov b, #10
    div ab
    swap a
    orl a, b
    ret
)";

constexpr const char* fromBcdRoutine = R"(
; The four decimal digits in r5:r4 as a number. Sets the carry if one is not a digit.
from_bcd:
    mov a, r4
    lcall from_bcd_pair
    jc from_bcd_done
    mov r4, a
    mov a, r5
    lcall from_bcd_pair
    jc from_bcd_done
    mov b, #100
    mul ab
    add a, r4
    mov r4, a
    clr a
    addc a, b
    mov r5, a
from_bcd_done:
    ret
from_bcd_pair:
    mov b, #16
    div ab
    mov r2, b
    mov r3, a
    add a, #0xF6
    jc from_bcd_paired
    mov a, r2
    add a, #0xF6
    jc from_bcd_paired
    mov a, r3
    mov b, #10
    mul ab
    add a, r2
from_bcd_paired:
    ret
)";

QString shiftRoutine(bool left) {
    return QString(R"(
; Shifts r5:r4 by r7:r6 and fills with zeros.
%1:
    mov a, r6
    anl a, #0xF0
    orl a, r7
    jnz %1_out
    mov a, r6
    jnb acc.3, %1_bits
    clr a
    xch a, %2
    mov %3, a
%1_bits:
    mov a, r6
    anl a, #7
    jz %1_done
    mov r6, a
%1_round:
    clr c
    mov a, %2
    %4 a
    mov %2, a
    mov a, %3
    %4 a
    mov %3, a
    djnz r6, %1_round       ; 7 rounds
%1_done:
    ret
%1_out:
    mov r4, #0
    mov r5, #0
    ret
)")
        .arg(left ? "shift_left" : "shift_right", left ? "r4" : "r5", left ? "r5" : "r4", left ? "rlc" : "rrc");
}

} // namespace

std::vector<Routine> wordRoutines() {
    return {{{"multiply"}, multiplyRoutine},
            {{"to_bcd"}, toBcdRoutine},
            {{"from_bcd"}, fromBcdRoutine},
            {{"divide"}, divideRoutine},
            {{"divide_unsigned"}, unsignedDivideRoutine},
            {{"shift_left"}, shiftRoutine(true)},
            {{"shift_right"}, shiftRoutine(false)}};
}

} // namespace rb::mcs51
