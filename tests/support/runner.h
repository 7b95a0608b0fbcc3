#pragma once

#include <QTemporaryDir>

namespace rb::test {

/// Keeps the tests from the user's settings, language and desktop. Make it before the application.
class OwnHome {
public:
    OwnHome();

private:
    QTemporaryDir m_home;
};

/// Runs what the command line names: NAME [--except FUNCTION,FUNCTION] [Qt Test's options]
int runNamedTest();

} // namespace rb::test
