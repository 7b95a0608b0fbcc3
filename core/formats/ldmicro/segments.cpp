#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/series.h"

namespace rb::ldmicro {
namespace {

constexpr int degreeSign = 0xB0;
constexpr int degreeEntry = 128; ///< The last entry, after those of ASCII.

int patternOf(const QString& lit) {
    int pattern = 0;
    for (const QChar segment : lit)
        pattern |= 1 << QStringView(u"abcdefg.").indexOf(segment);
    return pattern;
}

/// The segments that LDmicro lights for each code: 0 to 15 are hex digits, 16 to 31 the same with the point, and the
/// rest is ASCII.
QList<int> makeSegmentPatterns() {
    struct Shape {
        QString characters, lit;
    };
    const QList<Shape> shapes = {
        {"0", "abcdef"}, {"1", "bc"},      {"2Zz", "abdeg"}, {"3", "abcdg"},   {"4", "bcfg"},   {"5Ss$", "acdfg"},
        {"6", "acdefg"}, {"7", "abc"},     {"8", "abcdefg"}, {"9g", "abcdfg"}, {"A", "abcefg"}, {"a", "abcdeg"},
        {"Bb", "cdefg"}, {"C([{", "adef"}, {"c", "deg"},     {"Dd", "bcdeg"},  {"E", "adefg"},  {"e", "abdefg"},
        {"Ff", "aefg"},  {"G", "acdef"},   {"Hh", "cefg"},   {"I|", "ef"},     {"i", "e"},      {"J", "bcde"},
        {"j", "bcd"},    {"Kk", "acefg"},  {"L", "def"},     {"l", "de"},      {"Mm", "aceg"},  {"Nn", "ceg"},
        {"Oo", "cdeg"},  {"Pp", "abefg"},  {"Qq", "abcfg"},  {"R", "abef"},    {"r", "eg"},     {"Tt", "defg"},
        {"Uu", "bcdef"}, {"Vv", "cde"},    {"Ww", "bdfg"},   {"Xx", "bcefg"},  {"Yy", "bcdfg"}, {"!", "ef."},
        {"\"", "bf"},    {"#", "bcdg"},    {"%", "beg."},    {"&", "bdeg."},   {"'`", "f"},     {")]}", "abcd"},
        {"*", "befg"},   {"+", "efg"},     {",", "cd"},      {"-", "g"},       {".", "."},      {"/", "beg"},
        {":", "ad"},     {";", "acd"},     {"<", "afg"},     {"=", "ag"},      {">", "abg"},    {"?", "abeg."},
        {"@", "abcde."}, {"\\", "cfg"},    {"^", "abf"},     {"_", "d"},       {"~", "a"}};
    QList<int> patterns(degreeEntry + 1);
    for (const Shape& shape : shapes)
        for (const QChar character : shape.characters)
            patterns[character.unicode()] = patternOf(shape.lit);
    for (int digit = 0; digit < 16; ++digit) {
        patterns[digit] = patterns[QString::number(digit, 16).toUpper().at(0).unicode()];
        patterns[16 + digit] = patterns[digit] | patternOf(".");
    }
    patterns[degreeEntry] = patternOf("abfg");
    return patterns;
}

const QList<int>& segmentPatterns() {
    static const QList<int> patterns = makeSegmentPatterns();
    return patterns;
}

QString segmentTable(const SourceElement& source) {
    QStringList values;
    for (const int pattern : segmentPatterns())
        values << QString::number(pattern);
    Tag tag{.name = "Seven_segments"};
    tag.type = QString("INT[%1]").arg(values.size());
    tag.initial = values.join(',');
    return source.variables.shared(tag, FreeKind::Word, source.line);
}

/// Turns a code into its entry. LDmicro does this in the variable itself.
void makeEntryOf(const SourceElement& source, Series& series, const Value& code) {
    const QString degree = Value::constant(degreeSign).text, last = Value::constant(degreeEntry).text;
    series.openBranch();
    series.add({Part::parallel({source.one(Op::Less, {code.text, "#0"}), source.one(Op::Greater, {code.text, last})})});
    series.add(Op::NotEqual, {code.text, degree});
    series.move(Value::constant(' '), code);
    series.closeBranch();
    if (code.bytes == 1)
        return;
    series.openBranch();
    series.add(Op::Equal, {code.text, degree});
    series.add(Op::Move, {last, code.text});
    series.closeBranch();
}

} // namespace

Converted sevenSegments(const SourceElement& source) {
    const bool hasCommon = source.has(3) && (source.fields[2] == "A" || source.fields[2] == "C");
    const auto destination = hasCommon ? source.destination(source.fields[0]) : std::nullopt;
    auto code = destination ? source.value(source.fields[1]) : std::nullopt;
    if (!code)
        return std::nullopt;
    const bool isInverted = source.fields[2] == "A"; // With a common anode, a low pin lights its segment.
    Series series(source);
    if (code->isConstant()) {
        const int pattern = segmentPatterns().value(code->number == degreeSign ? degreeEntry : code->number);
        series.move(Value::constant(isInverted ? ~pattern : pattern), *destination);
        return series.finish();
    }
    if (code->isPort() || !code->isWritable())
        code = series.worked(Op::Move, {*code}, 2);
    makeEntryOf(source, series, *code);
    const Value pattern{Value::Kind::Word, segmentTable(source) + '[' + code->text + ']'};
    if (isInverted)
        series.store(Op::WordXor, {pattern, Value::constant(-1)}, *destination);
    else
        series.move(pattern, *destination);
    return series.finish();
}

} // namespace rb::ldmicro
