#include "tests/window/gestures.h"

#include "tests/window/typing.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPrintDialog>
#include <QScrollArea>

namespace rb::test {
namespace {

QString nameOfWidget(const QWidget* widget) {
    QStringList names = {widget->metaObject()->className()};
    for (const QWidget* each = widget->parentWidget(); each && names.size() < 3; each = each->parentWidget())
        if (QByteArray(each->metaObject()->className()).startsWith("rb::"))
            names.prepend(each->metaObject()->className());
    const auto* button = qobject_cast<const QAbstractButton*>(widget);
    return names.join('/') + " \"" + (button ? button->text() : widget->objectName()) + '"';
}

bool isViewport(const QWidget* widget) {
    const auto* area = qobject_cast<QAbstractScrollArea*>(widget->parentWidget());
    return area && area->viewport() == widget && !area->inherits("QScrollArea");
}

/// Editors and tables have much more to them than a label or a scroll bar.
int interestOf(const QWidget* widget) {
    if (isViewport(widget) || widget->inherits("rb::PanelView") || widget->inherits("QCustomPlot"))
        return widget->parentWidget() && widget->parentWidget()->inherits("QHeaderView") ? 3 : 30;
    return widget->focusPolicy() == Qt::NoFocus ? 1 : 6;
}

void scrollIntoView(QWidget* widget) {
    for (QWidget* outer = widget->parentWidget(); outer; outer = outer->parentWidget())
        if (auto* area = qobject_cast<QScrollArea*>(outer); area && area->widget()->isAncestorOf(widget))
            area->ensureWidgetVisible(widget);
}

QModelIndex randomIndexOf(const QAbstractItemModel& model, Dice& dice, const QModelIndex& parent = {}) {
    const QModelIndex index = model.index(dice.below(model.rowCount(parent)), 0, parent);
    return index.isValid() && model.hasChildren(index) ? randomIndexOf(model, dice, index) : index;
}

} // namespace

QString RandomGestures::any() {
    MainWindow& window = m_cage.window();
    if (!m_pane || !m_pane->isVisible() || m_dice.oneIn(14))
        return turnToPane();
    const int choice = m_dice.below(100);
    if (choice < 24)
        return anyCommand();
    if (choice < 40)
        return pressKeys();
    if (choice < 45)
        return typeText();
    if (choice < 49)
        return dragAndDrop();
    return useWidget(widgetIn(choice < 56 ? &window : m_pane.data()));
}

QString RandomGestures::trigger(QAction* action) {
    m_hands.then([action = QPointer(action)] {
        if (action && !openQuestion())
            action->trigger();
    });
    return "trigger \"" + action->text() + "\" " + CommandTally::nameOf(action);
}

/// Half of the time it is a command of the pane in use.
QString RandomGestures::anyCommand() {
    const auto usable = [](const QWidget& area) {
        QList<QAction*> actions = actionsOf(area);
        actions.removeIf([](const QAction* action) { return !action->isEnabled() || !action->isVisible(); });
        return actions;
    };
    if (const QList<QAction*> near = usable(*m_pane); !near.isEmpty() && m_dice.oneIn(2))
        return trigger(m_dice.pick(near));
    QList<QAction*> all = usable(m_cage.window());
    // There are many ways to open a file, and each would throw away what has been built up.
    if (!m_dice.oneIn(5))
        all.removeIf([](const QAction* action) { return action->parent()->inherits("rb::FileCommands"); });
    return trigger(m_dice.pick(all));
}

QString RandomGestures::turnToPane() {
    Panes& panes = m_cage.window().panes();
    QList<QWidget*> choices = {panes.ladder, panes.ladder, panes.ladder, panes.screens, panes.screens->sidePanel()};
    for (const Pane& pane : panes.work().panes())
        choices << pane.widget;
    for (QWidget* other : m_cage.window().findChildren<QWidget*>())
        if (other->isWindow() && other->isVisible() && other->windowType() != Qt::ToolTip)
            choices << other << other;
    m_pane = m_dice.pick(choices);
    m_hands.then([&panes, pane = m_pane, here = m_dice.oneIn(4)] {
        if (!pane)
            return;
        if (pane == panes.screens->sidePanel())
            panes.reveal(panes.screens);
        if (!pane->isWindow() && here)
            panes.work().openHere(panes.work().idOf(pane));
        else if (!pane->isWindow())
            panes.reveal(pane);
        pane->activateWindow();
        pane->setFocus();
    });
    return "turn to " + nameOfWidget(m_pane);
}

QWidget* RandomGestures::widgetIn(QWidget* area) {
    QList<QWidget*> choices;
    for (QWidget* widget : area->findChildren<QWidget*>() + QList{area})
        if (widget->isVisible() && widget->isEnabled() && widget->window() == area->window())
            choices.insert(choices.size(), interestOf(widget), widget);
    for (int tries = 0; tries < 20 && !choices.isEmpty(); ++tries) {
        QWidget* widget = m_dice.pick(choices);
        scrollIntoView(widget);
        if (!widget->visibleRegion().isEmpty())
            return widget;
    }
    return area;
}

QPoint RandomGestures::pointIn(QWidget* widget) {
    QRect area = widget->visibleRegion().boundingRect();
    if (widget->inherits("QCheckBox"))
        area.setWidth(16);
    else if (isViewport(widget) && m_dice.oneIn(2)) // Rows and rungs start at the top, and there may be few.
        area.setHeight(std::min(area.height(), 110));
    return m_dice.pointIn(area);
}

QString RandomGestures::useWidget(QWidget* widget) {
    const QPoint at = pointIn(widget);
    const QString where = nameOfWidget(widget) + QString(" at %1,%2").arg(at.x()).arg(at.y());
    const bool takesText = qobject_cast<QLineEdit*>(widget) || isViewport(widget);
    if (!openQuestion() && !widget->isActiveWindow())
        widget->activateWindow();
    if (takesText && m_dice.oneIn(isViewport(widget) ? 3 : 1 + m_dice.below(2))) {
        m_hands.click(widget, at);
        if (!isViewport(widget))
            m_hands.press(Qt::CTRL | Qt::Key_A);
        return "click " + where + ", " + typeText();
    }
    switch (m_dice.below(10)) {
    case 0:
    case 1: m_hands.doubleClick(widget, at); return "double-click " + where;
    case 2: m_hands.askForMenu(widget, at); return "right-click " + where;
    case 3: m_hands.turnWheel(widget, at, m_dice.below(11) - 5, randomModifiers(m_dice)); return "wheel " + where;
    case 4:
    case 5: return "drag " + where + dragIn(widget, at);
    default: m_hands.click(widget, at, randomModifiers(m_dice)); return "click " + where;
    }
}

QString RandomGestures::dragIn(QWidget* widget, QPoint from) {
    const QPoint to =
        m_dice.oneIn(4) ? widget->mapFrom(widget->window(), m_dice.pointIn(widget->window()->rect())) : pointIn(widget);
    const Qt::KeyboardModifiers held = randomModifiers(m_dice);
    m_hands.drag(widget, from, to, held);
    const QString meanwhile = m_dice.oneIn(4) ? ", and before letting go " + pressKeys() : QString();
    m_hands.release(widget, to, held);
    return QString(" to %1,%2").arg(to.x()).arg(to.y()) + meanwhile;
}

QString RandomGestures::dragAndDrop() {
    QList<QAbstractItemView*> sources = m_cage.window().findChildren<QAbstractItemView*>();
    sources.removeIf([](const QAbstractItemView* view) { return !view->isVisible() || !view->dragEnabled(); });
    QWidget* target = widgetIn(m_cage.window().panes().currentPage());
    std::shared_ptr<QMimeData> data;
    QString what;
    if (sources.isEmpty() || m_dice.oneIn(8)) {
        what = m_dice.pick(m_cage.folder().entryList(QDir::Files));
        data = std::make_shared<QMimeData>();
        data->setUrls({QUrl::fromLocalFile(m_cage.folder().filePath(what))});
    } else if (const QModelIndex index = randomIndexOf(*m_dice.pick(sources)->model(), m_dice);
               index.flags().testFlag(Qt::ItemIsDragEnabled)) {
        what = index.data().toString();
        data.reset(index.model()->mimeData({index}));
    }
    if (!data)
        return useWidget(target);
    m_hands.drop(data, target, pointIn(target));
    return "drop \"" + what + "\" on " + nameOfWidget(target);
}

QString RandomGestures::pressKeys() {
    QStringList names;
    do {
        const QKeyCombination key = randomKey(m_dice);
        m_hands.press(key);
        names << QKeySequence(key).toString();
    } while (m_dice.oneIn(2));
    return "press " + names.join(' ');
}

QString RandomGestures::typeText() {
    const QString text = randomText(m_dice, m_cage.workspace().project());
    const Qt::Key last = m_dice.pick<Qt::Key>({Qt::Key_Return, Qt::Key_Return, Qt::Key_Tab, Qt::Key_Shift});
    m_hands.type(text);
    m_hands.press(last);
    // A refused text holds up saving, running and undo, so it is seldom left in its field.
    const bool escapes = last == Qt::Key_Return && !openQuestion() && !m_dice.oneIn(4);
    if (escapes)
        m_hands.press(Qt::Key_Escape);
    return "type <" + text.left(40).replace('\n', "\\n") + "> " + QKeySequence(last).toString() +
           (escapes ? " Esc" : "");
}

QString RandomGestures::answer(QWidget* question) {
    if (qobject_cast<QPrintDialog*>(question) || m_dice.oneIn(6))
        return cancel(question);
    if (auto* files = qobject_cast<QFileDialog*>(question))
        return chooseFile(files);
    if (auto* dialog = qobject_cast<QDialog*>(question))
        return answerDialog(dialog);
    if (auto* menu = qobject_cast<QMenu*>(question); menu && !m_dice.oneIn(5))
        return chooseFromMenu(menu);
    if (m_dice.oneIn(4))
        return pressKeys();
    QWidget* widget = widgetIn(question);
    const QPoint at = pointIn(widget);
    m_hands.drag(widget, at, at + QPoint(1, 0), {}); // A list takes no click until the pointer has moved in it.
    m_hands.release(widget, at, {});
    return "choose in " + nameOfWidget(widget) + QString(" at %1,%2").arg(at.x()).arg(at.y());
}

QString RandomGestures::cancel(QWidget* question) {
    m_hands.then([question = QPointer(question)] {
        if (auto* dialog = qobject_cast<QDialog*>(question))
            dialog->reject();
        else if (question)
            question->close();
    });
    return "cancel " + nameOfWidget(question);
}

QString RandomGestures::answerDialog(QDialog* dialog) {
    const auto* box = dialog->findChild<QDialogButtonBox*>();
    QAbstractButton* button = box ? m_dice.pick(box->buttons()) : nullptr;
    if (button && (qobject_cast<QMessageBox*>(dialog) || m_dice.oneIn(4))) {
        m_hands.click(button, button->rect().center());
        return "click " + nameOfWidget(button);
    }
    return m_dice.oneIn(2) ? "in " + nameOfWidget(dialog) + ' ' + typeText() : useWidget(widgetIn(dialog));
}

QString RandomGestures::chooseFile(QFileDialog* dialog) {
    const QDir folder = m_cage.folder();
    static const QRegularExpression pattern(R"(\*\.\w+)");
    QStringList kinds;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(dialog->nameFilters().join(' ')))
        kinds << match.captured();
    QStringList names = folder.entryList(m_dice.oneIn(5) ? QStringList() : kinds, QDir::Files);
    if (dialog->acceptMode() == QFileDialog::AcceptSave && (names.isEmpty() || !m_dice.oneIn(4)))
        names = QStringList{"new", "新しい", "a b", "missing/new"};
    if (names.isEmpty())
        return cancel(dialog);
    const QString name = m_dice.pick(names);
    m_hands.then([dialog = QPointer(dialog), path = folder.filePath(name)] {
        if (!dialog)
            return;
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
    });
    return "choose the file " + name;
}

QString RandomGestures::chooseFromMenu(QMenu* menu) {
    QList<QAction*> actions = menu->actions();
    actions.removeIf(
        [](const QAction* each) { return !each->isEnabled() || !each->isVisible() || each->isSeparator(); });
    QAction* action = m_dice.pick(actions);
    if (!action)
        return cancel(menu);
    m_hands.then([menu = QPointer(menu), action = QPointer(action)] {
        if (menu && action)
            menu->setActiveAction(action);
    });
    m_hands.press(Qt::Key_Return);
    return "choose \"" + action->text() + '"';
}

} // namespace rb::test
