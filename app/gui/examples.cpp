#include "app/gui/examples.h"

#include "core/formats/remarks.h"

namespace rb {

const QList<Example>& examples() {
    static const QList<Example> all = {
        {"tank", Text::tr("Sedimentation tank"),
         Text::tr("Screens, alarms, a trend and a ladder that answers a GP's switches")},
        {"oven", Text::tr("Oven on a GV"), Text::tr("A temperature loop with a keypad and recipes")},
        {"motor", Text::tr("Motor with seal-in"), Text::tr("The smallest ladder, for a first edit")},
        {"traffic-light", Text::tr("Traffic light with tests"), Text::tr("Timers, and ladder tests that check them")}};
    return all;
}

Outcome<LoadedProject> loadExample(const QString& name) {
    return openBuiltInProject(":/examples", name);
}

} // namespace rb
