#include "core/base/text_decoding.h"

#include "core/base/files.h"

#include <QRegularExpression>
#include <QTextCodec>

namespace rb {
namespace {

QTextCodec* codecFor(const QString& encoding) {
    static const QHash<QString, QByteArray> windowsForms = {{"shift_jis", "windows-31j"}, {"tis-620", "windows-874"}};
    QTextCodec* codec = QTextCodec::codecForName(windowsForms.value(encoding.toLower()));
    return codec ? codec : QTextCodec::codecForName(encoding.toLatin1());
}

QString markedEncoding(const QByteArray& bytes) {
    if (bytes.startsWith("\xEF\xBB\xBF"))
        return "utf-8";
    if (bytes.startsWith("\xFF\xFE"))
        return "utf-16le";
    if (bytes.startsWith("\xFE\xFF"))
        return "utf-16be";
    // These files are mostly ASCII, so without a mark UTF-16 shows by where its zero bytes lie.
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    for (qsizetype i = 0; i < sample; ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= sample / 20 || std::min(zeros[0], zeros[1]) * 4 > std::max(zeros[0], zeros[1]))
        return {};
    return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/// How much a character, after another, looks like real text. A file may hold only a word or two that is not ASCII,
/// which is too little for a statistical detector, so this judges by the rules of the three scripts.
int plausibility(QChar before, QChar c) {
    const bool afterLatin = before.isLetter() && before.unicode() < 0x80;
    switch (c.script()) {
    case QChar::Script_Hiragana: return 6;
    case QChar::Script_Katakana: return c.unicode() >= 0xFF00 ? 1 : 6;
    case QChar::Script_Han: return afterLatin ? 0 : 3;
    case QChar::Script_Thai: return before.script() == QChar::Script_Thai ? 2 : c.isMark() || afterLatin ? -3 : 1;
    case QChar::Script_Latin: return c.unicode() >= 0xFF00 ? 4 : before.unicode() < 0x80 ? 2 : 0;
    default: break;
    }
    if (c.category() == QChar::Other_Control || c.category() == QChar::Other_PrivateUse)
        return -10;
    return c.unicode() >= 0x3000 && c.unicode() < 0xFF60 ? 4 : before.unicode() < 0x80 ? 1 : 0;
}

/// The code page that an XML declaration names, if it can be read.
QString declaredEncoding(const QByteArray& bytes) {
    static const QRegularExpression form(R"(^\s*<\?xml[^>]*\sencoding\s*=\s*["']([-\w]+))");
    const QString name = form.match(QString::fromLatin1(bytes.left(256))).captured(1).toLower();
    return name.isEmpty() || name.startsWith("utf") || !codecFor(name) ? QString() : name;
}

/// Enough to judge by, from the first byte that is not ASCII. No character is cut: in these encodings, a byte below
/// that of '0' is always one of its own.
QByteArray sampleOf(const QByteArray& bytes) {
    constexpr qsizetype enough = 1 << 18;
    const auto first = std::find_if(bytes.begin(), bytes.end(), [](char c) { return quint8(c) >= 0x80; });
    const auto start = first == bytes.begin() ? first : first - 1;
    const auto end = std::find_if(start + std::min<qsizetype>(enough, bytes.end() - start), bytes.end(),
                                  [](char c) { return quint8(c) < '0'; });
    return {start, end - start};
}

/// UTF-8 with a stray byte in it must not be taken for a code page, which would garble all the rest.
bool isMostlyUtf8(const QByteArray& bytes) {
    const QString text = QString::fromUtf8(bytes);
    const qsizetype broken = text.count(QChar::ReplacementCharacter);
    return std::count_if(text.begin(), text.end(), [](QChar c) { return c.unicode() >= 0x80; }) - broken >= 3 * broken;
}

QString guessEncoding(const QByteArray& bytes) {
    QString best;
    qint64 bestScore = LLONG_MIN;
    for (const QString encoding : {"windows-1252", "shift_jis", "tis-620"}) {
        const auto text = decodeExactly(bytes, encoding);
        if (!text)
            continue;
        qint64 score = 0;
        for (qsizetype i = 0; i < text->size(); ++i)
            if (text->at(i).unicode() >= 0x80)
                score += plausibility(i > 0 ? text->at(i - 1) : ' ', text->at(i));
        if (score > bestScore) {
            best = encoding;
            bestScore = score;
        }
    }
    return best;
}

int lineAt(const QString& text, qsizetype position) {
    return int(QStringView(text).left(std::max<qsizetype>(position, 0)).count('\n')) + 1;
}

} // namespace

const QStringList& encodingNames() {
    static const QStringList names = {"utf-8", "utf-16le", "utf-16be", "shift_jis", "tis-620", "windows-1252"};
    return names;
}

std::optional<QString> decodeExactly(const QByteArray& bytes, const QString& encoding) {
    const QTextCodec* codec = codecFor(encoding);
    if (!codec)
        return std::nullopt;
    QTextCodec::ConverterState state;
    const QString text = codec->toUnicode(bytes.constData(), int(bytes.size()), &state);
    const bool unicode = encoding.startsWith("utf", Qt::CaseInsensitive);
    // ICU counts no invalid characters: it puts U+FFFD or SUB in their place, or waits for the rest of one.
    const bool substituted =
        !unicode && (text.contains(QChar::ReplacementCharacter) || text.count(QChar(0x1A)) > bytes.count('\x1A'));
    if (state.invalidChars > 0 || state.remainingChars > 0 || substituted)
        return std::nullopt;
    return text;
}

std::optional<QByteArray> encodeExactly(const QString& text, const QString& encoding) {
    const QTextCodec* codec = codecFor(encoding);
    const QByteArray bytes = codec ? codec->fromUnicode(text) : QByteArray();
    return decodeExactly(bytes, encoding) == text ? std::optional(bytes) : std::nullopt;
}

Outcome<DecodedText> decodeText(const QByteArray& bytes, const QString& encoding) {
    QString taken = encoding.isEmpty() ? markedEncoding(bytes) : encoding;
    QByteArray body = bytes;
    const bool wide = taken.startsWith("utf-16");
    while (body.endsWith('\x1A') && (!wide || body.size() % 2 == 1))
        body.chop(1);
    auto text = decodeExactly(body, taken.isEmpty() ? "utf-8" : taken);
    DecodedText result;
    if (!text && taken.isEmpty()) {
        taken = declaredEncoding(body);
        text = taken.isEmpty() ? std::nullopt : decodeExactly(body, taken);
    }
    if (!text && taken.isEmpty() && isMostlyUtf8(sampleOf(body)))
        taken = "utf-8";
    if (!text && taken.isEmpty()) {
        taken = guessEncoding(sampleOf(body));
        text = decodeExactly(body, taken);
        result.notes << warningAt(
            {.line = 1},
            Text::tr("The file is not UTF-8, and was read as %1. If names look wrong, choose its encoding.")
                .arg(taken));
    }
    if (!text) {
        const QTextCodec* codec = codecFor(taken);
        const QString loose = codec ? codec->toUnicode(body) : QString();
        return failAtLine(
            lineAt(loose, loose.indexOf(QChar::ReplacementCharacter)),
            Text::tr("This line is not valid %1 text. Choose another encoding, or repair the file.").arg(taken));
    }
    result.text = text->startsWith(QChar::ByteOrderMark) ? text->mid(1) : *text;
    while (result.text.endsWith(QChar(0x1A)) || result.text.endsWith(QChar::Null))
        result.text.chop(1);
    if (const qsizetype zero = result.text.indexOf(QChar::Null); zero >= 0)
        return failAtLine(lineAt(result.text, zero), Text::tr("This is not a text file, or it is damaged."));
    return result;
}

Outcome<DecodedText> readTextFile(const QString& path, const QString& encoding) {
    const auto bytes = readFile(path);
    if (!bytes)
        return failAtLine(0, bytes.error());
    return decodeText(*bytes, encoding);
}

} // namespace rb
