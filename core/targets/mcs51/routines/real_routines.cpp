#include "core/targets/mcs51/routines/routines.h"

namespace rb::mcs51 {
namespace {

// real_formats.cpp says how a REAL is unpacked.

constexpr const char* realSubtractRoutine = R"(
; r7:r4 -= r3:r0, as REALs.
real_subtract:
    lcall real_unpack_both
    cpl f0
    cpl b.7
    sjmp real_sum
)";

constexpr const char* realAddRoutine = R"(
; r7:r4 += r3:r0, as REALs.
real_add:
    lcall real_unpack_both
real_sum:
    jc real_sum_done
    mov a, r1               ; the smaller goes to r7:r4, and the sign of the larger to F0
    subb a, r5
    mov a, r2
    subb a, r6
    mov a, r3
    subb a, r7
    mov a, r0
    subb a, r4
    jc real_sum_swap
    jnb b.7, real_sum_align
    cpl f0
    sjmp real_sum_align
real_sum_swap:
    lcall long_swap
real_sum_align:
    clr a
    xch a, r4
    cpl a
    setb c
    addc a, r0
    lcall real_shift
    jb b.7, real_difference
    mov a, r1
    add a, r5
    mov r5, a
    mov a, r2
    addc a, r6
    mov r6, a
    mov a, r3
    addc a, r7
    mov r7, a
    jnc real_pack
    lcall real_halve
    inc r0
    sjmp real_pack
real_sum_done:
    ret
real_difference:
    clr c
    clr a
    subb a, r4
    mov r4, a
    mov a, r1
    subb a, r5
    mov r5, a
    mov a, r2
    subb a, r6
    mov r6, a
    mov a, r3
    subb a, r7
    mov r7, a
    sjmp real_normalise
)";

constexpr const char* realMultiplyRoutine = R"(
; r7:r4 *= r3:r0, as REALs.
real_multiply:
    lcall real_unpack_both
    jc real_multiply_done
    mov c, b.7
    mov f0, c
    mov a, r4
    jz real_multiply_zero
    mov a, r0
    jz real_multiply_zero
    inc a
    setb c
    addc a, r4
    push acc                ; the exponents' sum, as real_scale wants it
    push psw
    clr a
    mov r0, a
    mov r4, a
    mov dpl, a
    mov dph, a
    lcall real_multiply_row
    mov r1, 2
    lcall real_multiply_row
    mov r1, 3
    lcall real_multiply_row
    mov r5, 0
    mov r6, dpl
    mov r7, dph
    pop psw
    pop acc
    sjmp real_scale
real_multiply_zero:
    sjmp real_zero
; Adds r7:r5 times r1 to dph:dpl:r0, and moves the sum one byte down, into r4.
real_multiply_row:
    mov a, r5
    mov b, r1
    mul ab
    add a, r0
    xch a, r4
    jz real_multiply_exact
    orl 4, #1
real_multiply_exact:
    clr a
    addc a, b
    mov r0, a
    mov a, r6
    mov b, r1
    mul ab
    add a, r0
    xch a, b
    addc a, #0
    xch a, b
    add a, dpl
    mov r0, a
    clr a
    addc a, b
    mov dpl, a
    mov a, r7
    mov b, r1
    mul ab
    add a, dpl
    xch a, b
    addc a, #0
    xch a, b
    add a, dph
    mov dpl, a
    clr a
    addc a, b
    mov dph, a
real_multiply_done:
    ret
)";

constexpr const char* realDivideRoutine = R"(
; r7:r4 /= r3:r0, as REALs.
real_divide:
    lcall real_unpack_both
    jc real_divide_done
    mov c, b.7
    mov f0, c
    setb c
    mov a, r4
    jz real_divide_done
    mov a, r0
    jz real_zero
    mov a, r4
    cpl a
    add a, r0
    push acc                ; the exponents' difference, as real_scale wants it
    push psw
    clr c
    lcall real_divide_byte
    mov dph, r4
    lcall real_divide_byte
    mov dpl, r4
    lcall real_divide_byte
    mov b, r4
    mov r0, #2
    lcall real_divide_bits
    mov a, r1               ; a third bit says whether anything is left
    orl a, r2
    orl a, r3
    addc a, #0xFF
    mov a, r4
    rlc a
    swap a
    rl a
    anl a, #0xE0
    mov r4, a
    mov r5, b
    mov r6, dpl
    mov r7, dph
    pop psw
    pop acc
    sjmp real_scale
; Shifts the next bits of a quotient into r4. The remainder is in the carry and r3:r1, and the divisor in r7:r5.
real_divide_byte:
    mov r0, #8
real_divide_bits:
    jc real_divide_take
    mov a, r1
    subb a, r5
    mov a, r2
    subb a, r6
    mov a, r3
    subb a, r7
    cpl c
    jnc real_divide_next
real_divide_take:
    clr c
    mov a, r1
    subb a, r5
    mov r1, a
    mov a, r2
    subb a, r6
    mov r2, a
    mov a, r3
    subb a, r7
    mov r3, a
    setb c
real_divide_next:
    mov a, r4
    rlc a
    mov r4, a
    mov a, r1
    add a, r1
    mov r1, a
    mov a, r2
    rlc a
    mov r2, a
    mov a, r3
    rlc a
    mov r3, a
    djnz r0, real_divide_bits ; 8 rounds
real_divide_done:
    ret
)";

constexpr const char* toRealRoutine = R"(
; The whole number in r7:r4 as a REAL.
to_real:
    mov r0, #158
    mov a, r7
    rlc a
    mov f0, c
    jnc real_normalise
    lcall long_negate
    sjmp real_normalise
)";

constexpr const char* fromRealRoutine = R"(
; The REAL in r7:r4 as the nearest whole number.
from_real:
    lcall real_unpack
    jc from_real_done
    clr a
    mov r0, a
    xch a, r4
    add a, #256-151         ; from this exponent on, it needs more than 24 bits
    jc from_real_large
    cpl a
    lcall real_shift
    lcall real_round
    sjmp long_signed
from_real_large:
    add a, #256-8
    jc from_real_done
    cpl a
    lcall real_shift
    sjmp long_signed
from_real_done:
    ret
)";

constexpr const char* realRankRoutine = R"(
; The REAL in r7:r4 as a whole number that has the same place in the order.
real_rank:
    lcall real_check
    mov a, r7
    jc real_ranked
    jnb acc.7, real_ranked
    anl 7, #0x7F
    lcall long_negate
    clr c
real_ranked:
    ret
)";

constexpr const char* realCheckRoutine = R"(
; Leaves the REAL in r7:r4 as it is, unless it is subnormal.
real_check:
    mov a, r6
    rlc a
    mov a, r7
    rlc a
    jnz real_checked
    orl a, r4
    orl a, r5
    orl a, r6
    jz real_checked
    clr a
    mov r4, a
    mov r5, a
    mov r6, a
    mov r7, a
real_checked:
    add a, #1
    ret
)";

} // namespace

std::vector<Routine> realRoutines() {
    return {{{"real_subtract"}, realSubtractRoutine},
            {{"real_add", "real_sum"}, realAddRoutine},
            {{"real_multiply"}, realMultiplyRoutine},
            {{"real_divide"}, realDivideRoutine},
            {{"to_real"}, toRealRoutine},
            {{"from_real"}, fromRealRoutine},
            {{"real_rank"}, realRankRoutine},
            {{"real_check"}, realCheckRoutine}};
}

} // namespace rb::mcs51
