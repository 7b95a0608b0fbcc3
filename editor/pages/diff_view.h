#pragma once

#include "core/project/project_diff.h"
#include "editor/ladder/rung_painter.h"

#include <QAbstractScrollArea>
#include <deque>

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
        std::optional<Rung> rung, other; ///< The other is what it became, or was.
        const RungPainter* painter = nullptr;
        int top = 0, height = 0;
    };

    void add(const QString& caption, std::optional<Version> version = std::nullopt) { addBand({caption, version}); }
    void addBand(Band band);
    void addRungs(const Ladder& before, const Ladder& after, const QList<RungPair>& pairs);
    void paintBand(QPainter& painter, const Band& band) const;
    void fitScrollBar();

    RungPainter m_captions;
    std::deque<RungPainter> m_painters; ///< One for each version of each ladder, as each has its own names.
    std::vector<Band> m_bands;
};

} // namespace rb
