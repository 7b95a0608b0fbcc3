#include "core/screens/panel_curves.h"

namespace rb {
namespace {

constexpr int curvePoints = 300;
constexpr int longestUnsampledMs = 3000;

} // namespace

void PanelCurves::follow(const PanelDesign& design, const AddressBook& addresses, const DeviceId& device) {
    auto before = std::exchange(m_curves, {});
    for (int screen = 0; screen < design.screens.size(); ++screen) {
        const QList<ScreenObject>& objects = design.screens[screen].objects;
        for (int index = 0; index < objects.size(); ++index) {
            const ScreenObject& object = objects[index];
            for (int pen = 0; object.kind == ObjectKind::Trend && pen < pens; ++pen) {
                const QString& text = pen == 0 ? object.binding : object.secondPen;
                const auto reference = addresses.resolve({device, text, object.style, Binding::Need::Word});
                if (!reference)
                    continue;
                const std::pair key(Place{.screen = screen, .object = index}, pen);
                Curve& curve = m_curves[key] = {*reference, object.seconds};
                if (reference->continues(before[key].reference))
                    curve.points = std::move(before[key].points);
            }
        }
    }
}

void PanelCurves::sample(const Feed& feed, qint64 nowMs) {
    for (auto& [key, curve] : m_curves) {
        const Sample sample = feed.read(curve.reference.footprint());
        const auto number = sample.isLive() ? curve.reference.type.number(sample.words) : std::nullopt;
        curve.add(double(nowMs), number.value_or(ObjectLook::gap));
    }
}

void PanelCurves::Curve::add(double nowMs, double value) {
    const double spanMs = seconds * 1000.0, stepMs = spanMs / curvePoints;
    const double sinceMs = points.empty() ? stepMs : nowMs - points.back().timeMs;
    if (sinceMs > stepMs + longestUnsampledMs)
        points.push_back({nowMs, ObjectLook::gap});
    // A gap starts at once, so that no line is drawn through a time with no value.
    if (sinceMs >= stepMs || (value == ObjectLook::gap && points.back().value != ObjectLook::gap))
        points.push_back({nowMs, value});
    while (!points.empty() && points.front().timeMs < nowMs - spanMs)
        points.pop_front();
}

QList<QPointF> PanelCurves::pointsOf(const Place& trend, int pen) const {
    const auto found = m_curves.find({trend, pen});
    if (found == m_curves.end())
        return {};
    const Curve& curve = found->second;
    QList<QPointF> points;
    for (const Point& point : curve.points)
        points << QPointF(1 - (curve.points.back().timeMs - point.timeMs) / 1000 / curve.seconds, point.value);
    return points;
}

} // namespace rb
