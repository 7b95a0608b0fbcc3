#pragma once

#include "core/base/text.h"

#include <QMap>
#include <QWidget>

#include <functional>

class QGridLayout;
class QHBoxLayout;
class QLabel;

namespace rb {

/// A form over settings that are read and written as text, by name. A reason shows under the field it is about.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    using Getter = std::function<QString(const QString& name)>;
    using Setter = std::function<Result<void>(const QString& name, const QString& value)>;
    /// Each a value and what the user reads for it.
    using Choices = QList<std::pair<QString, QString>>;

    SettingsForm(Getter get, Setter set, QWidget* parent = nullptr);

    void addText(const QString& name, const QString& label, const QString& hint = {});
    void addChoice(const QString& name, const QString& label, const Choices& choices);
    /// A text with a list of likely values.
    void addSuggested(const QString& name, const QString& label, const QStringList& suggestions);
    void addFlag(const QString& name, const QString& label);
    /// The rows that are added from now on go into a further column.
    void startColumn();
    void setSuggestions(const QString& name, const QStringList& suggestions);

    /// Shows the values, the rows for which `applies` holds, and a reason under each field that has one.
    void refresh(const std::function<bool(const QString&)>& applies = {}, const QMap<QString, Text>& reasons = {});
    /// Forgets what was typed and not taken, for when the form is about something else now. Gives the reason for which
    /// any of it was refused.
    QString dropTyping();
    /// Takes what is being typed. False if anything is refused.
    bool finishEditing();

private:
    struct Row {
        QWidget* field = nullptr;
        QLabel* reason = nullptr;
        QLabel* label = nullptr; ///< A check box has none.
        QString shown;           ///< The value that the field was last given.
        QString untouched;       ///< What it read then, which may differ: a check box cannot show "no value".
        bool refused = false;    ///< It holds text that was not taken.
    };

    void addRow(const QString& name, const QString& label, QWidget* field);
    void take(const QString& name);
    static QString valueOf(const QWidget* field);
    static void showValue(Row& row, const QString& value);

    Getter m_get;
    Setter m_set;
    QHBoxLayout* m_columns;
    QGridLayout* m_layout = nullptr; ///< Of the last column.
    int m_rowsInColumn = 0;
    QMap<QString, Row> m_rows;
    QMap<QString, QStringList> m_suggestions;
};

} // namespace rb
