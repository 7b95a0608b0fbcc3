#pragma once

#include "core/project/document.h"
#include "core/screens/arrangement.h"

namespace rb {

/// Which screen is being edited, what is selected on it, and the edits that the canvas and the commands share.
class ScreenEdits : public QObject {
    Q_OBJECT
public:
    explicit ScreenEdits(ProjectEditor& editor);

    ProjectEditor& editor() const { return m_editor; }
    const PanelDesign& panel() const { return m_editor.project().panel; }
    int screenIndex() const { return m_screen; }
    /// An empty one while the project has none; the first edit adds it.
    Screen screen() const { return panel().screens.value(m_screen); }
    Objects objects() const { return screen().objects; }
    QRect area() const { return {{}, panel().sizeOf(screen())}; }
    const Selection& selection() const { return m_selection; }
    int language() const { return m_language; }

    void show(int screen, const Selection& selection = {});
    void select(const Selection& selection) { show(m_screen, selection); }
    void setLanguage(int language);

    /// One step of undo.
    void changePanel(const QString& title, const std::function<void(PanelDesign&, Screen&)>& change);
    void change(const QString& title, const std::function<void(Objects&, Selection&)>& change);
    void add(const Objects& added);
    void removeSelected();
    void addScreen(bool isWindow, bool asCopy);
    void removeScreen();
    /// Switches that lead to it follow.
    Result<void> renumber(int number);
    void copy() const;
    void paste();
    void duplicate();

    /// As the palette gives it, with a caption or states to start from.
    ScreenObject objectOf(ObjectKind kind) const;
    /// What suits a tag: a switch or an entry, or a lamp or a display if the ladder writes it.
    ScreenObject objectFor(const QString& name) const;

Q_SIGNALS:
    /// Another screen or other objects are meant now.
    void selectionChanged();
    void changed();

private:
    Objects selected() const;
    void addBeside(Objects added);

    ProjectEditor& m_editor;
    int m_screen = 0, m_language;
    Selection m_selection;
    bool m_editing = false;
    qsizetype m_objectCount = 0;
};

} // namespace rb
