#pragma once

#include "runtime/undo_editor.h"

#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

namespace rb {

/// Where the open project belongs.
struct ProjectFile {
    QString path;      ///< Empty until it has been saved as a project file.
    QString name;      ///< Without a suffix. An import or an example has a name before it has a path.
    QByteArray digest; ///< Of the file when it was last read or written, to notice someone else's change.

    /// Empty if there is no such file.
    static QByteArray digestOf(const QString& path);
};

/// Writes unsaved work aside every few seconds, and finds what a program that crashed has left.
class Recovery : public QObject {
    Q_OBJECT
public:
    /// What one program left. Holding it keeps other programs from offering it too.
    struct Leftover {
        QString path;
        ProjectFile origin;
        std::shared_ptr<QLockFile> lock;

        void remove() const;
    };

    Recovery(UndoEditor& editor, const ProjectFile& file);
    /// An orderly end leaves nothing behind: the user has been asked by then.
    ~Recovery() override;

    /// The newest first.
    static QList<Leftover> leftovers();
    /// Brings the copy up to date, and waits for that. Says whether there is one.
    bool flush();

Q_SIGNALS:
    void failed(const rb::Text& reason);

private:
    void update();

    UndoEditor& m_editor;
    const ProjectFile& m_file;
    Leftover m_own;
    QTimer m_timer;
    QThreadPool m_writer;
    bool m_changed = false, m_written = false, m_complained = false;
};

} // namespace rb
