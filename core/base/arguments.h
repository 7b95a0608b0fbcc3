#pragma once

#include "core/base/text.h"

#include <QMap>
#include <QStringList>

namespace rb {

/// A flag that a command line may have.
struct Option {
    QString name;
    QString valueName; ///< Empty for a switch.
    Text help;
    bool required = false;
};

/// A command line that has been taken apart.
struct Arguments {
    QString command;
    QStringList words;
    QMap<QString, QString> options;

    bool has(const QString& option) const { return options.contains(option); }
    QString value(const QString& option) const { return options.value(option); }
    Result<int> number(const QString& option, int usual, int lowest, int highest) const;
    Result<int> choice(const QString& option, const QStringList& keywords) const;
};

/// Sorts what was given into the options and the words between them.
Result<Arguments> parseOptions(const QString& command, const QList<Option>& options, const QStringList& given);

} // namespace rb
