#include "core/targets/mcs51/routines/routines.h"

namespace rb::mcs51 {
namespace {

constexpr const char* longSignedRoutine = R"(
; Gives the magnitude in r7:r4 the sign in F0. Sets the carry if that does not fit.
long_signed:
    jb f0, long_signed_minus
    mov a, r7
    rlc a
    ret
long_signed_minus:
    lcall long_negate
    anl c, /acc.7
    ret
)";

constexpr const char* longNegateRoutine = R"(
; Negates r7:r4, and leaves r7 in the accumulator. Sets the carry unless it is zero.
long_negate:
    clr c
    clr a
    subb a, r4
    mov r4, a
    clr a
    subb a, r5
    mov r5, a
    clr a
    subb a, r6
    mov r6, a
    clr a
    subb a, r7
    mov r7, a
    ret
)";

constexpr const char* longDoubleRoutine = R"(
; Shifts r7:r4 left into the carry, and leaves r7 in the accumulator.
long_double:
    mov a, r4
    add a, r4
    mov r4, a
    mov a, r5
    rlc a
    mov r5, a
    mov a, r6
    rlc a
    mov r6, a
    mov a, r7
    rlc a
    mov r7, a
    ret
)";

constexpr const char* longSwapRoutine = R"(
; Exchanges r7:r4 and r3:r0.
long_swap:
    mov a, r0
    xch a, r4
    mov r0, a
    mov a, r1
    xch a, r5
    mov r1, a
    mov a, r2
    xch a, r6
    mov r2, a
    mov a, r3
    xch a, r7
    mov r3, a
    ret
)";

constexpr const char* loadFirstRoutine = R"(
; Loads r7:r4 from the internal RAM at r1.
load_first:
    mov 4, @r1
    inc r1
    mov 5, @r1
    inc r1
    mov 6, @r1
    inc r1
    mov 7, @r1
    ret
)";

constexpr const char* loadSecondRoutine = R"(
; Loads r3:r0 from the internal RAM at r1.
load_second:
    mov 0, @r1
    inc r1
    mov a, @r1
    inc r1
    mov 2, @r1
    inc r1
    mov 3, @r1
    mov r1, a
    ret
)";

constexpr const char* storeResultRoutine = R"(
; Stores r7:r4 in the internal RAM at r1.
store_result:
    mov @r1, 4
    inc r1
    mov @r1, 5
    inc r1
    mov @r1, 6
    inc r1
    mov @r1, 7
    ret
)";

constexpr const char* loadFirstFarRoutine = R"(
; Loads r7:r4 from the external RAM at dptr.
load_first_far:
    movx a, @dptr
    mov r4, a
    inc dptr
    movx a, @dptr
    mov r5, a
    inc dptr
    movx a, @dptr
    mov r6, a
    inc dptr
    movx a, @dptr
    mov r7, a
    ret
)";

constexpr const char* loadSecondFarRoutine = R"(
; Loads r3:r0 from the external RAM at dptr.
load_second_far:
    movx a, @dptr
    mov r0, a
    inc dptr
    movx a, @dptr
    mov r1, a
    inc dptr
    movx a, @dptr
    mov r2, a
    inc dptr
    movx a, @dptr
    mov r3, a
    ret
)";

constexpr const char* storeResultFarRoutine = R"(
; Stores r7:r4 in the external RAM at dptr.
store_result_far:
    mov a, r4
    movx @dptr, a
    inc dptr
    mov a, r5
    movx @dptr, a
    inc dptr
    mov a, r6
    movx @dptr, a
    inc dptr
    mov a, r7
    movx @dptr, a
    ret
)";

} // namespace

std::vector<Routine> registerRoutines() {
    return {{{"long_signed"}, longSignedRoutine},        {{"long_negate"}, longNegateRoutine},
            {{"long_double"}, longDoubleRoutine},        {{"long_swap"}, longSwapRoutine},
            {{"load_first"}, loadFirstRoutine},          {{"load_second"}, loadSecondRoutine},
            {{"store_result"}, storeResultRoutine},      {{"load_first_far"}, loadFirstFarRoutine},
            {{"load_second_far"}, loadSecondFarRoutine}, {{"store_result_far"}, storeResultFarRoutine}};
}

} // namespace rb::mcs51
