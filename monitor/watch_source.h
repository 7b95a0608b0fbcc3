#pragma once

#include "comms/session/link_session.h"
#include "core/ladder/live_values.h"
#include "core/project/document.h"

namespace rb {

/// What a line of a watch list shows.
struct WatchValue {
    std::optional<int> value;
    bool isBit = false;
    bool live = false;
    QString state; ///< "live", "stale, 12 s old", or why there is no value.
    Text detail;
};

/// Where a watch list's values come from: a display, or whatever runs the ladder.
class WatchSource {
public:
    using Report = std::function<void(const Result<void>&)>;

    virtual ~WatchSource() = default;

    virtual Result<void> check(const QString& address) const = 0;
    virtual WatchValue read(const QString& address) const = 0;
    virtual void write(const QString& address, int value, const Report& report) = 0;
    /// Replaces what `view` wants to see.
    virtual void show(const QObject* view, const QStringList& addresses) = 0;
    virtual bool isSigned() const = 0;
};

/// A display's words by address ("100", "LS100") or by tag, and their bits ("100.3", "LS1:03").
std::unique_ptr<WatchSource> displaySource(LinkSession* session, int station, const Document& document);
/// The ladder's tags and operands. `live` is null while nothing runs.
std::unique_ptr<WatchSource> controllerSource(LiveValues* live, const Document& document);

QString formatWord(int value, ValueFormat format);
/// Reads a value as that format shows it.
Result<int> parseWord(const QString& text, ValueFormat format);

} // namespace rb
