#include "editor/ladder/ladder_palette.h"

#include "ui/look.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMimeData>
#include <QScrollBar>

namespace rb {

LadderPalette::LadderPalette(QWidget* parent) : QTreeWidget(parent) {
    setColumnCount(2);
    setHeaderHidden(true);
    setFrameShape(NoFrame);
    setIconSize({38, 22});
    setIndentation(4);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setDragDropMode(DragOnly);
    setFocusPolicy(Qt::TabFocus); // A click leaves the keyboard with the ladder.
    setAccessibleName(tr("Palette"));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setMinimumSectionSize(20);
    header()->resizeSection(1, 20);

    fill();
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        if (const Piece* piece = pieceOf(item))
            Q_EMIT picked(Piece(*piece));
    });
    connect(this, &QTreeWidget::itemDoubleClicked, this, [this](const QTreeWidgetItem* item) {
        if (const Piece* piece = pieceOf(item))
            Q_EMIT chosen(Piece(*piece));
    });
}

void LadderPalette::setBlocks(const QList<FunctionBlock>& blocks) {
    QList<FunctionBlock> shown;
    for (const FunctionBlock& block : blocks)
        shown << FunctionBlock{block.name, block.help};
    if (std::exchange(m_blocks, shown) == shown)
        return;
    const int scrolled = verticalScrollBar()->value();
    clear();
    m_pieces.clear();
    fill();
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void LadderPalette::fill() {
    QFont bold = font();
    bold.setBold(true);
    for (const auto& [family, pieces] : pieceGroups(m_blocks)) {
        auto* group = new QTreeWidgetItem(this, {familyName(family).toString()});
        group->setFlags(Qt::ItemIsEnabled);
        group->setFont(0, bold);
        group->setExpanded(true);
        for (int column = 0; column < columnCount(); ++column)
            group->setBackground(column, palette().alternateBase());
        for (const Piece& piece : pieces) {
            const Instruction& info = piece.element.info();
            const bool isPlain = piece.form == Piece::Form::Element && info.op != Op::Call;
            auto* item =
                new QTreeWidgetItem(group, {piece.title(), isPlain && info.key != 0 ? QString(info.key) : QString()});
            item->setIcon(0, piece.icon());
            item->setData(0, Qt::UserRole, int(m_pieces.size()));
            item->setForeground(1, colourOf(Tone::Muted));
            item->setToolTip(0, plainToolTip((piece.title() + "   " + (isPlain ? usageOf(info) : QString())).trimmed() +
                                             '\n' + piece.help()));
            m_pieces << piece;
        }
    }
}

const Piece* LadderPalette::pieceOf(const QTreeWidgetItem* item) const {
    return item && item->parent() ? &m_pieces[item->data(0, Qt::UserRole).toInt()] : nullptr;
}

QMimeData* LadderPalette::mimeData(const QList<QTreeWidgetItem*>& items) const {
    const Piece* piece = pieceOf(items.value(0));
    return piece ? piece->toMimeData() : new QMimeData;
}

void LadderPalette::keyPressEvent(QKeyEvent* event) {
    const Piece* piece = pieceOf(currentItem());
    if (piece && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        Q_EMIT chosen(Piece(*piece));
    else
        QTreeWidget::keyPressEvent(event);
}

} // namespace rb
