#include "monitor/watch_source.h"

#include "core/mcs51/exchange_table.h"

#include <QDateTime>

namespace rb {
namespace {

class DisplaySource : public WatchSource {
public:
    DisplaySource(LinkSession* session, int station, const Document& document)
        : m_session(session), m_station(station), m_document(document) {}

    Result<void> check(const QString& address) const override {
        const auto spot = locate(address);
        if (!spot)
            return fail(spot.error());
        if (!profile().isClearedByReading(spot->address))
            return {};
        return fail(Text::tr("Reading word %1 clears it, so watching it would take data from the machine's own host.")
                        .arg(spot->address));
    }

    WatchValue read(const QString& address) const override {
        if (const auto valid = check(address); !valid)
            return {.state = valid.error().toString(), .detail = valid.error()};
        const Spot spot = *locate(address);
        const WordSample sample = m_session->sample(m_station, spot.address);
        WatchValue shown{std::nullopt, spot.bit >= 0, sample.quality == Quality::Good, {}, sample.problem};
        if (sample.value)
            shown.value = spot.bit < 0 ? *sample.value : *sample.value >> spot.bit & 1;
        const qint64 age = (QDateTime::currentMSecsSinceEpoch() - sample.timeMs) / 1000;
        shown.state = (shown.live                           ? Text::tr("live")
                       : sample.quality == Quality::Refused ? Text::tr("refused by the display")
                       : sample.value                       ? Text::tr("stale, %1 s old").arg(age)
                       : m_session->isOpen()                ? Text::tr("no value yet")
                                                            : Text::tr("not connected"))
                          .toString();
        return shown;
    }

    void write(const QString& address, int value, const Report& report) override {
        const auto spot = locate(address);
        if (!spot)
            return report(fail(spot.error()));
        if (profile().isReadOnly(spot->address))
            return report(
                fail(Text::tr("Word %1 belongs to the display and must not be written. Choose another address.")
                         .arg(spot->address)));
        const auto done = [report](const WriteReport& outcome) {
            report(outcome.failure ? fail(outcome.explanation()) : Result<void>());
        };
        if (spot->bit < 0)
            m_session->write(m_station, {WordBlock::of(spot->address, {quint16(value)})}, done);
        else
            m_session->writeBits(m_station, spot->address, quint16(1 << spot->bit), quint16(value << spot->bit), done);
    }

    void show(const QObject* view, const QStringList& addresses) override {
        QList<WordBlock> blocks;
        for (const QString& address : addresses)
            if (check(address))
                blocks << WordBlock{locate(address)->address, 1};
        if (m_session)
            m_session->subscribe(view, m_station, blocks);
    }

    bool isSigned() const override { return false; }

private:
    struct Spot {
        int address = 0;
        int bit = -1;
    };

    Profile profile() const { return Profile(m_session->settings()); }

    Result<Spot> locate(const QString& text) const {
        if (!m_session || !m_session->settings().displays().contains(m_station))
            return fail(Text::tr("This list's link or station is gone. Choose another source."));
        const TagIndex& tags = m_document.tags();
        if (tags.referredBy(text) >= 0) {
            const Operand operand = tags.resolve(text).value_or(Operand());
            const auto address = operand.whole().asBit() == operand
                                     ? std::nullopt
                                     : displayAddressOf(operand.whole(), m_document.project().target, tags);
            if (!address)
                return fail(Text::tr("The tag %1 has no word in the display. Add it to the exchange table.").arg(text));
            return profile().checkRange(*address, 1).map([&] {
                return Spot{*address, operand.isBit() ? operand.bit : -1};
            });
        }
        const QString plain = plainSpelling(text).replace(':', '.');
        const auto bit = plain.contains('.') ? parseSettingNumber(text, plain.section('.', 1), 0, 15) : -1;
        return profile().parseAddress(plain.section('.', 0, 0)).and_then([&](int address) {
            return bit.map([&](int number) { return Spot{address, number}; });
        });
    }

    QPointer<LinkSession> m_session;
    int m_station;
    const Document& m_document;
};

class ControllerSource : public WatchSource {
public:
    ControllerSource(LiveValues* live, const Document& document) : m_live(live), m_document(document) {}

    Result<void> check(const QString& address) const override {
        return m_document.tags().resolve(address).map([](Operand) {});
    }

    WatchValue read(const QString& address) const override {
        const auto operand = m_document.tags().resolve(address);
        if (!operand)
            return {.state = operand.error().toString(), .detail = operand.error()};
        const auto value = m_live ? m_live->value(*operand) : std::nullopt;
        const auto forced = m_live ? m_live->forced() : std::map<Operand, int>();
        const Text state = !m_live                     ? Text::tr("not running")
                           : !value                    ? Text::tr("no current value")
                           : forced.contains(*operand) ? Text::tr("forced to %1").arg(forced.at(*operand))
                                                       : Text::tr("live");
        return {value, operand->isBit(), value.has_value(), state.toString(), {}};
    }

    void write(const QString& address, int value, const Report& report) override {
        if (!m_live)
            return report(fail(Text::tr("Nothing is running. Choose Simulate or Online first.")));
        report(m_document.tags().resolve(address).and_then([&](Operand operand) {
            return parseValueFor(operand, QString::number(qint16(value))).and_then([&](int valid) {
                return m_live->setValue(operand, valid);
            });
        }));
    }

    void show(const QObject* view, const QStringList& addresses) override {
        QList<Operand> operands;
        for (const QString& address : addresses)
            operands << m_document.tags().resolve(address).value_or(Operand());
        if (m_live)
            m_live->show(view, operands);
    }

    bool isSigned() const override { return true; }

private:
    QPointer<LiveValues> m_live;
    const Document& m_document;
};

} // namespace

std::unique_ptr<WatchSource> displaySource(LinkSession* session, int station, const Document& document) {
    return std::make_unique<DisplaySource>(session, station, document);
}

std::unique_ptr<WatchSource> controllerSource(LiveValues* live, const Document& document) {
    return std::make_unique<ControllerSource>(live, document);
}

QString formatWord(int value, ValueFormat format) {
    if (format == ValueFormat::Hex)
        return "0x" + hexDigits(quint16(value), 4);
    if (format != ValueFormat::Binary)
        return QString::number(format == ValueFormat::Signed ? qint16(value) : quint16(value));
    return QString::number(quint16(value), 2).rightJustified(16, '0').insert(12, ' ').insert(8, ' ').insert(4, ' ');
}

Result<int> parseWord(const QString& text, ValueFormat format) {
    const QString plain = nameKey(text).remove(' ');
    if (format == ValueFormat::Hex || format == ValueFormat::Binary || plain.startsWith("0x")) {
        const bool binary = format == ValueFormat::Binary && !plain.startsWith("0x");
        bool valid = false;
        const int value = plain.toUShort(&valid, binary ? 2 : 16);
        if (valid)
            return value;
        return fail(binary ? Text::tr("\"%1\" is not a word in binary. Use up to 16 digits, each 0 or 1.").arg(text)
                           : Text::tr("\"%1\" is not a word in hex. Use 0000 to FFFF.").arg(text));
    }
    const bool isSigned = format == ValueFormat::Signed;
    return parseSettingNumber(Text::tr("this format").toString(), text, isSigned ? wordMin : 0,
                              isSigned ? wordMax : 0xFFFF);
}

} // namespace rb
