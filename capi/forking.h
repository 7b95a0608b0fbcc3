#pragma once

namespace rb::capi {

struct ForkHandlers {
    void (*before)() = nullptr;
    void (*inParent)() = nullptr;
    void (*inChild)() = nullptr;
};

/// Has these called whenever the process forks. False where it cannot fork.
bool aroundFork(const ForkHandlers& handlers);

} // namespace rb::capi
