#include "capi/operations.h"

namespace rb::capi {
namespace {

static_assert(RB_LINK_DEFAULT == noStation && RB_LINK_BROADCAST == allStations);

constexpr int darkestLevel = 7, fullMask = 15;

tl::unexpected<Completion> unsupported(Text reason) {
    return tl::unexpected(Completion{RB_LINK_UNSUPPORTED, std::move(reason)});
}

Checked<int> stationMeant(const LinkSettings& settings, int station, bool reads) {
    if (!settings.isMultiDrop() && station != RB_LINK_DEFAULT)
        return invalid(Text::tr("This link is 1:1. Pass RB_LINK_DEFAULT as the station, or open it with --station."));
    if (station == RB_LINK_DEFAULT && settings.stations.size() > 1)
        return invalid(Text::tr("This link has several stations. Pass the number of one."));
    const int meant = station == RB_LINK_DEFAULT ? settings.displays().first() : station;
    if (meant == allStations && reads)
        return invalid(Text::tr("Nobody answers a broadcast, so it cannot read. Name one station."));
    if (meant == allStations || meant == noStation)
        return meant;
    return checkBetween("station", meant, 0, maxStation).map([&] { return meant; });
}

Checked<void> checkWords(const LinkProfile& profile, int address, int count) {
    const auto checked = profile.checkRange(address, count);
    return checked ? Checked<void>() : invalid(checked.error());
}

/// A close may follow at once, and the next link must not send into the rest after a broadcast.
void completeWhenRested(Link& link, const Completed& done, const Completion& completion) {
    link.whenRested([done, completion] { done(completion); });
}

Words wordsOf(const Reply& reply) {
    return reply.kind == Reply::Kind::Mask ? Words{quint16(reply.code)} : reply.blocks.value(0);
}

Checked<Operation> asking(const LinkProfile& profile, Request request) {
    if (!makeCodec(profile.settings())->supports(request.kind))
        return unsupported(Text::tr("This protocol has no such command."));
    return stationMeant(profile.settings(), request.station, !request.isWrite()).map([&](int station) {
        request.station = station;
        const auto start = [request](Link& link, const JobControl& control, const Completed& done) {
            const auto complete = [&link, done](const Answer<Reply>& answer) {
                completeWhenRested(link, done,
                                   answer ? Completion{.words = wordsOf(*answer)} : Completion::of(answer.error()));
            };
            link.submit({.request = request, .done = complete, .ticket = control.ticket});
        };
        return Operation{start, request.isWrite() ? std::optional(station) : std::nullopt};
    });
}

} // namespace

Checked<void> checkGiven(std::initializer_list<std::pair<const char*, bool>> arguments) {
    for (const auto& [name, given] : arguments)
        if (!given)
            return invalid(Text::tr("The argument \"%1\" must not be null.").arg(QString(name)));
    return {};
}

Checked<void> checkBetween(const char* name, int value, int lowest, int highest) {
    const auto checked = parseSettingNumber(name, QString::number(value), lowest, highest);
    return checked ? Checked<void>() : invalid(checked.error());
}

Operation opening() {
    return {[](Link& link, const JobControl&, const Completed& done) {
        link.open();
        QObject::connect(
            &link, &Link::stateChanged, &link, [&link, done] { done(stateOf(link)); }, Qt::SingleShotConnection);
    }};
}

Checked<Operation> reading(const LinkProfile& profile, int station, int address, int count) {
    const auto meant =
        checkWords(profile, address, count).and_then([&] { return stationMeant(profile.settings(), station, true); });
    return meant.map([&](int from) {
        return Operation{[from, address, count](Link& link, const JobControl& control, const Completed& done) {
            const auto complete = [done](const Answer<QList<WordBlock>>& answer) {
                done(answer ? Completion{.words = answer->first().words} : Completion::of(answer.error()));
            };
            readWords(link, from, {{address, count}}, complete, control);
        }};
    });
}

Checked<Operation> writing(const LinkProfile& profile, int station, int address, const quint16* words, int count) {
    const auto meant = checkGiven({{"words", words != nullptr}})
                           .and_then([&] { return checkWords(profile, address, count); })
                           .and_then([&] { return stationMeant(profile.settings(), station, false); });
    return meant.map([&](int to) {
        const WordBlock block = WordBlock::of(address, Words(words, words + count));
        const auto start = [to, block](Link& link, const JobControl& control, const Completed& done) {
            const auto complete = [&link, done](const WriteReport& report) {
                completeWhenRested(link, done, Completion::of(report));
            };
            writeWords(link, to, {block}, readBackIf(link.settings().verifyWrites && to != allStations), complete,
                       control);
        };
        return Operation{start, to};
    });
}

Checked<Operation> settingLevel(const LinkProfile& profile, int station, Level which, int level) {
    return checkBetween("level", level, 0, darkestLevel).and_then([&] {
        return asking(profile, {Request::Kind::SetLevel, station, {}, int(which), level});
    });
}

Checked<Operation> gettingLevels(const LinkProfile& profile, int station) {
    return asking(profile, {Request::Kind::GetLevels, station});
}

Checked<Operation> settingMask(const LinkProfile& profile, int mask) {
    return checkBetween("mask", mask, 0, fullMask).and_then([&] {
        return asking(profile, {.kind = Request::Kind::SetMask, .value = mask});
    });
}

Checked<Operation> gettingMask(const LinkProfile& profile) {
    return asking(profile, {Request::Kind::GetMask});
}

Checked<void> checkInterrupts(const LinkProfile& profile) {
    if (!profile.sendsInterrupts())
        return unsupported(Text::tr("No interrupts come on a link with these settings. Read a word instead."));
    return {};
}

Completion stateOf(const Link& link) {
    if (link.state() == Link::State::Up)
        return {};
    return {RB_LINK_DOWN, link.reason().isEmpty() ? Text::tr("The link is not connected.") : link.reason()};
}

} // namespace rb::capi
