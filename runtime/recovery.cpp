#include "runtime/recovery.h"

#include "comms/session/comms_thread.h"
#include "core/base/files.h"
#include "core/project/project_file.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace rb {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"};
}

Recovery::Leftover leftoverAt(const QString& path) {
    auto lock = std::make_shared<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0); // Only the death of its program frees it.
    return {path, {}, lock};
}

} // namespace

QByteArray ProjectFile::digestOf(const QString& path) {
    const auto bytes = QFileInfo(path).isFile() ? readFile(path) : fail({});
    return bytes ? QCryptographicHash::hash(*bytes, QCryptographicHash::Sha256).toHex() : QByteArray();
}

void Recovery::Leftover::remove() const {
    QFile::remove(path);
    QFile::remove(path + ".json");
}

Recovery::Recovery(UndoEditor& editor, const ProjectFile& file)
    : m_editor(editor), m_file(file),
      m_own(leftoverAt(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + '.' + projectSuffix))) {
    m_writer.setMaxThreadCount(1);
    connect(&editor.document(), &Document::changed, this, [this] { m_changed = true; });
    connect(&editor.stack(), &QUndoStack::cleanChanged, this, [this](bool clean) {
        if (clean)
            update();
    });
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (m_writer.activeThreadCount() == 0)
            update();
    });
    m_timer.start(3000);
}

Recovery::~Recovery() {
    m_writer.waitForDone();
    m_own.remove();
}

bool Recovery::flush() {
    update();
    m_writer.waitForDone();
    return QFile::exists(m_own.path);
}

void Recovery::update() {
    if (!m_editor.isModified()) {
        if (std::exchange(m_written, false))
            m_writer.start([own = m_own] { own.remove(); });
        return;
    }
    if (!std::exchange(m_changed, false) && m_written)
        return;
    m_written = true;
    const QJsonObject origin = {
        {"version", 1}, {"path", m_file.path}, {"name", m_file.name}, {"digest", QString::fromLatin1(m_file.digest)}};
    m_writer.start([this, origin, project = m_editor.project()] {
        recoveryFolder().mkpath(".");
        if (!m_own.lock->isLocked())
            m_own.lock->tryLock(0);
        const auto written = writeFile(m_own.path + ".json", QJsonDocument(origin).toJson()).and_then([&] {
            return saveProject(project, m_own.path);
        });
        deliver(this, [this, written] {
            m_changed = m_changed || !written;
            if (!std::exchange(m_complained, !written) && !written)
                Q_EMIT failed(Text::tr("Unsaved work cannot be kept aside, so save often. %1").arg(written.error()));
        });
    });
}

QList<Recovery::Leftover> Recovery::leftovers() {
    QList<Leftover> found;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*." + projectSuffix}, QDir::Files, QDir::Time)) {
        Leftover each = leftoverAt(file.filePath());
        const QJsonDocument origin = QJsonDocument::fromJson(readFile(each.path + ".json").value_or(QByteArray()));
        each.origin = {origin["path"].toString(), origin["name"].toString(), origin["digest"].toString().toLatin1()};
        if (each.lock->tryLock(0))
            found << each;
    }
    return found;
}

} // namespace rb
