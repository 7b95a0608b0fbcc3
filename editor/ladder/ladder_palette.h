#pragma once

#include "editor/ladder/piece.h"

#include <QTreeWidget>

namespace rb {

/// Every instruction, to drag onto the ladder or to pick up with a click.
class LadderPalette : public QTreeWidget {
    Q_OBJECT

public:
    explicit LadderPalette(QWidget* parent = nullptr);

    /// The project's own, which come before the library's.
    void setBlocks(const QList<FunctionBlock>& blocks);

Q_SIGNALS:
    /// By a click. The next click on the ladder places it.
    void picked(const rb::Piece& piece);
    /// By a double click or Enter. It goes to the cursor.
    void chosen(const rb::Piece& piece);

protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fill();
    const Piece* pieceOf(const QTreeWidgetItem* item) const;

    QList<FunctionBlock> m_blocks; ///< Only their names and their help.
    QList<Piece> m_pieces;
};

} // namespace rb
