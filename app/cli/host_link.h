#pragma once

#include "app/cli/link_options.h"
#include "comms/device/display_server.h"
#include "comms/link/word_jobs.h"

#include <QCoreApplication>

namespace rb::cli {

/// A link for the length of one command, with its virtual display if it has one.
class HostLink {
public:
    explicit HostLink(const LinkChoice& choice)
        : m_name(choice.name()),
          m_displays(choice.settings.transport == TransportKind::Virtual ? new DisplayServer(choice.settings)
                                                                         : nullptr),
          link(choice.settings, m_displays ? m_displays->plugIn() : makeTransport(choice.settings)) {}

    /// Opens the link, calls `work` once it is up or known to be down, and runs until finish().
    int run(const std::function<void()>& work) {
        link.open();
        QObject::connect(&link, &Link::stateChanged, &link, work, Qt::SingleShotConnection);
        return QCoreApplication::exec();
    }

    void finish(int status) {
        link.whenRested([status] { QCoreApplication::exit(status); });
    }

    void finish(const WriteReport& report) {
        if (report.failure)
            return fail(report.failure->kind, report.explanation());
        if (!report.unreadable.isEmpty())
            complain(m_name, {warningAt({}, notReadable(rangesText(report.unreadable)))});
        finish(Done);
    }

    void fail(Failure::Kind kind, const Text& message) {
        finish(failWith(kind == Failure::Kind::Invalid ? InputFault : DeviceFault, m_name, message));
    }

private:
    QString m_name;
    std::unique_ptr<DisplayServer> m_displays;

public:
    Link link;
};

/// The station that a command talks to.
inline Result<int> oneStation(const LinkSettings& settings, bool reads) {
    if (settings.stations.size() > 1)
        return fail(Text::tr("This command talks to one display. Name it with --station."));
    if (reads && settings.stations.contains(allStations))
        return fail(Text::tr("Nobody answers a broadcast, so it cannot read. Name one station."));
    return settings.displays().first();
}

} // namespace rb::cli
