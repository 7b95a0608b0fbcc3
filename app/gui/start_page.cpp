#include "app/gui/start_page.h"

#include "app/gui/examples.h"
#include "editor/screen/object_painter.h"
#include "ui/look.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace rb {
namespace {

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

QLabel* startHeading(const QString& text) {
    QLabel* label = makeLabel(text);
    label->setStyleSheet("font-weight: bold; font-size: 15px; padding-top: 4px");
    return label;
}

} // namespace

StartPage::StartPage(const QStringList& recent) {
    const Example& first = examples().first();
    auto* picture = new QLabel;
    picture->setPixmap(previewOf(first, 400, devicePixelRatioF()));
    picture->setFrameShape(QFrame::Box);
    auto* run = new QPushButton(icon("play", Qt::white), tr("Run the tank"));
    run->setObjectName("runTank");
    run->setStyleSheet(
        "QPushButton { background: #2f6fb0; color: white; font-weight: bold; border: 2px solid #2f6fb0; padding: 7px } QPushButton:focus, QPushButton:hover { border-color: #0c2f55 }");
    connect(run, &QPushButton::clicked, this, [this, name = first.name] { Q_EMIT runRequested(name); });
    setFocusProxy(run);
    auto *left = new QVBoxLayout, *right = new QVBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{
             startHeading(first.title.toString()), picture, run,
             makeLabel(tr("It needs no hardware. Press Motor ON, and watch the level rise."), Tone::Muted)})
        left->addWidget(widget);
    right->setSpacing(1);
    const auto offer = [&](const QString& iconName, const QString& text, const QString& tip,
                           const std::function<void()>& act) {
        auto* button = new QPushButton(icon(iconName), ' ' + QString(text).replace('&', "&&"));
        button->setFlat(true);
        button->setStyleSheet("QPushButton { text-align: left; padding: 3px }");
        button->setToolTip(plainToolTip(tip));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QPushButton::clicked, this, act);
        right->addWidget(button);
    };
    right->addWidget(startHeading(tr("Begin")));
    offer("new", tr("New project"), {}, [this] { Q_EMIT newRequested(); });
    offer("open", tr("Open or import…"), {}, [this] { Q_EMIT openRequested(); });
    offer("why", tr("The ten-minute tutorial"), {}, [this] { Q_EMIT tutorialRequested(); });
    right->addWidget(startHeading(tr("Examples")));
    for (const Example& example : examples())
        offer("rung", example.title.toString(), example.summary.toString(),
              [this, name = example.name] { Q_EMIT exampleRequested(name); });
    if (!recent.isEmpty())
        right->addWidget(startHeading(tr("Recent files")));
    for (const QString& path : recent.mid(0, 4))
        offer("open", QFileInfo(path).fileName(), QDir::toNativeSeparators(path),
              [this, path] { Q_EMIT fileRequested(path); });
    auto* inside = new QWidget;
    auto* columns = new QHBoxLayout(inside);
    columns->setContentsMargins(24, 8, 24, 8);
    columns->setSpacing(32);
    left->setSpacing(6);
    for (QVBoxLayout* column : {left, right}) {
        column->addStretch();
        columns->addLayout(column, column == right ? 1 : 0);
    }
    setWidget(inside);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
}

} // namespace rb
