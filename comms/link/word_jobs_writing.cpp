// The half of the word jobs that writes.
#include "comms/link/block_parts.h"
#include "comms/link/word_jobs.h"

#include <QMap>

namespace rb {
namespace {

Failure notReadBack(const Failure& cause) {
    return {Failure::Kind::Unknown,
            Text::tr("The write could not be read back, so it is unknown whether it happened. %1").arg(cause.message)};
}

Failure mismatch(int address, quint16 found, quint16 wanted) {
    return {Failure::Kind::Mismatch,
            Text::tr("Word %1 reads back as %2, not %3. The write was damaged, or the display changed it.")
                .arg(address)
                .arg(found)
                .arg(wanted)};
}

struct WriteJob : std::enable_shared_from_this<WriteJob> {
    Link* link = nullptr;
    int station = noStation;
    QList<WordBlock> pieces;
    ReadBack readBack = ReadBack::None;
    WordsWritten done;
    JobControl control;
    qint64 faultsBefore = 0, timeOutsBefore = 0;
    WriteReport report;

    void end(std::optional<Failure> failure) {
        if (failure && failure->kind != Failure::Kind::Cancelled)
            link->failWrite(control.ticket, failure->kind);
        control.ticket.reset();
        report.failure = std::move(failure);
        report.fellSilent = link->transactor().timeOutsOf(station) != timeOutsBefore;
        done(report);
    }

    void next() {
        if (control.progress)
            control.progress(wordsIn(report.written), wordsIn(pieces));
        if (report.written.size() == pieces.size())
            return checkAllPieces();
        if (*control.cancelled)
            return end(Failure{Failure::Kind::Cancelled, Text::tr("Cancelled.")});
        const WordBlock piece = pieces[report.written.size()];
        link->submit({.request = {Request::Kind::Write, station, {piece}},
                      .done = std::bind_front(&WriteJob::noteSent, shared_from_this(), piece),
                      .urgency = report.written.isEmpty() ? std::max(control.urgency, Urgency::Ahead) : Urgency::Usual,
                      .ticket = control.ticket});
    }

    void noteSent(const WordBlock& piece, const Answer<Reply>& answer) {
        if (!answer && answer.error().kind == Failure::Kind::Unknown)
            report.unknown << piece;
        if (!answer)
            return end(answer.error());
        const bool acknowledged = answer->kind == Reply::Kind::Ack;
        if (readBack != ReadBack::None)
            return readPieceBack(piece, acknowledged);
        report.confirmed = report.confirmed && acknowledged;
        report.written << piece;
        QMetaObject::invokeMethod(
            link, [self = shared_from_this()] { self->next(); }, Qt::QueuedConnection);
    }

    void readPieceBack(const WordBlock& piece, bool acknowledged) {
        // Reading a word that reading clears would undo the write.
        const LinkProfile& profile = link->profile();
        report.unreadable += blocksWhere({piece}, [&](int address) { return profile.isClearedByReading(address); });
        readWords(
            *link, station, profile.harmlessBlocks(piece.address, piece.end() - 1),
            [self = shared_from_this(), piece, acknowledged](const Answer<QList<WordBlock>>& answer) {
                auto fault = compare({piece}, answer);
                if (fault && acknowledged && !answer)
                    fault->message =
                        Text::tr("Addresses %1 were acknowledged, but are in doubt, as they could not be read back. %2")
                            .arg(rangesText({piece}))
                            .arg(answer.error().message);
                if (!fault || (acknowledged && !answer))
                    self->report.written << piece;
                else
                    self->report.unknown << piece;
                if (fault)
                    self->end(fault);
                else
                    self->next();
            },
            {.urgency = Urgency::AtOnce});
    }

    /// Words that were right when they were written may be gone by the end.
    void checkAllPieces() {
        const bool wanted =
            readBack == ReadBack::Whole || (readBack == ReadBack::EachFrame && link->faults() != faultsBefore);
        if (!wanted || pieces.size() < 2)
            return end(std::nullopt);
        const LinkProfile& profile = link->profile();
        const QList<WordBlock> lasting = blocksWhere(pieces, [&](int address) {
            return !profile.isClearedByReading(address) && !profile.changesByItself(address);
        });
        readTogether(*link, station, lasting,
                     [self = shared_from_this()](const Answer<QList<WordBlock>>& answer) {
                         self->end(compare(self->pieces, answer));
                     },
                     {.cancelled = control.cancelled});
    }

