#include "runtime/sources/transfer.h"

#include "runtime/sources/write_in_order.h"

#include <QTimer>

#include <set>

namespace rb {
namespace {

/// A board's values are polled, so they may be from before a write at first.
constexpr int looksAtAController = 10, rereadAfterMs = 150;

QString namesOfLines(const QList<Transfer::Line>& lines) {
    constexpr qsizetype mostNames = 40;
    QStringList names;
    for (const Transfer::Line& line : lines.mid(0, mostNames))
        names << line.name;
    if (lines.size() > mostNames)
        names << QString("… (%1)").arg(lines.size());
    return names.join(", ");
}

Result<void> verdictOn(const Result<QList<Transfer::Line>>& wrong) {
    if (!wrong)
        return fail(Text::tr("The values could not all be read back, so they are not verified. %1").arg(wrong.error()));
    if (wrong->isEmpty())
        return {};
    return fail(
        Text::tr(
            "These do not read back as wanted: %1. The device may have restarted, or something else writes them. Compare again.")
            .arg(namesOfLines(*wrong)));
}

} // namespace

Result<QList<Transfer::Line>> Transfer::linesOf(const Recipe& recipe, const AddressBook& addresses) {
    QList<Line> lines;
    QHash<int, int> takenBits;
    for (const WatchItem& item : recipe.items) {
        const auto reference = addresses.resolve(recipe.bindingOf(item));
        const auto words = reference.and_then([&](const Reference& at) {
            return addresses.profileOf(at.device)->checkWritable(at.footprint()).and_then([&] {
                return at.type.parse(item.value);
            });
        });
        if (!words)
            return fail(Text::tr("%1: %2").arg(item.address).arg(words.error()));
        const int mask = reference->footprint().isBit() ? 1 << reference->footprint().bit : 0xFFFF;
        for (int address = reference->footprint().address; address < reference->footprint().end(); ++address)
            if ((std::exchange(takenBits[address], takenBits.value(address) | mask) & mask) != 0)
                return fail(
                    Text::tr("%1 overlaps an earlier line of the recipe. Delete one of them.").arg(item.address));
        lines << Line{item.address, *reference, *words};
    }
    return lines;
}

QList<Transfer::Line> Transfer::linesOf(const WordMap& words, const DataSource& source) {
    QList<Line> lines;
    const Profile& profile = source.profile();
    for (auto word = words.begin(); word != words.end(); ++word)
        lines << Line{profile.nameOf({word.key()}), profile.referenceTo(source.id(), {word.key()}), {*word}};
    return lines;
}

Transfer::Transfer(Source& source, QList<Line> lines) : m_source(&source), m_lines(std::move(lines)) {
    connect(&source, &Source::lapsed, this, &Transfer::noteLapse);
    connect(this, &Transfer::sent, this, [this](const Result<void>& outcome) { m_verdictHolds = outcome.has_value(); });
}

Text Transfer::lapseText() {
    return Text::tr("The link was interrupted, so this comparison no longer holds. Compare again.");
}

void Transfer::noteLapse() {
    m_lapsedWhileSending = true;
    const bool held = m_comparisonHolds || m_verdictHolds;
    m_comparisonHolds = m_verdictHolds = false;
    if (held)
        Q_EMIT lapsed();
}

bool Transfer::isUnreadable(const Line& line) const {
    return m_source && m_source->profile().isAnyClearedByReading(line.reference.footprint());
}

QString Transfer::unreadableNames() const {
    QList<Line> lines = m_lines;
    lines.removeIf([this](const Line& line) { return !isUnreadable(line); });
    return namesOfLines(lines);
}

void Transfer::restart() {
    cancel();
    m_control = {.progress = [self = QPointer(this)](int done, int total) {
        if (self)
            Q_EMIT self->progress(done, total);
    }};
}

void Transfer::fetch(const QList<Line>& lines, const Source::Fetched& done) {
    std::set<int> addresses;
    for (const Line& line : lines)
        for (int address = line.reference.footprint().address; address < line.reference.footprint().end(); ++address)
            addresses.insert(address);
    if (!m_source)
        return done(fail(deviceIsGone()));
    m_source->fetch(
        blocksCovering({addresses.begin(), addresses.end()}),
        [self = QPointer(this), done](const Result<WordMap>& words) {
            if (self)
                done(words);
        },
        m_control);
}

void Transfer::compare() {
    restart();
    m_comparisonHolds = m_verdictHolds = false;
    m_differences.clear();
    fetch(m_lines, [this](const Result<WordMap>& words) {
        if (!words)
            return Q_EMIT compared(fail(words.error()));
        for (Line& line : m_lines)
            if ((line.found = line.reference.footprint().in(*words)) != line.wanted)
                m_differences << line;
        m_comparisonHolds = true;
        // A device that restarts is silent for a while, which shows only if something is polled.
        if (m_source && !m_source->id().isController() && !m_source->profile().hasUnknownAreas() && !words->isEmpty())
            m_feed.follow(m_source, {{words->firstKey()}});
        Q_EMIT compared({});
    });
}

void Transfer::send() {
    if (!std::exchange(m_comparisonHolds, false))
        return Q_EMIT sent(fail(Text::tr("%1 Nothing was written.").arg(lapseText())));
    restart();
    WordMap words;
    QList<Line> bits;
    for (const Line& line : std::as_const(m_differences)) {
        if (line.reference.footprint().isBit())
            bits << line;
        for (int i = 0; i < line.wanted.size() && !line.reference.footprint().isBit(); ++i)
            words.insert(line.reference.footprint().address + i, line.wanted[i]);
    }
    if (!m_source)
        return Q_EMIT sent(fail(deviceIsGone()));
    m_source->store(
        blocksOf(words),
        [self = QPointer(this), bits, any = !words.isEmpty()](const Result<void>& outcome) {
            if (self && outcome)
                self->verifyBeforeBits(bits, any);
            else if (self)
                Q_EMIT self->sent(outcome);
        },
        m_control);
}

// What was right at the comparison, and so was not written, may have changed since.
void Transfer::verifyBeforeBits(const QList<Line>& bits, bool afterWords) {
    m_lapsedWhileSending = false;
    QList<Line> lines = m_lines;
    lines.removeIf([](const Line& line) { return line.reference.footprint().isBit() && line.found != line.wanted; });
    findWrong(lines, 0, [=, this](const Result<QList<Line>>& wrong) {
        const Result<void> verdict = verdictOn(wrong);
        if (bits.isEmpty())
            Q_EMIT sent(verdict);
        else if (verdict)
            sendBits(bits, afterWords);
        else
            Q_EMIT sent(fail(Text::tr("%1 No bit was written.").arg(verdict.error())));
    });
}

// Bits go last, as they are often what tells the machine to use the new words.
void Transfer::sendBits(const QList<Line>& bits, bool afterWords) {
    WriteSteps steps;
    for (const Line& line : bits)
        steps << WriteStep{line.reference.footprint(), line.wanted};
    writeInOrder(
        *m_source, steps,
        [self = QPointer(this), bits, afterWords](const Result<void>& outcome, int done) {
            if (!self)
                return;
            if (outcome)
                return self->verifyAfterBits(bits);
            Text text = Text::tr("%1: %2").arg(bits[done].name).arg(outcome.error());
            if (afterWords)
                text = Text::tr("Every whole word was written, and then a bit failed. %1 Compare again.").arg(text);
            Q_EMIT self->sent(fail(
                done == 0 ? text : Text::tr("%1 Bits written: %2.").arg(text).arg(namesOfLines(bits.first(done)))));
        },
        [cancelled = m_control.cancelled] { return !*cancelled; });
}

// The machine may act on the bits and change the words, so those are read again only if there is cause.
void Transfer::verifyAfterBits(const QList<Line>& bits) {
    const bool all = m_lapsedWhileSending;
    const int looks = m_source && m_source->fetchesLate() ? looksAtAController : 0;
    findWrong(all ? m_lines : bits, looks, [=, this](const Result<QList<Line>>& wrong) {
        if (wrong && !all && m_lapsedWhileSending)
            verifyAfterBits(bits);
        else
            Q_EMIT sent(verdictOn(wrong));
    });
}

void Transfer::findWrong(const QList<Line>& lines, int triesLeft,
                         const std::function<void(const Result<QList<Line>>&)>& done) {
    fetch(lines, [=, this](const Result<WordMap>& words) {
        if (!words || !m_source)
            return done(fail(words ? deviceIsGone() : words.error()));
        QList<Line> wrong = lines;
        wrong.removeIf([&](const Line& line) {
            return line.reference.footprint().in(*words) == line.wanted || isUnreadable(line) ||
                   m_source->profile().changesByItself(line.reference.footprint().address);
        });
        if (wrong.isEmpty() || triesLeft == 0)
            return done(wrong);
        QTimer::singleShot(rereadAfterMs, this, [=, this] { findWrong(wrong, triesLeft - 1, done); });
    });
}

} // namespace rb
