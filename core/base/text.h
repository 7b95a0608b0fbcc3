#pragma once

#include <QDebug>
#include <QList>
#include <QMetaType>
#include <QString>
#include <tl/expected.hpp>

#include <vector>

namespace rb {

/// A sentence for the user, kept as its English source and arguments and translated each time it is shown.
class Text {
public:
    /// Named so that lupdate finds the message.
    static Text tr(const char* source);
    /// Text that needs no translation, such as a name that the user chose.
    static Text verbatim(const QString& text);

    /// Fills the next of %1 to %9. A "%2" inside an argument stays as it is.
    [[nodiscard]] Text arg(const Text& value) const;
    [[nodiscard]] Text arg(const QString& value) const { return arg(verbatim(value)); }
    [[nodiscard]] Text arg(qint64 value) const { return arg(QString::number(value)); }

    QString toString() const;
    /// In English, whatever the language of the interface.
    QString untranslated() const;
    bool operator==(const Text& other) const { return toString() == other.toString(); }
    bool isEmpty() const { return !m_source && m_verbatim.isEmpty(); }

private:
    /// `pattern` with the arguments filled in, each by `show`.
    QString filled(const QString& pattern, QString (Text::*show)() const) const;

    const char* m_source = nullptr;
    QString m_verbatim;
    QList<Text> m_arguments;
};

/// For the log.
QDebug operator<<(QDebug debug, const Text& text);

/// A value, or the sentence that says why there is none.
template <typename T>
using Result = tl::expected<T, Text>;

/// A signal's arguments must be comparable, and tl::expected 1.0 cannot compare two with no value.
inline bool operator==(const Result<void>& a, const Result<void>& b) {
    return a.has_value() == b.has_value() && (a || a.error() == b.error());
}

inline tl::unexpected<Text> fail(Text reason) {
    return tl::unexpected<Text>(std::move(reason));
}

} // namespace rb

Q_DECLARE_METATYPE(rb::Text)
