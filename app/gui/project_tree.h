#pragma once

#include "core/project/document.h"

#include <QTreeWidget>

namespace rb {

/// The project's commented rungs, screens and tags. A click goes there, and a tag can be dragged onto a screen.
class ProjectTree : public QTreeWidget {
    Q_OBJECT
public:
    explicit ProjectTree(const Document& document);

Q_SIGNALS:
    void placeRequested(const rb::Place& place);

protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

private:
    void fill();

    const Document& m_document;
};

} // namespace rb
