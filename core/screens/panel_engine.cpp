#include "core/screens/panel_engine.h"

#include "core/screens/object_kinds.h"

#include <QDateTime>

#include <numeric>

namespace rb {
namespace {

constexpr int curvePoints = 300;

} // namespace

PanelEngine::PanelEngine(const SteadyClock& clock) : m_clock(clock), m_language(interfaceLanguage()) {
    connect(&m_feed, &Feed::updated, this, &PanelEngine::update);
    connect(&m_ticking, &QTimer::timeout, &m_writer, &PanelWriter::retry);
    connect(&m_ticking, &QTimer::timeout, this, &PanelEngine::update);
    connect(&m_writer, &PanelWriter::changed, this, &PanelEngine::update, Qt::QueuedConnection);
    connect(&m_writer, &PanelWriter::failed, this, [this](const Text& reason) {
        m_toggled.clear();
        Q_EMIT failed(reason);
    });
    connect(&m_alarms, &AlarmKeeper::failed, this, [this](const Text& reason) {
        m_alarmFailure = reason;
        Q_EMIT failed(reason);
    });
}

Text PanelEngine::failures() const {
    const Text losses = m_writer.losses();
    return losses.isEmpty() ? m_alarmFailure : losses;
}

void PanelEngine::dismissFailures() {
    if (m_writer.losses().isEmpty())
        m_alarmFailure = {};
    m_writer.dismissLosses();
    update();
}

void PanelEngine::run(const Project& project, DataSource* source, Face* face) {
    release();
    const bool fresh = source != m_source || !source;
    const LinkSettings link = project.panelLink();
    m_design = project.panel;
    m_displaySpace = {project, &link};
    m_source = source;
    m_face = face ? face : &m_ownFace;
    if (fresh || m_design.find(m_ownFace.faceState().screen, false) < 0)
        m_ownFace.showScreen(m_design.startScreen);
    if (fresh)
        m_language = interfaceLanguage();
    m_alarmBits.clear();
    for (const Alarm& alarm : std::as_const(m_design.alarms))
        m_alarmBits.push_back(locate(alarm.bit, true));
    if (source)
        m_alarms.update(
            [this](AlarmLog& log) { return log.keepOnly(m_design.alarms, QDateTime::currentMSecsSinceEpoch()); });
    auto before = std::exchange(m_curves, {});
    for (int screen = 0; screen < m_design.screens.size(); ++screen) {
        const QList<ScreenObject> objects = m_design.screens.at(screen).objects;
        for (int index = 0; index < objects.size(); ++index) {
            const ScreenObject& object = objects[index];
            for (int pen = 0; object.kind == ObjectKind::Trend && pen < 2; ++pen) {
                const auto place = locate(pen == 0 ? object.binding : object.secondPen, false, object.style);
                const std::pair key(Place{.screen = screen, .object = index}, pen);
                Curve& old = before[key];
                if (place)
                    m_curves[key] = {*place, object.seconds,
                                     !fresh && old.place.spot == place->spot &&
                                             old.place.codec.style() == place->codec.style()
                                         ? old.points
                                         : std::deque<QPointF>()};
            }
        }
    }
    m_ticking.start(200);
    layOut();
    update();
}

std::optional<Located> PanelEngine::locate(const QString& text, bool isBit, const ValueStyle& style) const {
    const auto found = m_source && !text.isEmpty() ? m_source->space().locateBinding(text, isBit, style) : fail({});
    return found ? std::optional(*found) : std::nullopt;
}

QRect PanelEngine::windowRect() const {
    const int index = m_design.find(m_state.window, true);
    if (index < 0)
        return {};
    const QSize size = m_design.sizeOf(m_design.screens[index]);
    return {{std::max(std::min(m_state.windowAt.x(), m_design.width - size.width()), 0),
             std::max(std::min(m_state.windowAt.y(), m_design.height - size.height()), 0)},
            size};
}

Text PanelEngine::trouble() const {
    return m_source ? m_source->trouble() : Text::tr("The panel is not running.");
}

PanelEngine::Item PanelEngine::makeItem(const Place& place, QPoint origin) const {
    const Screen& screen = m_design.screens[place.screen];
    Item item{screen.objects[place.object], place, screen.isWindow};
    item.object.setRect(item.object.rect().translated(origin));
    for (const Binding& binding : bindingsOf(item.object)) {
        using O = ScreenObject;
        auto found = locate(item.object.*binding.member, binding.isBit, item.object.style);
        item.broken = item.broken || !found;
        if (binding.member != &O::secondPen)
            (binding.member == &O::binding     ? item.value
             : binding.member == &O::shownBy   ? item.shownBy
             : binding.member == &O::enabledBy ? item.enabledBy
                                               : item.colouredBy) = std::move(found);
    }
    return item;
}

void PanelEngine::layOut() {
    m_state = m_face->faceState();
    m_items.clear();
    m_entry.reset();
    Q_EMIT entryEnded();
    QList<Spot> spots;
    for (const auto& [screen, origin] : {std::pair(m_design.find(m_state.screen, false), QPoint()),
                                         std::pair(m_design.find(m_state.window, true), windowRect().topLeft())}) {
        for (int index = 0; screen >= 0 && index < m_design.screens.at(screen).objects.size(); ++index) {
            const Item& item = m_items.emplace_back(makeItem({.screen = screen, .object = index}, origin));
            for (const auto& each : {item.object.kind == ObjectKind::WordSwitch ? std::nullopt : item.value,
                                     item.shownBy, item.enabledBy, item.colouredBy})
                if (each)
                    spots << each->spot;
            if (const auto second = m_curves.find({item.place, 1}); second != m_curves.end())
                spots << second->second.place.spot;
        }
    }
    for (const auto& bit : m_alarmBits)
        if (bit)
            spots << bit->spot;
    // A screen of switches alone would poll nothing, and so never learn that the display has gone.
    if (const Profile* profile = m_source ? m_source->space().profile() : nullptr;
        spots.isEmpty() && profile && profile->shownScreenWord() >= 0)
        spots << Spot{profile->shownScreenWord()};
    m_feed.follow(m_source, spots);
    Q_EMIT changed({});
}

void PanelEngine::sampleCurves() {
    const auto now = double(m_clock.nowMs());
    for (auto& [key, curve] : m_curves) {
        const double step = curve.seconds * 1000.0 / curvePoints,
                     since = curve.points.empty() ? step : now - curve.points.back().x();
        const Sample sample = m_feed.read(curve.place.spot);
        const double value =
            sample.isLive() ? curve.place.codec.number(sample.words).value_or(ObjectLook::gap) : ObjectLook::gap;
        if (since > step + 3000)
            curve.points.emplace_back(now, ObjectLook::gap);
        if (since >= step || (value == ObjectLook::gap && curve.points.back().y() != value))
            curve.points.emplace_back(now, value);
        while (!curve.points.empty() && curve.points.front().x() < now - curve.seconds * 1000.0)
            curve.points.pop_front();
    }
}

QList<int> PanelEngine::alarmOrder() const {
    QList<int> order(m_alarms.log().entries().size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(),
                          [this](int index) { return m_alarms.log().entries()[index].needsAttention(); });
    return order;
}

ObjectLook PanelEngine::lookOf(const Item& item) const {
    const ObjectKind kind = item.object.kind;
    const bool ofSource = infoOf(kind).binds != KindInfo::Binds::Nothing || kind == ObjectKind::AlarmList;
    ObjectLook look{item.broken || (ofSource && !m_trouble.isEmpty())};
    const auto read = [&](const std::optional<Located>& place) {
        const Sample sample = place ? m_feed.read(place->spot) : Sample();
        look.stale = look.stale || (place && !sample.isLive());
        return sample.words;
    };
    look.hidden = read(item.shownBy).value(0, 1) == 0;
    look.disabled = read(item.enabledBy).value(0, 1) == 0;
    look.coloured = read(item.colouredBy).value(0) != 0;
    look.pressed = m_pressed && m_pressed->place == item.place;
    look.pending = item.value && infoOf(kind).isTouchable() && m_writer.isPending(m_source, item.value->spot);
    if (const Words words = kind == ObjectKind::WordSwitch ? Words() : read(item.value); item.value && !words.isEmpty())
        std::tie(look.raw, look.number, look.text) =
            std::tuple(words.first(), item.value->codec.number(words), item.value->codec.textWithUnit(words));
    if (kind == ObjectKind::Clock)
        look.text = QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm:ss");
    for (int pen = 0; kind == ObjectKind::Trend && pen < 2; ++pen)
        if (const auto found = m_curves.find({item.place, pen}); found != m_curves.end())
            for (const QPointF point : found->second.points)
                look.curves.at(pen) << QPointF(
                    1 - (found->second.points.back().x() - point.x()) / 1000 / found->second.seconds, point.y());
    for (const int index : kind == ObjectKind::AlarmList
                               ? alarmOrder().mid(m_firstAlarm, AlarmListLayout(item.object).rows)
                               : QList<int>())
        look.alarms << m_alarms.log().entries()[index];
    return look;
}

void PanelEngine::update() {
    const FaceState now = m_face->faceState();
    if (std::tie(now.screen, now.window, now.windowAt, now.asleep) !=
        std::tie(m_state.screen, m_state.window, m_state.windowAt, m_state.asleep)) {
        layOut();
        release();
    }
    const QString problem = trouble().toString();
    const bool otherState = std::exchange(m_state, now) != now;
    const QString caution = warning().toString() + failures().toString();
    const bool otherWarning = std::exchange(m_warning, caution) != caution;
    if (std::exchange(m_trouble, problem) != problem || otherState || otherWarning)
        Q_EMIT changed({});
    for (size_t index = 0; index < m_alarmBits.size(); ++index) {
        const auto& bit = m_alarmBits[index];
        if (const Sample sample = bit ? m_feed.read(bit->spot) : Sample(); sample.isLive())
            m_alarms.update([&](AlarmLog& log) {
                return log.note(m_design.alarms.at(qsizetype(index)), sample.words.first() != 0,
                                QDateTime::currentMSecsSinceEpoch());
            });
    }
    std::erase_if(m_toggled, [this](const auto& each) {
        const auto& [spot, toggled] = each;
        return !m_writer.isPending(m_source, spot) &&
               (m_clock.nowMs() > toggled.untilMs || m_feed.read(spot).words == Words{toggled.on});
    });
    sampleCurves();
    for (Item& item : m_items)
        if (const ObjectLook look = lookOf(item); std::exchange(item.look, look) != look)
            Q_EMIT changed(item.object.rect());
    if (const Item* held = m_pressed ? itemAt(m_pressed->place) : nullptr;
        held && (held->look.hidden || held->look.disabled))
        release();
}

} // namespace rb
