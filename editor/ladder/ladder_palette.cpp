#include "editor/ladder/ladder_palette.h"

#include "editor/ladder/ladder_view.h"

#include <QHeaderView>
#include <QMimeData>

namespace rb {

LadderPalette::LadderPalette(QWidget* parent) : QTreeWidget(parent) {
    setColumnCount(2);
    setHeaderHidden(true);
    setIconSize({41, 24});
    setIndentation(10);
    setDragDropMode(DragOnly);
    setAccessibleName(tr("Palette"));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, 26);
    const RungPainter painter(font(), palette());
    QMap<Family, QTreeWidgetItem*> groups;
    for (const Instruction& each : instructions()) {
        if (each.op == Op::Empty || each.op == Op::Placeholder)
            continue;
        QTreeWidgetItem*& group = groups[each.family];
        if (!group) {
            group = new QTreeWidgetItem(this, {familyName(each.family).toString()});
            group->setFlags(Qt::ItemIsEnabled);
            group->setExpanded(each.family != Family::Compare && each.family != Family::Power);
        }
        auto* item = new QTreeWidgetItem(group, {each.name.toString(), each.key != 0 ? QString(each.key) : QString()});
        item->setIcon(0, painter.iconOf(each.op));
        item->setData(0, Qt::UserRole, int(each.op));
        item->setForeground(1, colourOf(Tone::Muted));
        item->setToolTip(0, plainToolTip((usageOf(each) + '\n' + each.help.toString()).trimmed()));
    }
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (item->parent())
            Q_EMIT chosen(Op(item->data(0, Qt::UserRole).toInt()));
    });
}

QMimeData* LadderPalette::mimeData(const QList<QTreeWidgetItem*>& items) const {
    auto* data = new QMimeData;
    if (!items.isEmpty())
        data->setData(elementMimeType, items.first()->data(0, Qt::UserRole).toByteArray());
    return data;
}

} // namespace rb
