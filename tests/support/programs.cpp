#include "tests/support/programs.h"

#include <sys/wait.h>

#include <csignal>

#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace rb::test {
namespace {

constexpr int longestRunMs = 120'000, longestLineMs = 15'000;

QStringList displayArguments(const QString& transport, const QString& settings) {
    const bool anyPort = transport == "--tcp" || transport == "--udp";
    return QProcess::splitCommand("display " + transport + (anyPort ? " 127.0.0.1:0 " : " ") + settings);
}

} // namespace

QString builtProgram(const QString& name) {
    return RB_BINARY_DIR "/bin/" + name;
}

Finished runProgram(const QString& program, const QStringList& arguments, const QStringList& variables) {
    Running process(program, arguments, variables);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(longestRunMs) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

Finished installInto(const QString& prefix, const QStringList& more) {
    return runProgram(RB_CMAKE, QStringList{"--install", RB_BINARY_DIR, "--prefix", prefix} + more);
}

Running::Running(const QString& program, const QStringList& arguments, const QStringList& variables) {
    QProcessEnvironment all = QProcessEnvironment::systemEnvironment();
    for (const QString& each : variables)
        all.insert(each.section('=', 0, 0), each.section('=', 1));
    setProcessEnvironment(all);
#ifdef Q_OS_LINUX
    setChildProcessModifier(
        [] { prctl(PR_SET_PDEATHSIG, SIGKILL); }); // Even a test that crashes leaves nothing behind.
#endif
    start(program, arguments);
}

QString Running::nextLine() {
    while (!canReadLine() && waitForReadyRead(longestLineMs)) {
    }
    return QString::fromUtf8(readLine()).trimmed();
}

void Running::tell(const QString& line) {
    write(line.toUtf8() + '\n');
    waitForBytesWritten();
}

void Running::setFrozen(bool frozen) {
    if (processId() <= 0)
        return;
    const auto process = pid_t(processId());
    ::kill(process, frozen ? SIGSTOP : SIGCONT);
    siginfo_t stopped{};
    if (frozen)
        waitid(P_PID, process, &stopped, WSTOPPED | WEXITED | WNOWAIT);
}

int Running::stop() {
    setFrozen(false);
    terminate();
    if (state() != NotRunning && !waitForFinished(longestLineMs)) {
        kill();
        waitForFinished();
    }
    return exitStatus() == NormalExit ? exitCode() : -1;
}

ServedDisplay::ServedDisplay(const QString& transport, const QString& settings, const QString& faults)
    : Running(builtProgram("rungbench-cli"), displayArguments(transport, settings + ' ' + faults)),
      m_settings(settings) {
    m_transport = ((transport == "--pty" ? "--port" : transport) + ' ' + nextLine().section(' ', 1)).trimmed();
}

} // namespace rb::test
