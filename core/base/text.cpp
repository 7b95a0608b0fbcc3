#include "core/base/text.h"

#include "core/base/language.h"

namespace rb {

Text Text::tr(const char* source) {
    Text text;
    text.m_source = source;
    return text;
}

Text Text::verbatim(const QString& text) {
    Text result;
    result.m_verbatim = text;
    return result;
}

Text Text::arg(const Text& value) const {
    Text result = *this;
    result.m_arguments.push_back(value);
    return result;
}

QString Text::toString() const {
    return m_source ? filled(translated("rb::Text", m_source), &Text::toString) : m_verbatim;
}

QString Text::untranslated() const {
    return m_source ? filled(QString::fromUtf8(m_source), &Text::untranslated) : m_verbatim;
}

QString Text::filled(const QString& pattern, QString (Text::*show)() const) const {
    QString result;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int number = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : 0;
        if (number >= 1 && number <= int(m_arguments.size())) {
            result += (m_arguments[number - 1].*show)();
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

QDebug operator<<(QDebug debug, const Text& text) {
    return debug << qUtf8Printable(text.untranslated());
}

} // namespace rb
