#include "app/gui/project_tree.h"

#include "editor/screen/screen_canvas.h"
#include "ui/look.h"

#include <QMimeData>
#include <QTimer>

namespace rb {
namespace {

enum TreeBranch { ScreenBranch, TagBranch, RungBranch };

} // namespace

ProjectTree::ProjectTree(const Document& document) : m_document(document) {
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(10);
    setDragDropMode(DragOnly);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Project"));
    for (const auto& [name, title] :
         {std::pair("screen", tr("Screens")), {"tag", tr("Tags")}, {"rung", tr("Ladder")}}) {
        auto* branch = new QTreeWidgetItem(this, {title});
        branch->setIcon(0, icon(name));
        branch->setFlags(Qt::ItemIsEnabled);
        branch->setExpanded(true);
    }
    auto* stale = new QTimer(this);
    stale->setSingleShot(true);
    connect(stale, &QTimer::timeout, this, &ProjectTree::fill);
    connect(&document, &Document::changed, stale, [stale](const Change& change) {
        if (change.has<RungsChanged, TagsChanged, PanelChanged>())
            stale->start(change.has<ProjectReplaced>() ? 50 : 400);
    });
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated})
        connect(this, signal, this, [this](QTreeWidgetItem* item) {
            const int branch = indexOfTopLevelItem(item->parent() ? item->parent() : item),
                      index = item->data(0, Qt::UserRole).toInt();
            Q_EMIT placeRequested(branch == RungBranch  ? Place{.rung = index}
                                  : branch == TagBranch ? Place{.tag = index}
                                                        : Place{.screen = index});
        });
    fill();
}

void ProjectTree::fill() {
    const Project& project = m_document.project();
    std::array<int, 3> counts{};
    // Items are kept and changed, so that the view stays where it was scrolled to.
    const auto put = [&](TreeBranch branch, int index, const QString& text, const QString& tip) {
        QTreeWidgetItem* item = topLevelItem(branch)->child(counts.at(branch)++);
        item = item ? item : new QTreeWidgetItem(topLevelItem(branch));
        if (item->text(0) != text || branch == TagBranch)
            item->setToolTip(0, plainToolTip(tip));
        item->setText(0, text);
        item->setData(0, Qt::UserRole, index);
        item->setFlags(item->flags().setFlag(Qt::ItemIsDragEnabled, branch == TagBranch));
    };
    for (int index = 0; index < project.panel.screens.size(); ++index) {
        const Screen& screen = project.panel.screens[index];
        put(ScreenBranch, index, (screen.isWindow ? "▫" : "") + QString::number(screen.number) + "  " + screen.name,
            screen.title().toString());
    }
    for (int index = 0; index < project.ladder.tags.size(); ++index)
        put(TagBranch, index, project.ladder.tags[index].name,
            project.ladder.tags[index].operand + "  " + project.ladder.tags[index].comment);
    for (int index = 0; index < project.ladder.rungs.size(); ++index)
        if (const QString& comment = project.ladder.rungs[index].comment; !comment.isEmpty())
            put(RungBranch, index, QString::number(index + 1) + "  " + comment.section('\n', 0, 0), comment);
    for (int branch = 0; branch < topLevelItemCount(); ++branch)
        while (topLevelItem(branch)->childCount() > counts.at(branch))
            delete topLevelItem(branch)->takeChild(topLevelItem(branch)->childCount() - 1);
}

QMimeData* ProjectTree::mimeData(const QList<QTreeWidgetItem*>& items) const {
    auto* data = new QMimeData;
    if (!items.isEmpty())
        data->setData(tagMimeType, items.first()->text(0).toUtf8());
    return data;
}

} // namespace rb
