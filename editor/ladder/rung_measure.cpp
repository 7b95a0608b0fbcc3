#include "editor/ladder/rung_measure.h"

#include "core/ladder/fx_devices.h"
#include "editor/ladder/call_box.h"
#include "editor/ladder/text_wrap.h"

namespace rb {
namespace {

constexpr int widestSpan = 4;
constexpr int labelWidth = sheet::cellWidth - 4;
/// A box's line leaves room for a live value beside the name.
constexpr int boxNameWidth = 70, boxCommentWidth = 86;
constexpr int rungCommentWidth = standardColumns * sheet::cellWidth - 12, headingWidth = rungCommentWidth - 120;

} // namespace

RungMeasure::RungMeasure(const QFont& font) : m_font(font), m_small(font), m_bold(font), m_heading(font) {
    m_font.setPixelSize(13);
    m_small.setPixelSize(11);
    m_bold.setPixelSize(11);
    m_bold.setBold(true);
    m_heading.setPixelSize(14);
    m_heading.setBold(true);
}

void RungMeasure::setTags(const TagIndex& tags) {
    m_tags = tags;
    m_labels.clear();
    m_comments.clear();
}

void RungMeasure::setShowsTagComments(bool shows) {
    m_showsTagComments = shows;
    m_labels.clear();
}

const RungMeasure::Labels& RungMeasure::labelsOf(const QString& argument) const {
    if (const auto known = m_labels.constFind(argument); known != m_labels.constEnd())
        return *known;
    Labels labels;
    labels.name = wrappedLines(argument, m_font, labelWidth);
    labels.inBox = wrappedLines(argument, m_small, boxNameWidth);
    const auto operand = m_tags.resolve(argument);
    const int referred = m_tags.referredBy(argument);
    const Tag* tag = referred >= 0 ? &m_tags.tags()[referred] : nullptr;
    if (operand && operand->isInBlock()) {
        tag = tag ? tag : m_tags.variableHolding(*operand);
        if (referred >= 0 && tag->isPin())
            labels.other = QStringList(roleName(tag->role).toString());
    } else if (operand && tag) {
        labels.other = QStringList(operand->toString());
    } else if (operand && !operand->isConstant()) {
        tag = m_tags.naming(*operand);
        labels.other = wrappedLines(tag ? tag->name : fxNameOf(*operand), m_small, labelWidth);
    }
    if (tag && m_showsTagComments)
        labels.comment = wrappedLines(tag->comment, m_small, boxCommentWidth);
    return *m_labels.insert(argument, labels);
}

QStringList RungMeasure::boxLinesOf(const Element& element, int argument, int span) const {
    const Param param = element.paramAt(argument);
    if (takesOperand(param) && span == 1)
        return labelsOf(element.args[argument]).inBox;
    const int width = takesOperand(param) ? boxNameWidth : boxCommentWidth;
    const QString text = param == Param::Message ? quoted(element.args[argument]) : element.args[argument];
    return wrappedLines(param == Param::Formula ? ":= " + text : text, m_small, width + (span - 1) * sheet::cellWidth);
}

int RungMeasure::boxHeightOf(const Element& element, int span) const {
    if (element.op == Op::Call && span >= CallBox::leastSpan)
        return CallBox(element, m_tags, span).box().height();
    qsizetype lines = 1;
    for (int i = 0; i < element.args.size(); ++i)
        lines += std::max<qsizetype>(boxLinesOf(element, i, span).size(), 1) +
                 (takesOperand(element.paramAt(i)) ? labelsOf(element.args[i]).comment.size() : 0);
    return int(lines) * sheet::boxLine + 4 + (element.info().family == Family::Timer ? sheet::timeBarHeight : 0);
}

int spanOf(const Rung& rung, int row, int column) {
    const Op op = rung.element(row, column).op;
    if (op != Op::Call && op != Op::Calculate && op != Op::Send)
        return 1;
    int span = 1;
    while (span < widestSpan - (op == Op::Call ? 0 : 1) && rung.element(row, column - span).op == Op::Wire &&
           !rung.linkedAt(row, column - span))
        ++span;
    return span;
}

int columnCovering(const Rung& rung, int row, int column) {
    for (int right = column + 1; right < column + widestSpan; ++right)
        if (spanOf(rung, row, right) > right - column)
            return right;
    return column;
}

QStringList RungMeasure::commentLinesOf(const Rung& rung) const {
    if (rung.comment.size() * m_font.pixelSize() <= rungCommentWidth)
        return wrappedLines(rung.comment, m_font, rungCommentWidth);
    QStringList& lines = m_comments[rung.comment];
    if (lines.isEmpty())
        lines = wrappedLines(rung.comment, m_font, rungCommentWidth);
    return lines;
}

QStringList RungMeasure::headingLinesOf(const Rung& rung) const {
    return wrappedLines(rung.section, m_heading, headingWidth);
}

RungShape RungMeasure::shapeOf(const Rung& rung) const {
    using namespace sheet;
    qsizetype linesAbove = 1, linesBelow = 1;
    int tallestBox = 0;
    bool hasCall = false;
    for (int at = 0; at < rung.cells().size(); ++at) {
        const Cell& cell = rung.cells()[at];
        hasCall = hasCall || cell.element.op == Op::Call;
        if (!cell.element.isInstruction())
            continue;
        if (!hasSymbol(cell.element.info())) {
            tallestBox =
                std::max(tallestBox, boxHeightOf(cell.element, spanOf(rung, at / rung.columns(), at % rung.columns())));
            continue;
        }
        const Labels& labels = labelsOf(cell.element.args[0]);
        linesAbove = std::max(linesAbove, labels.name.size());
        linesBelow = std::max(linesBelow, labels.other.size() + labels.comment.size());
    }
    RungShape shape{.rows = rung.rows()};
    const int moreAbove = int(linesAbove - 1) * nameLine;
    shape.wireY += moreAbove;
    shape.rowHeight = std::max(plainRowHeight + moreAbove + int(linesBelow - 1) * smallLine,
                               tallestBox + 2 + (hasCall ? shape.wireY - CallBox::aboveWire : 0));
    if (!rung.section.isEmpty())
        shape.headingHeight = int(headingLinesOf(rung).size()) * commentLine + 9;
    shape.gridTop = shape.headingHeight;
    if (!rung.comment.isEmpty())
        shape.gridTop += int(commentLinesOf(rung).size()) * commentLine + 2;
    return shape;
}

} // namespace rb
