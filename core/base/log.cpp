#include "core/base/log.h"

#include <QDateTime>
#include <QFileInfo>
#include <QMutex>
#include <QSysInfo>
#include <atomic>

namespace rb {

Q_LOGGING_CATEGORY(projectLog, "rungbench.project", QtWarningMsg)
Q_LOGGING_CATEGORY(compilerLog, "rungbench.compiler", QtWarningMsg)
Q_LOGGING_CATEGORY(runtimeLog, "rungbench.runtime", QtWarningMsg)
Q_LOGGING_CATEGORY(linkLog, "rungbench.link", QtWarningMsg)
Q_LOGGING_CATEGORY(trafficLog, "rungbench.traffic", QtWarningMsg)
Q_LOGGING_CATEGORY(writeLog, "rungbench.write", QtWarningMsg)

namespace {

constexpr QByteArrayView logHeading = "rungbench-log ";

bool holdsSomethingElse(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || file.size() == 0)
        return false;
    return !file.open(QIODevice::ReadOnly) || file.read(logHeading.size()) != logHeading;
}

class LogFile {
public:
    Result<void> open(const QString& path, qint64 mostBytes) {
        const QMutexLocker locked(&m_mutex);
        m_file.setFileName(path);
        m_mostBytes = mostBytes;
        if (begin())
            return {};
        return fail(Text::tr("The log cannot be written (%1). Choose another file.").arg(m_file.errorString()));
    }

    void close() {
        const QMutexLocker locked(&m_mutex);
        m_file.close();
    }

    QString path() const {
        const QMutexLocker locked(&m_mutex);
        return m_file.isOpen() ? m_file.fileName() : QString();
    }

    void add(const char* category, QString message) {
        const QString time = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
        const QByteArray line = (time + ' ' + category + ": " + message.replace('\n', ' ') + '\n').toUtf8();
        const QMutexLocker locked(&m_mutex);
        if (m_file.isOpen() && m_bytes + line.size() > m_mostBytes)
            startAfresh();
        write(line);
    }

private:
    // Unbuffered, so that the lines before a crash are there.
    bool begin() {
        if (!m_file.open(QIODevice::Append | QIODevice::Unbuffered))
            return false;
        m_bytes = m_file.size();
        const QString facts = QString("%1 Rungbench " RB_VERSION ", Qt %2, %3\n")
                                  .arg(logFormatVersion)
                                  .arg(qVersion(), QSysInfo::prettyProductName());
        write(logHeading.toByteArray() + facts.toUtf8());
        return true;
    }

    void write(const QByteArray& line) {
        if (m_file.isOpen())
            m_file.write(line);
        m_bytes += line.size();
    }

    void startAfresh() {
        const QString path = m_file.fileName(), older = path + ".old";
        m_file.close();
        if (QFileInfo(path).isFile()) {
            if (!holdsSomethingElse(older))
                QFile::remove(older);
            if (!QFile::rename(path, older))
                QFile::resize(path, 0);
        }
        begin();
    }

    mutable QRecursiveMutex m_mutex; ///< QFile may itself warn.
    QFile m_file;
    qint64 m_bytes = 0, m_mostBytes = 0;
};

/// Never destroyed, since a message may come while the program ends.
LogFile& logFile() {
    static auto* file = new LogFile;
    return *file;
}

std::atomic<QtMessageHandler> earlierHandler = nullptr;

void logMessage(QtMsgType type, const QMessageLogContext& context, const QString& message) {
    const char* category = context.category ? context.category : "default";
    logFile().add(category, message);
    if (const QtMessageHandler earlier = earlierHandler; earlier && !QByteArrayView(category).startsWith("rungbench."))
        earlier(type, context, message);
}

} // namespace

Result<void> startLog(const QString& path, qint64 mostBytes) {
    if (holdsSomethingElse(path))
        return fail(Text::tr("This file is not a log, so it is left as it is. Choose another name."));
    stopLog();
    return logFile().open(path, mostBytes).map([] {
        earlierHandler = qInstallMessageHandler(logMessage);
        QLoggingCategory::setFilterRules("rungbench.*=true");
    });
}

void stopLog() {
    if (const QtMessageHandler earlier = earlierHandler.exchange(nullptr)) {
        QLoggingCategory::setFilterRules({});
        qInstallMessageHandler(earlier);
    }
    logFile().close();
}

QString logPath() {
    return logFile().path();
}

} // namespace rb
