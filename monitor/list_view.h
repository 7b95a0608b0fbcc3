#pragma once

#include "monitor/view_parts.h"
#include "ui/grid_view.h"

namespace rb {

/// Edits named lists of values in the project: what the watch lists and the recipes have in common.
class ListView : public QWidget {
    Q_OBJECT
public:
    const WatchList& list() const;
    int listIndex() const { return m_current; }
    void showList(int index);

protected:
    ListView(Workspace& workspace, QList<WatchList> Project::*lists, QString firstName);

    /// For the constructor of a view. Its own columns come after the address, and after the format.
    void build(const QList<GridColumn>& first, const QList<GridColumn>& last, const QString& emptyHint);
    /// The list, its source, or what its addresses mean may have changed.
    virtual void rebuilt() {}
    void changeList(const std::function<void(WatchList&)>& change);
    const Result<Reference>& referenceOf(int row) const { return m_references.at(row); }
    Source* source() const {
        return replays() ? m_workspace.playback.source(list().source) : m_workspace.sources.live(list().source);
    }

    ProjectEditor& m_editor;
    Workspace& m_workspace;
    QToolBar* m_bar;
    Banner* m_banner;
    GridModel* m_model = nullptr;
    GridView* m_view = nullptr;

private:
    bool replays() const { return m_lists == &Project::watchLists; }
    const QList<WatchList>& all() const {
        return (replays() ? m_workspace.playback.project() : m_editor.project()).*m_lists;
    }
    void changeLists(const std::function<void(QList<WatchList>&)>& change);
    Result<Reference> locate(const QString& address, const ValueStyle& style) const;
    Result<void> setAddress(int row, const QString& text);
    GridColumn styleColumn(const QString& title, int width, const QString& name, const NamedChoices& choices = {});
    void addFormatMenu();
    void restyle(WatchList& changed, int row, const ValueStyle& style) const;
    QString valueIn(int row, const ValueStyle& style) const;
    void askName(bool isNew);
    void rebuild();

    QList<WatchList> Project::*m_lists;
    QString m_firstName;
    int m_current = 0;
    std::optional<int> m_placesColumn; ///< It takes room only in a list that has a float.
    std::vector<Result<Reference>> m_references;
    QComboBox* m_names;
    SourceBox* m_sources;
};

} // namespace rb
