#include "core/screens/alarm_keeper.h"

#include "core/base/files.h"
#include "core/base/text_decoding.h"

#include <QDateTime>
#include <QDir>

namespace rb {

AlarmKeeper::AlarmKeeper() {
    m_saving.setSingleShot(true);
    connect(&m_saving, &QTimer::timeout, this, &AlarmKeeper::save);
}

void AlarmKeeper::open(const QString& path) {
    save();
    m_path = path;
    m_log = {};
    if (!QFileInfo::exists(path))
        return;
    const auto log =
        readTextFile(path, "utf-8").and_then([](const DecodedText& file) { return AlarmLog::fromText(file.text); });
    m_log = log.value_or(AlarmLog());
    if (log)
        return;
    const QString aside = path + '.' + QString::number(QDateTime::currentSecsSinceEpoch());
    if (!QFile::rename(path, aside))
        m_path.clear();
    Q_EMIT failed(Text::tr("The alarm history could not be read, and is kept as %1. %2")
                      .arg(m_path.isEmpty() ? path : aside)
                      .arg(sentenceOf(log.error().first())));
}

void AlarmKeeper::update(const std::function<bool(AlarmLog&)>& change) {
    m_changed = change(m_log) || m_changed;
    if (m_changed && !m_saving.isActive())
        m_saving.start(300);
}

void AlarmKeeper::save() {
    if (!std::exchange(m_changed, false) || m_path.isEmpty())
        return;
    QFileInfo(m_path).dir().mkpath(".");
    if (const auto written = writeFile(m_path, m_log.toText().toUtf8()); !written)
        Q_EMIT failed(Text::tr("%1: %2").arg(m_path).arg(written.error()));
}

} // namespace rb
