#include "ui/empty_hint.h"

#include "ui/look.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QVBoxLayout>

namespace rb {

void showHintWhenEmpty(QAbstractItemView* view, const QString& hint, int ownRows) {
    QLabel* label = makeLabel(hint, Tone::Muted);
    label->setObjectName("emptyHint");
    label->setAlignment(Qt::AlignCenter);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(view->viewport());
    layout->setContentsMargins(12, ownRows * rowHeightIn(view), 12, 0);
    layout->addWidget(label);

    const QAbstractItemModel* model = view->model();
    const auto follow = [label, model, ownRows] { label->setVisible(model->rowCount() <= ownRows); };
    QObject::connect(model, &QAbstractItemModel::rowsInserted, label, follow);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, label, follow);
    QObject::connect(model, &QAbstractItemModel::modelReset, label, follow);
    follow();
}

} // namespace rb
