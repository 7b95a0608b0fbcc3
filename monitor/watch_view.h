#pragma once

#include "comms/session/link_hub.h"
#include "monitor/watch_source.h"
#include "ui/banner.h"
#include "ui/grid_view.h"

class QComboBox;

namespace rb {

/// The project's watch lists: live values of a display or of the ladder, which can be typed over.
class WatchView : public QWidget {
    Q_OBJECT

public:
    WatchView(ProjectEditor& editor, LinkHub& links, QWidget* parent = nullptr);

    /// What runs the ladder; null while nothing does.
    void setController(LiveValues* live);
    /// Adds a line to a list of the ladder's values, and shows that list.
    void watch(const QString& name);

private:
    const WatchList& list() const;
    ValueFormat formatOf(int row) const;
    QToolBar* makeButtons();
    QList<GridColumn> columns();
    QString valueText(int row) const;
    Result<void> writeValue(int row, const QString& text);
    void changeList(const std::function<void(WatchList&)>& change);
    void addList();
    void rebuild();

    ProjectEditor& m_editor;
    LinkHub& m_links;
    QPointer<LiveValues> m_live;
    std::unique_ptr<WatchSource> m_source;
    QList<SourceId> m_sourceIds;
    QList<QMetaObject::Connection> m_feeds;
    int m_current = 0;
    QComboBox *m_lists, *m_sources;
    GridModel* m_model;
    GridView* m_view;
    Banner* m_banner;
};

} // namespace rb
