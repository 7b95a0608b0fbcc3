#include "runtime/sources/write_gate.h"

#include "comms/protocol/frame_text.h"
#include "comms/session/link_writer.h"
#include "core/base/log.h"

namespace rb {
namespace {

Text describeWrite(const QString& place, const Words& words) {
    QStringList values;
    for (const quint16 word : words)
        values << QString::number(word);
    return Text::tr("Write %1 = %2").arg(place).arg(values.join(' '));
}

void tell(Source& source, const Text& what, const Result<void>& outcome) {
    if (outcome)
        Q_EMIT source.happened(Event::Kind::Write, what);
    else
        Q_EMIT source.happened(Event::Kind::Failure, Text::tr("%1: %2").arg(what).arg(outcome.error()));
}

LinkSession::Answered endingWith(const std::function<void(const Result<void>&)>& end,
                                 const LinkSession::Answered& done) {
    return [end, done](const Answer<Reply>& answer, double milliseconds) {
        end(answer ? Result<void>() : fail(answer.error().message));
        done(answer, milliseconds);
    };
}

} // namespace

WriteGate::Ending WriteGate::enter(const DeviceId& device, const Text& what) {
    const int number = ++m_writes;
    qCInfo(writeLog) << number << nameOf(device) << what;
    return [self = QPointer(this), number, device, what](const Result<void>& outcome) {
        qCInfo(writeLog) << number << (outcome ? Text::verbatim("done") : outcome.error());
        if (self)
            Q_EMIT self->ended(device, what, outcome);
    };
}

void WriteGate::allow(LinkSession& link, bool allowed) {
    qCInfo(writeLog) << link.settings().name << (allowed ? "may be written" : "is read-only");
    LinkWriter(link).allowWrites(allowed);
}

void WriteGate::allowUnattended(LinkSession& link) {
    LinkWriter(link).makePermissionLast();
    allow(link, true);
}

void WriteGate::write(Source& source, Footprint footprint, const Words& words, const Source::Held& done) {
    footprint.words = int(words.size());
    const Text what = describeWrite(source.nameOf(footprint), words);
    m_pending.removeIf([](const Pending& each) { return !each.source; });
    m_pending << Pending{&source, footprint};
    // The gate outlives every source.
    const Source::Held finish = [this, target = QPointer(&source), footprint, what, done,
                                 end = enter(source.id(), what)](const Result<void>& outcome, bool mayHaveLanded) {
        end(outcome);
        if (!target)
            return;
        m_pending.removeOne(Pending{target.data(), footprint});
        tell(*target, what, outcome);
        done(outcome, mayHaveLanded);
    };
    if (const auto allowed = source.profile().checkWritable(footprint); !allowed)
        return finish(allowed, false);
    source.writeValue(footprint, words, finish);
}

void WriteGate::letGo(Source& source, Footprint bit, const Source::Done& done) {
    const Text what = describeWrite(source.nameOf(bit), {0});
    const Source::Done finish = [target = QPointer(&source), what, done,
                                 end = enter(source.id(), what)](const Result<void>& outcome) {
        end(outcome);
        if (!target)
            return;
        if (outcome)
            tell(*target, what, outcome);
        done(outcome);
    };
    if (const auto allowed = source.profile().checkWritable(bit); !allowed)
        return finish(allowed);
    source.turnOff(bit, finish);
}

void WriteGate::store(Source& source, const QList<WordBlock>& blocks, const Source::Done& done,
                      const JobControl& control) {
    if (blocks.isEmpty())
        return done({});
    const Text what =
        Text::tr("Write from %1 on. Words: %2").arg(source.nameOf({blocks.first().address})).arg(wordsIn(blocks));
    const Source::Done finish = [target = QPointer(&source), what, done,
                                 end = enter(source.id(), what)](const Result<void>& outcome) {
        end(outcome);
        if (!target)
            return;
        tell(*target, what, outcome);
        done(outcome);
    };
    for (const WordBlock& block : blocks)
        qCInfo(writeLog) << m_writes << "includes" << describeWrite(source.nameOf({block.address}), block.words);
    for (const WordBlock& block : blocks)
        if (const auto allowed = source.profile().checkWritable({block.address, -1, block.count}); !allowed)
            return finish(fail(Text::tr("%1 Nothing was written.").arg(allowed.error())));
    source.writeBlocks(blocks, finish, control);
}

bool WriteGate::isPending(const Source& source, Footprint footprint) const {
    return std::any_of(m_pending.begin(), m_pending.end(), [&](const Pending& each) {
        const Footprint other = each.footprint;
        const bool otherBit = other.isBit() && footprint.isBit() && other.bit != footprint.bit;
        return each.source == &source && other.address < footprint.end() && footprint.address < other.end() &&
               !otherBit;
    });
}

void WriteGate::endWhenWritten(LiveValues& ladder, const Result<void>& taken, const Ending& end) {
    if (taken)
        ladder.whenWritten(end);
    else
        end(taken);
}

Result<void> WriteGate::set(LiveValues& ladder, Operand operand, int value) {
    const Ending end = enter({}, Text::tr("Write %1 = %2").arg(ladder.nameOf(operand)).arg(valueText(operand, value)));
    Result<void> taken = ladder.setValue(operand, value);
    endWhenWritten(ladder, taken, end);
    return taken;
}

Result<void> WriteGate::force(LiveValues& ladder, Operand operand, std::optional<int> value) {
    const Text what = value ? Text::tr("Force %1 to %2").arg(ladder.nameOf(operand)).arg(valueText(operand, *value))
                            : Text::tr("Release %1").arg(ladder.nameOf(operand));
    const Ending end = enter({}, what);
    Result<void> taken = ladder.force(operand, value);
    endWhenWritten(ladder, taken, end);
    return taken;
}

void WriteGate::exchange(LinkSession& link, int station, const WordBlock& block, const WordsWritten& done) {
    const Ending end =
        enter({link.settings().name, station}, describeWrite(QString::number(block.address), block.words));
    LinkWriter(link).write(station, {block}, [end, done](const WriteReport& report) {
        end(report.failure ? fail(report.explanation()) : Result<void>());
        done(report);
    });
}

void WriteGate::command(LinkSession& link, const Request& request, const LinkSession::Answered& done) {
    const Ending end = enter({link.settings().name, request.station}, describe(request));
    LinkWriter(link).command(request, endingWith(end, done));
}

void WriteGate::sendRaw(LinkSession& link, const QByteArray& bytes, const LinkSession::Answered& done) {
    const Ending end = enter({link.settings().name}, Text::verbatim(spelledBytes(bytes)));
    LinkWriter(link).sendRaw(bytes, endingWith(end, done));
}

void WriteGate::transfer(BoardSession& board, const BoardSession::Load& load) {
    connect(&board, &BoardSession::transferred, this, enter({}, Text::tr("Transfer firmware")),
            Qt::SingleShotConnection);
    board.transfer(load);
}

} // namespace rb
