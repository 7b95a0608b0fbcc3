#include "core/base/steady_clock.h"

#include <chrono>
#include <ctime>

namespace rb {
namespace {

class ComputerClock : public SteadyClock {
public:
    qint64 nowUs() const override {
#ifdef CLOCK_BOOTTIME // Linux stops the standard library's steady clock during sleep.
        timespec time{};
        clock_gettime(CLOCK_BOOTTIME, &time);
        return qint64(time.tv_sec) * 1'000'000 + time.tv_nsec / 1000;
#else
        using namespace std::chrono;
        return duration_cast<microseconds>(steady_clock::now().time_since_epoch()).count();
#endif
    }
};

} // namespace

const SteadyClock& computerClock() {
    // Never destroyed: a program that uses the C library may still be talking while it exits.
    static const auto* const clock = new ComputerClock;
    return *clock;
}

} // namespace rb
