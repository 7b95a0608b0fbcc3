#include "editor/ladder/piece.h"

#include "editor/blocks/block_library.h"
#include "editor/ladder/element_painter.h"
#include "editor/pages/tag_mime.h"

#include <QApplication>
#include <QMimeData>
#include <QPainter>

namespace rb {
namespace {

QIcon branchIcon(const Piece& piece) {
    QPixmap pixmap(96, 56);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QApplication::palette().color(QPalette::Text), 3.2));
    if (piece.form == Piece::Form::Link) {
        painter.drawLine(48, 4, 48, 52);
        return pixmap;
    }
    painter.drawPixmap(QRect(10, 12, 76, 44), ElementPainter::iconOf(piece.element.op).pixmap(96, 56));
    for (const int x : {10, 86})
        painter.drawLine(x, 2, x, 34);
    return pixmap;
}

} // namespace

QString Piece::title() const {
    switch (form) {
    case Form::Element: break;
    case Form::Parallel:
        return (element.op == Op::Contact ? Text::tr("Parallel contact (OR)") : Text::tr("Parallel closed contact"))
            .toString();
    case Form::Link: return Text::tr("Vertical link").toString();
    case Form::Tag: return tag;
    }
    return calledBlock().isEmpty() ? element.info().name.toString() : calledBlock();
}

QString Piece::help() const {
    if (form == Form::Parallel)
        return Text::tr("Goes round the element that you click. On a wire, it goes round everything on the left.")
            .toString();
    if (form == Form::Link)
        return Text::tr("Joins a row to the one below.").toString();
    return blockHelp.isEmpty() ? element.info().help.toString() : blockHelp;
}

QIcon Piece::icon() const {
    return form == Form::Element ? ElementPainter::iconOf(element.op) : branchIcon(*this);
}

QMimeData* Piece::toMimeData() const {
    auto* data = new QMimeData;
    data->setData(elementMimeType, QByteArray::number(int(element.op)) + ' ' + QByteArray::number(int(form)) + ' ' +
                                       calledBlock().toUtf8());
    return data;
}

std::optional<Piece> Piece::from(const QMimeData& data) {
    if (data.hasFormat(tagMimeType))
        return Piece{.form = Form::Tag, .tag = QString::fromUtf8(data.data(tagMimeType))};
    const QList<QByteArray> numbers = data.data(elementMimeType).split(' ');
    const int op = numbers.value(0).toInt(), form = numbers.value(1).toInt();
    if (op <= int(Op::Empty) || op >= int(Op::Placeholder) || form < 0 || form >= int(Form::Tag))
        return std::nullopt;
    if (Op(op) == Op::Call && !numbers.value(2).isEmpty())
        return callOf({QString::fromUtf8(numbers[2])});
    return of(Op(op), Form(form));
}

QList<Piece> callPieces(const QList<FunctionBlock>& blocks) {
    QList<Piece> calls;
    for (const FunctionBlock& block : blocks)
        calls << Piece::callOf(block);
    for (const QList<FunctionBlock>& entry : blockLibrary())
        if (findBlock(blocks, entry.first().name) < 0)
            calls << Piece::callOf(entry.first());
    return calls;
}

QList<PieceGroup> pieceGroups(const QList<FunctionBlock>& blocks) {
    QList<PieceGroup> groups;
    // The most used come first.
    for (const Family family :
         {Family::Contact, Family::Coil, Family::Wiring, Family::Timer, Family::Counter, Family::Compare, Family::Data,
          Family::Block, Family::Power, Family::Control, Family::Text}) {
        QList<Piece>& pieces = groups.emplace_back(PieceGroup{family}).pieces;
        for (const Instruction& each : instructions()) {
            if (each.family == family && each.op != Op::Empty && each.op != Op::Call)
                pieces << Piece::of(each.op);
            if (each.family == family && each.op == Op::ContactNot)
                pieces << Piece::of(Op::Contact, Piece::Form::Parallel)
                       << Piece::of(Op::ContactNot, Piece::Form::Parallel);
        }
        if (family == Family::Wiring)
            pieces << Piece::of(Op::Wire, Piece::Form::Link);
        if (family == Family::Block)
            pieces = callPieces(blocks);
    }
    return groups;
}

} // namespace rb
