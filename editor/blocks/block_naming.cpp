#include "editor/blocks/block_naming.h"

#include "core/project/block_making.h"
#include "ui/look.h"

#include <QInputDialog>

namespace rb {

QString askBlockName(QWidget* parent, const Ladder& ladder, const QString& question) {
    QString name, reason;
    while (true) {
        name = QInputDialog::getText(parent, Text::tr("New block").toString(), plainToolTip(question + reason),
                                     QLineEdit::Normal, name)
                   .trimmed();
        const auto valid = checkBlockName(name, ladder);
        if (valid || name.isEmpty())
            return name;
        reason = '\n' + valid.error().toString();
    }
}

} // namespace rb
