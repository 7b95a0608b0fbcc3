#include "core/screens/panel_engine.h"

#include "core/screens/object_kinds.h"

#include <QDateTime>

#include <numeric>

namespace rb {
namespace {

constexpr int tickMs = 200;

/// Whether they differ in nothing that moves an object.
bool haveSameLayout(const FaceState& a, const FaceState& b) {
    return a.screen == b.screen && a.window == b.window && a.windowAt == b.windowAt && a.asleep == b.asleep;
}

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

void PanelEngine::run(const PanelDesign& design, const AddressBook& addresses, DataSource* source, Face* face) {
    release();
    const bool startsAfresh = source != m_source || !source;
    m_design = design;
    m_addresses = addresses;
    m_source = source;
    m_face = face ? face : &m_ownFace;
    if (startsAfresh || m_design.find(m_ownFace.faceState().screen, false) < 0)
        m_ownFace.showScreen(m_design.startScreen);
    if (startsAfresh) {
        m_language = interfaceLanguage();
        m_curves.clear();
    }
    if (source)
        m_curves.follow(m_design, m_addresses, source->id());
    bindAlarms();
    m_ticking.start(tickMs);
    layOut();
    update();
}

void PanelEngine::bindAlarms() {
    m_boundAlarms.clear();
    if (!m_source)
        return;
    for (const Alarm& alarm : std::as_const(m_design.alarms))
        if (const auto bit = m_addresses.resolve(bindingOf(alarm, m_source->id())))
            m_boundAlarms.push_back({alarm, *bit});
    m_alarms.update(
        [this](AlarmLog& log) { return log.keepOnly(m_design.alarms, QDateTime::currentMSecsSinceEpoch()); });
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

void PanelEngine::layOut() {
    m_state = m_face->faceState();
    m_items.clear();
    m_entry.reset();
    Q_EMIT entryEnded();
    addItems(m_design.find(m_state.screen, false), {});
    addItems(m_design.find(m_state.window, true), windowRect().topLeft());
    m_feed.follow(m_source, wantedFootprints());
    Q_EMIT changed({});
}

/// `screen` is a position in the design, or -1 for none.
void PanelEngine::addItems(int screen, QPoint origin) {
    if (screen < 0)
        return;
    const Screen& shown = m_design.screens.at(screen);
    for (int index = 0; index < shown.objects.size(); ++index) {
        PanelItem item{shown.objects[index], {.screen = screen, .object = index}, shown.isWindow};
        item.object.setRect(item.object.rect().translated(origin));
        item.bind(m_addresses, m_source ? &m_source->id() : nullptr);
        m_items.push_back(std::move(item));
    }
}

QList<Footprint> PanelEngine::wantedFootprints() const {
    QList<Footprint> wanted;
    for (const PanelItem& item : m_items)
        wanted += item.footprints();
    for (const BoundAlarm& each : m_boundAlarms)
        wanted << each.bit.footprint();
    // A screen of switches alone would poll nothing, and so never learn that the display has gone.
    if (wanted.isEmpty() && m_source)
        if (const auto screenNumber = m_source->profile().screenControls().shownScreen)
            wanted << *screenNumber;
    return wanted;
}

QList<int> PanelEngine::alarmOrder() const {
    QList<int> order(m_alarms.log().entries().size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(),
                          [this](int index) { return m_alarms.log().entries()[index].needsAttention(); });
    return order;
}

ObjectLook PanelEngine::lookOf(const PanelItem& item) const {
    const KindInfo& kind = infoOf(item.object.kind);
    const bool needsSource = kind.binds != KindInfo::Binds::Nothing || kind.kind == ObjectKind::AlarmList;
    ObjectLook look{.stale = item.broken || (needsSource && !m_trouble.isEmpty())};
    // One value that is not live makes the whole object stale.
    const auto read = [&](const Reference& reference) {
        const Sample sample = m_feed.read(reference.footprint());
        look.stale = look.stale || !sample.isLive();
        return sample.words;
    };
    look.hidden = item.shownBy && read(*item.shownBy) == Words{0};
    look.disabled = item.enabledBy && read(*item.enabledBy) == Words{0};
    look.coloured = item.colouredBy && read(*item.colouredBy).value(0) != 0;
    look.pressed = m_pressed && m_pressed->place == item.place;
    look.pending = item.value && kind.isTouchable() && m_writer.isPending(m_source, item.value->footprint());
    if (const Words words = item.showsValue() ? read(*item.value) : Words(); !words.isEmpty()) {
        look.raw = words.first();
        look.isWide = words.size() > 1;
        look.number = item.value->type.number(words);
        look.text = item.value->type.textWithUnit(words);
    }
    if (kind.kind == ObjectKind::Clock)
        look.text = QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm:ss");
    addHistoryTo(look, item);
    return look;
}

void PanelEngine::addHistoryTo(ObjectLook& look, const PanelItem& item) const {
    if (item.object.kind == ObjectKind::Trend)
        for (int pen = 0; pen < PanelCurves::pens; ++pen)
            look.curves.at(pen) = m_curves.pointsOf(item.place, pen);
    if (item.object.kind == ObjectKind::AlarmList)
        for (const int index : alarmOrder().mid(m_firstAlarm, AlarmListLayout(item.object).rows))
            look.alarms << m_alarms.log().entries()[index];
}

void PanelEngine::update() {
    followFace();
    noteAlarms();
    forgetSeenToggles();
    m_curves.sample(m_feed, m_clock.nowMs());
    for (PanelItem& item : m_items) {
        ObjectLook look = lookOf(item);
        if (look == item.look)
            continue;
        item.look = std::move(look);
        Q_EMIT changed(item.object.rect());
    }
    const PanelItem* held = m_pressed ? itemAt(m_pressed->place) : nullptr;
    if (held && (held->look.hidden || held->look.disabled))
        release();
}

/// Takes up all that concerns the whole panel: its screen and window, its light, and its messages.
void PanelEngine::followFace() {
    const FaceState state = m_face->faceState();
    if (!haveSameLayout(state, m_state)) {
        layOut();
        release();
    }
    const QString problem = trouble().toString();
    const QString caution = warning().toString() + failures().toString();
    if (state == m_state && problem == m_trouble && caution == m_warning)
        return;
    m_state = state;
    m_trouble = problem;
    m_warning = caution;
    Q_EMIT changed({});
}

void PanelEngine::noteAlarms() {
    for (const BoundAlarm& each : m_boundAlarms) {
        const Sample sample = m_feed.read(each.bit.footprint());
        if (!sample.isLive())
            continue;
        const bool on = sample.words.first() != 0;
        m_alarms.update([&](AlarmLog& log) { return log.note(each.alarm, on, QDateTime::currentMSecsSinceEpoch()); });
    }
}

void PanelEngine::forgetSeenToggles() {
    std::erase_if(m_toggled, [this](const auto& each) {
        const auto& [bit, toggled] = each;
        const bool shows = m_feed.read(bit).words == Words{toggled.on};
        return !m_writer.isPending(m_source, bit) && (shows || m_clock.nowMs() > toggled.untilMs);
    });
}

} // namespace rb
