#include "app/gui/project_tree.h"

#include "editor/pages/tag_mime.h"
#include "ui/look.h"

#include <QMenu>
#include <QMimeData>
#include <QTimer>

namespace rb {
namespace {

enum TreeBranch { RungBranch, ScreenBranch, BlockBranch, TagBranch };
enum class TreeItem { Hint, Section, Rung, Screen, Tag, NewTag, Block, Variable };
constexpr int indexRole = Qt::UserRole, kindRole = Qt::UserRole + 1;

TreeItem kindOfItem(const QTreeWidgetItem* item) {
    return item ? TreeItem(item->data(0, kindRole).toInt()) : TreeItem::Hint;
}

/// Gives an item its children anew. Those that it has are kept and changed, so that the view stays where it was
/// scrolled to.
class ChildFiller {
public:
    explicit ChildFiller(QTreeWidgetItem* parent) : m_parent(parent) {}
    ~ChildFiller() {
        while (m_parent->childCount() > m_count)
            delete m_parent->takeChild(m_parent->childCount() - 1);
    }
    Q_DISABLE_COPY_MOVE(ChildFiller)

    QTreeWidgetItem* put(TreeItem kind, int index, const QString& text, const QString& tip) {
        QTreeWidgetItem* item =
            m_count < m_parent->childCount() ? m_parent->child(m_count) : new QTreeWidgetItem(m_parent);
        ++m_count;
        if (item->text(0) != text || kind >= TreeItem::Tag)
            item->setToolTip(0, plainToolTip(tip));
        item->setText(0, text);
        item->setData(0, indexRole, index);
        if (kindOfItem(item) != kind || kind == TreeItem::Hint) {
            qDeleteAll(item->takeChildren());
            item->setData(0, kindRole, int(kind));
            item->setChildIndicatorPolicy(kind == TreeItem::Section || kind == TreeItem::Block
                                              ? QTreeWidgetItem::ShowIndicator
                                              : QTreeWidgetItem::DontShowIndicator);
            const bool hasIcon = kind == TreeItem::Section || kind == TreeItem::NewTag;
            item->setIcon(0, hasIcon ? icon(kind == TreeItem::Section ? "section" : "add") : QIcon());
            item->setFlags(kind == TreeItem::Hint ? Qt::ItemFlags() : Qt::ItemIsEnabled | Qt::ItemIsSelectable);
            item->setFlags(
                item->flags().setFlag(Qt::ItemIsDragEnabled, kind == TreeItem::Tag || kind == TreeItem::Variable));
        }
        return item;
    }

    void hintIfEmpty(const QString& text, const QString& tip) {
        if (m_count == 0)
            put(TreeItem::Hint, 0, text, tip);
    }

private:
    QTreeWidgetItem* m_parent;
    int m_count = 0;
};

} // namespace

ProjectTree::ProjectTree(const Document& document) : m_document(document) {
    setHeaderHidden(true);
    setFrameShape(NoFrame);
    setUniformRowHeights(true);
    setIndentation(12);
    setDragDropMode(DragOnly);
    setExpandsOnDoubleClick(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Project"));
    for (const auto& [name, title] :
         {std::pair("rung", tr("Ladder")), {"screen", tr("Screens")}, {"block", tr("Blocks")}, {"tag", tr("Tags")}}) {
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
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) { go(item, false); });
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) { go(item, true); });
    fill();
}

void ProjectTree::followLadder(LadderView& view, const QList<QAction*>& sectionActions) {
    m_ladder = &view;
    connect(&view, &LadderView::foldsChanged, this, &ProjectTree::showFolds);
    connect(&view.scope(), &LadderScope::changed, this, [this](const Change& change) {
        if (change.has<ProjectReplaced>())
            showOpenBlock();
    });
    for (const auto signal : {&QTreeWidget::itemExpanded, &QTreeWidget::itemCollapsed})
        connect(this, signal, &view, [&view](const QTreeWidgetItem* item) {
            if (kindOfItem(item) == TreeItem::Section && view.scope().block() < 0)
                view.setFolded(item->text(0), !item->isExpanded());
        });
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this, [this, sectionActions](QPoint point) {
        const QTreeWidgetItem* item = itemAt(point);
        QMenu menu;
        if (kindOfItem(item) == TreeItem::Section) {
            go(item, false);
            menu.addActions(sectionActions);
        } else if (kindOfItem(item) == TreeItem::Tag) {
            menu.addAction(icon("edit"), tr("Edit or rename…"), this,
                           [this, tag = item->data(0, indexRole).toInt()] { Q_EMIT placeRequested({.tag = tag}); });
        }
        if (!menu.isEmpty())
            menu.exec(viewport()->mapToGlobal(point));
    });
    showFolds();
}

void ProjectTree::showBranchesFor(Job job) {
    topLevelItem(RungBranch)->setHidden(job == Job::Screens);
    topLevelItem(ScreenBranch)->setHidden(job == Job::Program);
    topLevelItem(BlockBranch)->setHidden(job == Job::Screens || m_document.ladder().blocks.isEmpty());
    m_job = job;
}

