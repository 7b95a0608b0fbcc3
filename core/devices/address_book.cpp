#include "core/devices/address_book.h"

#include "core/base/spelling.h"
#include "core/devices/protocols.h"
#include "core/devices/typed_style.h"

#include <QRegularExpression>

namespace rb {
namespace {

/// An address of any protocol, so that one with the wrong prefix is refused as an address.
QRegularExpression anyAddressForm() {
    QStringList prefixes;
    for (const ProtocolInfo& protocol : protocols())
        prefixes << QRegularExpression::escape(nameKey(protocol.addressPrefix));
    return QRegularExpression("^(" + prefixes.join('|') + ")?[0-9]+([.:][0-9]+)?$");
}

Result<void> checkNeed(const Binding& binding, Footprint found) {
    if (binding.need == Binding::Need::Bit && !found.isBit())
        return fail(Text::tr("%1 is a word, and a bit is needed here.").arg(binding.text));
    if (binding.need == Binding::Need::Word && found.isBit())
        return fail(Text::tr("%1 is a bit, and a word is needed here.").arg(binding.text));
    return {};
}

} // namespace

AddressBook::AddressBook(TagIndex tags, const QList<LinkSettings>& links, const LinkSettings& panelLink,
                         const QList<Exchange>& exchanges, const QString& interruptWord)
    : m_tags(std::move(tags)), m_wide(m_tags), m_exchanged(exchanges, interruptWord, m_tags),
      m_panelDisplay(rb::profileOf(panelLink)) {
    for (const LinkSettings& link : links)
        m_displays.insert(link.name, rb::profileOf(link));
}

const Profile* AddressBook::profileOf(const DeviceId& device) const {
    return device.isController() ? &controllerProfile() : m_displays.value(device.link).get();
}

Result<Reference> AddressBook::resolve(const Binding& binding) const {
    if (binding.device.isController())
        return resolveOnController(binding);
    const auto display = m_displays.value(binding.device.link);
    return display ? resolveOn(*display, binding) : fail(deviceIsGone());
}

bool AddressBook::looksLikeAddress(const QString& text) const {
    static const QRegularExpression form = anyAddressForm();
    return m_tags.referredBy(text) < 0 && form.match(nameKey(text).trimmed()).hasMatch();
}

// "3200" is a word of a display, unless a bit is needed: then it can only be the ladder's input.
bool AddressBook::namesDisplayWord(const Binding& binding) const {
    return looksLikeAddress(binding.text) && !(binding.need == Binding::Need::Bit && parseInteger(binding.text));
}

Result<Operand> AddressBook::operandIn(const Binding& binding) const {
    const auto operand = resolveOutsideLadder(binding.text, m_tags);
    if (!operand)
        return fail(operand.error());
    if (operand->isConstant())
        return fail(
            Text::tr("%1 is a constant, which has no place in memory. Use a tag or an address.").arg(binding.text));
    return binding.need == Binding::Need::Bit ? operand->asBit() : *operand;
}

Result<Reference> AddressBook::resolveOn(const LinkProfile& display, const Binding& binding) const {
    // In a display's own list, what is nothing at all was most likely meant as an address.
    const bool meantAsAddress = binding.need == Binding::Need::Either && m_tags.referredBy(binding.text) < 0 &&
                                !m_tags.instance(splitArgument(binding.text).first) &&
                                !resolveOutsideLadder(binding.text, m_tags);
    if (namesDisplayWord(binding) || meantAsAddress) {
        const auto start = display.parseWordOrBit(binding.text);
        return start ? complete(display, binding, *start, m_exchanged.listedAt(start->address)) : fail(start.error());
    }
    const auto operand = operandIn(binding);
    if (!operand)
        return fail(operand.error());
    const auto start = m_exchanged.inDisplay(*operand);
    if (!start)
        return fail(Text::tr("The tag %1 has no word in the display. Add it to the exchange table.").arg(binding.text));
    return complete(display, binding, *start, *operand).and_then([&](const Reference& found) {
        return checkCrossing(found, *operand, binding.text);
    });
}

Result<Reference> AddressBook::resolveOnController(const Binding& binding) const {
    if (binding.need == Binding::Need::Either || !namesDisplayWord(binding)) {
        const auto operand = operandIn(binding);
        return operand ? complete(controllerProfile(), binding, footprintOf(*operand), *operand)
                       : fail(operand.error());
    }
    const auto word = panelDisplay().parseWordOrBit(binding.text);
    if (!word)
        return fail(word.error());
    const auto start = m_exchanged.inController(*word, panelDisplay());
    if (!start)
        return fail(Text::tr("The ladder has nothing for the display's word %1. Add it to the exchange table.")
                        .arg(word->address));
    const auto listed = m_exchanged.listedAt(word->address);
    return complete(controllerProfile(), binding, *start, listed).and_then([&](const Reference& found) {
        return checkCrossing(found, operandAt(*start), binding.text);
    });
}

/// Whether the text names a value whose type was declared. A plain tag, as ever, leaves its format to the device.
bool AddressBook::hasType(const QString& text, Operand operand) const {
    if (!operand.isWord() || looksLikeAddress(text))
        return false;
    const int tag = m_tags.referredBy(text);
    return operand.isInBlock() || (tag >= 0 && !m_tags.tags()[tag].type.isEmpty());
}

Result<ValueStyle> AddressBook::styleOf(const Profile& profile, const Binding& binding,
                                        std::optional<Operand> inLadder) const {
    const bool isTyped = inLadder && hasType(binding.text, *inLadder);
    auto style = isTyped ? styleForType(binding.style, inLadder->type, binding.text) : binding.style;
    if (!style)
        return style;
    // The exchange table copies word by word, so a DINT or a REAL has its low word first in every display too.
    if (style->order == WordOrder::Usual && !style->isText() && style->words() == 2 && inLadder &&
        m_wide.startingAt(*inLadder))
        style->order = WordOrder::LowFirst;
    if (binding.need == Binding::Need::Either)
        return style;
    // A screen shows the same value on the ladder as on its display. What belongs to the ladder is signed.
    if (style->order == WordOrder::Usual && panelDisplay().habits().highFirst && &profile == &controllerProfile())
        style->order = WordOrder::HighFirst;
    if (style->format == ValueFormat::Automatic)
        style->format = looksLikeAddress(binding.text) ? ValueFormat::Unsigned : ValueFormat::Signed;
    if (isTyped && inLadder->isReal() && !style->places)
        style->places = usualPlacesOnScreen;
    return style;
}

Result<Reference> AddressBook::complete(const Profile& profile, const Binding& binding, Footprint start,
                                        std::optional<Operand> inLadder) const {
    const auto style = styleOf(profile, binding, inLadder);
    if (!style)
        return fail(style.error());
    const Footprint whole{start.address, start.bit, start.isBit() ? 1 : style->words()};
    if (const auto suits = checkNeed(binding, whole); !suits)
        return fail(suits.error());
    if (const auto fits = profile.checkFits(whole, binding.text); !fits)
        return fail(fits.error());
    Reference found = profile.referenceTo(binding.device, start, *style);
    if (!inLadder || !inLadder->isInBlock() || looksLikeAddress(binding.text))
        return found;
    if (whole.words > inLadder->words())
        return fail(Text::tr("This format takes %1 D words in a row, which %2 does not have.")
                        .arg(whole.words)
                        .arg(binding.text));
    found.variable = m_tags.nameOf(*inLadder);
    return found;
}

Result<Reference> AddressBook::checkCrossing(const Reference& found, Operand inLadder, const QString& text) const {
    const int words = found.footprint().words;
    if (m_exchanged.keepsInARow(inLadder, words))
        return found;
    return fail(
        Text::tr("This format takes %1 words from %2 on, and the exchange table does not have them all in a row.")
            .arg(words)
            .arg(text));
}

Result<Operand> resolveOutsideLadder(const QString& text, const TagIndex& tags) {
    static const QRegularExpression channelBit(R"(^ch([0-9]{1,2})\.0?([0-9])$)");
    const auto match = tags.referredBy(text) < 0 ? channelBit.match(nameKey(text)) : QRegularExpressionMatch();
    return match.hasMatch() ? parseOperand(match.captured(1).rightJustified(2, '0') + '0' + match.captured(2))
                            : tags.resolve(text);
}

} // namespace rb
