#include "monitor/sources/transfer.h"

#include "monitor/sources/display_controls.h"

#include <QTimer>

#include <set>

namespace rb {
namespace {

QString namesOfLines(const QList<Transfer::Line>& lines) {
    QStringList names;
    for (const Transfer::Line& line : lines)
        names << line.name;
    return names.join(", ");
}

} // namespace

Result<QList<Transfer::Line>> Transfer::linesOf(const Recipe& recipe, const AddressSpace& space) {
    QList<Line> lines;
    QHash<int, int> takenBits;
    for (const WatchItem& item : recipe.items) {
        const auto place = space.locate(item.address, item.style);
        const auto words = place.and_then([&](const Located& at) {
            return space.checkWritable(at.spot).and_then([&] { return at.codec.parse(item.value); });
        });
        if (!words)
            return fail(Text::tr("%1: %2").arg(item.address).arg(words.error()));
        const int mask = place->spot.isBit() ? 1 << place->spot.bit : 0xFFFF;
        for (int address = place->spot.address; address < place->spot.end(); ++address)
            if ((std::exchange(takenBits[address], takenBits.value(address) | mask) & mask) != 0)
                return fail(
                    Text::tr("%1 overlaps an earlier line of the recipe. Delete one of them.").arg(item.address));
        lines << Line{item.address, *place, *words};
    }
    return lines;
}

QList<Transfer::Line> Transfer::linesOf(const WordMap& words, const AddressSpace& space) {
    QList<Line> lines;
    const ValueCodec codec({}, space.habits(), false);
    for (auto word = words.begin(); word != words.end(); ++word)
        lines << Line{space.nameOf({word.key()}), {{word.key()}, codec}, {*word}};
    return lines;
}

Transfer::Transfer(Source& source, QList<Line> lines) : m_source(&source), m_lines(std::move(lines)) {}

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
        for (int address = line.place.spot.address; address < line.place.spot.end(); ++address)
            addresses.insert(address);
    if (!m_source)
        return done(fail(Text::tr("This link or station is gone. Choose another source.")));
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
    m_differences.clear();
    fetch(m_lines, [this](const Result<WordMap>& words) {
        Q_EMIT compared(words.map([this](const WordMap& found) {
            for (Line& line : m_lines)
                if ((line.found = line.place.spot.in(found)) != line.wanted)
                    m_differences << line;
        }));
    });
}

void Transfer::send() {
    restart();
    WordMap words;
    QList<Line> bits;
    for (const Line& line : std::as_const(m_differences)) {
        if (line.place.spot.isBit())
            bits << line;
        for (int i = 0; i < line.wanted.size() && !line.place.spot.isBit(); ++i)
            words.insert(line.place.spot.address + i, line.wanted[i]);
    }
    if (!m_source)
        return Q_EMIT sent(fail(Text::tr("This link or station is gone. Choose another source.")));
    m_source->store(
        blocksOf(words),
        [self = QPointer(this), bits, any = !words.isEmpty()](const Result<void>& outcome) {
            if (self && outcome && !bits.isEmpty())
                self->sendBits(bits, any);
            else if (self)
                Q_EMIT self->sent(outcome);
        },
        m_control);
}

// Bits go last, as they are often what tells the machine to use the new words.
void Transfer::sendBits(const QList<Line>& bits, bool afterWords) {
    WriteSteps steps;
    for (const Line& line : bits)
        steps << std::pair(line.place.spot, line.wanted);
    writeInOrder(
        *m_source, steps,
        [self = QPointer(this), bits, afterWords](const Result<void>& outcome, int done) {
            if (!self)
                return;
            if (outcome)
                return self->verifyBits(bits, 10);
            Text text = Text::tr("%1: %2").arg(bits[done].name).arg(outcome.error());
            if (afterWords)
                text = Text::tr("%1 Before that, every whole word was written.").arg(text);
            Q_EMIT self->sent(fail(
                done == 0 ? text : Text::tr("%1 Bits written: %2.").arg(text).arg(namesOfLines(bits.first(done)))));
        },
        [cancelled = m_control.cancelled] { return !*cancelled; });
}

// A board's values are polled, so they may be from before the write at first.
void Transfer::verifyBits(const QList<Line>& bits, int triesLeft) {
    fetch(bits, [=, this](const Result<WordMap>& words) {
        QList<Line> doubtful = bits;
        doubtful.removeIf([&](const Line& line) { return words && line.place.spot.in(*words) == line.wanted; });
        if (!doubtful.isEmpty() && words && triesLeft > 0)
            return QTimer::singleShot(150, this, [=, this] { verifyBits(doubtful, triesLeft - 1); });
        Q_EMIT sent(
            doubtful.isEmpty()
                ? Result<void>()
                : fail(Text::tr("Every word was sent, but these do not read back: %1. The ladder may write them too.")
                           .arg(namesOfLines(doubtful))));
    });
}

} // namespace rb
