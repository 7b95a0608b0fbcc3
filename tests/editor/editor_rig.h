#pragma once

#include "core/project/project_file.h"
#include "editor/ladder/ladder_page.h"
#include "runtime/undo_editor.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QApplication>

namespace rb::test {

/// The ladder editor alone, with the keyboard's focus.
struct EditorRig {
    UndoEditor editor;
    LadderPage page{editor};
    LadderView& view = page.view();

    explicit EditorRig(const QString& text = {}) {
        editor.replace(projectFrom(text), false);
        page.resize(900, 600);
        page.show();
        page.activateWindow();
        view.setFocus();
        QCoreApplication::processEvents();
    }

    QString rows(int rung = 0) const { return rungRows(view.rung(rung)).join('\n').replace('"', '\''); }
};

inline void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    QTest::keyClick(QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::focusWidget(),
                    key, modifiers);
}

/// A line break is Enter, and a tilde Ctrl+Enter.
inline void type(const QString& text) {
    for (const QChar c : text) {
        if (c == '\n' || c == '~')
            press(Qt::Key_Return, c == '~' ? Qt::ControlModifier : Qt::NoModifier);
        else
            QTest::keyClick(QApplication::activePopupWidget() ? QApplication::activePopupWidget()
                                                              : QApplication::focusWidget(),
                            c.toLatin1());
    }
}

} // namespace rb::test
