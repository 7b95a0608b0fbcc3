#pragma once

#include "core/base/background_job.h"
#include "core/formats/program_file.h"
#include "ui/banner.h"

namespace rb {

/// Reads and checks a program's file. A large one is read off the GUI thread, with Cancel; a small one at once.
class ProgramLoader : public QObject {
    Q_OBJECT

public:
    struct Loaded {
        Outcome<ImportedProgram> program;
        std::optional<Checker> checked;
        QByteArray digest;
        bool tookLong = false;
    };
    using Done = std::function<void(const Loaded&)>;

    ProgramLoader(Banner& progress, QObject* parent);

    /// It drops the one before. `done` is not called while a dialog or a menu is open.
    void load(const QString& path, const ImportChoices& choices, const Done& done);
    void cancel();
    bool isLoading() const { return m_job.isRunning() || m_waiting.isActive(); }

private:
    void deliver();

    Banner& m_progress;
    BackgroundJob m_job;
    QTimer m_waiting;
    std::function<void()> m_delivery;
};

} // namespace rb
