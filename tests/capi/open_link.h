#pragma once

#include "capi/rungbench_link.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <mutex>

namespace rb::test {

constexpr int anyStation = RB_LINK_DEFAULT;
constexpr int patienceMs = 10'000;

inline QString lastMessage() {
    return QString::fromUtf8(rb_link_last_message());
}

/// A link of the C library, open for as long as the test needs it.
struct OpenLink {
    rb_link* handle = nullptr;

    explicit OpenLink(const QString& flags) {
        if (rb_link_open(flags.toUtf8().constData(), &handle) != RB_LINK_OK)
            qFatal("%s: %s", qPrintable(flags), rb_link_last_message());
    }
    ~OpenLink() { rb_link_close(handle); }
    Q_DISABLE_COPY_MOVE(OpenLink)

    operator rb_link*() const { return handle; }
    int write(int address, const QList<quint16>& words, int station = anyStation) const {
        return rb_link_write(handle, station, address, words.constData(), int(words.size()));
    }
    /// Empty if it fails.
    QList<quint16> read(int address, int count, int station = anyStation) const {
        QList<quint16> words(count);
        return rb_link_read(handle, station, address, words.data(), count) == RB_LINK_OK ? words : QList<quint16>();
    }
};

/// Notes each callback as a line of numbers.
class CallLog {
public:
    static void done(rb_link* /*link*/, int status, const uint16_t* words, int count, void* log) {
        QList<int> numbers = {status};
        std::copy_n(words, count, std::back_inserter(numbers));
        static_cast<CallLog*>(log)->add(numbers);
    }
    static void state(rb_link* /*link*/, int status, void* log) { static_cast<CallLog*>(log)->add({status}); }
    static void interrupt(rb_link* /*link*/, int station, int code, void* log) {
        static_cast<CallLog*>(log)->add({station, code});
    }

    void add(const QList<int>& numbers) {
        const std::lock_guard lock(m_mutex);
        m_calls << numbers;
    }
    QList<QList<int>> calls() {
        const std::lock_guard lock(m_mutex);
        return m_calls;
    }

private:
    std::mutex m_mutex;
    QList<QList<int>> m_calls;
};

using Calls = QList<QList<int>>;

} // namespace rb::test
