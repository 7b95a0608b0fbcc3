#include "comms/link/word_jobs.h"

#include <QMap>

namespace rb {
namespace {

QList<WordBlock> splitBlocks(const QList<WordBlock>& blocks, int mostWords) {
    QList<WordBlock> pieces;
    for (const WordBlock& block : blocks)
        for (int at = 0; at < block.count; at += mostWords)
            pieces << WordBlock{block.address + at, std::min(mostWords, block.count - at),
                                block.words.mid(at, mostWords)};
    return pieces;
}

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

std::optional<int> firstAddress(const QList<WordBlock>& blocks, const std::function<bool(int)>& matches) {
    for (const WordBlock& block : blocks)
        for (int address = block.address; address < block.end(); ++address)
            if (matches(address))
                return address;
    return std::nullopt;
}

Result<void> checkBlocks(const Profile& profile, const QList<WordBlock>& blocks) {
    for (const WordBlock& block : blocks)
        if (auto checked = profile.checkRange(block.address, block.count); !checked)
            return checked;
    return {};
}

/// The same words, with those that reading clears replaced by their saved copies.
std::optional<QList<WordBlock>> savedCopies(const Profile& profile, const QList<WordBlock>& blocks) {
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
                self->read += *answer;
                self->next();
            },
            control.urgency);
    }
};

struct WriteJob : std::enable_shared_from_this<WriteJob> {
    Link* link = nullptr;
    int station = noStation;
    QList<WordBlock> pieces;
    bool verify = false;
    WordsWritten done;
    JobControl control;
    WriteReport report;

    void end(std::optional<Failure> failure) {
        report.failure = std::move(failure);
        done(report);
    }

    void next() {
        if (control.progress)
            control.progress(wordsIn(report.written), wordsIn(pieces));
        if (report.written.size() == pieces.size())
            return end(std::nullopt);
        if (*control.cancelled)
            return end(Failure{Failure::Kind::Cancelled, Text::tr("Cancelled.")});
        const WordBlock piece = pieces[report.written.size()];
        link->submit(
            {.request = {Request::Kind::Write, station, {piece}},
             .done =
                 [self = shared_from_this(), piece](const Answer<Reply>& answer) {
                     if (!answer && answer.error().kind == Failure::Kind::Unknown)
                         self->report.unknown << piece;
                     if (!answer)
                         return self->end(answer.error());
                     if (self->verify)
                         return self->readBack(piece, answer->kind == Reply::Kind::Ack);
                     self->report.confirmed = self->report.confirmed && answer->kind == Reply::Kind::Ack;
                     self->report.written << piece;
                     QMetaObject::invokeMethod(
                         self->link, [self] { self->next(); }, Qt::QueuedConnection);
                 },
             .urgency = report.written.isEmpty() ? std::max(control.urgency, Urgency::Ahead) : Urgency::Usual});
    }

    void readBack(const WordBlock& piece, bool acknowledged) {
        // Reading a word that reading clears would undo the write.
        const QList<WordBlock> safe = link->profile().harmlessBlocks(piece.address, piece.end() - 1);
        readWords(
            *link, station, safe,
            [self = shared_from_this(), piece, acknowledged](const Answer<QList<WordBlock>>& answer) {
                const auto fault =
                    answer
                        ? compare(piece, *answer)
                        : Failure{Failure::Kind::Unknown,
                                  Text::tr("The write could not be read back, so it is unknown whether it happened. %1")
                                      .arg(answer.error().message)};
                (!fault || (acknowledged && !answer) ? self->report.written : self->report.unknown) << piece;
                fault ? self->end(fault) : self->next();
            },
            {.urgency = Urgency::AtOnce});
    }

    static std::optional<Failure> compare(const WordBlock& written, const QList<WordBlock>& read) {
        for (const WordBlock& block : read)
            for (int at = 0; at < block.count; ++at)
                if (const quint16 wanted = written.words[block.address - written.address + at];
                    block.words[at] != wanted)
                    return Failure{
                        Failure::Kind::Mismatch,
                        Text::tr("Word %1 reads back as %2, not %3. The write was damaged, or the display changed it.")
                            .arg(block.address + at)
                            .arg(block.words[at])
                            .arg(wanted)};
        return std::nullopt;
    }
};

} // namespace