    static std::optional<Failure> compare(const QList<WordBlock>& written, const Answer<QList<WordBlock>>& read) {
        if (!read && read.error().kind == Failure::Kind::Cancelled)
            return read.error();
        if (!read)
            return notReadBack(read.error());
        const WordMap wanted = mapOf(written), found = mapOf(*read);
        for (auto word = found.begin(); word != found.end(); ++word)
            if (*word != wanted[word.key()])
                return mismatch(word.key(), *word, wanted[word.key()]);
        return std::nullopt;
    }
};

} // namespace

void writeWords(Link& link, int station, const QList<WordBlock>& blocks, ReadBack readBack, const WordsWritten& done,
                const JobControl& control) {
    const LinkProfile& profile = link.profile();
    const bool verify = readBack != ReadBack::None;
    // Verifying frame by frame keeps a long write from going on into a display that is not there.
    const int mostWords =
        verify ? std::min(profile.limits().wordsToWrite, profile.limits().wordsToRead) : profile.limits().wordsToWrite;
    const auto job = std::make_shared<WriteJob>();
    job->link = &link;
    job->station = station;
    job->readBack = readBack;
    job->done = done;
    job->control = control;
    job->faultsBefore = link.faults();
    job->timeOutsBefore = link.transactor().timeOutsOf(station);
    if (!control.ticket)
        job->control.ticket = link.admitWrite(station);

    const auto refuse = [&](const Text& reason) { job->end(Failure{Failure::Kind::Invalid, reason}); };
    if (const auto checked = checkBlocks(profile, blocks); !checked)
        return refuse(checked.error());
    if (const auto address = firstAddress(blocks, [&](int each) { return profile.isProtected(each); }))
        return refuse(
            Text::tr("Word %1 belongs to the display and must not be written. Choose another address.").arg(*address));
    if (verify && station == allStations)
        return refuse(Text::tr("Nobody answers a broadcast, so it cannot read. Name one station."));
    job->pieces = splitBlocks(blocks, mostWords);
    job->next();
}

namespace {

/// Reads a word as the first step of writing it. A failure goes to `done`.
void readToChange(Link& link, int station, int address, const WriteTickets::Ticket& ticket, const WordsWritten& done,
                  const std::function<void(quint16)>& change) {
    const auto giveUp = [&link, ticket, done](const Failure& failure) {
        link.failWrite(ticket, failure.kind);
        done({.failure = failure});
    };
    if (link.profile().isClearedByReading(address))
        return giveUp({Failure::Kind::Invalid,
                       Text::tr("Reading word %1 clears it, so one bit of it cannot be written. Write the whole word.")
                           .arg(address)});
    readWords(link, station, {{address, 1}},
              [giveUp, change](const Answer<QList<WordBlock>>& answer) {
                  if (answer)
                      change(answer->first().words[0]);
                  else
                      giveUp(answer.error());
              },
              {.urgency = Urgency::Ahead, .ticket = ticket});
}

void confirmBitsOff(Link& link, int station, const WordBlock& written, quint16 mask, const WordsWritten& done) {
    readWords(link, station, {{written.address, 1}},
              [written, mask, done](const Answer<QList<WordBlock>>& answer) {
                  if (!answer)
                      return done({.unknown = {written}, .failure = notReadBack(answer.error())});
                  if (const quint16 found = answer->first().words[0]; (found & mask) != 0)
                      return done(
                          {.unknown = {written}, .failure = mismatch(written.address, found, written.words[0])});
                  done({.written = {written}});
              },
              {.urgency = Urgency::AtOnce});
}

} // namespace

void writeBits(Link& link, int station, int address, quint16 mask, quint16 value, const WordsWritten& done,
               const WriteTickets::Ticket& ticket) {
    readToChange(link, station, address, ticket, done, [=, &link](quint16 before) {
        const auto word = quint16((before & ~mask) | (value & mask));
        writeWords(link, station, {WordBlock::of(address, {word})}, readBackIf(link.settings().verifyWrites), done,
                   {.urgency = Urgency::AtOnce, .ticket = ticket});
    });
}

void ensureBitsOff(Link& link, int station, int address, quint16 mask, const std::optional<Failure>& obstacle,
                   const WordsWritten& done, const WriteTickets::Ticket& ticket) {
    readToChange(link, station, address, ticket, done, [=, &link](quint16 before) {
        if ((before & mask) == 0)
            return done({});
        if (obstacle)
            return done({.failure = obstacle});
        const WordBlock block = WordBlock::of(address, {quint16(before & ~mask)});
        // Not through the job, which would take a turn of the event loop and let another write come between.
        const auto sent = [=, &link](const Answer<Reply>& answer) {
            if (answer)
                confirmBitsOff(link, station, block, mask, done);
            else if (answer.error().kind == Failure::Kind::Unknown)
                done({.unknown = {block}, .failure = answer.error()});
            else
                done({.failure = answer.error()});
        };
        link.submit({.request = {Request::Kind::Write, station, {block}},
                     .done = sent,
                     .urgency = Urgency::AtOnce,
                     .ticket = ticket});
    });
}

Text notReadable(const QString& words) {
    return Text::tr("These were written but not read back, as reading clears them: %1").arg(words);
}

Text WriteReport::explanation() const {
    Text text = failure ? failure->message : Text();
    if (!written.isEmpty())
        text = (confirmed ? Text::tr("%1 Addresses written: %2.")
                          : Text::tr("%1 Addresses sent, without confirmation: %2."))
                   .arg(text)
                   .arg(rangesText(written));
    if (!written.isEmpty() && fellSilent)
        text = Text::tr("%1 They are gone if the display restarted while it was silent.").arg(text);
    if (!unknown.isEmpty())
        text = Text::tr("%1 Addresses in doubt: %2.").arg(text).arg(rangesText(unknown));
    return mayHaveLanded() ? text : Text::tr("%1 Nothing was written.").arg(text);
}

} // namespace rb
