#include "monitor/sources_view.h"

#include "ui/look.h"

#include <QHeaderView>
#include <QLabel>

namespace rb {

SourcesView::SourcesView(Workspace& workspace, const QList<QAction*>& linkActions)
    : m_workspace(workspace), m_link(makeLabel()), m_pacer(this, 500, [this] {
          m_ids = m_workspace.sources.ids();
          m_model->refresh();
      }) {
    GridColumn name{tr("Source"), 125, [this](int row) {
                        return m_ids[row].isController() ? tr("Ladder") : nameOf(m_ids[row]).toString();
                    }};
    name.extra = [this, on = icon("lamp-on", colourOf(Tone::Good)),
                  off = icon("lamp-off", colourOf(Tone::Muted))](int row, int role) {
        return role == Qt::DecorationRole ? QVariant(isLive(m_ids[row]) ? on : off) : QVariant();
    };
    m_ids = workspace.sources.ids();
    m_model = new GridModel(
        {name, {tr("State"), 100, [this](int row) { return stateOf(m_ids[row]); }}},
        [this] { return int(m_ids.size()); }, {}, this);
    auto* view = new GridView(m_model);
    view->verticalHeader()->hide();
    view->setShowGrid(false);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_link->setContentsMargins(8, 4, 8, 0);
    stack(this, {view, m_link, makeButtonGrid(linkActions, 2)}, view);

    const auto choose = [this](int row) { Q_EMIT chosen(DeviceId(m_ids.value(row))); };
    connect(view, &GridView::rowActivated, this, choose);
    connect(view, &QTableView::clicked, this, [choose](const QModelIndex& index) { choose(index.row()); });
    connect(&workspace, &Workspace::modeChanged, &m_pacer, &Pacer::ask);
}

void SourcesView::setLink(const LinkSession* link) {
    m_link->setText(link ? tr("Link: %1").arg(link->settings().name)
                         : tr("This project has no link. Add one in the Link job."));
    m_pacer.ask();
}

bool SourcesView::isLive(const DeviceId& device) const {
    const Source* source = m_workspace.sources.live(device);
    return source && source->trouble().isEmpty();
}

QString SourcesView::stateOf(const DeviceId& device) const {
    const Source* source = m_workspace.sources.live(device);
    if (!source)
        return {};
    if (device.isController() && m_workspace.mode() != Workspace::Mode::Online)
        return m_workspace.mode() == Workspace::Mode::Simulate ? tr("simulated") : tr("not running");
    const LinkSession* link =
        device.isController() ? &m_workspace.board.monitor() : m_workspace.links.session(device.link);
    if (!link || !link->isOpen())
        return tr("not connected");
    if (!source->trouble().isEmpty())
        return source->trouble().toString();
    return link->writesAllowed() ? tr("connected") : tr("connected, read-only");
}

} // namespace rb
