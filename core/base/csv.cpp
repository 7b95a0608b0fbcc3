#include "core/base/csv.h"

#include "core/base/spelling.h"
#include "core/base/text_limits.h"

#include <QRegularExpression>

#include <cmath>

namespace rb {
namespace {

/// The separator that the most of the first lines have outside quotes.
QChar findSeparator(QStringView text) {
    const QString candidates = "\t;,";
    std::array<int, 3> lines{};
    std::array<bool, 3> seen{};
    bool inQuotes = false;
    for (const QChar c : text.left(16384)) {
        if (c == '"')
            inQuotes = !inQuotes;
        if (inQuotes)
            continue;
        if (c == '\n' || c == '\r')
            seen = {};
        if (const qsizetype index = candidates.indexOf(c); index >= 0 && !std::exchange(seen.at(index), true))
            ++lines.at(index);
    }
    const auto most = std::max_element(lines.begin(), lines.end());
    return *most == 0 ? ',' : candidates[most - lines.begin()];
}

bool startsFormula(QStringView text) {
    while (text.startsWith('\''))
        text = text.mid(1);
    return !text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front());
}

} // namespace

int CsvRow::filled() const {
    return int(std::count_if(cells.begin(), cells.end(),
                             [](const QString& each) { return !QStringView(each).trimmed().isEmpty(); }));
}

Outcome<QList<CsvRow>> readCsv(const QString& text, QChar separator) {
    const bool declared = text.startsWith("sep=", Qt::CaseInsensitive) && text.size() > 4;
    if (separator.isNull())
        separator = declared ? text[4] : findSeparator(text);
    const auto countCells = [separator](QStringView line) { return int(line.count(separator)) + 1; };
    if (const auto fits = checkTextLimits(text, countCells); !fits)
        return tl::unexpected(fits.error());
    QList<CsvRow> rows;
    CsvRow row{{QString()}, 1};
    int line = 1, quoteLine = 0;
    for (qsizetype at = declared ? 5 : 0; at <= text.size(); ++at) {
        QChar c = at < text.size() ? text[at] : '\n';
        const QChar next = at + 1 < text.size() ? text[at + 1] : QChar();
        if (c == '\r' && next == '\n')
            continue;
        if (c == '\r')
            c = '\n';
        line += c == '\n' ? 1 : 0;
        if (quoteLine > 0) {
            if (c != '"' || next == '"')
                row.cells.last() += c;
            if (c == '"' && next == '"')
                ++at;
            else if (c == '"')
                quoteLine = 0;
        } else if (c == '"' && std::all_of(row.cells.last().crbegin(), row.cells.last().crend(),
                                           [](QChar each) { return each.isSpace(); })) {
            row.cells.last().clear();
            quoteLine = line;
        } else if (c == separator) {
            row.cells << QString();
        } else if (c == '\n') {
            if (row.filled() > 0)
                rows << row;
            row = {{QString()}, line};
        } else {
            row.cells.last() += c;
        }
    }
    if (quoteLine > 0)
        return failAtLine(quoteLine, Text::tr("A quotation is not closed. Add the closing quotation mark."));
    return rows;
}

QString csvLine(const QStringList& cells, QChar separator) {
    QStringList written;
    for (QString cell : cells) {
        const bool plain = cell == cell.trimmed() && std::none_of(cell.cbegin(), cell.cend(), [](QChar c) {
                               return QStringView(u"\",;\t\r\n").contains(c);
                           });
        written << (plain ? cell : '"' + cell.replace('"', "\"\"") + '"');
    }
    return written.join(separator);
}

QString guardText(const QString& text) {
    return startsFormula(text) ? '\'' + text : text;
}

QString unguardText(const QString& text) {
    return text.startsWith('\'') && startsFormula(text) ? text.mid(1) : text;
}

QString plainWholeNumber(const QString& cell) {
    // "1.000" and "1,000" could be one or a thousand, so they stay as they are and are refused.
    static const QRegularExpression zeros(R"(^([-+]?[0-9]+)[.,](0{1,2}|0{4,})$)");
    static const QRegularExpression grouped(R"(^[-+]?[1-9][0-9]{0,2}([' ][0-9]{3})+$)");
    static const QRegularExpression scientific(R"(^[-+]?[0-9]([.,][0-9]{1,9})?[eE][-+]?[0-9]{1,2}$)");
    QString plain = plainSpelling(cell).trimmed();
    if (const auto match = zeros.match(plain); match.hasMatch())
        return match.captured(1);
    if (plain.contains('e', Qt::CaseInsensitive) && scientific.match(plain).hasMatch())
        if (const double value = QString(plain).replace(',', '.').toDouble();
            std::abs(value) < 1e10 && value == std::trunc(value))
            return QString::number(qint64(value));
    return grouped.match(plain).hasMatch() ? plain.remove(' ').remove('\'') : plain;
}

QString restoreLeadingZeros(const QString& cell) {
    const QString plain = plainSpelling(cell);
    const bool digits =
        !plain.isEmpty() && std::all_of(plain.begin(), plain.end(), [](QChar c) { return c.isDigit(); });
    return digits ? plain.rightJustified(4, '0') : cell;
}

} // namespace rb
