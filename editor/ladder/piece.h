#pragma once

#include "core/ladder/element.h"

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

    static Piece of(Op op, Form form = Form::Element) { return {form, unfinishedElement(op)}; }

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
QList<PieceGroup> pieceGroups();

/// The number of an Op, and if a space follows, that of a form.
inline const QString elementMimeType = "application/x-rungbench-element";

} // namespace rb
