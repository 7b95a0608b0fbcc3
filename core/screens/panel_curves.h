#pragma once

#include "core/devices/address_book.h"
#include "core/devices/data_source.h"
#include "core/screens/object_look.h"

#include <deque>

namespace rb {

/// The recent values of the trends on a panel's screens. A trend that is not shown keeps its past, with a gap.
class PanelCurves {
public:
    static constexpr int pens = 2;

    /// Gives each pen that leads to a value a curve. One that still leads to the same value keeps its points.
    void follow(const PanelDesign& design, const AddressBook& addresses, const DeviceId& device);
    void clear() { m_curves.clear(); }
    void sample(const Feed& feed, qint64 nowMs);
    /// As ObjectLook has them.
    QList<QPointF> pointsOf(const Place& trend, int pen) const;

private:
    struct Point {
        double timeMs = 0;
        double value = 0;
    };
    struct Curve {
        Reference reference;
        int seconds = 0;
        std::deque<Point> points;

        void add(double nowMs, double value);
    };

    std::map<std::pair<Place, int>, Curve> m_curves; ///< By object and pen.
};

} // namespace rb
