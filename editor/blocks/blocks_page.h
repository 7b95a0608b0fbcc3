#pragma once

#include "editor/blocks/variables_table.h"

namespace rb {

/// The project's function blocks, with the variables of the one that is chosen. Their rungs open in the ladder editor.
class BlocksPage : public QWidget {
    Q_OBJECT

public:
    explicit BlocksPage(ProjectEditor& editor, QWidget* parent = nullptr);

    /// A block, and one of its variables if the place has a tag.
    void goTo(const Place& place);

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);
    void openRequested(int block);

private:
    const QList<FunctionBlock>& blocks() const { return m_editor.project().ladder.blocks; }
    /// -1 if none is chosen.
    int current() const;
    QList<GridColumn> columns();
    QToolBar* makeCommands();
    QMenu* makeLibraryMenu();
    void refresh();
    QStringList instancesOf(int block) const;
    Result<void> setName(int row, const QString& text);
    void addNew();
    void add(const QList<FunctionBlock>& incoming);
    void copy() const;
    void paste();
    void remove();

    ProjectEditor& m_editor;
    GridModel* m_model;
    GridView* m_view;
    VariablesTable* m_variables;
    QList<QAction*> m_needBlock;
};

} // namespace rb
