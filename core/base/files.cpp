#include "core/base/files.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace rb {
namespace {

Text cannotWrite(const QIODevice& file) {
    return Text::tr("The file cannot be written (%1). Check the folder, its permissions and the free space.")
        .arg(file.errorString());
}

} // namespace

Result<QByteArray> readFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Text::tr("The file cannot be read (%1). Check its name and permissions.").arg(file.errorString()));
    QByteArray bytes;
    while (file.size() <= maxFileBytes && bytes.size() <= maxFileBytes) {
        const QByteArray part = file.read(1 << 20);
        if (part.isEmpty() && file.error() != QFile::NoError)
            return fail(
                Text::tr("The file cannot be read (%1). Check its name and permissions.").arg(file.errorString()));
        if (part.isEmpty())
            return bytes;
        bytes += part;
    }
    return fail(Text::tr("The file is larger than the limit of %1 MB.").arg(maxFileBytes >> 20));
}

Result<void> writeFile(const QString& path, const QByteArray& bytes) {
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        QFile device(path);
        if (!device.open(QIODevice::WriteOnly) || device.write(bytes) != bytes.size() || !device.flush())
            return fail(cannotWrite(device));
        return {};
    }
    QSaveFile file(path);
    // Qt 6.4's commit() does not notice that its own last flush failed, and would put a short file in place.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit())
        return fail(cannotWrite(file));
    return {};
}

bool isSameFile(const QString& a, const QString& b) {
    const QString first = QFileInfo(a).canonicalFilePath();
    return !first.isEmpty() && first == QFileInfo(b).canonicalFilePath();
}

} // namespace rb
