#include "app/gui/program_loader.h"

#include "runtime/recovery.h"

#include <QApplication>
#include <QFileInfo>

namespace rb {
namespace {

/// Any kind of file of this size is read within a few hundredths of a second.
constexpr qint64 largestQuickFile = 200'000;

ProgramLoader::Loaded readAndCheck(const QString& path, const ImportChoices& choices, bool tookLong) {
    const QByteArray digest = ProjectFile::digestOf(path);
    ProgramLoader::Loaded loaded = {openProgram(path, choices), std::nullopt, digest, tookLong};
    if (loaded.program)
        loaded.checked = checkProject(loaded.program->project);
    return loaded;
}

} // namespace

ProgramLoader::ProgramLoader(Banner& progress, QObject* parent) : QObject(parent), m_progress(progress) {
    m_waiting.setInterval(100);
    connect(&m_waiting, &QTimer::timeout, this, &ProgramLoader::deliver);
    connect(&progress, &Banner::cancelled, this, &ProgramLoader::cancel);
}

void ProgramLoader::load(const QString& path, const ImportChoices& choices, const Done& done) {
    cancel();
    const QFileInfo file(path);
    if (file.size() <= largestQuickFile)
        return done(readAndCheck(path, choices, false));
    m_progress.showProgress(tr("Opening %1…").arg(file.fileName()), 0, 0);
    m_job.start([path, choices](const BackgroundJob::Cancelled&) { return readAndCheck(path, choices, true); },
                [this, done](const Loaded& loaded) {
                    m_delivery = [done, loaded] { done(loaded); };
                    m_waiting.start();
                    deliver();
                });
}

void ProgramLoader::deliver() {
    if (QApplication::activeModalWidget() || QApplication::activePopupWidget())
        return;
    const auto delivery = m_delivery;
    cancel();
    delivery();
}

void ProgramLoader::cancel() {
    if (isLoading())
        m_progress.hide();
    m_job.cancel();
    m_waiting.stop();
    m_delivery = nullptr;
}

} // namespace rb
