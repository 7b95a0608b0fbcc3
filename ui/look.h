#pragma once

#include "core/base/diagnostic.h"

#include <QAction>
#include <QIcon>
#include <QPalette>

class QLabel;
class QLayout;
class QMenu;
class QPushButton;
class QToolBar;

/// Icons, colours and small widgets that every view shares.
namespace rb {

/// An icon from resources/icons, in the palette's text colour unless another is given.
QIcon icon(const QString& name, const QColor& colour = {});
QIcon iconOf(Severity severity);

enum class Tone { Error, Warning, Good, Power, Muted };

/// A colour that reads well on the palette's base, light or dark.
QColor colourOf(Tone tone, const QPalette& palette);
QColor colourOf(Tone tone);
/// The same, faint enough to lie behind text.
QColor washOf(Tone tone, const QPalette& palette);

/// Puts fonts for Thai and Japanese behind the desktop's own, so that kanji get their Japanese forms.
void addFallbackFonts();

/// What a command is called and how it is reached.
struct ActionSpec {
    QString icon;
    QString text;
    QString tip;
    QKeySequence shortcut;
};

QAction* makeAction(QObject* parent, const ActionSpec& spec, const std::function<void()>& run);
QAction* makeToggle(QObject* parent, const ActionSpec& spec, const std::function<void(bool)>& run);
/// A null action is a separator.
void addActions(QMenu* menu, const QList<QAction*>& actions);

/// A small bar of buttons with their names, for the top of a view.
QToolBar* makeBar(QWidget* parent);
/// Adds an action that shows its name beside its icon, in a bar whose others do not.
void addNamed(QToolBar* bar, QAction* action);
/// The actions as framed buttons of one width, so many in a row.
QWidget* makeButtonGrid(const QList<QAction*>& actions, int columns);

/// The button for the next thing to do.
QPushButton* makeMainButton(const QString& iconName, const QString& text);

/// Shows a toggle for "Allow writes" as on or off, in its words and its icon as well as its colour.
void showPermission(QAction* action, bool allowed, bool isReal);

QLabel* makeHeading(const QString& text);

/// The height of a table's row, with room for Thai marks above and below.
int rowHeightIn(const QWidget* view);

/// A label that wraps and never takes its text for markup.
QLabel* makeLabel(const QString& text = {}, std::optional<Tone> tone = std::nullopt);
void setTone(QWidget* widget, Tone tone);
/// Text for a tooltip, which would else take it for markup.
QString plainToolTip(const QString& text);
/// Whether any of it can be seen. A dock behind another tab counts as visible to Qt.
bool isInView(const QWidget* widget);

/// A frameless area that scrolls `content` if that does not fit.
QWidget* scrollable(QWidget* content);

/// Stacks widgets in `parent` with no margins. `stretched` takes the spare room.
void stack(QWidget* parent, const QList<QWidget*>& widgets, QWidget* stretched);

/// Empties a layout. Its widgets go later, so one of them may be what asked for this.
void removeWidgets(QLayout* layout);

} // namespace rb
