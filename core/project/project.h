#pragma once

#include "core/devices/link_settings.h"
#include "core/ladder/checker.h"
#include "core/ladder/ladder_test.h"
#include "core/project/watch_list.h"
#include "core/screens/screen.h"
#include "core/targets/target.h"

namespace rb {

/// Everything that a project file holds. Copies are cheap.
struct Project {
    QString title;
    QString notes;
    Ladder ladder;
    QList<LadderTest> tests;
    Target target;
    QList<LinkSettings> links;
    QList<WatchList> watchLists;
    QList<Recipe> recipes;
    PanelDesign panel;

    const LinkSettings* link(const QString& name) const;
    /// The link whose addresses the screens use: the panel's, or else the first.
    LinkSettings panelLink() const { return link(panel.source.link) ? *link(panel.source.link) : links.value(0); }
    bool operator==(const Project&) const = default;
};

/// One empty rung, a link to a virtual display, and a watch list each for that display and for the ladder.
Project emptyProject();

/// The same with an input filter, and ready for Online. An import gets neither, since it must run as it did in its
/// own tool.
Project newProject();

/// Visits every text outside the rungs and the tag table that may name a tag or an operand.
/// Whatever is added to Project and can name a tag is added here, and renaming then covers it.
/// `numberIsWord` says that a bare number there is a word of a display, and not a channel bit.
void forEachOuterReference(Project& project, const std::function<void(QString&, bool numberIsWord)>& visit);

/// As describe(Place), but it can also name a screen and an object.
Text describe(const Place& place, const Project& project);

/// Replaces the link of that name. If it now has just one display, whatever used the link uses that display.
void changeLink(Project& project, const LinkSettings& changed);

/// What the exchange table, the screens, the recipes and the watch lists do with operands, for the checker.
std::vector<Use> outsideUses(const Project& project, const TagIndex& tags);

AddressBook addressBookOf(const Project& project);

/// Checks a whole project afresh.
Checker checkProject(const Project& project);

} // namespace rb
