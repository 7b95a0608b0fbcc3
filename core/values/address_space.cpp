#include "core/values/address_space.h"

#include "core/base/spelling.h"
#include "core/targets/exchange_table.h"

#include <QRegularExpression>

namespace rb {
namespace {

constexpr int regionStride = 10'000;
constexpr std::array<std::pair<Area, int>, 8> controllerRegions = {{{Area::Word, wordCount},
                                                                    {Area::Channel, channelCount},
                                                                    {Area::Timer, timerCount},
                                                                    {Area::Counter, counterCount},
                                                                    {Area::Relay, relayCount},
                                                                    {Area::TimerBit, timerCount},
                                                                    {Area::CounterBit, counterCount},
                                                                    {Area::Special, specialCount}}};

Result<Spot> parseDisplaySpot(const QString& text, const Profile& profile) {
    const QString plain = plainSpelling(text).replace(':', '.');
    const auto bit = plain.contains('.') ? parseSettingNumber(text, plain.section('.', 1), 0, 15) : -1;
    return profile.parseAddress(plain.section('.', 0, 0)).and_then([&](int address) {
        return bit.map([&](int number) { return Spot{address, number}; });
    });
}

} // namespace

Words Spot::in(const WordMap& memory) const {
    Words found;
    for (int at = address; at < end() && memory.contains(at); ++at)
        found << (isBit() ? quint16(memory[at] >> bit & 1) : memory[at]);
    return found.size() == words ? found : Words();
}

Result<Operand> resolveOutsideLadder(const QString& text, const TagIndex& tags) {
    static const QRegularExpression channelBit(R"(^ch([0-9]{1,2})\.0?([0-9])$)");
    const auto match = tags.referredBy(text) < 0 ? channelBit.match(nameKey(text)) : QRegularExpressionMatch();
    return match.hasMatch() ? parseOperand(match.captured(1).rightJustified(2, '0') + '0' + match.captured(2))
                            : tags.resolve(text);
}

bool isDisplayAddress(const QString& text, const TagIndex& tags) {
    static const QRegularExpression form(R"(^(ls|\$u)?[0-9]+([.:][0-9]+)?$)");
    return tags.referredBy(text) < 0 && form.match(nameKey(text).trimmed()).hasMatch();
}

AddressSpace::AddressSpace(const Project& project, const LinkSettings* link)
    : m_tags(project.ladder.tags), m_hasTable(!project.target.exchanges.isEmpty()) {
    if (link)
        m_profile.emplace(*link);
    m_panelProfile.emplace(project.panelLink());
    for (const Exchange& exchange : project.target.exchanges) {
        int address = exchange.address;
        for (const Operand operand : exchangedOperands(exchange, m_tags).value_or(QList<Operand>()))
            m_exchanged.emplace(operand, address++);
    }
    if (const auto word = m_tags.resolve(project.target.interruptWord))
        m_interruptWord = *word;
}

Spot AddressSpace::spotOf(Operand operand) {
    const bool inWord = operand.area == Area::ChannelBit || operand.area == Area::WordBit;
    const Area area = inWord ? operand.whole().area : operand.area;
    const auto* region = std::find_if(controllerRegions.begin(), controllerRegions.end(),
                                      [&](const auto& each) { return each.first == area; });
    return {int(region - controllerRegions.begin()) * regionStride + operand.index, operand.isBit() ? operand.bit : -1};
}

Operand AddressSpace::operandOf(Spot spot) {
    const auto region = size_t(spot.address / regionStride);
    if (region >= controllerRegions.size() || spot.address % regionStride >= controllerRegions.at(region).second)
        return {};
    const Area area = controllerRegions.at(region).first;
    const bool inWord = spot.isBit() && (area == Area::Word || area == Area::Channel);
    return Operand::of(!inWord              ? area
                       : area == Area::Word ? Area::WordBit
                                            : Area::ChannelBit,
                       spot.address % regionStride, inWord ? spot.bit : 0);
}

Result<Spot> AddressSpace::spotFor(Operand operand, const QString& text) const {
    if (operand.isConstant())
        return fail(Text::tr("%1 is a constant, which has no place in memory. Use a tag or an address.").arg(text));
    if (!m_profile)
        return spotOf(operand);
    const bool hasWord = operand.isWord() || operand.area == Area::ChannelBit || operand.area == Area::WordBit;
    const int bit = operand.isBit() ? operand.bit : -1;
    if (const auto found = m_exchanged.find(operand.whole()); hasWord && found != m_exchanged.end())
        return Spot{found->second, bit};
    // With a table, the word of the same number may well hold something else.
    if (!m_hasTable && operand.whole().area == Area::Word)
        return Spot{operand.index, bit};
    return fail(Text::tr("The tag %1 has no word in the display. Add it to the exchange table.").arg(text));
}

/// Whether a value of several words, found through the exchange table, has them all in a row on both sides.
bool AddressSpace::staysInRange(Spot spot, const QString& text) const {
    if (!m_hasTable || spot.words == 1 || isDisplayAddress(text, m_tags) == m_profile.has_value())
        return true;
    const Operand first = m_profile ? resolveOutsideLadder(text, m_tags).value_or(Operand()) : operandOf(spot);
    for (int i = 0; i < spot.words; ++i) {
        const auto word = m_exchanged.find(Operand::of(first.area, first.index + i));
        if (word == m_exchanged.end() || word->second != m_exchanged.at(first) + i)
            return false;
    }
    return true;
}

Result<Located> AddressSpace::finish(Spot spot, const ValueStyle& style, const QString& text) const {
    spot.words = spot.isBit() ? 1 : style.words();
    if (const auto inRange = m_profile ? m_profile->checkRange(spot.address, spot.words) : Result<void>(); !inRange)
        return fail(inRange.error());
    if (!m_profile && spot.words > 1 && operandOf({spot.end() - 1}).area != Area::Word)
        return fail(
            Text::tr("This format takes %1 D words in a row, which %2 does not have.").arg(spot.words).arg(text));
    if (!staysInRange(spot, text))
        return fail(
            Text::tr("This format takes %1 words from %2 on, and the exchange table does not have them all in a row.")
                .arg(spot.words)
                .arg(text));
    return Located{spot, ValueCodec(style, habits(), spot.isBit())};
}

Result<Located> AddressSpace::locate(const QString& text, const ValueStyle& style) const {
    const bool displayWord = m_profile && (isDisplayAddress(text, m_tags) ||
                                           (m_tags.referredBy(text) < 0 && !resolveOutsideLadder(text, m_tags)));
    const Result<Spot> spot =
        displayWord
            ? parseDisplaySpot(text, *m_profile)
            : resolveOutsideLadder(text, m_tags).and_then([&](Operand operand) { return spotFor(operand, text); });
    return spot.and_then([&](Spot found) { return finish(found, style, text); });
}

Result<Located> AddressSpace::locateBinding(const QString& text, bool isBit, const ValueStyle& style) const {
    const auto place = [&]() -> Result<Spot> {
        if (!isDisplayAddress(text, m_tags) || (isBit && parseInteger(text)))
            return resolveOutsideLadder(text, m_tags).and_then([&](Operand operand) {
                return spotFor(isBit ? operand.asBit() : operand, text);
            });
        const Profile profile = m_profile.value_or(m_panelProfile.value_or(Profile({})));
        auto word = parseDisplaySpot(text, profile);
        if (!word || m_profile)
            return word;
        if (m_interruptWord && !word->isBit() && profile.interruptsAt(word->address))
            return spotOf(*m_interruptWord);
        for (const auto& [operand, address] : m_exchanged)
            if (address == word->address && !operand.isConstant() &&
                (operand.area == Area::Word || !word->isBit() || (operand.area == Area::Channel && word->bit < 8)))
                return Spot{spotOf(operand).address, word->bit};
        if (m_hasTable || word->address >= wordCount)
            return fail(Text::tr("The ladder has nothing for the display's word %1. Add it to the exchange table.")
                            .arg(word->address));
        return word;
    }();
    if (place && place->isBit() != isBit)
        return fail((isBit ? Text::tr("%1 is a word, and a bit is needed here.")
                           : Text::tr("%1 is a bit, and a word is needed here."))
                        .arg(text));
    // What belongs to the ladder is signed, wherever it is shown.
    ValueStyle own = style;
    if (own.format == ValueFormat::Automatic)
        own.format = isDisplayAddress(text, m_tags) ? ValueFormat::Unsigned : ValueFormat::Signed;
    if (own.order == WordOrder::Usual && !m_profile && m_panelProfile && m_panelProfile->highWordFirst())
        own.order = WordOrder::HighFirst;
    return place.and_then([&](Spot found) { return finish(found, own, text); });
}

Result<void> AddressSpace::checkWritable(Spot spot) const {
    for (int address = spot.address; address < spot.end(); ++address) {
        if (m_profile && m_profile->isReadOnly(address))
            return fail(Text::tr("Word %1 belongs to the display and must not be written. Choose another address.")
                            .arg(address));
        if (!m_profile && !operandOf({address, spot.bit}).isSettable())
            return fail(Text::tr("%1 is kept by the controller itself, and cannot be written.")
                            .arg(nameOf({address, spot.bit})));
    }
    return {};
}

bool AddressSpace::isClearedByReading(Spot spot) const {
    for (int address = spot.address; m_profile && address < spot.end(); ++address)
        if (m_profile->isClearedByReading(address))
            return true;
    return false;
}

QString AddressSpace::nameOf(Spot spot) const {
    if (!m_profile)
        return operandOf(spot).toString();
    return m_profile->nameOf(spot.address) + (spot.isBit() ? '.' + QString::number(spot.bit) : QString());
}

QList<AddressSpace::Region> AddressSpace::regions() const {
    if (m_profile)
        return {{{}, 0, m_profile->words()}};
    QList<Region> all;
    for (const char* name : {"D", "CH", "T", "C", "M"})
        all << Region{name, int(all.size()) * regionStride, controllerRegions.at(all.size()).second};
    return all;
}

} // namespace rb
