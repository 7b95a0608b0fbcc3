#include "app/gui/work_area.h"

#include "ui/look.h"

#include <QEvent>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

namespace rb {
namespace {

constexpr int wholeShare = 1000, splitterGap = 4;

QSplitter* splitterOf(Qt::Orientation orientation, const QList<QWidget*>& widgets) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(splitterGap);
    splitter->setChildrenCollapsible(false);
    for (QWidget* widget : widgets)
        splitter->addWidget(widget);
    return splitter;
}

QToolButton* headerButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

WorkArea::WorkArea(Room room) : m_room(room), m_pages(new QWidget) {
    for (const Job job : allJobs)
        m_layouts.at(size_t(job)) = JobLayout::load(job, room);
    m_sideBySide =
        makeToggle(this, {"split", tr("Side by side"), tr("Show this pane beside the others, or put it back")},
                   [this](bool) { toggleSideBySide(); });
    for (const Side side : allSides)
        makeArea(side);
    makeSplitters();
    PaneArea* floating = areaAt(Side::Floating);
    floating->setParent(this, Qt::Tool);
    floating->resize(720, 420);
    floating->installEventFilter(this);
}

void WorkArea::makeArea(Side side) {
    PaneArea* area = m_areas.at(size_t(side)) = new PaneArea(side == Side::Centre || side == Side::Beside);
    connect(area, &PaneArea::menuRequested, this, &WorkArea::showMenu);
    connect(area, &PaneArea::tabChosen, this, [this, side](PaneId pane) {
        current().area(side).front = pane;
        arrange();
    });
    if (side == Side::Centre)
        return;
    area->addToHeader(
        headerButton(makeAction(area, {"close", tr("Close"), tr("Close this pane. The View menu opens it again")},
                                [this, side] { closeArea(side); })));
}

void WorkArea::addToCentreHeader(QWidget* widget) {
    areaAt(Side::Centre)->addToHeader(widget);
    QToolButton* button = headerButton(m_sideBySide);
    areaAt(Side::Centre)->addToHeader(button);
    connect(this, &WorkArea::changed, button, [this, button] {
        button->setToolButtonStyle(m_job == Job::Monitor && m_room == Room::Wide && !m_sideBySide->isChecked()
                                       ? Qt::ToolButtonTextBesideIcon
                                       : Qt::ToolButtonIconOnly);
    });
}

void WorkArea::makeSplitters() {
    m_centres = splitterOf(Qt::Horizontal, {areaAt(Side::Centre), areaAt(Side::Beside)});
    stack(m_pages, {m_centres}, m_centres);
    m_middle = splitterOf(Qt::Vertical, {m_pages, areaAt(Side::Bottom)});
    m_rights = splitterOf(Qt::Vertical, {areaAt(Side::Right), areaAt(Side::LowerRight)});
    m_across = splitterOf(Qt::Horizontal, {areaAt(Side::Left), m_middle, m_rights});
    for (const QSplitter* splitter : {m_centres, m_middle, m_rights, m_across})
        connect(splitter, &QSplitter::splitterMoved, this, &WorkArea::noteSizes);
    stack(this, {m_across}, m_across);
}

void WorkArea::add(const Pane& pane) {
    pane.widget->setParent(this);
    pane.widget->hide();
    m_panes.insert(pane.id, pane);
}

PaneId WorkArea::idOf(const QWidget* widget) const {
    const auto found =
        std::find_if(m_panes.begin(), m_panes.end(), [&](const Pane& pane) { return pane.widget == widget; });
    Q_ASSERT(found != m_panes.end());
    return found->id;
}

void WorkArea::setJob(Job job) {
    if (std::exchange(m_job, job) != job)
        m_asked.clear();
    arrange();
    centre()->setFocus();
}

void WorkArea::reveal(PaneId pane) {
    if (const auto home = homeOf(pane); home && !current().sideOf(pane))
        setJob(*home);
    openHere(pane);
}

void WorkArea::openHere(PaneId pane) {
    if (m_job == Job::Start || pane == PaneId::Start)
        setJob(homeOf(pane).value_or(Job::Program));
    if (m_idle.contains(pane))
        m_asked << pane;
    current().put(pane, current().sideOf(pane).value_or(sideFor(pane, m_job, m_room)));
    arrange();
}

void WorkArea::prefer(PaneId pane) {
    if (const auto side = current().sideOf(pane)) {
        current().put(pane, *side);
        arrange();
    }
}

void WorkArea::close(PaneId pane) {
    if (!current().sideOf(pane) || shownAt(Side::Centre) == QList{pane})
        return;
    // A job keeps its own pages, and a pane that comes and goes by itself must be there for the next time.
    if (homeOf(pane) == m_job)
        current().put(pane, sideFor(pane, m_job, m_room));
    else if (!m_asked.remove(pane) || !JobLayout::usual(m_job, m_room).sideOf(pane))
        current().remove(pane);
    arrange();
}

void WorkArea::closeArea(Side side) {
    if (side == Side::Beside)
        toggleSideBySide();
    else if (const auto front = areaAt(side)->front())
        close(*front);
}

void WorkArea::moveTo(PaneId pane, Side side) {
    current().put(pane, side);
    arrange();
}

void WorkArea::toggleSideBySide() {
    const auto front = areaAt(Side::Centre)->front();
    if (!shownAt(Side::Beside).isEmpty())
        current().area(Side::Centre).panes += std::exchange(current().area(Side::Beside).panes, {});
    else if (front && shownAt(Side::Centre).size() > 1)
        current().put(*front, Side::Beside);
    arrange();
}

void WorkArea::showMenu(PaneId pane, QPoint onScreen) {
    const bool mayLeave = shownAt(Side::Centre) != QList{pane};
    QMenu menu;
    for (const auto& [side, title] : {std::pair(Side::Centre, tr("Move to the centre")),
                                      {Side::Beside, tr("Move beside the centre")},
                                      {Side::Left, tr("Move to the left")},
                                      {Side::Right, tr("Move to the right")},
                                      {Side::LowerRight, tr("Move to the lower right")},
                                      {Side::Bottom, tr("Move to the bottom")},
                                      {Side::Floating, tr("Move to a window of its own")}})
        menu.addAction(title, this, [this, pane, side = side] { moveTo(pane, side); })
            ->setEnabled(mayLeave && current().sideOf(pane) != side);
    menu.addSeparator();
    menu.addAction(icon("close"), tr("Close"), this, [this, pane] { close(pane); })
        ->setEnabled(mayLeave && homeOf(pane) != m_job);
    menu.exec(onScreen);
}

bool WorkArea::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Close && event->spontaneous()) {
        for (const PaneId pane : std::exchange(current().area(Side::Floating).panes, {}))
            current().put(pane, sideFor(pane, m_job, m_room));
        arrange();
    }
    return false;
}

