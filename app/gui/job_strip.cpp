#include "app/gui/job_strip.h"

#include "ui/look.h"

#include <QLayout>
#include <QToolButton>

namespace rb {

JobStrip::JobStrip(WorkArea& work) {
    constexpr int buttonWidth = 60, buttonHeight = 51;
    setObjectName("jobs");
    setMovable(false);
    setOrientation(Qt::Vertical);
    setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    setIconSize({24, 24});
    layout()->setContentsMargins(3, 3, 0, 3);
    layout()->setSpacing(3);
    QFont small = font();
    small.setPixelSize(11);

    const std::array<ActionSpec, allJobs.size()> specs = {
        {{"home", tr("Start page"), tr("Show the examples and the recent files"), Qt::ALT | Qt::Key_Home},
         {"rung", tr("Program"), tr("Draw, simulate and test the ladder"), Qt::CTRL | Qt::Key_1},
         {"screen", tr("Screens"), tr("Draw the operator's screens, and run them"), Qt::CTRL | Qt::Key_2},
         {"chart", tr("Monitor"), tr("Watch and change the values of a display or the ladder"), Qt::CTRL | Qt::Key_3},
         {"connect", tr("Link"), tr("Set up the link to a display, and see its traffic"), Qt::CTRL | Qt::Key_4},
         {"chip", tr("Board"), tr("Choose the board, and load the firmware into it"), Qt::CTRL | Qt::Key_5}}};
    for (const Job job : allJobs) {
        QAction* action = makeToggle(this, specs.at(size_t(job)), [&work, job](bool) { work.setJob(job); });
        action->setObjectName(QString("job%1").arg(int(job)));
        connect(&work, &WorkArea::changed, action, [&work, action, job] { action->setChecked(work.job() == job); });
        action->setChecked(work.job() == job);
        addAction(action);
        widgetForAction(action)->setFont(small);
        widgetForAction(action)->setFixedSize(buttonWidth, buttonHeight);
    }
    actions().first()->setIconText(tr("Home"));
}

} // namespace rb
