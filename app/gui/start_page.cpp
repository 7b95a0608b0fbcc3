#include "app/gui/start_page.h"

#include "app/gui/examples.h"
#include "editor/screen/object_painter.h"
#include "ui/look.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QSettings>

namespace rb {
namespace {

constexpr int tankPictureWidth = 340, widestStartPage = 1080, recentFilesShown = 6;

QPixmap previewOf(const Example& example, int width, double ratio) {
    const PanelDesign panel = loadExample(example.name).value_or(LoadedProject()).project.panel;
    QPixmap picture(QSize(width, width * panel.height / panel.width) * ratio);
    picture.setDevicePixelRatio(ratio);
    QPainter painter(&picture);
    painter.scale(double(width) / panel.width, double(width) / panel.width);
    ObjectPainter objects;
    objects.setLanguage(interfaceLanguage());
    objects.paintSample(painter, panel, panel.screens.value(0));
    return picture;
}

} // namespace

StartPage::StartPage() : m_picture(new QLabel), m_recent(new QVBoxLayout) {
    auto* content = new QWidget;
    content->setMaximumWidth(widestStartPage);
    auto* rows = new QVBoxLayout(content);
    rows->setContentsMargins(20, 16, 20, 12);
    rows->setSpacing(10);
    rows->addWidget(makeHeading(tr("What do you want to do?")));
    rows->addLayout(makeJobs());
    rows->addSpacing(10);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(28);
    columns->addLayout(makeTank());
    columns->addLayout(makeLists(), 1);
    rows->addLayout(columns);
    rows->addStretch();

    auto* inside = new QWidget;
    inside->setAutoFillBackground(true);
    inside->setBackgroundRole(QPalette::Base);
    auto* centred = new QHBoxLayout(inside);
    centred->setContentsMargins({});
    centred->addWidget(content);
    setWidget(inside);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
}

QLayout* StartPage::makeJobs() {
    constexpr int columns = 3;
    auto* grid = new QGridLayout;
    grid->setSpacing(10);
    const auto add = [&](const QString& iconName, const QString& title, const QString& text,
                         const std::function<void()>& act) {
        auto* button = new QCommandLinkButton(title, text);
        button->setObjectName(iconName);
        button->setIcon(icon(iconName, palette().color(QPalette::Link)));
        button->setIconSize({24, 24});
        button->setStyleSheet(
            "QCommandLinkButton { border: 1px solid palette(mid); border-radius: 5px; background: palette(alternate-base) }"
            "QCommandLinkButton:hover, QCommandLinkButton:focus { border-color: palette(link) }");
        connect(button, &QPushButton::clicked, this, act);
        grid->setColumnStretch(grid->count() % columns, 1);
        grid->addWidget(button, grid->count() / columns, grid->count() % columns);
    };
    const auto going = [this](PaneId pane) { return [this, pane] { Q_EMIT paneRequested(pane); }; };
    add("rung", tr("Draw a ladder"), tr("Draw or type it, and try it with no hardware."), going(PaneId::Ladder));
    add("connect", tr("Connect to a display"), tr("Choose a port, find the settings, and see live values."),
        going(PaneId::Guide));
    add("screen", tr("Draw screens"), tr("Make an operator's panel, and run it on this computer."),
        going(PaneId::Screens));
    add("chip", tr("Load a board"), tr("Compile the ladder, transfer it, and watch it run."), going(PaneId::Target));
    add("chart", tr("Watch values"), tr("Watch lists, trends, memory, recipes and backups."), going(PaneId::Watch));
    add("open", tr("Open or import…"), tr("A project, an instruction list, or a program from another tool."),
        [this] { Q_EMIT openRequested(); });
    return grid;
}

QLayout* StartPage::makeTank() {
    const Example& first = examples().first();
    QPushButton* run = makeMainButton("play", tr("Run the tank"));
    run->setObjectName("runTank");
    connect(run, &QPushButton::clicked, this, [this, name = first.name] { Q_EMIT runRequested(name); });
    setFocusProxy(run);
    QLabel* note = makeLabel(tr("It needs no hardware. Press Motor ON, and watch the level rise."), Tone::Muted);
    for (QWidget* widget : {m_picture, note})
        widget->setFixedWidth(tankPictureWidth);
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    for (QWidget* widget : QList<QWidget*>{makeHeading(first.title.toString()), run, m_picture, note})
        column->addWidget(widget);
    column->addStretch();
    return column;
}

QLayout* StartPage::makeLists() {
    auto *offered = new QVBoxLayout, *files = new QVBoxLayout;
    offered->addWidget(makeHeading(tr("Examples")));
    for (const Example& example : examples())
        offer(offered, "rung", example.title.toString(), example.summary.toString(),
              [this, name = example.name] { Q_EMIT exampleRequested(name); });
    offered->addSpacing(12);
    offered->addWidget(makeHeading(tr("Begin")));
    offer(offered, "new", tr("New project"), {}, [this] { Q_EMIT newRequested(); });
    offer(offered, "why", tr("The ten-minute tutorial"), {}, [this] { Q_EMIT tutorialRequested(); });
    files->addWidget(makeHeading(tr("Recent files")));
    files->addLayout(m_recent);

    auto* lists = new QHBoxLayout;
    for (QVBoxLayout* list : {offered, files}) {
        list->setSpacing(4);
        list->addStretch();
        lists->addLayout(list, 1);
    }
    return lists;
}

void StartPage::offer(QLayout* list, const QString& iconName, const QString& text, const QString& tip,
                      const std::function<void()>& act) {
    auto* button = new QPushButton(icon(iconName), ' ' + QString(text).replace('&', "&&"));
    button->setFlat(true);
    button->setStyleSheet(
        "QPushButton { text-align: left; padding: 3px; border: none } QPushButton:hover, QPushButton:focus { color: palette(link); text-decoration: underline }");
    button->setCursor(Qt::PointingHandCursor);
    button->setToolTip(plainToolTip(tip));
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, this, act);
    list->addWidget(button);
}

void StartPage::listRecentFiles() {
    removeWidgets(m_recent);
    const QStringList recent = QSettings().value("recent").toStringList();
    for (const QString& path : recent.mid(0, recentFilesShown))
        offer(m_recent, "open", QFileInfo(path).fileName(), QDir::toNativeSeparators(path),
              [this, path] { Q_EMIT fileRequested(path); });
    if (recent.isEmpty())
        m_recent->addWidget(makeLabel(tr("The files that you open or save are listed here."), Tone::Muted));
}

void StartPage::showEvent(QShowEvent* event) {
    if (m_picture->pixmap().isNull())
        m_picture->setPixmap(previewOf(examples().first(), tankPictureWidth, devicePixelRatioF()));
    listRecentFiles();
    QScrollArea::showEvent(event);
}

} // namespace rb
