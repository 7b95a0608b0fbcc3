#include "core/targets/mcs51/routines/routines.h"

namespace rb::mcs51 {
namespace {

constexpr const char* longMultiplyRoutine = R"(
; r7:r4 *= r3:r0, signed. Sets the carry on overflow.
; From the top, each byte of r7:r4 makes way for its products. What does not fit is ORed into dph.
long_multiply:
    mov a, r7
    xrl a, r3
    lcall long_magnitudes
    mov a, r7
    jz long_multiply_third
    mov b, r0
    mul ab
    mov r7, a
    mov a, b
    orl a, r1
    orl a, r2
    orl a, r3
long_multiply_third:
    mov dph, a
    clr a
    xch a, r6
    jz long_multiply_second
    mov dpl, a
    mov a, r0
    lcall long_product_2
    mov a, r1
    lcall long_product_3
    mov a, r2
    orl a, r3
    orl dph, a
long_multiply_second:
    clr a
    xch a, r5
    jz long_multiply_first
    mov dpl, a
    mov a, r0
    lcall long_product_1
    mov a, r1
    lcall long_product_2
    mov a, r2
    lcall long_product_3
    mov a, r3
    orl dph, a
long_multiply_first:
    mov dpl, r4
    mov a, r4
    mov b, r0
    mul ab
    mov r4, a
    mov a, b
    lcall long_carry_1
    mov a, r1
    lcall long_product_1
    mov a, r2
    lcall long_product_2
    mov a, r3
    lcall long_product_3
    lcall long_signed
    mov a, dph
    addc a, #0xFF
    ret
; Each adds the accumulator times dpl to r7:r4, at its own byte.
long_product_1:
    mov b, dpl
    mul ab
    add a, r5
    mov r5, a
    clr a
    addc a, b
    sjmp long_carry_2
long_product_2:
    mov b, dpl
    mul ab
    add a, r6
    mov r6, a
    clr a
    addc a, b
    sjmp long_carry_3
long_product_3:
    mov b, dpl
    mul ab
    add a, r7
    mov r7, a
    clr a
    addc a, b
    sjmp long_carry_out
long_carry_1:
    add a, r5
    mov r5, a
    clr a
    rlc a
long_carry_2:
    add a, r6
    mov r6, a
    clr a
    rlc a
long_carry_3:
    add a, r7
    mov r7, a
    clr a
    rlc a
long_carry_out:
    orl dph, a
    ret
)";

constexpr const char* longDivideRoutine = R"(
; r7:r4 /= r3:r0, signed and toward zero. Sets the carry on overflow.
long_divide:
    mov a, r7
    xrl a, r3
    lcall long_magnitudes
    lcall long_divide_unsigned
    sjmp long_signed
)";

constexpr const char* longModuloRoutine = R"(
; The remainder of r7:r4 / r3:r0, with the sign of r7:r4.
long_modulo:
    mov a, r7
    lcall long_magnitudes
    lcall long_divide_unsigned
    lcall long_swap
    sjmp long_signed
)";

constexpr const char* longUnsignedDivideRoutine = R"(
; r7:r4 /= r3:r0 for magnitudes, with the remainder in r3:r0. Either the divisor or the quotient fits 16 bits, and so
; the registers are enough.
long_divide_unsigned:
    mov a, r0
    add a, #0xFF
    mov a, r1
    addc a, #0x7F
    clr a
    rlc a
    orl a, r2
    orl a, r3
    jnz long_divide_large
    mov a, r7               ; up to 32768, a byte at a time with the remainder in r3:r2
    lcall long_divide_byte
    mov r7, a
    mov a, r6
    lcall long_divide_byte
    mov r6, a
    mov a, r5
    lcall long_divide_byte
    mov r5, a
    mov a, r4
    lcall long_divide_byte
    mov r4, a
    clr a
    xch a, r2
    mov r0, a
    clr a
    xch a, r3
    mov r1, a
    ret
long_divide_large:
    mov dptr, #0            ; the remainder is in dph:dpl:r7:r6
    mov b, #16
long_divide_round:
    lcall long_double
    mov a, dpl
    rlc a
    mov dpl, a
    mov a, dph
    rlc a
    mov dph, a
    mov a, r6
    subb a, r0
    mov a, r7
    subb a, r1
    mov a, dpl
    subb a, r2
    mov a, dph
    subb a, r3
    jc long_divide_next
    mov dph, a
    mov a, r6
    subb a, r0
    mov r6, a
    mov a, r7
    subb a, r1
    mov r7, a
    mov a, dpl
    subb a, r2
    mov dpl, a
    inc r4
long_divide_next:
    djnz b, long_divide_round ; 16 rounds
    clr a
    xch a, r6
    mov r0, a
    clr a
    xch a, r7
    mov r1, a
    mov r2, dpl
    mov r3, dph
    ret
; Brings down the byte in the accumulator, and gives that of the quotient.
long_divide_byte:
    cjne r3, #0, long_divide_bits
    cjne r2, #0, long_divide_bits
    cjne r1, #0, long_divide_none
    mov b, r0
    div ab
    mov r2, b
    ret
long_divide_none:
    xch a, r2
    ret
long_divide_bits:
    mov dph, a
    mov dpl, #8
long_divide_bit:
    mov a, dph
    add a, dph
    mov dph, a
    mov a, r2
    rlc a
    mov r2, a
    mov a, r3
    rlc a
    mov r3, a
    mov a, r2
    subb a, r0
    mov b, a
    mov a, r3
    subb a, r1
    jc long_divide_next_bit
    mov r3, a
    mov r2, b
    inc dph
long_divide_next_bit:
    djnz dpl, long_divide_bit ; 8 rounds
    mov a, dph
    ret
)";

constexpr const char* longMagnitudesRoutine = R"(
; Makes r7:r4 and r3:r0 their magnitudes, and keeps the accumulator's sign in F0.
long_magnitudes:
    rlc a
    mov f0, c
    mov a, r3
    jnb acc.7, long_magnitude
    clr c
    clr a
    subb a, r0
    mov r0, a
    clr a
    subb a, r1
    mov r1, a
    clr a
    subb a, r2
    mov r2, a
    clr a
    subb a, r3
    mov r3, a
long_magnitude:
    mov a, r7
    jb acc.7, long_negate
    ret
)";

} // namespace

std::vector<Routine> longRoutines() {
    return {{{"long_multiply"}, longMultiplyRoutine},
            {{"long_divide"}, longDivideRoutine},
            {{"long_modulo"}, longModuloRoutine},
            {{"long_divide_unsigned"}, longUnsignedDivideRoutine},
            {{"long_magnitudes"}, longMagnitudesRoutine}};
}

} // namespace rb::mcs51
