#include "capi/forking.h"

#include <QtGlobal>

#ifdef Q_OS_UNIX
#include <pthread.h>
#endif

namespace rb::capi {

bool aroundFork([[maybe_unused]] const ForkHandlers& handlers) {
#ifdef Q_OS_UNIX
    return pthread_atfork(handlers.before, handlers.inParent, handlers.inChild) == 0;
#else
    return false;
#endif
}

} // namespace rb::capi
