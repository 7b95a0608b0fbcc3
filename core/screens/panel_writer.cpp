#include "core/screens/panel_writer.h"

namespace rb {
namespace {

constexpr qint64 longestLagMs = 500;

Text leftOn(const QString& name) {
    return Text::tr("%1 may still be on, and the panel no longer tries to turn it off. Check the machine.").arg(name);
}

} // namespace

PanelWriter::Ending PanelWriter::begin(const Aim& aim, const Ending& then) {
    const auto entry = m_pending.insert(m_pending.end(), {aim, m_clock.nowMs()});
    const auto watching = std::make_shared<QMetaObject::Connection>();
    Ending end = [self = QPointer(this), entry, watching, then](const Result<void>& outcome, bool mayHaveLanded) {
        if (!self)
            return;
        disconnect(*watching);
        self->m_pending.erase(entry);
        then(outcome, mayHaveLanded);
        self->forgetFinishedHolds();
        Q_EMIT self->changed();
    };
    *watching = connect(aim.source, &QObject::destroyed, this, [end] { end(fail(deviceIsGone()), true); });
    return end;
}

void PanelWriter::write(const Aim& aim, const Words& words) {
    const Ending end = begin(aim, [this, aim, lossesBefore = m_lossCount](const Result<void>& outcome, bool) {
        noteOutcome(aim, outcome, lossesBefore);
        if (!outcome)
            return;
        // The operator has set this bit since, and a late try to turn it off would undo that.
        for (const SharedHold& hold : m_holds)
            if (hold->aim.is(aim.source, aim.footprint))
                hold->mayBeOn = false;
    });
    aim.source->write(aim.footprint, words, [end](const Result<void>& outcome) { end(outcome, true); });
}

PanelWriter::SharedHold PanelWriter::holdOn(const Aim& aim) {
    for (const SharedHold& hold : m_holds)
        if (hold->aim.is(aim.source, aim.footprint))
            return hold;
    disconnect(aim.source, &DataSource::deviceChanged, this, nullptr);
    connect(aim.source, &DataSource::deviceChanged, this, [this, source = aim.source] { giveUpOn(source); });
    return m_holds.emplace_back(std::make_shared<Hold>(Hold{aim}));
}

bool PanelWriter::lagsBehind(const Aim& aim) const {
    return std::any_of(m_pending.begin(), m_pending.end(), [&](const Pending& each) {
        return each.aim.is(aim.source, aim.footprint) && m_clock.nowMs() - each.askedAtMs > longestLagMs;
    });
}

void PanelWriter::hold(const Aim& aim) {
    // An operator who sees nothing happen taps again and again, and the machine would jog long after the last tap.
    if (lagsBehind(aim)) {
        const Text reason =
            Text::tr("The line is slow, and the touch before is still on its way. Nothing was written.");
        return noteOutcome(aim, fail(reason), m_lossCount);
    }
    const SharedHold hold = holdOn(aim);
    hold->held = true;
    ++hold->writes;
    const Ending then = [this, hold, lossesBefore = m_lossCount](const Result<void>& outcome, bool mayHaveLanded) {
        --hold->writes;
        hold->mayBeOn = hold->mayBeOn || mayHaveLanded;
        noteOutcome(hold->aim, outcome, lossesBefore);
        tellIfLeftOn(*hold);
    };
    aim.source->hold(aim.footprint, begin(aim, then));
}

void PanelWriter::letGo() {
    for (const SharedHold& hold : std::list(m_holds))
        if (std::exchange(hold->held, false) && (hold->mayBeOn || hold->writes > 0))
            turnOff(hold);
    forgetFinishedHolds();
}

void PanelWriter::retry() {
    giveUpOn(nullptr);
    for (const SharedHold& hold : std::list(m_holds))
        if (!hold->held && hold->mayBeOn && !isPending(hold->aim.source, hold->aim.footprint))
            turnOff(hold);
}

void PanelWriter::turnOff(const SharedHold& hold) {
    if (!hold->aim.source)
        return;
    ++hold->writes;
    const Ending end = begin(hold->aim, [this, hold](const Result<void>& outcome, bool) {
        --hold->writes;
        const bool told = !hold->obstacle.isEmpty();
        hold->mayBeOn = hold->mayBeOn && !outcome;
        if (hold->givenUp)
            return tellIfLeftOn(*hold);
        // If it has been touched again meanwhile, it is meant to be on.
        hold->obstacle = hold->mayBeOn && !hold->held ? outcome.error() : Text();
        if (!hold->obstacle.isEmpty() && !told)
            Q_EMIT failed(warning());
    });
    hold->aim.source->letGo(hold->aim.footprint, [end](const Result<void>& outcome) { end(outcome, true); });
}

/// The source has gone, or leads to another device, whose bit nobody has asked to change.
void PanelWriter::giveUpOn(const DataSource* source) {
    for (const SharedHold& hold : std::list(m_holds)) {
        if (hold->aim.source != source)
            continue;
        m_holds.remove(hold);
        hold->givenUp = true;
        tellIfLeftOn(*hold);
    }
}

/// A write that is still on its way may yet turn it off.
void PanelWriter::tellIfLeftOn(const Hold& hold) {
    if (hold.givenUp && hold.writes == 0 && hold.mayBeOn)
        noteLoss(hold.aim, leftOn(hold.aim.name));
}

void PanelWriter::forgetFinishedHolds() {
    m_holds.remove_if([](const SharedHold& hold) { return !hold->held && !hold->mayBeOn && hold->writes == 0; });
}

bool PanelWriter::isPending(const DataSource* source, Footprint footprint) const {
    return std::any_of(m_pending.begin(), m_pending.end(),
                       [&](const Pending& each) { return each.aim.is(source, footprint); });
}

Text PanelWriter::warning() const {
    for (const SharedHold& hold : m_holds)
        if (hold->mayBeOn && !hold->held && !hold->obstacle.isEmpty())
            return Text::tr("%1 may still be on. The panel keeps trying to turn it off. %2")
                .arg(hold->aim.name)
                .arg(hold->obstacle);
    return {};
}

Text PanelWriter::unfinished() const {
    const QString name = switchLeftOn();
    return name.isEmpty() ? Text() : leftOn(name);
}

QString PanelWriter::switchLeftOn() const {
    for (const SharedHold& hold : m_holds)
        if (hold->mayBeOn)
            return hold->aim.name;
    return {};
}

void PanelWriter::noteOutcome(const Aim& aim, const Result<void>& outcome, int lossesBefore) {
    if (!outcome)
        return noteLoss(aim, Text::tr("%1: %2").arg(aim.name).arg(outcome.error()));
    m_losses.removeIf(
        [&](const Loss& each) { return each.number <= lossesBefore && each.aim.is(aim.source, aim.footprint); });
}

void PanelWriter::noteLoss(const Aim& aim, const Text& message) {
    // Start and Stop may share a bit, and the loss of one must not hide that of the other.
    m_losses.removeIf([&](const Loss& each) { return each.aim.name == aim.name; });
    m_losses << Loss{aim, message, QTime::currentTime(), ++m_lossCount};
    Q_EMIT failed(message);
}

Text PanelWriter::losses() const {
    if (m_losses.isEmpty())
        return {};
    QStringList earlier;
    for (const Loss& loss : m_losses.first(m_losses.size() - 1))
        earlier << loss.aim.name;
    const Text latest = Text::tr("%1: %2").arg(m_losses.last().time.toString()).arg(m_losses.last().message);
    return earlier.isEmpty() ? latest : Text::tr("%1 These failed before: %2.").arg(latest).arg(earlier.join(", "));
}

} // namespace rb
