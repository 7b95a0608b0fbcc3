// The half of the word jobs that reads.
#include "comms/link/block_parts.h"
#include "comms/link/word_jobs.h"

namespace rb {
namespace {

/// One time-out is most often a lost frame, and a noisy line has many. So only the first few start a read again.
constexpr int freshStartsForOneTimeOut = 2, mostFreshStarts = 8;

/// Deals the words of `pieces`, in order, into the shape of `blocks`.
QList<WordBlock> refilled(QList<WordBlock> blocks, const QList<WordBlock>& pieces) {
    Words all;
    for (const WordBlock& piece : pieces)
        all += piece.words;
    qsizetype at = 0;
    for (WordBlock& block : blocks)
        block.words = all.mid(std::exchange(at, at + block.count), block.count);
    return blocks;
}

/// The same words, with those that reading clears replaced by their saved copies.
std::optional<QList<WordBlock>> savedCopies(const LinkProfile& profile, const QList<WordBlock>& blocks) {
    QList<WordBlock> copies;
    const bool lacking = firstAddress(blocks, [&](int address) {
                             const auto source =
                                 profile.isClearedByReading(address) ? profile.savedCopyOf(address) : address;
                             if (!source || profile.isClearedByReading(*source))
                                 return true;
                             if (copies.isEmpty() || copies.last().end() != *source)
                                 copies << WordBlock{*source};
                             ++copies.last().count;
                             return false;
                         }).has_value();
    return lacking ? std::nullopt : std::optional(copies);
}

struct ReadJob : std::enable_shared_from_this<ReadJob> {
    Link* link = nullptr;
    int station = noStation;
    QList<WordBlock> blocks, pieces, read;
    WordsRead done;
    JobControl control;
    bool together = false;
    int freshStarts = 0;
    qint64 timeOutsBefore = 0; ///< When the last piece was read.

    static void start(Link& link, int station, const QList<WordBlock>& blocks, bool together, const WordsRead& done,
                      const JobControl& control) {
        if (const auto checked = checkBlocks(link.profile(), blocks); !checked)
            return done(failure(Failure::Kind::Invalid, checked.error()));
        const auto job = std::make_shared<ReadJob>();
        job->link = &link;
        job->station = station;
        job->blocks = blocks;
        job->together = together;
        job->done = done;
        job->control = control;
        job->pieces = splitBlocks(blocks, link.profile().limits().wordsToRead);
        job->next();
    }

    void take(const QList<WordBlock>& piece) {
        const qint64 timeOuts = link->transactor().timeOutsOf(station);
        const qint64 missed = timeOuts - std::exchange(timeOutsBefore, timeOuts);
        const bool mayHaveRestarted = missed > 1 || (missed == 1 && freshStarts < freshStartsForOneTimeOut);
        if (!together || read.isEmpty() || !mayHaveRestarted) {
            read += piece;
            return next();
        }
        if (freshStarts++ == mostFreshStarts)
            return done(failure(Failure::Kind::NoAnswer,
                                Text::tr("The display fell silent again and again. Check its power and the cable.")));
        read.clear();
        *control.startedAgain = true;
        next();
    }

    void next() {
        if (control.progress)
            control.progress(wordsIn(read), wordsIn(blocks));
        if (read.size() == pieces.size())
            return done(refilled(blocks, read));
        if (*control.cancelled)
            return done(failure(Failure::Kind::Cancelled, Text::tr("Cancelled.")));
        readOnce(
            *link, station, {pieces[read.size()]}, true,
            [self = shared_from_this()](Answer<QList<WordBlock>> answer) {
                if (!answer)
                    return self->done(std::move(answer));
                self->take(*answer);
            },
            control.urgency, control.ticket);
    }
};

} // namespace

void readOnce(Link& link, int station, const QList<WordBlock>& blocks, bool repeatable, const WordsRead& done,
              Urgency urgency, const WriteTickets::Ticket& ticket) {
    const bool clears =
        firstAddress(blocks, [&](int address) { return link.profile().isClearedByReading(address); }).has_value();
    Request request{Request::Kind::Read, station, blocks};
    for (WordBlock& block : request.blocks)
        block.words.clear();
    link.submit({.request = request,
                 .done =
                     [&link, station, blocks, clears, repeatable, done](const Answer<Reply>& answer) {
                         if (answer) {
                             QList<WordBlock> read = blocks;
                             for (int i = 0; i < read.size(); ++i)
                                 read[i].words = answer->blocks[i];
                             return done(read);
                         }
                         // Had the request not gone out, the save area would still hold an earlier read's words.
                         const bool lost = answer.error().kind == Failure::Kind::NoAnswer && answer.error().sent;
                         const auto copies =
                             clears && repeatable && lost ? savedCopies(link.profile(), blocks) : std::nullopt;
                         if (!copies)
                             return done(tl::unexpected(answer.error()));
                         readWords(link, station, *copies, [blocks, done](const Answer<QList<WordBlock>>& saved) {
                             done(saved.map([&](const QList<WordBlock>& pieces) { return refilled(blocks, pieces); }));
                         });
                     },
                 .repeatable = repeatable && !clears,
                 .urgency = urgency,
                 .ticket = ticket});
}

void readWords(Link& link, int station, const QList<WordBlock>& blocks, const WordsRead& done,
               const JobControl& control) {
    ReadJob::start(link, station, blocks, false, done, control);
}

void readTogether(Link& link, int station, const QList<WordBlock>& blocks, const WordsRead& done,
                  const JobControl& control) {
    ReadJob::start(link, station, blocks, true, done, control);
}

Text readAfterSilence() {
    return Text::tr(
        "The display fell silent half-way, so all of it was read again. If it restarted, the backup has its memory from after that.");
}

} // namespace rb
