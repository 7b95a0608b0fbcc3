#pragma once

#include "core/project/document.h"
#include "ui/grid_view.h"
#include "ui/look.h"

class QLineEdit;

namespace rb {

/// The table of tags.
class TagsPage : public QWidget {
    Q_OBJECT

public:
    explicit TagsPage(ProjectEditor& editor, QWidget* parent = nullptr);

    void showTag(int index);
    /// Adds and updates tags from a table, as a spreadsheet copies or saves it.
    void takeTable(const QString& text);

Q_SIGNALS:
    void told(rb::Tone tone, const QString& text);

private:
    const QList<Tag>& tags() const { return m_editor.project().ladder.tags; }
    QList<GridColumn> columns();
    Result<void> setName(int row, const QString& text);
    Result<void> setOperand(int row, const QString& text);
    Result<void> change(int row, Tag changed);
    void remove(const QList<int>& rows);

    ProjectEditor& m_editor;
    GridView* m_view;
    QLineEdit* m_filter;
};

} // namespace rb
