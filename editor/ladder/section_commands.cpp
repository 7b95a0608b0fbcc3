#include "editor/ladder/section_commands.h"

#include <QInputDialog>

namespace rb {

SectionCommands::SectionCommands(LadderView& view, LadderActions& actions) : QObject(&view), m_view(view) {
    using enum LadderActions::When;
    m_actions = {
        actions.add(Editable, {"section", tr("Start a section here…"), tr("Give this rung and those below it a name")},
                    [this] { askName(m_view.cursor().rung); }),
        actions.add(Editable, {"edit", tr("Rename the section…"), tr("Give the section another name")},
                    withSection([this](const LadderSection& section) { askName(section.first); })),
        actions.add(
            Editable, {"delete", tr("Remove the section's name"), tr("Its rungs stay, and join the section above")},
            withSection([this](const LadderSection& section) { m_view.edits().nameSection(section.first, {}); })),
        actions.add(Editable, {"up", tr("Move the section up"), tr("Run it before the section above")},
                    withSection([this](const LadderSection&) { m_view.edits().moveSection(-1); })),
        actions.add(Editable, {"down", tr("Move the section down"), tr("Run it after the section below")},
                    withSection([this](const LadderSection&) { m_view.edits().moveSection(1); })),
        actions.add(
            Always,
            {"fold", tr("Fold or unfold all sections"), tr("Show only the sections' names, or their rungs again")},
            [this] { foldAll(); })};
    connect(&view, &LadderView::sectionNameRequested, this, &SectionCommands::askName);
}

std::function<void()> SectionCommands::withSection(const std::function<void(const LadderSection&)>& use) {
    return [this, use] {
        const LadderSection section = sectionAround(m_view.document().ladder().rungs, m_view.cursor().rung);
        if (section.first >= 0)
            use(section);
        else
            Q_EMIT told(Tone::Muted, tr("Put the cursor on a rung of a section."));
    };
}

void SectionCommands::askName(int rung) {
    const QString old = m_view.rung(rung).section;
    const QString name = QInputDialog::getText(&m_view, tr("Section"), tr("Name"), QLineEdit::Normal, old).simplified();
    if (name.isEmpty() || name == old || rung > m_view.rungCount())
        return;
    for (const LadderSection& section : sectionsOf(m_view.document().ladder().rungs))
        if (section.name == name)
            return Q_EMIT told(Tone::Error, tr("There is already one called %1. Choose another name.").arg(name));
    m_view.edits().nameSection(rung, name);
}

void SectionCommands::foldAll() {
    QSet<QString> names;
    for (const LadderSection& section : sectionsOf(m_view.document().ladder().rungs))
        names << section.name;
    m_view.setFoldedSections(m_view.foldedSections().contains(names) ? QSet<QString>() : names);
    m_view.scrollToTopOf(0);
}

} // namespace rb
