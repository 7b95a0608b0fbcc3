#include "tests/window/cage.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/formats/recipe_table.h"
#include "core/formats/tag_table.h"
#include "core/screens/panel_texts.h"
#include "tests/support/testing.h"
#include "tests/window/odd_projects.h"
#include "ui/style.h"

#include <QApplication>
#include <QClipboard>
#include <QSettings>
#include <QStandardPaths>

namespace rb::test {

Cage::Cage(CommandTally& tally) : m_tally(tally) {
    QApplication::setQuitOnLastWindowClosed(false);
    QApplication::clipboard()->clear();
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).removeRecursively();
    QSettings().clear();
    QSettings().setValue("folder", m_folder.path());
    makeFiles();
    m_keeper = std::make_unique<WindowKeeper>(m_workspace);
    connect(m_keeper.get(), &WindowKeeper::windowReplaced, this, &Cage::takeWindow);
    takeWindow();
}

Cage::~Cage() {
    m_keeper.reset();
    useColours(false);
    setLanguage("en");
}

void Cage::makeFiles() const {
    const auto write = [this](const QString& name, const QByteArray& bytes) {
        must(writeFile(m_folder.filePath(name), bytes));
    };
    for (const char* name : {"conveyor.il", "conveyor.ld", "version-1.rbcap", "version-1.rbrec", "version-1.rungbench"})
        write(name, must(readFile(sourcePath("tests/data/") + name)));
    const Project oven = oddProject("oven");
    write("tags.csv", tagTableText(oven.ladder.tags).toUtf8());
    write("recipes.csv", recipeTableText(oven.recipes).toUtf8());
    write("texts.csv", textTableText(oven.panel).toUtf8());
    write("memory.csv", "address,value\n100,1\n101,2\n");
    write("loop.hex", ":0280000080FE00\n:00000001FF\n");
    write("empty.rungbench", {});
    icon("rung").pixmap(16).save(m_folder.filePath("picture.png"));
}

void Cage::takeWindow() {
    window().resize(1366, 740);
    m_tally.follow(window());
}

void Cage::open(const Project& project) {
    const QString path = m_folder.filePath("project.rungbench");
    must(saveProject(project, path));
    m_workspace.panel.stop();
    m_workspace.editor.replace(must(readProjectText(projectText(project))).project, false);
    m_workspace.setFile({path, "project", ProjectFile::digestOf(path)});
}

} // namespace rb::test
