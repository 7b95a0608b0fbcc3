#include "monitor/sources/display_controls.h"

namespace rb {

void writeInOrder(DataSource& source, const WriteSteps& steps,
                  const std::function<void(const Result<void>&, int)>& done, const std::function<bool()>& proceed,
                  int first) {
    if (first == steps.size())
        return done({}, first);
    if (proceed && !proceed())
        return done(fail(Text::tr("Cancelled.")), first);
    source.write(steps[first].first, steps[first].second, [=, &source](const Result<void>& outcome) {
        outcome ? writeInOrder(source, steps, done, proceed, first + 1) : done(outcome, first);
    });
}

WriteSteps screenSteps(const Profile& profile, int screen) {
    if (profile.isGv() && profile.settings().readArea < 0)
        return {};
    return {{{profile.isGv() ? profile.settings().readArea + gvWord::screen : gpWord::screen}, {quint16(screen)}}};
}

WriteSteps windowSteps(const Profile& profile, int window) {
    if (!profile.isGp3000())
        return {};
    const WriteSteps hide = {{{gpWord::window, 0}, {0}}};
    return window == 0 ? hide
                       : hide + WriteSteps{{{gpWord::window + 1}, {quint16(window)}}, {{gpWord::window, 0}, {1}}};
}

WriteSteps clockSteps(const Profile& profile, const QDateTime& time) {
    const QDate date = time.date();
    const bool bcd = profile.isGv() || profile.isGp3000();
    Words fields;
    // Inferred: a GV counts the days of the week from Sunday.
    for (const int field : {date.year() % 100, date.month(), date.day(), time.time().hour(), time.time().minute(),
                            time.time().second(), date.dayOfWeek() % 7})
        fields << quint16(bcd ? field / 10 * 16 + field % 10 : field);
    const LinkSettings& link = profile.settings();
    if (profile.isGv() && (link.readArea < 0 || link.calendarArea < 0))
        return {};
    if (const Spot take{link.readArea + gvWord::command, gvWord::takeCalendarBit}; profile.isGv())
        return {{take, {0}}, {{link.calendarArea, -1, 7}, fields}, {take, {1}}};
    const WriteSteps set = {{{gpWord::clock, -1, 5}, fields.first(5)}};
    const Spot takeDate{gpWord::setClock, 0}, takeTime{gpWord::setClock, 1};
    return profile.isGp3000()
               ? set
               : WriteSteps{{takeDate, {0}}, {takeTime, {0}}} + set + WriteSteps{{takeDate, {1}}, {takeTime, {1}}};
}

} // namespace rb
