#include "app/gui/panel_page.h"

#include "app/gui/mode_frame.h"
#include "ui/floating_banners.h"
#include "ui/style.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QToolBar>

namespace rb {
namespace {

QAction* makeWritesToggle(QObject* parent, Workspace& workspace) {
    return makeToggle(parent,
                      {"unlock", PanelPage::tr("Allow writes"),
                       PanelPage::tr("Let the panel's switches and entries write to the device")},
                      [&workspace](bool on) {
                          if (LinkSession* link = workspace.panel.writingLink())
                              workspace.gate.allow(*link, on);
                      });
}

void refreshWritesToggle(QAction* action, const PanelRunner& panel) {
    const LinkSession* link = panel.writingLink();
    action->setVisible(link && link->isOpen());
    showPermission(action, link && link->writesAllowed(), link && !link->isVirtual());
}

QString lapseNotice(const PanelRunner& panel) {
    const LinkSession* link = panel.writingLink();
    const bool lapsed = panel.isRunning() && link && link->hasPermissionLapsed();
    return lapsed ? link->readOnlyFailure().message.toString() : QString();
}

/// Empty if all has arrived.
QString describeLooseEnds(const PanelRunner::LooseEnds& ends) {
    if (!ends.switchLeftOn.isEmpty())
        return PanelPage::tr("%1 may still be on. If you close now, nothing will turn it off.").arg(ends.switchLeftOn);
    if (!ends.failure.isEmpty())
        return ends.failure.toString();
    return ends.stillWriting ? PanelPage::tr("A write is still on its way. If you close now, it may be lost.")
                             : QString();
}

} // namespace

bool mayEndPanel(PanelRunner& panel, QWidget* parent, const std::function<void()>& again) {
    // The window stays in use during the wait. Someone who has opened a dialog since has turned to something else.
    const std::function<void()> unlessBusy = [again] {
        if (!QApplication::activeModalWidget())
            again();
    };
    const auto ends = panel.prepareToEnd(parent, again ? unlessBusy : nullptr);
    if (!ends)
        return false;
    const QString unfinished = describeLooseEnds(*ends);
    if (unfinished.isEmpty())
        return true;
    QMessageBox question(QMessageBox::Warning, "Rungbench", unfinished, QMessageBox::NoButton, parent);
    question.setTextFormat(Qt::PlainText);
    const QPushButton* close = question.addButton(PanelPage::tr("Close anyway"), QMessageBox::DestructiveRole);
    question.setDefaultButton(question.addButton(PanelPage::tr("Stay open"), QMessageBox::RejectRole));
    question.exec();
    return question.clickedButton() == close;
}

PanelPage::PanelPage(Workspace& workspace)
    : m_workspace(workspace), m_view(new PanelView(workspace.panel.engine())), m_banner(new Banner),
      m_roles(new QComboBox), m_sources(new SourceBox(workspace, false)),
      m_run(makeToggle(
          this, {"play", tr("Run the panel"), tr("Run the screens on the chosen source, or stop them"), Qt::Key_F10},
          [this](bool on) { run(on); })),
      m_fullScreen(makeAction(this, {"full-screen", tr("Full screen"), tr("Run the screens alone; Esc comes back")},
                              [this] {
                                  run(true);
                                  if (m_workspace.panel.isRunning())
                                      (new PanelWindow(m_workspace, this))->fillScreen();
                              })),
      m_writes(makeWritesToggle(this, workspace)) {
    m_run->setObjectName("runPanel");
    m_roles->addItems({tr("A viewer of"), tr("The display on")});
    QToolBar* bar = makeBar(this);
    bar->addAction(m_run);
    addLabelled(bar, tr("Role"), m_roles);
    m_sources->setAccessibleName(tr("Source"));
    bar->addWidget(m_sources);
    bar->addActions({m_fullScreen, m_writes});
    stack(this, {bar, m_view}, m_view);
    floatOver(this, {m_banner});
    setFocusProxy(m_view);
    connect(m_roles, &QComboBox::activated, this, [this](int role) {
        const bool needsLink = PanelRole(role) == PanelRole::Display && m_sources->id().isController();
        store(PanelRole(role), needsLink ? m_workspace.sources.ids().value(1) : m_sources->id());
    });
    connect(m_sources, &SourceBox::chosen, this,
            [this](const DeviceId& id) { store(PanelRole(m_roles->currentIndex()), id); });
    connect(&workspace.panel, &PanelRunner::changed, this, &PanelPage::refresh);
    connect(&workspace.links, &LinkHub::stateChanged, this, &PanelPage::refresh);
    connect(&workspace.board.monitor(), &LinkSession::stateChanged, this, &PanelPage::refresh);
    refresh();
}

void PanelPage::store(PanelRole role, DeviceId source) {
    const bool running = m_workspace.panel.isRunning();
    m_workspace.editor.edit(tr("Change panel"), [&](Project& project) {
        project.panel.role = source.isController() ? PanelRole::Viewer : role;
        project.panel.source = source;
    });
    m_banner->say(Tone::Muted, running && !m_workspace.panel.isRunning()
                                   ? tr("The panel has stopped, as its source has changed.")
                                   : QString());
    refresh();
}

void PanelPage::run(bool on) {
    Result<void> outcome;
    if (on)
        outcome = m_workspace.panel.start();
    else
        m_workspace.panel.stop();
    m_banner->say(Tone::Error, outcome ? QString() : outcome.error().toString());
    refresh();
    if (on)
        Q_EMIT started();
}

void PanelPage::refresh() {
    m_run->setChecked(m_workspace.panel.isRunning());
    m_roles->setCurrentIndex(int(m_workspace.project().panel.role));
    m_sources->setId(m_workspace.project().panel.source);
    refreshWritesToggle(m_writes, m_workspace.panel);
    m_view->setNotice(lapseNotice(m_workspace.panel));
}

PanelWindow::PanelWindow(Workspace& workspace, QWidget* parent)
    : PanelView(workspace.panel.engine(), parent), m_workspace(workspace), m_harm(makeLabel()) {
    setWindowFlag(Qt::Window);
    setAttribute(Qt::WA_DeleteOnClose, parent != nullptr);
    setWindowTitle(workspace.project().title.isEmpty() ? workspace.name() : workspace.project().title);
    m_harm->setParent(this);
    m_harm->setObjectName("harm");
    m_harm->setWordWrap(false);
    m_harm->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_harm->setStyleSheet("background: " + harmColour().name() + "; color: white; padding: 1px 8px");
    connect(&workspace, &Workspace::reachChanged, this, &PanelWindow::refresh);
    refresh();
}

void PanelWindow::refresh() {
    setNotice(lapseNotice(m_workspace.panel));
    m_harm->setText(ModeFrame::harmText(m_workspace));
    m_harm->setVisible(!m_harm->text().isEmpty());
    m_harm->adjustSize();
    m_harm->move(0, height() - m_harm->height());
}

void PanelWindow::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void PanelWindow::fillScreen() {
    setGeometry(screen()->geometry()); // With no window manager, nothing else would.
    showFullScreen();
    setFocus();
}

void PanelWindow::closeEvent(QCloseEvent* event) {
    // Behind a main window the panel runs on.
    event->setAccepted(parentWidget() || mayEndPanel(m_workspace.panel, this, [this] { close(); }));
}

void PanelWindow::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu;
    QAction* writes = makeWritesToggle(&menu, m_workspace);
    refreshWritesToggle(writes, m_workspace.panel);
    menu.addAction(writes);
    const QAction* leave = menu.addAction(icon("close"), tr("Close the panel"));
    if (menu.exec(event->globalPos()) == leave)
        close();
}

void PanelWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_F11 && isFullScreen())
        showMaximized();
    else if (event->key() == Qt::Key_F11)
        showFullScreen();
    // Alone, it may be a machine's only display, which a stray Esc must not end.
    else if ((event->key() == Qt::Key_Escape && parentWidget()) || event->keyCombination() == (Qt::CTRL | Qt::Key_Q))
        close();
}

} // namespace rb
