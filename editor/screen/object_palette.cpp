#include "editor/screen/object_palette.h"

#include "core/screens/object_kinds.h"
#include "editor/screen/screen_canvas.h"

#include <QKeyEvent>
#include <QMimeData>
#include <QPainter>

namespace rb {
namespace {

QIcon thumbnailOf(ObjectKind kind, ObjectPainter& objects) {
    ScreenObject object = newObject(kind);
    object.setRect({4, 4, 52, 32});
    object.fontSize = kind == ObjectKind::Trend || kind == ObjectKind::AlarmList || kind == ObjectKind::Meter ? 6 : 20;
    object.states = {{0, kind == ObjectKind::StateLamp ? "#23913f" : "", {{"Aa"}}}};
    object.text = {{kind == ObjectKind::Lamp           ? ""
                    : kind == ObjectKind::ScreenSwitch ? "▶"
                    : kind == ObjectKind::WordSwitch   ? "12"
                    : kind == ObjectKind::BitSwitch    ? ""
                                                       : "Aa"}};
    ObjectLook look = ObjectPainter::sampleLook(object);
    look.text = kind == ObjectKind::Clock                                 ? "12:00"
                : kind == ObjectKind::TextDisplay                         ? "ABC"
                : kind == ObjectKind::Number || kind == ObjectKind::Entry ? "60"
                                                                          : " ";
    if (kind == ObjectKind::AlarmList) {
        object.width = 96;
        look.alarms = QList<AlarmEntry>(1);
    }
    if (kind == ObjectKind::LanguageSwitch)
        object.fontSize = 13;
    QPixmap picture(60, 40);
    QPainter painter(&picture);
    objects.paintGround(painter, picture.rect(), {});
    objects.paint(painter, object, look);
    painter.end();
    return picture;
}

} // namespace

ObjectPalette::ObjectPalette() {
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setIconSize({27, 18});
    setDragDropMode(DragOnly);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Palette"));
    ObjectPainter painter;
    for (const KindInfo& info : objectKinds())
        (new QListWidgetItem(thumbnailOf(info.kind, painter), info.name.toString(), this))
            ->setToolTip(info.name.toString());
    connect(this, &QListWidget::itemClicked, this,
            [this](const QListWidgetItem* item) { Q_EMIT armed(ObjectKind(row(item))); });
    connect(this, &QListWidget::itemDoubleClicked, this,
            [this](const QListWidgetItem* item) { Q_EMIT chosen(ObjectKind(row(item))); });
}

QMimeData* ObjectPalette::mimeData(const QList<QListWidgetItem*>& items) const {
    auto* data = new QMimeData;
    data->setData(objectKindMimeType, QByteArray::number(row(items.value(0))));
    return data;
}

void ObjectPalette::resizeEvent(QResizeEvent* event) {
    const QSize cell((width() - 24) / 2, std::max(fontMetrics().height() + 2, 21));
    setGridSize(cell);
    for (int index = 0; index < count(); ++index)
        item(index)->setSizeHint(cell);
    QListWidget::resizeEvent(event);
}

void ObjectPalette::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow() >= 0)
        Q_EMIT chosen(ObjectKind(currentRow()));
    else
        QListWidget::keyPressEvent(event);
}

} // namespace rb
