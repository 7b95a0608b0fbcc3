#include "monitor/watch_view.h"

#include <QToolBar>

namespace rb {
namespace {

constexpr int flashMs = 500;

} // namespace

WatchView::WatchView(Workspace& workspace)
    : ListView(workspace, &Project::watchLists, tr("Ladder")), m_watch(workspace.watch),
      m_consent(new ConsentAction(this)), m_pacer(this, 250, [this] { m_model->refresh(); }) {
    m_bar->addAction(makeAction(this, {"restart", tr("Reset the extremes"), tr("Forget the lowest and highest values")},
                                [this] { m_watch.resetExtremes(); }));
    addNamed(m_bar, m_consent);
    build(columns());
    connect(&m_watch, &Watch::updated, &m_pacer, &Pacer::ask);
    showList(m_watch.listIndex());
}

void WatchView::addCommand(QAction* action) {
    addNamed(m_bar, action);
}

QList<GridColumn> WatchView::columns() {
    GridColumn value{tr("Value"), 150, [this](int row) { return textOf(row, m_watch.line(row).sample.words); },
                     std::bind_front(&WatchView::writeValue, this)};
    value.needsEnter = true;
    value.extra = [this](int row, int role) -> QVariant {
        if (role == Qt::DisplayRole && referenceOf(row))
            return referenceOf(row)->type.textWithUnit(m_watch.line(row).sample.words);
        const bool flashes =
            role == Qt::BackgroundRole && m_workspace.comms.clock().nowMs() - m_watch.line(row).changedMs < flashMs;
        return flashes ? washOf(Tone::Warning, palette()) : lookOf(m_watch.line(row).sample, role);
    };
    GridColumn state{tr("State"), 140, [this](int row) { return stateOf(row).toString(); }};
    state.extra = [this](int row, int role) -> QVariant {
        if (role == Qt::ForegroundRole)
            return colourOf(toneOf(row));
        const Text& problem = m_watch.line(row).sample.problem;
        return role == Qt::ToolTipRole && !problem.isEmpty() ? plainToolTip(problem.toString()) : QVariant();
    };
    return {value,
            state,
            {tr("Lowest"), 75, [this](int row) { return textOf(row, m_watch.line(row).lowest); }},
            {tr("Highest"), 75, [this](int row) { return textOf(row, m_watch.line(row).highest); }}};
}

Text WatchView::stateOf(int row) const {
    if (!referenceOf(row))
        return referenceOf(row).error();
    return source() ? source()->stateOf(referenceOf(row)->footprint(), m_watch.line(row).sample) : Text();
}

Tone WatchView::toneOf(int row) const {
    if (!referenceOf(row))
        return Tone::Error;
    if (source() && source()->isPending(referenceOf(row)->footprint()))
        return Tone::Warning;
    return m_watch.line(row).sample.isLive() ? Tone::Good : Tone::Muted;
}

Result<void> WatchView::writeValue(int row, const QString& text) {
    return Result<Reference>(referenceOf(row)).and_then([&](const Reference& reference) {
        return reference.type.parse(text).map([&](const Words& words) {
            source()->write(reference.footprint(), words, reportingIn(m_banner, list().items[row].address));
            m_pacer.ask();
        });
    });
}

void WatchView::rebuilt() {
    m_watch.chooseList(listIndex());
    m_consent->follow(source());
}

void WatchView::watch(const QString& name) {
    m_workspace.playback.close();
    const QList<WatchList> lists = m_editor.project().watchLists;
    const auto suits = [this](const WatchList& each) {
        return list().source.isController() ? each == list() : each.source.isController();
    };
    const int index = int(std::find_if(lists.begin(), lists.end(), suits) - lists.begin());
    m_editor.edit(tr("Change watch list"), [&](Project& project) {
        if (index == project.watchLists.size())
            project.watchLists << WatchList{tr("Ladder")};
        if (!project.watchLists[index].items.contains(WatchItem{name}))
            project.watchLists[index].items << WatchItem{name};
    });
    showList(index);
}

} // namespace rb
