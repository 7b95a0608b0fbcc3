#pragma once

#include <QString>

class QWidget;

namespace rb {

/// These give an empty path if the user gives up. They start in the folder last used.
QString askOpenPath(QWidget* parent, const QString& title, const QString& kinds);
/// A name typed without a suffix gets that of `suggested`, before the user is asked about overwriting.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggested, const QString& kinds);

} // namespace rb
