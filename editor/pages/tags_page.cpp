#include "editor/pages/tags_page.h"

#include "core/formats/tag_table.h"
#include "core/project/renaming.h"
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
    const auto field = [this](QString Tag::*member) { return [this, member](int row) { return tags()[row].*member; }; };
    const auto setComment = [this](int row, const QString& text) {
        m_editor.edit(tr("Change tag"), [&](Project& project) { project.ladder.tags[row].comment = text; });
        return Result<void>();
    };
    return {{tr("Name"), 190, field(&Tag::name), std::bind_front(&TagsPage::setName, this), true},
            {tr("Operand"), 120, field(&Tag::operand), std::bind_front(&TagsPage::setOperand, this)},
            {tr("Comment"), 370, field(&Tag::comment), setComment},
            {tr("Initial value"), 90, field(&Tag::initial), std::bind_front(&TagsPage::setInitial, this)}};
}

Result<void> TagsPage::setName(int row, const QString& text) {
    const QString name = text.trimmed();
    if (auto valid = checkTagName(name); !valid)
        return valid;
    if (looksLikeOperand(name))
        return fail(
            Text::tr("%1 looks like an operand, and would change what that means. Choose another name.").arg(name));
    if (const int known = m_editor.document().tags().find(name); known >= 0 && known != row)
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
    return parseOperand(text).map([&](Operand operand) {
        m_editor.edit(tr("Change tag"),
                      [&](Project& project) { project.ladder.tags[row].operand = operand.toString(); });
    });
}

Result<void> TagsPage::setInitial(int row, const QString& text) {
    const QString initial = plainSpelling(text).trimmed();
    const auto valid = parseOperand(tags()[row].operand).and_then([&](Operand operand) {
        return operand.isWritable()
                   ? parseValueFor(operand, initial)
                   : fail(Text::tr("%1 cannot have an initial value, because it cannot be written. Remove the value.")
                              .arg(tags()[row].name));
    });
    if (!valid && !initial.isEmpty())
        return fail(valid.error());
    m_editor.edit(tr("Change tag"), [&](Project& project) { project.ladder.tags[row].initial = initial; });
    return {};
}

void TagsPage::remove(const QList<int>& rows) {
    m_editor.edit(tr("Delete tags"), [&](Project& project) {
        for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
            if (const QString operand = project.ladder.tags[*row].operand; parseOperand(operand))
                renameTag(project, *row, operand);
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
