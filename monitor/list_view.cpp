#include "monitor/list_view.h"

#include "core/base/spelling.h"
#include "core/devices/ladder_values.h"
#include "ui/empty_hint.h"
#include "ui/floating_banners.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>
#include <QRegularExpression>
#include <QToolBar>
#include <QToolButton>

namespace rb {
namespace {

/// "100-149" and "D0-D9" stand for each address in them, and a table for each of its items.
QStringList addressesIn(const QString& text, const TagIndex& tags) {
    if (QStringList items = itemNames(text, tags); !items.isEmpty())
        return items;
    if (tags.find(text) >= 0)
        return {text};
    static const QRegularExpression range(R"(^(\D*)([1-9][0-9]{0,4}|0) *- *\1?([0-9]{1,5})$)");
    const auto match = range.match(plainSpelling(text));
    QStringList addresses;
    for (int number = match.captured(2).toInt(); match.hasMatch() && number <= match.captured(3).toInt(); ++number)
        addresses << match.captured(1) + QString::number(number);
    return addresses.isEmpty() ? QStringList(text) : addresses;
}

bool isFloat(const Result<Reference>& reference) {
    return reference && reference->type.style().format == ValueFormat::Float;
}

} // namespace

ListView::ListView(Workspace& workspace, QList<WatchList> Project::*lists, QString firstName)
    : m_editor(workspace.editor), m_workspace(workspace), m_bar(makeBar(this)), m_banner(new Banner), m_lists(lists),
      m_firstName(std::move(firstName)), m_names(new QComboBox), m_sources(new SourceBox(workspace, replays())) {
    m_names->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    addLabelled(m_bar, replays() ? tr("List") : tr("Recipe"), m_names);
    m_bar->addAction(
        makeAction(this, {"add", tr("New…"), tr("Add another to the project")}, [this] { askName(true); }));
    m_bar->addAction(
        makeAction(this, {"edit", tr("Rename…"), tr("Give this one another name")}, [this] { askName(false); }));
    m_bar->addAction(makeAction(this, {"delete", tr("Delete"), tr("Delete this one from the project")}, [this] {
        if (m_view->finishEditing() && !all().isEmpty())
            changeLists([this](QList<WatchList>& changed) { changed.removeAt(m_current); });
    }));
    addLabelled(m_bar, tr("Source"), m_sources);
    connect(m_names, &QComboBox::activated, this, &ListView::showList);
    connect(m_sources, &SourceBox::chosen, this,
            [this](const DeviceId& id) { changeList([&](WatchList& changed) { changed.source = id; }); });
}

void ListView::build(const QList<GridColumn>& first, const QList<GridColumn>& last, const QString& emptyHint) {
    GridColumn address{tr("Address or tag"), 115, [this](int row) { return list().items.value(row).address; },
                       std::bind_front(&ListView::setAddress, this), true};
    address.completions = [this] { return valueNames(m_editor.document().tags()); };
    QList<GridColumn> styles = {styleColumn(tr("Format"), 105, "format", formatChoices()),
                                styleColumn(tr("Scale"), 45, "scale"), styleColumn(tr("Unit"), 45, "unit"),
                                styleColumn(tr("Length"), 45, "length"),
                                styleColumn(tr("Word order"), 80, "order", orderChoices())};
    if (replays()) {
        constexpr int afterUnit = 3;
        styles.insert(afterUnit, styleColumn(tr("Decimal places"), 45, "places"));
        m_placesColumn = 1 + int(first.size()) + afterUnit;
    }
    m_model = new GridModel(
        QList{address} + first + styles + last,
        [this] { return int(std::min<qsizetype>(qsizetype(m_references.size()), list().items.size())); },
        tr("Address or tag…"), this);
    m_view = new GridView(m_model);
    m_view->verticalHeader()->hide();
    m_view->setTextElideMode(Qt::ElideMiddle); // Cut at its end, 2.34e-41 would read as 2.34.
    showHintWhenEmpty(m_view, emptyHint, 1);
    addFormatMenu();
    stack(this, {m_bar, m_view}, m_view);
    floatOver(this, {m_banner});
    setFocusProxy(m_view);
    connect(m_view, &GridView::removeRequested, this, [this](const QList<int>& rows) {
        changeList([&](WatchList& changed) { removeRows(changed.items, rows); });
    });
    connect(&m_workspace.playback, &Playback::changed, this, &ListView::rebuild);
    connect(&m_editor.document(), &Document::changed, this, [this](const Change& change) {
        if (!(replays() ? change.has<WatchListsChanged>() : change.has<RecipesChanged>()))
            return;
        m_view->dropEditing();
        showList(change.has<ProjectReplaced>() ? 0 : m_current);
    });
}

/// For many rows at once, in the bar and on a right click.
void ListView::addFormatMenu() {
    auto* menu = new QMenu(tr("Format"), this);
    for (const auto& [keyword, title] : formatChoices())
        menu->addAction(makeAction(
            this, {{}, title.toString(), tr("Show the selected rows in this format")}, [this, keyword = keyword] {
                const QList<int> rows = m_view->finishEditing() ? m_view->selectedRows() : QList<int>();
                if (rows.isEmpty())
                    return m_banner->say(Tone::Muted, tr("Select some rows first."));
                changeList([&](WatchList& changed) {
                    for (const int row : rows) {
                        ValueStyle style = changed.items[row].style;
                        findSetting(valueStyleSettings(), "format")->set(style, keyword).map([&] {
                            restyle(changed, row, style);
                        });
                    }
                });
            }));
    addNamed(m_bar, menu->menuAction());
    static_cast<QToolButton*>(m_bar->widgetForAction(menu->menuAction()))->setPopupMode(QToolButton::InstantPopup);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->addActions(menu->actions());
}

void ListView::restyle(WatchList& changed, int row, const ValueStyle& style) const {
    changed.items[row].value = valueIn(row, style);
    changed.items[row].style = style;
}

const WatchList& ListView::list() const {
    static const WatchList none;
    return m_current < all().size() ? all()[m_current] : none;
}

void ListView::showList(int index) {
    m_view->finishEditing();
    m_current = index;
    rebuild();
}

Result<Reference> ListView::locate(const QString& address, const ValueStyle& style) const {
    const Binding binding{list().source, address, style};
    if (replays())
        return m_workspace.playback.resolve(binding);
    return source() ? m_workspace.sources.addresses().resolve(binding) : fail(deviceIsGone());
}

Result<void> ListView::setAddress(int row, const QString& text) {
    const bool isNew = row >= list().items.size();
    const QStringList addresses =
        isNew ? addressesIn(text.trimmed(), m_editor.document().tags()) : QStringList(text.trimmed());
    for (const QString& address : addresses)
        if (const auto reference = locate(address, list().items.value(row).style); !reference)
            return fail(reference.error());
    changeList([&](WatchList& changed) {
        for (const QString& address : addresses)
            (isNew ? changed.items.emplace_back() : changed.items[row]).address = address;
    });
    // On to the next address of a watch list, or to the value of a recipe's line.
    if (isNew)
        QTimer::singleShot(0, this, [this, row] {
            if (m_view->currentIndex() == m_model->index(row, 0) && !m_view->indexWidget(m_view->currentIndex())) {
                if (replays())
                    m_view->goTo(int(list().items.size()));
                else
                    m_view->goTo(row, 1);
            }
        });
    return {};
}

/// A recipe's "100" would be another value in hex or binary, so there it is converted, or else must be typed again.
QString ListView::valueIn(int row, const ValueStyle& style) const {
    const WatchItem& item = list().items[row];
    const bool sameDigits = style.format == item.style.format ||
                            (style.format != ValueFormat::Hex && style.format != ValueFormat::Hex32 &&
                             style.format != ValueFormat::Binary && style.isText() == item.style.isText());
    if (sameDigits || item.value.isEmpty())
        return item.value;
    const auto words =
        referenceOf(row).and_then([&](const Reference& reference) { return reference.type.parse(item.value); });
    const auto reference = locate(item.address, style);
    return words && reference && !style.isText() && words->size() == reference->footprint().words
               ? reference->type.text(*words)
               : QString();
}

GridColumn ListView::styleColumn(const QString& title, int width, const QString& name, const NamedChoices& choices) {
    const Setting<ValueStyle> setting = name == "places" ? placesSetting() : *findSetting(valueStyleSettings(), name);
    QStringList shown;
    for (const auto& choice : choices)
        shown << choice.second.toString();
    const auto text = [=, this](int row) {
        const ValueStyle& style = list().items[row].style;
        const bool idle = (referenceOf(row) && referenceOf(row)->footprint().isBit()) ||
                          (name == "length" && !style.isText()) ||
                          (name == "order" && style.words() == 1 && !style.isText());
        return idle              ? QString()
               : shown.isEmpty() ? setting.get(style)
                                 : shown[keywordsOf(choices).indexOf(setting.get(style))];
    };
    const auto set = [=, this](int row, const QString& typed) -> Result<void> {
        ValueStyle style = list().items[row].style;
        if (!shown.isEmpty() && typed.isEmpty())
            return {};
        return setting.set(style, shown.isEmpty() ? typed.trimmed() : choices[shown.indexOf(typed)].first).map([&] {
            changeList([&](WatchList& changed) { restyle(changed, row, style); });
        });
    };
    return {title, width, text, set, false, shown};
}

void ListView::changeLists(const std::function<void(QList<WatchList>&)>& change) {
    if (replays() && m_workspace.playback.replay())
        return m_banner->say(Tone::Warning, Text::tr("A recording is being shown. Close it first.").toString());
    m_editor.edit(replays() ? tr("Change watch list") : tr("Change recipe"),
                  [&](Project& project) { change(project.*m_lists); });
}

void ListView::changeList(const std::function<void(WatchList&)>& change) {
    changeLists([&](QList<WatchList>& changed) {
        if (changed.isEmpty())
            changed << WatchList{m_firstName};
        change(changed[m_current]);
    });
}

void ListView::askName(bool isNew) {
    if (!m_view->finishEditing())
        return;
    const QString name = QInputDialog::getText(this, isNew ? tr("New") : tr("Rename"), tr("Name"), QLineEdit::Normal,
                                               isNew ? QString() : list().name)
                             .trimmed();
    if (name.isEmpty() || (!isNew && name == list().name))
        return;
    if (std::any_of(all().begin(), all().end(), [&](const WatchList& each) { return each.name == name; }))
        return m_banner->say(Tone::Error, tr("There is already one called %1. Choose another name.").arg(name));
    if (!isNew)
        return changeList([&](WatchList& changed) { changed.name = name; });
    // Recipes differ in their values, so a new one starts as a copy.
    changeLists([&, fresh = WatchList{name, list().source, replays() ? QList<WatchItem>() : list().items}](
                    QList<WatchList>& changed) { changed << fresh; });
    showList(int(all().size()) - 1);
}

void ListView::rebuild() {
    // A value being typed was meant for what the row showed then, which may be another word now.
    if (const int column = m_view->currentIndex().column(); column >= 0 && m_model->column(column).needsEnter)
        m_view->finishEditing();
    m_current = std::clamp(m_current, 0, std::max(int(all().size()) - 1, 0));
    m_names->clear();
    for (const WatchList& each : all())
        m_names->addItem(each.name);
    m_names->setCurrentIndex(m_current);
    m_sources->setId(list().source);
    m_references.clear();
    for (const WatchItem& item : list().items)
        m_references.push_back(locate(item.address, item.style));
    if (m_placesColumn)
        m_view->setColumnHidden(*m_placesColumn, std::ranges::none_of(m_references, isFloat));
    rebuilt();
    m_model->refresh();
}

} // namespace rb
