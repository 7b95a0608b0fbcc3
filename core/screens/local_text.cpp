#include "core/screens/local_text.h"

#include "core/base/language.h"

namespace rb {

QString LocalText::in(int language) const {
    const auto* first = std::find_if(texts.begin(), texts.end(), [](const QString& text) { return !text.isEmpty(); });
    return texts.at(language).isEmpty() && first != texts.end() ? *first : texts.at(language);
}

const QList<Setting<LocalText>>& localTextSettings() {
    static const auto all = [] {
        QList<Setting<LocalText>> settings;
        for (int i = 0; i < LocalText::count; ++i)
            settings << Setting<LocalText>{languages()[i].code, [i](const LocalText& text) { return text.texts.at(i); },
                                           [i](LocalText& text, const QString& value) {
                                               text.texts.at(i) = value;
                                               return Result<void>();
                                           }};
        return settings;
    }();
    return all;
}

int interfaceLanguage() {
    return int(findSetting(localTextSettings(), currentLanguage()) - localTextSettings().data());
}

} // namespace rb
