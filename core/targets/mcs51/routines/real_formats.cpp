#include "core/targets/mcs51/routines/routines.h"

namespace rb::mcs51 {
namespace {

// An unpacked REAL has its 24 bits in r7:r5, its exponent in r4 and its sign in F0. On the way to a result the exponent
// is in r0, and r4 has the bits below the 24. Any bit that drops out of r4 sets its lowest, so a tie is a true tie.

constexpr const char* unpackBothRoutine = R"(
; Unpacks the first REAL into r3:r0 and the second into r7:r4. Sets b.7 if their signs differ.
real_unpack_both:
    lcall real_unpack
    jc real_unpacked_both
    mov c, f0
    mov b.7, c
    lcall long_swap
    lcall real_unpack
    jnb f0, real_unpacked_both
    cpl b.7
real_unpacked_both:
    ret
)";

constexpr const char* unpackRoutine = R"(
; Sets the carry if the REAL is infinite or not a number. A subnormal one becomes +0.
real_unpack:
    mov a, r6
    rlc a
    mov a, r7
    rlc a
    mov f0, c
    jz real_unpack_zero
    xch a, r4
    xch a, r5
    xch a, r6
    orl a, #0x80
    mov r7, a
    mov a, r4
    add a, #1
    ret
real_unpack_zero:
    mov r7, a
    xch a, r4
    orl a, r5
    orl a, r6
    jz real_unpacked
    clr f0
    mov r5, #0
    mov r6, #0
real_unpacked:
    clr c
    ret
)";

constexpr const char* realShiftRoutine = R"(
; Shifts r7:r4 right by the accumulator.
real_shift:
    cjne a, #32, real_shift_ranked
real_shift_ranked:
    jc real_shift_byte
    mov a, #31
real_shift_byte:
    add a, #256-8
    jnc real_shift_bits
    mov dpl, a
    clr a
    xch a, r7
    xch a, r6
    xch a, r5
    xch a, r4
    jz real_shift_exact
    orl 4, #1
real_shift_exact:
    mov a, dpl
    sjmp real_shift_byte    ; 4 rounds
real_shift_bits:
    anl a, #7
    jz real_shifted
    mov dpl, a
real_shift_bit:
    clr c
    lcall real_halve
    djnz dpl, real_shift_bit ; 7 rounds
real_shifted:
    ret
; The same by one bit, with the carry as the new top.
real_halve:
    mov a, r7
    rrc a
    mov r7, a
    mov a, r6
    rrc a
    mov r6, a
    mov a, r5
    rrc a
    mov r5, a
    mov a, r4
    rrc a
    jnc real_halved
    orl a, #1
real_halved:
    mov r4, a
    ret
)";

constexpr const char* realScaleRoutine = R"(
; Ends a product or a quotient, whose top bit may be one place too low. The carry and the accumulator hold its
; exponent plus 128.
real_scale:
    mov r0, a
    clr a
    rlc a
    mov r1, a
    mov a, r7
    jb acc.7, real_scale_exponent
    lcall long_double
    setb c
real_scale_exponent:
    mov a, r0
    subb a, #128
    mov r0, a
    mov a, r1
    subb a, #0
    jc real_scale_tiny
    add a, #0xFF
    jc real_scaled
    cjne r0, #0, real_pack
    mov a, r5               ; just below the least normal number, a subnormal one rounds up to it
    anl a, r6
    anl a, r7
    mov r4, a
    cjne a, #0xFF, real_plus_zero
    sjmp real_pack
real_scale_tiny:
    mov a, r4               ; up to half of the least subnormal number it is a zero, with its sign
    orl a, r5
    orl a, r6
    add a, #0xFF
    mov a, r7
    addc a, #0x7F
    mov a, r0
    addc a, #22
    jc real_plus_zero
    sjmp real_zero
real_scaled:
    ret
)";

constexpr const char* realNormaliseRoutine = R"(
; Ends a result whose top bit may be anywhere. One that needs more than a shift by a bit is exact.
real_normalise:
    mov a, r7
    orl a, r6
    orl a, r5
    orl a, r4
    jz real_plus_zero
    mov r1, #0
real_normalise_byte:
    mov a, r7
    jnz real_normalise_bit
    xch a, r4
    xch a, r5
    xch a, r6
    mov r7, a
    mov a, r1
    add a, #8
    mov r1, a
    sjmp real_normalise_byte ; 4 rounds
real_normalise_bit:
    jb acc.7, real_normalised
    lcall long_double
    inc r1
    sjmp real_normalise_bit ; 8 rounds
real_normalised:
    mov a, r0
    setb c
    subb a, r1
    jc real_plus_zero
    inc a
    mov r0, a
    sjmp real_pack
)";

constexpr const char* realPackRoutine = R"(
real_plus_zero:
    clr f0
real_zero:
    clr a
    mov r0, a
    mov r4, a
    mov r5, a
    mov r6, a
    mov r7, a
; Rounds and packs a result. Sets the carry if it is too large.
real_pack:
    lcall real_round
    jc real_packed
    add a, #1
    jc real_packed
    mov a, r7
    mov c, f0
    rrc a
    mov r7, a
    mov a, r6
    mov acc.7, c
    mov r6, a
    clr c
real_packed:
    ret
)";

constexpr const char* realRoundRoutine = R"(
; Rounds r0:r7:r6:r5 by r4 to the nearest, and a tie to even. The result is in r7:r4, with r7 in the accumulator too.
real_round:
    mov a, r5
    rrc a
    mov a, r4
    addc a, #0x7F
    clr a
    addc a, r5
    mov r4, a
    clr a
    addc a, r6
    mov r5, a
    clr a
    addc a, r7
    mov r6, a
    clr a
    addc a, r0
    mov r7, a
    ret
)";

} // namespace

std::vector<Routine> realFormatRoutines() {
    return {{{"real_unpack_both"}, unpackBothRoutine},
            {{"real_unpack"}, unpackRoutine},
            {{"real_shift", "real_halve"}, realShiftRoutine},
            {{"real_scale"}, realScaleRoutine},
            {{"real_normalise"}, realNormaliseRoutine},
            {{"real_pack", "real_zero", "real_plus_zero"}, realPackRoutine},
            {{"real_round"}, realRoundRoutine}};
}

} // namespace rb::mcs51
