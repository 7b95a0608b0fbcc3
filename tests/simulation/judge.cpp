#include "tests/simulation/judge.h"

namespace rb::sim {
namespace {

/// A second and a half, and two cycles. The longest cycle here, beside a backup and a recipe, takes two seconds.
constexpr qint64 oldestLiveUs = 5500 * ms;
/// A host's timers have milliseconds, and it lets a line pause before it goes on.
constexpr qint64 graceUs = 60 * ms;

} // namespace

Judge::Judge(const SimulatedTime& time, const LinkSettings& link, const SpecDisplays& displays)
    : m_time(time), m_link(link), m_displays(displays), m_acknowledges(!SpecFrames(link).ack(noStation).isEmpty()) {}

FaultyLine::Observer Judge::observer() {
    return {std::bind_front(&Judge::noteSent, this), std::bind_front(&Judge::noteAnswered, this), [this] {
                m_permitted = false;
                m_cutAt = now();
            }};
}

void Judge::convict(int rule, const QString& what) {
    if (m_verdict.isEmpty())
        m_verdict = QString("rule %1 at %2 s: %3").arg(rule).arg(double(now()) / second, 0, 'f', 3).arg(what);
}

void Judge::noteSent(int serial, const Asked& asked, qint64 heldSince) {
    if (m_open && !m_open->answered) {
        m_open->to = heldSince;
        m_unanswered.push_back(*m_open);
        const bool timedOut = m_open->to - m_open->from > timeoutUs();
        if (timedOut && m_silent.contains(m_open->station))
            m_longSilentAt[m_open->station] = m_open->from;
        if (timedOut)
            m_silent << m_open->station;
    }
    while (!m_unanswered.empty() && m_unanswered.front().to < now() - 60 * second)
        m_unanswered.pop_front();
    m_open.reset();
    if (asked.kind != Asked::Kind::Write || m_acknowledges)
        m_open = Exchange{serial, asked.station, now()};
    if (asked.kind == Asked::Kind::Garbled)
        convict(1, "the host sent a frame that the display cannot read");
    if (asked.kind == Asked::Kind::Write)
        checkWrite(asked, heldSince);
    const bool readsLow = asked.kind == Asked::Kind::Read && asked.blocks[0].address < area::ticking;
    const bool readsTwice = asked.blocks.size() > 1 && asked.blocks[0] == asked.blocks[1];
    m_checks += readsLow || readsTwice || asked.kind == Asked::Kind::Mask ? 1 : 0;
}

void Judge::noteAnswered(int serial, int station) {
    m_silent.remove(station);
    // A copy of an earlier reply, or a late one, may rightly be taken for the answer or end a silence.
    if (m_open && (m_open->serial == serial || m_open->station == station))
        m_open->answered = true;
}

qint64 Judge::unansweredSince(qint64 from) const {
    qint64 total = 0;
    for (const Exchange& exchange : m_unanswered)
        total += std::max<qint64>(exchange.to - std::max(exchange.from, from), 0);
    return total;
}

std::optional<Judge::OrderId> Judge::orderBehind(const Asked& asked) {
    const WordMap words = mapOf(asked.blocks);
    const auto explains = [&](const Order& order) {
        if (order.station != asked.station)
            return false;
        if (order.footprint.isBit())
            return words.size() == 1 && order.footprint.in(words) == Words{order.values.first()};
        for (auto word = words.begin(); word != words.end(); ++word)
            if (!order.values.contains(word.key()) || order.values[word.key()] != *word)
                return false;
        return true;
    };
    const auto found = std::find_if(m_orders.begin(), m_orders.end(), explains);
    return found == m_orders.end() ? std::nullopt : std::optional(found);
}

void Judge::checkWrite(const Asked& asked, qint64 heldSince) {
    const QString what = QString("a write to word %1 of station %2").arg(asked.blocks[0].address).arg(asked.station);
    const bool handedOverNow = heldSince == now();
    if (handedOverNow && !m_permitted)
        convict(5, what + " went out with no permission for the device that is there now");
    if (handedOverNow && !showsHarm())
        convict(5, what + " went out while the window showed that nothing could be written");
    const auto found = orderBehind(asked);
    if (!found)
        return convict(2, what + " went out that nobody is waiting for");
    Order& order = **found;
    if (m_silent.contains(asked.station))
        convict(2, what + " went out while that was silent");
    if (order.forbidden && handedOverNow)
        convict(2, what + " went out after another had been lost");
    if (const qint64 lost = unansweredSince(order.clockFrom) + now() - heldSince; lost > timeoutUs() + graceUs)
        convict(2, what + QString(" went out %1 ms late").arg(lost / ms));
    order.sent = true;
    if (order.kind == Order::Kind::Transfer)
        order.clockFrom = now();
}

Judge::OrderId Judge::noteAsked(Order order) {
    order.askedAt = order.clockFrom = now();
    return m_orders.insert(m_orders.end(), std::move(order));
}

void Judge::noteEnded(OrderId order, const Result<void>& outcome, bool mayHaveLanded) {
    if (order->sent && !mayHaveLanded && order->kind == Order::Kind::Words &&
        m_displays.timesWritten(order->station, order->values.firstKey(), order->values.first()) > 0)
        convict(2, "a write was carried out, and reported as not written");
    if (order->kind == Order::Kind::Words) {
        const int times = m_displays.timesWritten(order->station, order->values.firstKey(), order->values.first());
        if (times > 1 || (outcome && times == 0 && m_acknowledges))
            convict(2, QString("a write was carried out %1 times, and reported as done").arg(times));
    }
    const bool lost = !outcome && order->kind != Order::Kind::LettingGo;
    // Those asked for after it are spared only if it was itself taken along by another.
    const bool takesLaterOnes = !order->forbidden && order->sent;
    for (Order& other : m_orders) {
        const bool waited = other.askedAt < order->askedAt || (takesLaterOnes && other.askedAt < now());
        if (lost && waited && other.station == order->station && other.kind != Order::Kind::LettingGo)
            other.forbidden = true;
    }
    m_orders.erase(order);
}

void Judge::checkShown(int station, int address, const Sample& sample) {
    Shown& shown = m_shown[{station, address}];
    const Shown before = shown;
    shown.live = sample.isLive();
    if (!shown.live)
        return;
    shown.readAt = now() - sample.ageMs * ms;
    const auto what = [&] {
        return QString("word %1 of station %2 shows %3 as live").arg(address).arg(station).arg(sample.words[0], 4, 16);
    };
    const auto served = m_displays.lastServed(station, address, sample.words[0]);
    if (!served)
        convict(1, what() + ", which the display never gave for it");
    else if (now() - *served > oldestLiveUs)
        convict(3, what() + QString(", which was read %1 ms ago").arg((now() - *served) / ms));
    else if (!before.live && shown.readAt < before.readAt + 2 * ms)
        convict(3, what() + " again, and it has not been read again");
}

void Judge::checkRead(int rule, int station, const WordMap& words, qint64 since) {
    for (auto word = words.begin(); word != words.end(); ++word) {
        const qint64 servedAt = m_displays.lastServed(station, word.key(), *word).value_or(0);
        if (servedAt < since)
            convict(rule, QString("word %1 of station %2 is said to have been read as %3, and was not")
                              .arg(word.key())
                              .arg(station)
                              .arg(*word, 4, 16));
        if (servedAt < m_longSilentAt.value(station))
            convict(4,
                    QString("word %1 of station %2 was not read again after a silence, which may have been a restart")
                        .arg(word.key())
                        .arg(station));
    }
}

} // namespace rb::sim