void ProjectTree::go(const QTreeWidgetItem* item, bool activated) {
    const int index = item->data(0, indexRole).toInt();
    switch (kindOfItem(item)) {
    case TreeItem::Hint:
        if (item == topLevelItem(RungBranch) && m_ladder && m_ladder->scope().block() >= 0)
            Q_EMIT placeRequested({.rung = 0});
        break;
    case TreeItem::Block: Q_EMIT placeRequested({.rung = 0, .block = index}); break;
    case TreeItem::Variable:
        if (activated)
            Q_EMIT placeRequested({.tag = index, .block = item->parent()->data(0, indexRole).toInt()});
        break;
    case TreeItem::Section:
    case TreeItem::Rung:
        Q_EMIT placeRequested({.rung = index});
        if (m_ladder)
            m_ladder->scrollToTopOf(index);
        break;
    case TreeItem::Screen: Q_EMIT placeRequested({.screen = index}); break;
    case TreeItem::NewTag: Q_EMIT placeRequested({.tag = int(m_document.ladder().tags.size())}); break;
    case TreeItem::Tag:
        if (activated)
            Q_EMIT placeRequested({.tag = index});
        break;
    }
}

void ProjectTree::fill() {
    const Project& project = m_document.project();
    fillLadder();
    fillBlocks();
    ChildFiller screens(topLevelItem(ScreenBranch)), tags(topLevelItem(TagBranch));
    for (int index = 0; index < project.panel.screens.size(); ++index) {
        const Screen& screen = project.panel.screens[index];
        screens.put(TreeItem::Screen, index,
                    (screen.isWindow ? "▫" : "") + QString::number(screen.number) + "  " + screen.name,
                    screen.title().toString());
    }
    screens.hintIfEmpty(tr("None yet"), tr("Put an object on the screen."));
    for (int index = 0; index < project.ladder.tags.size(); ++index) {
        const Tag& tag = project.ladder.tags[index];
        tags.put(TreeItem::Tag, index, tag.name, summaryOf(tag));
    }
    tags.put(TreeItem::NewTag, int(project.ladder.tags.size()), tr("New tag…"),
             tr("Type a name on the ladder, or on the Tags page. Then drag it from here."));
    showFolds();
}

void ProjectTree::fillLadder() {
    const QList<Rung>& rungs = m_document.ladder().rungs;
    ChildFiller ladder(topLevelItem(RungBranch));
    std::optional<ChildFiller> section;
    for (int index = 0; index < rungs.size(); ++index) {
        const Rung& rung = rungs[index];
        if (!rung.section.isEmpty())
            section.emplace(ladder.put(TreeItem::Section, index, rung.section, rung.section));
        if (!rung.comment.isEmpty())
            (section ? *section : ladder)
                .put(TreeItem::Rung, index, QString::number(index + 1) + "  " + rung.comment.section('\n', 0, 0),
                     rung.comment);
    }
    ladder.hintIfEmpty(tr("No sections"), tr("Sections, and rungs that have a comment, are listed here."));
}

void ProjectTree::fillBlocks() {
    const QList<FunctionBlock>& blocks = m_document.ladder().blocks;
    {
        ChildFiller branch(topLevelItem(BlockBranch));
        for (int index = 0; index < blocks.size(); ++index) {
            ChildFiller variables(branch.put(TreeItem::Block, index, blocks[index].name, blocks[index].help));
            for (int variable = 0; variable < blocks[index].variables.size(); ++variable)
                variables.put(TreeItem::Variable, variable, blocks[index].variables[variable].name,
                              summaryOf(blocks[index].variables[variable]));
        }
    }
    topLevelItem(BlockBranch)->setHidden(m_job == Job::Screens || blocks.isEmpty());
    showOpenBlock();
}

/// Its variables can then be dragged onto its rungs.
void ProjectTree::showOpenBlock() {
    const QTreeWidgetItem* branch = topLevelItem(BlockBranch);
    for (int index = 0; index < branch->childCount(); ++index) {
        const bool isOpen = m_ladder && m_ladder->scope().block() == index;
        QFont font = this->font();
        font.setBold(isOpen);
        branch->child(index)->setFont(0, font);
        branch->child(index)->setExpanded(isOpen);
    }
}

void ProjectTree::showFolds() {
    const QSignalBlocker quiet(this);
    const QTreeWidgetItem* branch = topLevelItem(RungBranch);
    for (int index = 0; m_ladder && m_ladder->scope().block() < 0 && index < branch->childCount(); ++index)
        if (QTreeWidgetItem* item = branch->child(index); kindOfItem(item) == TreeItem::Section)
            item->setExpanded(!m_ladder->foldedSections().contains(item->text(0)));
}

QMimeData* ProjectTree::mimeData(const QList<QTreeWidgetItem*>& items) const {
    auto* data = new QMimeData;
    if (!items.isEmpty())
        data->setData(tagMimeType, items.first()->text(0).toUtf8());
    return data;
}

} // namespace rb
