#pragma once

#include <algorithm>
#include <variant>
#include <vector>

namespace rb {

/// Another project was opened. It stands for every event below as well.
struct ProjectReplaced {};
struct RungsChanged {
    int first = 0;     ///< The rungs before this one are as they were.
    int keptAtEnd = 0; ///< And so are this many at the end.
};
/// Also the blocks, and the instances that the rungs call: each of them gives names.
struct TagsChanged {};
struct TestsChanged {};
/// The title, the notes, the tick or the target.
struct SettingsChanged {};
struct LinksChanged {};
struct WatchListsChanged {};
struct RecipesChanged {};
struct PanelChanged {};

/// All that one edit did to a project. It comes in one piece, so that no listener sees half of it.
class Change {
public:
    using Event = std::variant<ProjectReplaced, RungsChanged, TagsChanged, TestsChanged, SettingsChanged, LinksChanged,
                               WatchListsChanged, RecipesChanged, PanelChanged>;

    void add(const Event& event) { m_events.push_back(event); }

    /// Whether any of these happened.
    template <typename... Events>
    bool has() const {
        return std::any_of(m_events.begin(), m_events.end(), [](const Event& event) {
            return std::holds_alternative<ProjectReplaced>(event) || (std::holds_alternative<Events>(event) || ...);
        });
    }

    /// Only for a change that has RungsChanged.
    RungsChanged rungs() const {
        for (const Event& event : m_events)
            if (const auto* rungs = std::get_if<RungsChanged>(&event))
                return *rungs;
        return {};
    }
    int firstRung() const { return rungs().first; }

    bool affectsProgram() const { return has<RungsChanged, TagsChanged, SettingsChanged>(); }
    /// Whether a tag or an address may now lead somewhere else.
    bool affectsAddresses() const { return has<TagsChanged, SettingsChanged, LinksChanged>(); }

private:
    std::vector<Event> m_events;
};

} // namespace rb
