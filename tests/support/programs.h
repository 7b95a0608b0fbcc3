#pragma once

#include <QProcess>

/// Running our own programs, and others, as a user would.
namespace rb::test {

/// A program in build/bin.
QString builtProgram(const QString& name);

struct Finished {
    int status = -1; ///< -1 if it crashed, hung or could not start.
    QString out, err;
};

/// `variables` are NAME=VALUE, added to the environment.
Finished runProgram(const QString& program, const QStringList& arguments, const QStringList& variables = {});

/// Runs `cmake --install` on this build.
Finished installInto(const QString& prefix, const QStringList& more = {});

/// A program that runs until the test is done with it.
class Running : public QProcess {
public:
    Running(const QString& program, const QStringList& arguments, const QStringList& variables = {});
    ~Running() override { stop(); }

    /// The next line that it prints; empty if none comes.
    QString nextLine();
    void tell(const QString& line);
    /// Stops it where it is, with its ports open, or lets it run on.
    void setFrozen(bool frozen);
    /// Sends SIGTERM, and gives the exit status.
    int stop();
};

/// `rungbench-cli display`, ready to be talked to.
class ServedDisplay : public Running {
public:
    /// `transport` is "--pty", or "--tcp" or "--udp" with or without an address.
    /// `faults` are flags for the display alone, such as --slow.
    ServedDisplay(const QString& transport, const QString& settings, const QString& faults = {});

    /// The flags with which a host reaches it.
    QString link() const { return m_transport + ' ' + m_settings; }
    QString transport() const { return m_transport; }

private:
    QString m_transport, m_settings;
};

} // namespace rb::test
