#pragma once

#include "core/project/change.h"
#include "core/project/project.h"

#include <QObject>

namespace rb {

/// A change to a project, small enough to keep on an undo stack.
struct Edit {
    /// Puts `rungs` in place of the `removed` rungs at `first`.
    struct Splice {
        int first = 0;
        int removed = 0;
        QList<Rung> rungs;
    };

    QList<Splice> splices;
    std::optional<Project> rest; ///< Everything but the rungs, if any of it changes.

    static Edit between(const Project& before, const Project& after);
    bool isEmpty() const { return splices.isEmpty() && !rest; }
};

/// The open project, always checked. Views read it and learn of every change through changed().
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const Project& project() const { return m_project; }
    const Ladder& ladder() const { return m_project.ladder; }
    const Checker& checked() const { return m_checker; }
    const TagIndex& tags() const { return m_checker.tags(); }
    /// That of the firmware for the project as it is now.
    quint32 fingerprint() const;

    /// Whether changed() is being emitted.
    bool isAnnouncing() const { return m_announcing; }

    /// `checked` is what checkProject() gave for it, if that has been done on another thread.
    void replace(const Project& project, const std::optional<Checker>& checked = std::nullopt);
    /// For undo commands only. Returns the edit that undoes this one.
    Edit apply(const Edit& edit);

Q_SIGNALS:
    void changed(const rb::Change& change);

private:
    void announce(const Change& change);

    Project m_project;
    Checker m_checker;
    bool m_announcing = false;
};

/// The one way for a view to change the project: each call is one step of undo.
class ProjectEditor {
public:
    virtual ~ProjectEditor() = default;

    virtual const Document& document() const = 0;
    virtual void edit(const QString& title, const std::function<void(Project&)>& change) = 0;

    const Project& project() const { return document().project(); }
};

} // namespace rb
