#pragma once

#include <QTextBrowser>

namespace rb {

/// The manual, which is built into the program.
class ManualWindow : public QWidget {
    Q_OBJECT
public:
    /// Shows a page of docs/, or with no name the contents, in the owner's one manual window.
    static ManualWindow* open(QWidget* owner, const QString& page);
    /// Says which page F1 opens in this widget and those within it.
    static void assign(QWidget* widget, const QString& page);
    static QString pageFor(const QWidget* widget);

    const QTextBrowser& browser() const { return *m_browser; }

private:
    explicit ManualWindow(QWidget* owner);

    QTextBrowser* m_browser;
};

} // namespace rb
