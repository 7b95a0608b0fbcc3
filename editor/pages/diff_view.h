#pragma once

#include "core/project/project_diff.h"
#include "editor/ladder/rung_painter.h"

#include <QAbstractScrollArea>

namespace rb {

/// Two projects side by side: the rungs that differ with their changed cells marked, and what else differs as text.
class DiffView : public QAbstractScrollArea {
    Q_OBJECT

public:
    DiffView(const Project& before, const QString& beforeName, const Project& after, const QString& afterName,
             QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// A line of text for each side, over a pair of rungs if it has one.
    struct Band {
        std::array<QString, 2> captions;
        RungPair pair;
        int top = 0, height = 0;
    };

    void add(const QString& left, const QString& right, RungPair pair = {});
    void paintSide(QPainter& painter, const Band& band, int side) const;
    double scale() const { return double(viewport()->width()) / (2 * sheet::widthOf(standardColumns)); }
    const Rung* rungOf(const RungPair& pair, int side) const;

    std::array<Project, 2> m_projects;
    std::array<TagIndex, 2> m_tags;
    RungPainter m_painter;
    std::vector<Band> m_bands;
};

} // namespace rb
