#include "tests/support/runner.h"

#include <QApplication>

int main(int argc, char** argv) {
    const rb::test::OwnHome home;
    const QApplication application(argc, argv);
    return rb::test::runNamedTest();
}
