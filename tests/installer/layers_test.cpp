#include "core/base/files.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

namespace rb::test {

class LayersTest : public QObject {
    Q_OBJECT

    /// What the build's check says of a file of the middle layer that has this line. Empty if it passes.
    static QString verdictOn(const QByteArray& line) {
        const QTemporaryDir root;
        for (const char* folder : {"low", "middle", "high"}) {
            QDir(root.path()).mkdir(folder);
            must(writeFile(root.filePath(folder) + "/thing.h", {}));
        }
        must(writeFile(root.filePath("middle/user.cpp"), line + '\n'));
        QProcess cmake;
        cmake.start(RB_CMAKE, {"-DROOT=" + root.path(), "-DOWN=middle", "-DALLOWED=other;low", "-DBARRED=low/secret.h",
                               "-P", sourcePath("cmake/CheckIncludes.cmake")});
        cmake.waitForFinished();
        return cmake.exitCode() == 0 ? QString() : "refused: " + cmake.readAllStandardError();
    }

private Q_SLOTS:
    void aLayerUsesItselfAndThoseBeforeIt() {
        for (const char* header : {R"("low/thing.h")", R"("middle/thing.h")", R"("thing.h")", "<tl/expected.hpp>"})
            QCOMPARE(verdictOn(QByteArray("#include ") + header), "");
    }

    void anythingElseIsRefusedByName() {
        RB_CONTAINS(verdictOn(R"(#include "high/thing.h")"), "middle/user.cpp may not use high/thing.h");
        for (const char* header :
             {"<high/thing.h>", R"("../high/thing.h")", R"("low/../high/thing.h")", R"("low/secret.h")"})
            RB_CONTAINS(verdictOn(QByteArray("#include ") + header), "may not use");
    }
};

RB_TEST(LayersTest)

} // namespace rb::test

#include "layers_test.moc"
