#pragma once

#include "core/devices/controller_profile.h"
#include "core/devices/exchange_map.h"
#include "core/devices/wide_values.h"

namespace rb {

/// A value as the user wrote it in a watch list, a recipe, a screen or an alarm. The project keeps this text, which
/// may lead nowhere for a while.
struct Binding {
    /// A list takes whatever the text names. A screen needs one kind, and runs on a display or on the ladder.
    enum class Need { Either, Bit, Word };

    DeviceId device;
    QString text; ///< A tag, an operand, or an address such as "100", "LS100", "100.3" or "LS1:03".
    ValueStyle style;
    Need need = Need::Either;
};

/// The one place where a binding's text becomes a Reference. The text is in the ladder's terms or in a display's.
/// If the device is of the other kind, the exchange table leads there.
class AddressBook {
public:
    AddressBook() = default;
    /// A screen that runs on the ladder has addresses of the display on `panelLink`.
    AddressBook(TagIndex tags, const QList<LinkSettings>& links, const LinkSettings& panelLink,
                const QList<Exchange>& exchanges, const QString& interruptWord);

    Result<Reference> resolve(const Binding& binding) const;
    /// These two take the binding to be for that device, whichever it names.
    Result<Reference> resolveOn(const LinkProfile& display, const Binding& binding) const;
    Result<Reference> resolveOnController(const Binding& binding) const;
    /// Whether a screen's binding is in a display's terms.
    bool namesDisplayWord(const Binding& binding) const;

    /// Null if the project has no such link.
    const Profile* profileOf(const DeviceId& device) const;
    const LinkProfile& panelDisplay() const { return *m_panelDisplay; }
    const TagIndex& tags() const { return m_tags; }

private:
    bool looksLikeAddress(const QString& text) const;
    Result<Operand> operandIn(const Binding& binding) const;
    bool hasType(const QString& text, Operand operand) const;
    Result<ValueStyle> styleOf(const Profile& profile, const Binding& binding, std::optional<Operand> inLadder) const;
    /// `inLadder` is what the ladder has there, if that is known.
    Result<Reference> complete(const Profile& profile, const Binding& binding, Footprint start,
                               std::optional<Operand> inLadder) const;
    /// For a value that was found through the exchange table.
    Result<Reference> checkCrossing(const Reference& found, Operand inLadder, const QString& text) const;

    TagIndex m_tags;
    WideValues m_wide;
    ExchangeMap m_exchanged;
    QHash<QString, std::shared_ptr<const LinkProfile>> m_displays; ///< By link.
    std::shared_ptr<const LinkProfile> m_panelDisplay = rb::profileOf({});
};

/// Reads an operand, or a channel bit spelled "CH32.0" where "3200" would be a display's word.
Result<Operand> resolveOutsideLadder(const QString& text, const TagIndex& tags);

} // namespace rb
