#include "tests/support/runner.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const rb::test::OwnHome home;
    const QCoreApplication application(argc, argv);
    return rb::test::runNamedTest();
}
