#include "ui/file_dialogs.h"

#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QSettings>

namespace rb {
namespace {

QString lastFolder() {
    return QSettings().value("folder", QDir::homePath()).toString();
}

QString chosenIn(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QSettings().setValue("folder", QFileInfo(dialog.selectedFiles().first()).absolutePath());
    return dialog.selectedFiles().first();
}

} // namespace

QString askOpenPath(QWidget* parent, const QString& title, const QString& kinds) {
    QFileDialog dialog(parent, title, lastFolder(), kinds);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenIn(dialog);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggested, const QString& kinds) {
    QFileDialog dialog(parent, title, QDir(lastFolder()).absoluteFilePath(suggested), kinds);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggested).suffix());
    return chosenIn(dialog);
}

} // namespace rb
