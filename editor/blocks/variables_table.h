#pragma once

#include "core/project/document.h"
#include "ui/grid_view.h"
#include "ui/look.h"

namespace rb {

/// The pins and the local variables of one block.
class VariablesTable : public QWidget {
    Q_OBJECT

public:
    explicit VariablesTable(ProjectEditor& editor);

    /// -1 for none.
    void setBlock(int block);
    void showVariable(int variable);
    bool finishEditing() { return m_view->finishEditing(); }

private:
    const QList<Tag>& variables() const;
    QList<GridColumn> columns();
    Result<void> setName(int row, const QString& text);
    Result<void> change(int row, const Tag& changed);
    void remove(const QList<int>& rows);
    void move(int by);

    ProjectEditor& m_editor;
    int m_block = -1;
    GridModel* m_model;
    GridView* m_view;
};

} // namespace rb
