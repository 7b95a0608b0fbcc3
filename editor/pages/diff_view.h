#pragma once

#include "core/project/project_diff.h"
#include "editor/ladder/rung_painter.h"

#include <QAbstractScrollArea>

#include <array>

namespace rb {

/// How two projects differ: each changed rung above what it became, at full size and with its changed cells marked.
/// What else differs follows as text.
class DiffView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit DiffView(QWidget* parent = nullptr);

    void compare(const Project& before, const QString& beforeName, const Project& after, const QString& afterName);
    double scale() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { fitScrollBar(); }

private:
    enum Version { Before, After };

    /// A line of text, over a rung if it has one.
    struct Band {
        QString caption;
        std::optional<Version> version;
        RungPair pair;
        int top = 0, height = 0;
    };

    void add(const QString& caption, std::optional<Version> version = std::nullopt, RungPair pair = {});
    void addPair(const RungPair& pair);
    const Rung* rungOf(const RungPair& pair, Version version) const;
    void paintBand(QPainter& painter, const Band& band) const;
    void fitScrollBar();

    std::array<QList<Rung>, 2> m_rungs;
    std::array<RungPainter, 2> m_painters;
    std::vector<Band> m_bands;
};

} // namespace rb
