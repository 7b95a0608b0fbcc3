#pragma once

#include <QScrollArea>

namespace rb {

/// Offers the examples, a new project and the recent files.
class StartPage : public QScrollArea {
    Q_OBJECT
public:
    explicit StartPage(const QStringList& recent);

Q_SIGNALS:
    void runRequested(const QString& example);
    void exampleRequested(const QString& example);
    void fileRequested(const QString& path);
    void newRequested();
    void openRequested();
    void tutorialRequested();
};

} // namespace rb
