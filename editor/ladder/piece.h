#pragma once

#include "core/ladder/element.h"
#include "core/ladder/function_block.h"

#include <QIcon>

#include <optional>

class QMimeData;

namespace rb {

/// Something to put on the ladder, from the palette or the tree.
struct Piece {
    enum class Form {
        Element,
        Parallel, ///< A contact that goes in parallel wherever it is put.
        Link,     ///< A vertical link.
        Tag,
    };

    Form form = Form::Element;
    Element element; ///< Its operands may be still to come.
    QString tag;
    QString blockHelp; ///< For the call of a block that is known.

    static Piece of(Op op, Form form = Form::Element) { return {form, unfinishedElement(op)}; }

    static Piece callOf(const FunctionBlock& block) {
        return {.element = {Op::Call, {block.name, "?"}}, .blockHelp = block.help};
    }
    /// Empty unless it is such a call.
    QString calledBlock() const {
        return element.op == Op::Call && element.args[0] != "?" ? element.args[0] : QString();
    }
    QString title() const;
    QString help() const;
    QIcon icon() const;

    /// The caller owns it.
    QMimeData* toMimeData() const;
    static std::optional<Piece> from(const QMimeData& data);
};

/// What the palette and the Insert menu offer.
struct PieceGroup {
    Family family;
    QList<Piece> pieces;
};
/// A call for each of these blocks, and for each of the library's that has another name.
QList<Piece> callPieces(const QList<FunctionBlock>& blocks);
/// With those calls.
QList<PieceGroup> pieceGroups(const QList<FunctionBlock>& blocks = {});

/// The number of an Op, and if a space follows, that of a form. The name of a block may follow that.
inline const QString elementMimeType = "application/x-rungbench-element";

} // namespace rb