void WorkArea::setIdle(const QSet<PaneId>& idle) {
    if (std::exchange(m_idle, idle) == idle)
        return;
    m_asked &= idle;
    arrange();
}

void WorkArea::forgetAsked() {
    m_asked.clear();
    arrange();
}

QList<PaneId> WorkArea::shownAt(Side side) const {
    const JobLayout usual = JobLayout::usual(m_job, m_room);
    const QList<PaneId>& all = current().area(side).panes;
    QList<PaneId> shown = all;
    // A helper goes idle when its page is not in front. As a tab of that page it would hide the page, and so itself.
    const bool hasPage = std::any_of(all.begin(), all.end(), [](PaneId pane) { return homeOf(pane).has_value(); });
    shown.removeIf([&](PaneId pane) {
        return m_idle.contains(pane) && !m_asked.contains(pane) && usual.sideOf(pane) && (!hasPage || homeOf(pane));
    });
    return shown.isEmpty() && side == Side::Centre ? all : shown;
}

bool WorkArea::isInFront(PaneId pane) const {
    return std::any_of(m_areas.begin(), m_areas.end(), [&](const PaneArea* area) { return area->front() == pane; });
}

QWidget* WorkArea::centre() const {
    return m_panes[areaAt(Side::Centre)->front().value_or(PaneId::Ladder)].widget;
}

