#include "tests/comms/fake_uart.h"

#include <dlfcn.h>

#include <atomic>
#include <cerrno>
#include <cstdarg>

namespace rb::test {
namespace {

std::atomic<FakeUart*> activeUart = nullptr;

template <typename Function>
Function* systemsOwn(const char* name) {
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

int answerAsUart(FakeUart& uart, unsigned long request, void* argument) {
    int* const number = static_cast<int*>(argument);
    const bool aboutRs485 = request == TIOCGRS485 || request == TIOCSRS485;
    if (request == TIOCMGET)
        *number = uart.lines;
    else if (request == TIOCMBIS)
        uart.lines |= *number;
    else if (request == TIOCMBIC)
        uart.lines &= ~*number;
    else if (request == TIOCOUTQ)
        *number = uart.queued;
    else if (request == TIOCGRS485 && uart.hasRs485)
        *static_cast<serial_rs485*>(argument) = uart.rs485;
    else if (request == TIOCSRS485 && uart.hasRs485)
        uart.rs485 = *static_cast<serial_rs485*>(argument);
    else
        return aboutRs485 ? -ENOTTY : 1;
    return 0;
}

} // namespace

FakeUart::FakeUart() {
    activeUart = this;
}

FakeUart::~FakeUart() {
    activeUart = nullptr;
}

} // namespace rb::test

// A program's own functions come before the C library's, for Qt too.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's names are reserved.
extern "C" {

int ioctl(int descriptor, unsigned long request, ...) noexcept {
    va_list arguments;
    va_start(arguments, request);
    void* const argument = va_arg(arguments, void*);
    va_end(arguments);
    rb::test::FakeUart* const uart = rb::test::activeUart;
    const int answer = uart ? rb::test::answerAsUart(*uart, request, argument) : 1;
    if (answer > 0)
        return rb::test::systemsOwn<int(int, unsigned long, ...)>("ioctl")(descriptor, request, argument);
    errno = -answer;
    return answer == 0 ? 0 : -1;
}

int tcgetattr(int descriptor, termios* mode) noexcept {
    const rb::test::FakeUart* const uart = rb::test::activeUart;
    if (!uart)
        return rb::test::systemsOwn<int(int, termios*)>("tcgetattr")(descriptor, mode);
    *mode = uart->mode;
    return 0;
}

int tcsetattr(int descriptor, int when, const termios* mode) noexcept {
    rb::test::FakeUart* const uart = rb::test::activeUart;
    if (!uart)
        return rb::test::systemsOwn<int(int, int, const termios*)>("tcsetattr")(descriptor, when, mode);
    uart->mode = *mode;
    return 0;
}

int tcflush(int descriptor, int which) noexcept {
    if (rb::test::FakeUart* const uart = rb::test::activeUart; uart && which != TCIFLUSH) {
        uart->queued = 0;
        ++uart->flushes;
    }
    return rb::test::systemsOwn<int(int, int)>("tcflush")(descriptor, which);
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
