#pragma once

#include "core/project/document.h"

namespace rb {

/// The ladder that the editor has open: the program, or one of its blocks. A block is shown as a small project of its
/// own, whose tags are its variables. So the editor's commands work on either, and each is a step of the one undo.
class LadderScope : public QObject, public ProjectEditor {
    Q_OBJECT

public:
    explicit LadderScope(ProjectEditor& whole);

    const Document& document() const override { return m_block < 0 ? m_whole.document() : m_body; }
    void edit(const QString& title, const std::function<void(Project&)>& change) override;

    ProjectEditor& whole() const { return m_whole; }
    /// The position of the open block, or -1 for the program.
    int block() const { return m_block; }
    void open(int block);

Q_SIGNALS:
    /// Of document(). Opening another ladder is a ProjectReplaced.
    void changed(const rb::Change& change);

private:
    void follow(const Change& change);
    Project bodyProject() const;

    ProjectEditor& m_whole;
    Document m_body;
    int m_block = -1;
};

} // namespace rb
