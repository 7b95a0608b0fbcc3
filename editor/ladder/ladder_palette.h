#pragma once

#include "core/ladder/instruction.h"

#include <QTreeWidget>

namespace rb {

/// Every instruction, to drag onto the ladder or to insert at its cursor.
class LadderPalette : public QTreeWidget {
    Q_OBJECT

public:
    explicit LadderPalette(QWidget* parent = nullptr);

Q_SIGNALS:
    void chosen(rb::Op op);

protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;
};

} // namespace rb
