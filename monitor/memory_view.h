#pragma once

#include "core/formats/memory_table.h"
#include "monitor/view_parts.h"
#include "ui/grid_view.h"
#include "ui/pacer.h"

class QLabel;

namespace rb {

/// A grid over a source's whole memory, which polls only the rows in view.
class MemoryView : public QWidget {
    Q_OBJECT
public:
    explicit MemoryView(Workspace& workspace);

    /// Backing up and restoring, for a menu.
    const QList<QAction*>& fileActions() const { return m_fileActions; }
    void goTo(const QString& address);
    void backUp(const QString& path);
    void restore(const QString& path, RestoreExtras extras);

private:
    static constexpr int wordsARow = 10;

    Source* source() const { return m_workspace.playback.source(m_sources->id()); }
    QList<Table> regions() const;
    /// Null unless the source is a display that can be written.
    const LinkProfile* display() const;
    ValueType type() const;
    int firstOf(int row) const { return m_region.first + wordsARow * (m_changedRows ? m_changedRows->at(row) : row); }
    /// -1 past the region's end.
    int addressAt(int row, int column) const;
    bool mayRead() const;
    /// The same, and if not it says so.
    bool checkMayRead();
    GridColumn wordColumn(int offset);
    QToolBar* makeButtons();
    QToolBar* makeStateLine();
    void connectReader();
    void returnToSubject();
    WordMap snapshot() const { return source() ? m_reader.snapshotOf(*source(), m_region) : WordMap(); }
    void showRowsOf(const QList<int>& changed);
    QString stateText(const QList<Footprint>& inView) const;
    void showChanges(bool only);
    void fill();
    void askRestore();
    void rebuild();
    void refresh();

    Workspace& m_workspace;
    MemoryReader& m_reader;
    std::optional<int> m_identity; ///< Of the source, once one has been shown.
    Table m_region;
    std::optional<QList<int>> m_changedRows;
    Feed m_feed;
    SourceBox* m_sources;
    QComboBox *m_regions, *m_formats;
    ConsentAction* m_consent;
    QAction *m_regionsAction = nullptr, *m_onlyChanges = nullptr;
    QList<QAction*> m_fileActions;
    Banner* m_banner;
    QLabel* m_state;
    GridModel* m_model = nullptr;
    GridView* m_view = nullptr;
    Pacer m_pacer;
};

} // namespace rb
