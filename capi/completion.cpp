#include "capi/completion.h"

#include "core/base/language.h"

namespace rb::capi {
namespace {

/// Plain data, because a host's static destructors still make calls after its thread's objects have been destroyed.
struct LastError {
    int status = RB_LINK_OK;
    int nak = -1;
    std::array<char, 4096> message{};
};

thread_local LastError lastError;

int statusOf(Failure::Kind kind) {
    switch (kind) {
    case Failure::Kind::Refused: return RB_LINK_REFUSED;
    case Failure::Kind::NoAnswer: return RB_LINK_NO_ANSWER;
    case Failure::Kind::Unknown: return RB_LINK_UNCERTAIN;
    case Failure::Kind::Down: return RB_LINK_DOWN;
    case Failure::Kind::Invalid: return RB_LINK_INVALID;
    case Failure::Kind::Mismatch: return RB_LINK_MISMATCH;
    case Failure::Kind::Cancelled: break;
    }
    return RB_LINK_CANCELLED;
}

} // namespace

Completion Completion::of(const Failure& failure) {
    return {statusOf(failure.kind), failure.message, failure.code};
}

Completion Completion::of(const WriteReport& report) {
    if (!report.failure)
        return {};
    const int status = statusOf(report.failure->kind);
    // These two tell the caller that nothing was sent.
    const bool begun = report.mayHaveLanded() && (status == RB_LINK_NO_ANSWER || status == RB_LINK_CANCELLED);
    return {begun ? RB_LINK_UNCERTAIN : status, report.explanation(), report.failure->code};
}

Completion Completion::notOpen() {
    return {RB_LINK_INVALID,
            Text::tr("This is not an open link. Use a handle from rb_link_open, before it is closed.")};
}

int recordForThread(const Completion& completion, const QString& language) {
    lastError.status = completion.status;
    lastError.nak = completion.nak;
    lastError.message[0] = '\0';
    if (!completion.message.isEmpty()) {
        const ThreadLanguage shownIn(language);
        const QString message = completion.message.toString().left(lastError.message.size() / 4);
        qstrncpy(lastError.message.data(), message.toUtf8().constData(), lastError.message.size());
    }
    return completion.status;
}

} // namespace rb::capi

int rb_link_last_error() {
    return rb::capi::lastError.status;
}

const char* rb_link_last_message() {
    return rb::capi::lastError.message.data();
}

int rb_link_last_nak() {
    return rb::capi::lastError.nak;
}
