#pragma once

#include "comms/link/transactor.h"
#include "tests/support/links.h"
#include "tests/support/testing.h"

namespace rb::test {

/// A transactor on a simulated clock, and a device that the test plays.
struct LineBench {
    using Pending = std::shared_ptr<std::optional<Answer<Reply>>>;

    qint64 now = 0;
    std::multimap<qint64, QByteArray> arriving;
    std::function<void(const QByteArray&)> device;
    QList<QByteArray> sent;
    QList<int> interrupts;
    bool drained = true;
    int framesCutShort = 0;
    Transactor transactor;

    explicit LineBench(const QString& mode)
        : transactor(linkFrom(mode), {[this](const QByteArray& bytes) { device(sent.emplace_back(bytes)); },
                                      [this](const Reply& reply) { interrupts << reply.interrupts.value(0).code; },
                                      [this] { return drained; }, [this] { framesCutShort += drained ? 0 : 1; }}) {}

    /// Makes the device answer each frame with the next of these, a byte every 100 µs.
    void script(QList<QByteArray> replies) {
        device = [this, replies](const QByteArray&) mutable {
            qint64 at = now;
            for (const char byte : replies.isEmpty() ? QByteArray() : frame(replies.takeFirst()))
                arriving.emplace(at += 100, QByteArray(1, byte));
        };
    }

    Pending start(const Request& request) {
        auto answer = std::make_shared<std::optional<Answer<Reply>>>();
        const Urgency urgency = request.isWrite() ? Urgency::Ahead : Urgency::Usual;
        transactor.submit({request, [answer](const Answer<Reply>& given) { *answer = given; }, true, urgency}, now);
        return answer;
    }

    /// False if nothing happens before `until`.
    bool step(qint64 until = LLONG_MAX) {
        const qint64 due = transactor.deadline().value_or(LLONG_MAX);
        const bool arrives = !arriving.empty() && arriving.begin()->first <= due;
        const qint64 next = arrives ? arriving.begin()->first : due;
        if (next >= until)
            return false;
        now = std::max(now, next);
        if (arrives)
            transactor.receive(arriving.extract(arriving.begin()).mapped(), now);
        else
            transactor.poll(now);
        return true;
    }

    void runUntil(qint64 time) {
        while (step(time))
            ;
        now = std::max(now, time);
    }

    Answer<Reply> await(const Pending& answer) {
        while (!*answer && step())
            ;
        return answer->value_or(failure(Failure::Kind::Cancelled, Text::verbatim("it never ended")));
    }

    Answer<Reply> run(const Request& request) { return await(start(request)); }
};

inline Request readOf(int address, int station = noStation) {
    return {Request::Kind::Read, station, {{address, 1}}};
}

inline Request writeOf(int address, int station = noStation) {
    return {Request::Kind::Write, station, {WordBlock::of(address, {7})}};
}

} // namespace rb::test
