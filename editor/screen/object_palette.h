#pragma once

#include "core/screens/screen.h"

#include <QListWidget>

namespace rb {

/// Every kind of object: to drag onto the screen, or to click and then draw.
class ObjectPalette : public QListWidget {
    Q_OBJECT
public:
    ObjectPalette();

Q_SIGNALS:
    void armed(rb::ObjectKind kind);
    /// By Enter or a double click.
    void chosen(rb::ObjectKind kind);

protected:
    QMimeData* mimeData(const QList<QListWidgetItem*>& items) const override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace rb
