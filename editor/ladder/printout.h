#pragma once

#include "core/project/project.h"
#include "editor/ladder/rung_painter.h"

#include <deque>
#include <functional>

namespace rb {

/// What is printed besides the rungs.
struct PrintChoices {
    bool tagComments = true; ///< At each element.
    bool tagList = true;
    bool crossReference = true;
};

/// A project dealt onto pages: the rungs, each unbroken where it fits a page, and then the tables. Each page has a
/// title block. Sizes are those of the ladder at 100%.
class Printout {
public:
    static constexpr int pageWidth = sheet::widthOf(standardColumns);

    Printout(Project project, QString fileName, const PrintChoices& choices, int pageHeight);
    Q_DISABLE_COPY_MOVE(Printout)

    int pages() const { return int(m_pages.size()); }
    void paintPage(QPainter& painter, int page) const;

private:
    using Drawing = std::function<void(QPainter&)>;
    /// The cells of a table's row, each in its lines.
    using Row = QList<QStringList>;

    void newPage();
    void add(int height, Drawing draw);
    void addRung(const RungPainter& rungs, const Rung& rung, int number);
    void addBlock(int index, bool tagComments);
    void addTable(const QString& title, const QList<int>& edges, const QStringList& headings,
                  const QList<QStringList>& rows);
    void addRow(const Row& row, const QList<int>& edges, bool heading);
    void addTagList();
    void addCrossReference();
    Row wrapped(const QStringList& cells, const QList<int>& edges) const;
    void paintRow(QPainter& painter, const Row& row, const QList<int>& edges, int height, bool heading) const;

    Project m_project;
    QString m_fileName;
    RungPainter m_rungs;
    std::deque<RungPainter> m_blockRungs; ///< Each block has names of its own.
    int m_room;
    int m_used = 0;
    std::vector<std::vector<std::pair<int, Drawing>>> m_pages{1};
};

} // namespace rb
