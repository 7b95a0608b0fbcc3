#include "editor/pages/tags_page.h"

#include "core/formats/tag_table.h"
#include "core/project/renaming.h"
#include "core/project/tag_placing.h"
#include "editor/pages/tag_columns.h"
#include "ui/empty_hint.h"

#include <QLineEdit>
#include <QToolBar>

namespace rb {

TagsPage::TagsPage(ProjectEditor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_filter(new QLineEdit) {
    auto* model = new GridModel(
        columns(), [this] { return int(tags().size()); }, tr("New tag…"), this);
    m_view = new GridView(model, GridView::Order::Sortable);
    showHintWhenEmpty(
        m_view,
        tr("A tag is a name for an input, an output or a word. Type one in the first row, or paste rows from a spreadsheet."),
        1);
    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    QToolBar* bar = makeBar(this);
    bar->addWidget(m_filter);
    bar->addAction(
        makeAction(this, {"delete", tr("Delete"), tr("Delete the selected tags. Their uses keep the operand")}, [this] {
            // An open cell would else be taken into the row that moves up.
            if (m_view->finishEditing())
                remove(m_view->selectedRows());
        }));
    stack(this, {bar, m_view}, m_view);
    setFocusProxy(m_view);
    connect(m_filter, &QLineEdit::textChanged, m_view, &GridView::setFilter);
    connect(m_view, &GridView::removeRequested, this, &TagsPage::remove);
    connect(m_view, &GridView::pasted, this, &TagsPage::takeTable);
    connect(&editor.document(), &Document::changed, this, [model](const Change& change) {
        if (change.has<TagsChanged>())
            model->refresh();
    });
}

QList<GridColumn> TagsPage::columns() {
    const TagTableColumns shared([this](int row) -> const Tag& { return tags()[row]; },
                                 std::bind_front(&TagsPage::change, this));
    return {{tr("Name"), 170, [this](int row) { return tags()[row].name; }, std::bind_front(&TagsPage::setName, this),
             true},
            {tr("Operand"), 90, [this](int row) { return tags()[row].operand; },
             std::bind_front(&TagsPage::setOperand, this)},
            shared.comment(),
            shared.initial(),
            shared.type({"INT", "UINT", "DINT", "REAL", "INT[8]"}),
            shared.retain()};
}

Result<void> TagsPage::setName(int row, const QString& text) {
    const QString name = text.trimmed();
    if (auto valid = checkTagName(name); !valid)
        return valid;
    if (looksLikeOperand(name))
        return fail(
            Text::tr("%1 looks like an operand, and would change what that means. Choose another name.").arg(name));
    if (const int known = m_editor.document().tags().find(name);
        (known >= 0 && known != row) || m_editor.document().tags().instance(name))
        return fail(Text::tr("There is already a tag called %1. Choose another name.").arg(name));
    // A tag called X1 goes on meaning that input, until it is given another operand.
    const Operand relay = nextFree(m_editor.document().checked().taken(), FreeKind::Relay).value_or(Operand());
    const QString free = parseOperand(name).value_or(relay).toString();
    if (row < tags().size())
        m_editor.edit(tr("Rename tag"), [&](Project& project) { renameTag(project, row, name); });
    else
        m_editor.edit(tr("Add tag"), [&](Project& project) { project.ladder.tags << Tag{name, free}; });
    return {};
}

Result<void> TagsPage::setOperand(int row, const QString& text) {
    return parseOperand(text).and_then([&](Operand operand) {
        Tag changed = tags()[row];
        changed.operand = operand.toString();
        return change(row, changed);
    });
}

Result<void> TagsPage::change(int row, Tag changed) {
    const Tag before = tags()[row];
    const auto operand =
        changed.type == before.type ? changed.operand : operandForType(m_editor.project(), row, changed.type);
    if (!operand)
        return fail(operand.error());
    const bool moves = std::exchange(changed.operand, *operand) != *operand;
    // A tag that came with a fault can still be changed on the way to mending it.
    const bool givesValue = changed.initial != before.initial && !changed.initial.isEmpty();
    if (auto valid = checkDeclaration(changed); !valid && (checkDeclaration(before) || givesValue))
        return valid;
    m_editor.edit(tr("Change tag"), [&](Project& project) { project.ladder.tags[row] = changed; });
    if (moves)
        Q_EMIT told(Tone::Muted, tr("%1 moved from %2 to %3, where there is room for the type %4.")
                                     .arg(changed.name, before.operand, changed.operand, changed.type));
    return {};
}

void TagsPage::remove(const QList<int>& rows) {
    m_editor.edit(tr("Delete tags"), [&](Project& project) {
        for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
            // A bare address is an INT, so it cannot stand in for a tag of another type.
            const Tag tag = project.ladder.tags[*row];
            if (const auto operand = parseOperand(tag.operand);
                operand && placeTag(tag).value_or(Named()) == Named{*operand})
                renameTag(project, *row, tag.operand);
            project.ladder.tags.removeAt(*row);
        }
    });
}

void TagsPage::takeTable(const QString& text) {
    const auto incoming = readTagTable(text);
    if (!incoming)
        return Q_EMIT told(Tone::Error, tr("No tags were taken. %1").arg(sentenceOf(incoming.error().first())));
    const qsizetype before = tags().size();
    m_editor.edit(tr("Add tags"), [&](Project& project) { mergeTags(project.ladder.tags, *incoming); });
    Q_EMIT told(
        Tone::Good,
        tr("Tags added: %1. Updated: %2.").arg(tags().size() - before).arg(incoming->size() - tags().size() + before));
}

void TagsPage::showTag(int index) {
    m_filter->clear();
    m_view->goTo(index);
    m_view->setFocus();
}

} // namespace rb
