#include "editor/blocks/variables_table.h"

#include "core/project/renaming.h"
#include "editor/pages/tag_columns.h"

#include <QHeaderView>
#include <QLabel>
#include <QToolBar>

namespace rb {

VariablesTable::VariablesTable(ProjectEditor& editor)
    : m_editor(editor), m_model(new GridModel(
                            columns(), [this] { return int(variables().size()); }, tr("New variable…"), this)),
      m_view(new GridView(m_model)) {
    m_view->setAccessibleName(tr("Variables"));
    m_view->verticalHeader()->hide();
    QToolBar* bar = makeBar(this);
    bar->addWidget(makeHeading(tr("Variables")));
    const auto add = [&](const ActionSpec& spec, const std::function<void()>& run) {
        bar->addAction(makeAction(this, spec, [this, run] {
            if (finishEditing())
                run();
        }));
    };
    add({"up", tr("Up"), tr("Move the variable up, and so its pin")}, [this] { move(-1); });
    add({"down", tr("Down"), tr("Move the variable down, and so its pin")}, [this] { move(1); });
    add({"delete", tr("Delete"), tr("Delete the selected variables")}, [this] { remove(m_view->selectedRows()); });
    stack(this, {bar, m_view}, m_view);
    connect(m_view, &GridView::removeRequested, this, &VariablesTable::remove);
    setBlock(-1);
}

const QList<Tag>& VariablesTable::variables() const {
    static const QList<Tag> none;
    const QList<FunctionBlock>& blocks = m_editor.project().ladder.blocks;
    return m_block >= 0 && m_block < blocks.size() ? blocks[m_block].variables : none;
}

void VariablesTable::setBlock(int block) {
    if (std::exchange(m_block, block) != block)
        m_view->dropEditing();
    setEnabled(block >= 0);
    m_model->refresh();
}

void VariablesTable::showVariable(int variable) {
    m_view->goTo(variable);
    m_view->setFocus();
}

QList<GridColumn> VariablesTable::columns() {
    using enum Tag::Role;
    const TagTableColumns shared([this](int row) -> const Tag& { return variables()[row]; },
                                 std::bind_front(&VariablesTable::change, this));
    const QStringList roles = {roleName(Input).toString(), roleName(Output).toString(), roleName(Local).toString()};
    const auto setRole = [this, roles](int row, const QString& text) {
        Tag changed = variables()[row];
        changed.role = Tag::Role(int(Input) + std::max<qsizetype>(roles.indexOf(text), 0));
        return change(row, changed);
    };
    const GridColumn role = {.title = tr("Kind"),
                             .width = 90,
                             .text = [this](int row) { return roleName(variables()[row].role).toString(); },
                             .set = setRole,
                             .choices = roles};
    return {{tr("Name"), 150, [this](int row) { return variables()[row].name; },
             std::bind_front(&VariablesTable::setName, this), true},
            role,
            shared.type({"BOOL", "INT", "UINT", "DINT", "REAL", "TIMER", "COUNTER", "INT[8]"}),
            shared.initial(),
            shared.retain(),
            shared.comment()};
}

Result<void> VariablesTable::setName(int row, const QString& text) {
    const QString name = text.trimmed();
    if (auto valid = checkTagName(name); !valid)
        return valid;
    const TagIndex names(m_editor.project().ladder.body(m_block));
    if (names.knows(name) && names.find(name) != row)
        return fail(Text::tr("There is already one called %1. Choose another name.").arg(name));
    if (row < variables().size())
        m_editor.edit(tr("Rename variable"), [&](Project& project) { renameVariable(project, m_block, row, name); });
    else
        m_editor.edit(tr("Add variable"), [&](Project& project) {
            project.ladder.blocks[m_block].variables << Tag{.name = name, .type = "BOOL", .role = Tag::Role::Input};
        });
    return {};
}

Result<void> VariablesTable::change(int row, const Tag& changed) {
    Tag settled = changed;
    // Only a local variable can be a timer, a counter or a table, so choosing such a type says that too.
    if (changed.type != variables()[row].type && !checkDeclaration(changed))
        settled.role = Tag::Role::Local;
    if (auto valid = checkDeclaration(settled); !valid && checkDeclaration(variables()[row]))
        return valid;
    m_editor.edit(tr("Change variable"),
                  [&](Project& project) { project.ladder.blocks[m_block].variables[row] = settled; });
    return {};
}

void VariablesTable::remove(const QList<int>& rows) {
    if (m_block >= 0)
        m_editor.edit(tr("Delete variables"),
                      [&](Project& project) { removeRows(project.ladder.blocks[m_block].variables, rows); });
}

void VariablesTable::move(int by) {
    const int row = m_view->currentRow(), count = int(variables().size());
    if (std::min(row, row + by) < 0 || std::max(row, row + by) >= count)
        return;
    m_editor.edit(tr("Move variable"),
                  [&](Project& project) { project.ladder.blocks[m_block].variables.swapItemsAt(row, row + by); });
    m_view->goTo(row + by);
}

} // namespace rb