void WorkArea::arrange() {
    for (const Side side : allSides) {
        const QList<PaneId> shown = shownAt(side);
        QList<Pane> panes;
        for (const PaneId pane : shown)
            panes << m_panes[pane];
        std::optional<PaneId> front = current().area(side).front;
        if (!front || !shown.contains(*front))
            front = shown.isEmpty() ? std::nullopt : std::optional(shown.first());
        areaAt(side)->showPanes(panes, front);
        areaAt(side)->setHidden(shown.isEmpty());
        if (side == Side::Floating && front)
            areaAt(side)->setWindowTitle(m_panes[*front].title);
    }
    m_rights->setHidden(areaAt(Side::Right)->isHidden() && areaAt(Side::LowerRight)->isHidden());
    areaAt(Side::Centre)->setHeaderShown(m_job != Job::Start);
    m_sideBySide->setChecked(!areaAt(Side::Beside)->isHidden());
    m_sideBySide->setEnabled(m_sideBySide->isChecked() || shownAt(Side::Centre).size() > 1);
    applySizes();
    Q_EMIT changed();
}

/// The sides keep their size, and the centre takes the rest, which is always more than half.
void WorkArea::applySizes() {
    const auto pixels = [this](Side side, const QWidget* widget) {
        return widget->isHidden() ? 0 : current().area(side).size;
    };
    const auto gaps = [](int size) { return size > 0 ? size + splitterGap : 0; };
    int left = pixels(Side::Left, areaAt(Side::Left)), right = pixels(Side::Right, m_rights);
    if (const int both = left + right, most = width() * 45 / 100; both > most) {
        left = left * most / both;
        right = right * most / both;
    }
    const int bottom =
        areaAt(Side::Bottom)->isHidden() ? 0 : std::min(current().area(Side::Bottom).size, height() * 3 / 4);
    m_across->setSizes({left, width() - gaps(left) - gaps(right), right});
    m_middle->setSizes({height() - gaps(bottom), bottom});
    // Sizes that add up to more than there is are taken as shares.
    for (const auto& [splitter, side] : {std::pair(m_centres, Side::Beside), {m_rights, Side::LowerRight}}) {
        const int share = std::clamp(current().area(side).size, 1, wholeShare - 1);
        splitter->setSizes({(wholeShare - share) * 10, share * 10});
    }
}

void WorkArea::noteSizes() {
    const auto note = [this](Side side, int size) {
        if (size > 0)
            current().area(side).size = size;
    };
    note(Side::Left, m_across->sizes().first());
    note(Side::Right, m_across->sizes().last());
    note(Side::Bottom, m_middle->sizes().last());
    for (const auto& [splitter, side] : {std::pair(m_centres, Side::Beside), {m_rights, Side::LowerRight}})
        if (const QList<int> sizes = splitter->sizes(); sizes.first() > 0)
            note(side, wholeShare * sizes.last() / (sizes.first() + sizes.last()));
}

void WorkArea::resetLayout() {
    current() = JobLayout::usual(m_job, m_room);
    m_asked.clear();
    arrange();
}

void WorkArea::saveLayouts() const {
    for (const Job job : allJobs) {
        // What is wrong with one project is nothing to start the next with.
        JobLayout saved = m_layouts.at(size_t(job));
        if (saved.sideOf(PaneId::Problems) == Side::Bottom)
            saved.remove(PaneId::Problems);
        saved.save(job, m_room);
    }
}

} // namespace rb