void readOnce(Link& link, int station, const QList<WordBlock>& blocks, bool repeatable, const WordsRead& done,
              Urgency urgency) {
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
                         const auto copies = clears && repeatable && answer.error().kind == Failure::Kind::NoAnswer
                                                 ? savedCopies(link.profile(), blocks)
                                                 : std::nullopt;
                         if (!copies)
                             return done(tl::unexpected(answer.error()));
                         readWords(link, station, *copies, [blocks, done](const Answer<QList<WordBlock>>& saved) {
                             done(saved.map([&](const QList<WordBlock>& pieces) { return refilled(blocks, pieces); }));
                         });
                     },
                 .repeatable = repeatable && !clears,
                 .urgency = urgency});
}

void readWords(Link& link, int station, const QList<WordBlock>& blocks, const WordsRead& done,
               const JobControl& control) {
    if (const auto checked = checkBlocks(link.profile(), blocks); !checked)
        return done(failure(Failure::Kind::Invalid, checked.error()));
    const auto job = std::make_shared<ReadJob>();
    std::tie(job->link, job->station, job->blocks, job->done, job->control) =
        std::tuple(&link, station, blocks, done, control);
    job->pieces = splitBlocks(blocks, link.profile().mostWordsToRead());
    job->next();
}

void writeWords(Link& link, int station, const QList<WordBlock>& blocks, bool verify, const WordsWritten& done,
                const JobControl& control) {
    const Profile& profile = link.profile();
    const auto refuse = [&](const Text& reason) { done({.failure = Failure{Failure::Kind::Invalid, reason}}); };
    if (const auto checked = checkBlocks(profile, blocks); !checked)
        return refuse(checked.error());
    if (const auto address = firstAddress(blocks, [&](int each) { return profile.isProtected(each); }))
        return refuse(
            Text::tr("Word %1 belongs to the display and must not be written. Choose another address.").arg(*address));
    if (verify && station == allStations)
        return refuse(Text::tr("Nobody answers a broadcast, so it cannot read. Name one station."));
    // Verifying frame by frame keeps a long write from going on into a display that is not there.
    const int mostWords =
        verify ? std::min(profile.mostWordsToWrite(), profile.mostWordsToRead()) : profile.mostWordsToWrite();
    const auto job = std::make_shared<WriteJob>();
    std::tie(job->link, job->station, job->verify, job->done, job->control) =
        std::tuple(&link, station, verify, done, control);
    job->pieces = splitBlocks(blocks, mostWords);
    job->next();
}

void writeBits(Link& link, int station, int address, quint16 mask, quint16 value, const WordsWritten& done) {
    if (link.profile().isClearedByReading(address))
        return done(
            {.failure = Failure{
                 Failure::Kind::Invalid,
                 Text::tr("Reading word %1 clears it, so one bit of it cannot be written. Write the whole word.")
                     .arg(address)}});
    readWords(link, station, {{address, 1}},
              [&link, station, address, mask, value, done](const Answer<QList<WordBlock>>& answer) {
                  if (!answer)
                      return done({.failure = answer.error()});
                  const auto word = quint16((answer->first().words[0] & ~mask) | (value & mask));
                  writeWords(link, station, {WordBlock::of(address, {word})}, link.settings().verifyWrites, done,
                             {.urgency = Urgency::AtOnce});
              },
              {.urgency = Urgency::Ahead});
}

QString rangesText(const QList<WordBlock>& blocks) {
    QList<WordBlock> joined;
    for (const WordBlock& block : blocks) {
        if (joined.isEmpty() || joined.last().end() != block.address)
            joined << WordBlock{block.address};
        joined.last().count += block.count;
    }
    QStringList ranges;
    for (const WordBlock& block : joined)
        ranges << (block.count == 1 ? QString::number(block.address)
                                    : QString("%1-%2").arg(block.address).arg(block.end() - 1));
    return ranges.join(", ");
}

Text WriteReport::explanation() const {
    Text text = failure ? failure->message : Text();
    if (!written.isEmpty())
        text = (confirmed ? Text::tr("%1 Words written: %2.") : Text::tr("%1 Words sent, without confirmation: %2."))
                   .arg(text)
                   .arg(rangesText(written));
    if (!unknown.isEmpty())
        text = Text::tr("%1 Words in doubt: %2.").arg(text).arg(rangesText(unknown));
    return written.isEmpty() && unknown.isEmpty() ? Text::tr("%1 Nothing was written.").arg(text) : text;
}

} // namespace rb
