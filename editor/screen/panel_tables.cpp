#include "editor/screen/panel_tables.h"

#include "core/base/language.h"
#include "core/ladder/argument.h"
#include "core/screens/screen_check.h"
#include "ui/empty_hint.h"
#include "ui/look.h"

#include <QAction>
#include <QHeaderView>
#include <QLabel>
#include <QToolBar>

namespace rb {

GridView* makeAlarmTable(ProjectEditor& editor) {
    const auto alarms = [&editor]() -> const QList<Alarm>& { return editor.project().panel.alarms; };
    const auto change = [&editor](const std::function<void(QList<Alarm>&)>& how) {
        editor.edit(Text::tr("Change alarms").toString(), [&](Project& project) { how(project.panel.alarms); });
    };
    QList<GridColumn> columns = {
        {Text::tr("While this bit is on").toString(),
         170,
         [alarms](int row) { return alarms()[row].bit; },
         [&editor, change](int row, const QString& text) {
             return checkBinding(addressBookOf(editor.project()),
                                 bindingOf(Alarm{text.trimmed()}, editor.project().panel.source), false)
                 .map([&] { change([&](QList<Alarm>& changed) { itemOrNew(changed, row).bit = text.trimmed(); }); });
         },
         true,
         {},
         [&editor] { return namesFitting(Param::Bit, editor.document().tags()); }}};
    for (int language = 0; language < LocalText::count; ++language)
        columns << GridColumn{
            languages()[language].nativeName, 220, [=](int row) { return alarms()[row].message.texts.at(language); },
            [=](int row, const QString& text) {
                change([&](QList<Alarm>& changed) { changed[row].message.texts.at(language) = text; });
                return Result<void>();
            }};
    auto* model = new GridModel(
        columns, [alarms] { return int(alarms().size()); }, Text::tr("New alarm…").toString(), nullptr);
    auto* view = new GridView(model);
    model->setParent(view);
    showHintWhenEmpty(
        view,
        Text::tr(
            "An alarm is a bit and a message. For a limit, let a rung turn the bit on: LD > D0 #200, OUT M0. Then put an alarm list on a screen, where a touch acknowledges it.")
            .toString(),
        1);
    QObject::connect(view, &GridView::removeRequested, view, [change](const QList<int>& rows) {
        change([&](QList<Alarm>& changed) { removeRows(changed, rows); });
    });
    QObject::connect(&editor.document(), &Document::changed, model, &GridModel::refresh);
    return view;
}

TextsTable::TextsTable(ProjectEditor& editor)
    : m_editor(editor),
      m_onlyMissing(makeToggle(this, {"warning", tr("Only incomplete"), tr("Show only the texts that lack a language")},
                               [this](bool) { collect(); })),
      m_count(new QLabel) {
    QList<GridColumn> columns = {
        {tr("Place"), 260, [this](int row) { return describe(m_texts[row].place, m_editor.project()).toString(); }}};
    for (int language = 0; language < LocalText::count; ++language)
        columns << languageColumn(language);
    m_model = new GridModel(
        columns, [this] { return int(m_texts.size()); }, {}, this);
    auto* view = new GridView(m_model);
    view->verticalHeader()->hide();
    QToolBar* bar = makeBar(this);
    bar->addAction(m_onlyMissing);
    m_count->setContentsMargins(10, 0, 0, 0);
    bar->addWidget(m_count);
    stack(this, {bar, view}, view);
    connect(view, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (index.column() == 0)
            Q_EMIT placeRequested(m_texts.at(index.row()).place);
    });
    connect(&editor.document(), &Document::changed, this, [this](const Change& change) {
        if (change.has<PanelChanged>())
            collect();
    });
    collect();
}

GridColumn TextsTable::languageColumn(int language) {
    GridColumn column{languages()[language].nativeName, 200,
                      [=, this](int row) { return m_texts[row].text.texts.at(language); },
                      [=, this](int row, const QString& text) {
                          m_editor.edit(tr("Change text"), [&](Project& project) {
                              textAt(project.panel, m_texts[row]).texts.at(language) = text;
                          });
                          return Result<void>();
                      }};
    column.extra = [=, this](int row, int role) -> QVariant {
        if (!m_texts[row].text.texts.at(language).isEmpty())
            return {};
        return role == Qt::DisplayRole      ? QVariant(tr("(missing)"))
               : role == Qt::BackgroundRole ? washOf(Tone::Warning, palette())
                                            : QVariant();
    };
    return column;
}

void TextsTable::collect() {
    const auto missing = [](const PanelText& each) {
        return int(std::count(each.text.texts.begin(), each.text.texts.end(), QString()));
    };
    m_texts = textsOf(m_editor.project().panel);
    m_count->setText(
        tr("Missing: %1").arg(std::transform_reduce(m_texts.cbegin(), m_texts.cend(), 0, std::plus(), missing)));
    m_texts.removeIf([&](const PanelText& each) { return m_onlyMissing->isChecked() && missing(each) == 0; });
    m_model->refresh();
}

} // namespace rb
