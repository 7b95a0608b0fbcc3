#include "core/targets/mcs51/routines/routines.h"

namespace rb::mcs51 {
namespace {

constexpr const char* longToBcdRoutine = R"(
; r7:r4, from 0 to 99999999, as eight decimal digits. They are doubled in r3:r0 as each bit comes in.
long_to_bcd:
    clr a
    mov r0, a
    mov r1, a
    mov r2, a
    mov r3, a
    mov b, #32
long_to_bcd_round:
    lcall long_double
    mov a, r0
    addc a, r0
    da a
    mov r0, a
    mov a, r1
    addc a, r1
    da a
    mov r1, a
    mov a, r2
    addc a, r2
    da a
    mov r2, a
    mov a, r3
    addc a, r3
    da a
    mov r3, a
    djnz b, long_to_bcd_round ; 32 rounds
    sjmp long_swap
)";

constexpr const char* longFromBcdRoutine = R"(
; The eight decimal digits in r7:r4 as a number. Sets the carry if one is not a digit.
long_from_bcd:
    clr a
    mov r0, a
    mov r1, a
    mov r2, a
    mov r3, a
    lcall long_swap
    mov dpl, #4
long_from_bcd_pair:
    mov a, r0
    xch a, r1
    xch a, r2
    xch a, r3
    mov r0, a
    add a, #0               ; adjusting changes any pair but one of digits
    da a
    xrl a, r0
    add a, #0xFF
    jc long_from_bcd_done
    mov a, r0               ; each ten was counted as sixteen
    swap a
    anl a, #0x0F
    mov b, #256-6
    mul ab
    add a, r0
    mov r0, a
    mov dph, #4
long_from_bcd_byte:         ; r7:r4 = r7:r4 * 100 + r0
    mov a, r4
    mov b, #100
    mul ab
    add a, r0
    xch a, r7
    xch a, r6
    xch a, r5
    mov r4, a
    clr a
    addc a, b
    mov r0, a
    djnz dph, long_from_bcd_byte ; 4 rounds
    djnz dpl, long_from_bcd_pair ; 4 rounds
long_from_bcd_done:
    ret
)";

constexpr const char* longShiftLeftRoutine = R"(
; Shifts r7:r4 left by r3:r0.
long_shift_left:
    lcall long_shift_count
long_shift_left_byte:
    djnz r1, long_shift_left_on
    sjmp long_shift_left_bit
long_shift_left_on:
    clr a
    xch a, r4
    xch a, r5
    xch a, r6
    mov r7, a
    sjmp long_shift_left_byte ; 5 rounds
long_shift_left_bit:
    djnz r0, long_shift_left_more
    ret
long_shift_left_more:
    lcall long_double
    sjmp long_shift_left_bit ; 8 rounds
)";

constexpr const char* longShiftRightRoutine = R"(
; Shifts r7:r4 right by r3:r0, and fills with zeros.
long_shift_right:
    lcall long_shift_count
long_shift_right_byte:
    djnz r1, long_shift_right_on
    sjmp long_shift_right_bit
long_shift_right_on:
    clr a
    xch a, r7
    xch a, r6
    xch a, r5
    mov r4, a
    sjmp long_shift_right_byte ; 5 rounds
long_shift_right_bit:
    djnz r0, long_shift_right_more
    ret
long_shift_right_more:
    clr c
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
    mov r4, a
    sjmp long_shift_right_bit ; 8 rounds
)";

constexpr const char* longShiftCountRoutine = R"(
; Splits the count in r3:r0 into whole bytes in r1 and bits in r0, each plus one. One beyond 0 to 31 is taken as 32.
long_shift_count:
    mov a, r0
    anl a, #0xE0
    orl a, r1
    orl a, r2
    orl a, r3
    jz long_shift_split
    mov r0, #32
long_shift_split:
    mov a, r0
    mov b, #8
    div ab
    inc a
    mov r1, a
    mov r0, b
    inc r0
    ret
)";

} // namespace

std::vector<Routine> digitRoutines() {
    return {{{"long_to_bcd"}, longToBcdRoutine},
            {{"long_from_bcd"}, longFromBcdRoutine},
            {{"long_shift_left"}, longShiftLeftRoutine},
            {{"long_shift_right"}, longShiftRightRoutine},
            {{"long_shift_count"}, longShiftCountRoutine}};
}

} // namespace rb::mcs51
