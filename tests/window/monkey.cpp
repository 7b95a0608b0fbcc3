#include "tests/window/monkey.h"

#include "tests/window/odd_projects.h"

#include <QApplication>
#include <QScopedValueRollback>
#include <QThread>

namespace rb::test {
namespace {

constexpr int mostAnswersInARow = 12;
constexpr int pauseMs = 60; ///< Long enough for the simulator, the twins and the panel to take a turn.

} // namespace

Monkey::Monkey(const QString& projectName, quint32 seed, const QString& again, CommandTally& tally)
    : m_trail("The last deeds on \"" + projectName + "\". To run it again: " + again),
      m_project(oddProject(projectName)), m_cage(tally), m_seed(seed) {
    m_cage.open(m_project);
    m_ticks.setSingleShot(true);
    connect(&m_ticks, &QTimer::timeout, this, &Monkey::tick);
}

QString Monkey::doRandomDeeds(int count) {
    // Some seeds start with things running, since chance alone seldom starts several at once.
    m_dice.reset(m_seed, 0);
    QStringList openers = {"connect", "unlock", "modeSimulate", "runPanel", "transfer"};
    openers.removeIf([this](const QString&) { return m_dice.oneIn(2); });
    return run([&]() -> std::optional<QString> {
        if (!openers.isEmpty())
            return m_gestures.trigger(m_cage.window().findChild<QAction*>(openers.takeFirst()));
        return count-- > 0 ? std::optional(m_gestures.any()) : std::nullopt;
    });
}

QString Monkey::tryEveryCommand() {
    QStringList names;
    for (const QAction* action : actionsOf(m_cage.window()))
        names << CommandTally::nameOf(action);
    names.removeAll(QString());
    return run([&]() -> std::optional<QString> {
        if (m_cage.workspace().project() != m_project)
            m_cage.open(m_project);
        while (!names.isEmpty()) {
            const QString name = names.takeFirst();
            Panes& panes = m_cage.window().panes();
            // The two editors' commands take turns in the menus.
            panes.reveal(name.contains("Screen") ? static_cast<QWidget*>(panes.screens) : panes.ladder);
            for (QAction* action : actionsOf(m_cage.window()))
                if (CommandTally::nameOf(action) == name && action->isEnabled())
                    return m_gestures.trigger(action);
        }
        return std::nullopt;
    });
}

QString Monkey::run(const Plan& plan) {
    m_plan = plan;
    m_ownLoopLevel = QThread::currentThread()->loopLevel() + 1;
    m_ticks.start(0);
    m_loop.exec();
    m_ticks.stop();
    if (m_fault.isEmpty()) {
        m_trail.note("save, load, undo everything and redo it");
        m_fault = m_judge.finalVerdict(m_cage.folder().filePath("last.rungbench"));
    }
    if (!m_fault.isEmpty())
        m_trail.print();
    return m_fault;
}

void Monkey::tick() {
    m_ticks.start(1); // First, since a motion that opens a dialog does not return until a later tick has answered it.
    const int level = QThread::currentThread()->loopLevel();
    // No user gets in while a motion is being handled, unless that has opened something to answer.
    if (level <= m_movingAtLoopLevel || (level > m_ownLoopLevel && !openQuestion()))
        return;
    const QScopedValueRollback moving(m_movingAtLoopLevel, level);
    if (!m_hands.areBusy())
        planDeed();
    if (m_hands.areBusy())
        m_hands.makeNextMotion();
}

void Monkey::planDeed() {
    if (m_fault.isEmpty())
        m_fault = m_judge.verdict();
    if (QWidget* question = openQuestion()) {
        m_dice.reset(m_seed + (++m_answers << 24), m_deeds);
        const bool enough = m_answers > mostAnswersInARow || !m_fault.isEmpty();
        if (m_answers > 10 * mostAnswersInARow)
            qFatal("Cancelling does not end the questions.");
        if (enough) // A transfer stays open until the frame on its line has ended.
            m_ticks.start(pauseMs);
        return m_trail.note("  " + (enough ? m_gestures.cancel(question) : m_gestures.answer(question)));
    }
    m_answers = 0;
    m_dice.reset(m_seed, ++m_deeds);
    m_cage.window().show(); // It may have been told to quit.
    if (!QApplication::activeWindow())
        m_cage.window().activateWindow();
    if (m_dice.oneIn(25)) {
        m_trail.note("wait");
        return m_ticks.start(pauseMs);
    }
    if (const auto deed = m_fault.isEmpty() ? m_plan() : std::nullopt)
        m_trail.note(*deed);
    else
        m_loop.quit();
}

} // namespace rb::test
