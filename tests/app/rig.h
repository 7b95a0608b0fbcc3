#pragma once

#include "app/gui/main_window.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>

namespace rb::test {

/// The real window on an example.
struct Rig {
    Workspace workspace;
    MainWindow window{workspace};
    Panes& panes = window.panes();

    explicit Rig(const QString& example = "motor") {
        window.show();
        window.files().openExample(example);
    }

    /// A command of the menus, by its name or else its icon's.
    void trigger(const QString& name) const {
        for (const QAction* menu : window.menuBar()->actions())
            for (QAction* action : menu->menu()->actions())
                if (action->objectName() == name)
                    return action->trigger();
        qFatal("No command is called %s", qPrintable(name));
    }
    void change(const std::function<void(Project&)>& how) { workspace.editor.edit({}, how); }

    LinkSession& link() const { return *panes.comms->session(); }
    void allowWrites(bool allowed) { workspace.gate.allow(link(), allowed); }
    /// Acts on the virtual display from the inside, not through the link.
    void touch(int address, quint16 value) const {
        link().withVirtualDisplays([=](DisplayServer& server) { server.bank().displays()[0]->touch(address, value); });
    }
    int word(int address) {
        int value = -1;
        link().withVirtualDisplays([&](DisplayServer& server) { value = server.bank().displays()[0]->word(address); });
        workspace.comms.postAndWait([] {});
        return value;
    }

    static void typeInto(GridView* grid, int row, int column, const QString& text, Qt::Key last = Qt::Key_Return) {
        grid->goTo(row, column);
        grid->edit(grid->currentIndex());
        auto* field = qobject_cast<QLineEdit*>(grid->indexWidget(grid->currentIndex()));
        field->setText(text);
        QTest::keyClick(field, last);
        QCoreApplication::processEvents();
    }
};

/// Does something, answers any question with the button of this role, and says whether there was one.
inline bool asks(const std::function<void()>& action, QMessageBox::ButtonRole answer) {
    bool asked = false;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        for (QAbstractButton* button : box ? box->buttons() : QList<QAbstractButton*>())
            if (box->buttonRole(button) == answer && !std::exchange(asked, true))
                button->click();
    });
    timer.start(5);
    action();
    return asked;
}

} // namespace rb::test
