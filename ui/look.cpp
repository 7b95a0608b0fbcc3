#include "ui/look.h"

#include "ui/style.h"

#include <QApplication>
#include <QFile>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QSvgRenderer>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace rb {

QIcon icon(const QString& name, const QColor& colour) {
    static QHash<QString, QImage> drawn;
    const QString ink = (colour.isValid() ? colour : QApplication::palette().color(QPalette::WindowText)).name();
    QIcon result;
    for (const int size : {16, 24, 36, 48}) {
        QImage& image = drawn[name + ink + QString::number(size)];
        if (QFile file(":/icons/" + name + ".svg"); image.isNull() && file.open(QIODevice::ReadOnly)) {
            image = QImage(size, size, QImage::Format_ARGB32_Premultiplied);
            image.fill(Qt::transparent);
            QPainter painter(&image);
            QSvgRenderer(file.readAll().replace("currentColor", ink.toLatin1())).render(&painter);
        }
        QImage faded(image.size(), QImage::Format_ARGB32_Premultiplied);
        faded.fill(Qt::transparent);
        QPainter fader(&faded);
        fader.setOpacity(0.3);
        fader.drawImage(0, 0, image);
        fader.end();
        result.addPixmap(QPixmap::fromImage(image));
        result.addPixmap(QPixmap::fromImage(faded), QIcon::Disabled);
    }
    return result;
}

QIcon iconOf(Severity severity) {
    return severity == Severity::Error ? icon("error", colourOf(Tone::Error))
                                       : icon("warning", colourOf(Tone::Warning));
}

QColor colourOf(Tone tone, const QPalette& palette) {
    constexpr std::array<QRgb, 5> onLight = {0xC62828, 0x9A6200, 0x1B7A34, 0x0A8F3C, 0x6B7078},
                                  onDark = {0xFF7B72, 0xE3B341, 0x56D364, 0x4ADE80, 0x9BA3AE};
    return (palette.color(QPalette::Base).lightness() < 128 ? onDark : onLight).at(size_t(tone));
}

QColor colourOf(Tone tone) {
    return colourOf(tone, QApplication::palette());
}

QColor washOf(Tone tone, const QPalette& palette) {
    QColor colour = colourOf(tone, palette);
    colour.setAlpha(40);
    return colour;
}

void addFallbackFonts() {
    QFont font = QApplication::font();
    font.setFamilies({QFontInfo(font).family(), "Noto Sans Thai", "Noto Sans CJK JP", "Leelawadee UI", "Yu Gothic UI"});
    QApplication::setFont(font);
}

QAction* makeAction(QObject* parent, const ActionSpec& spec, const std::function<void()>& run) {
    auto* action = new QAction(spec.icon.isEmpty() ? QIcon() : icon(spec.icon), spec.text, parent);
    action->setObjectName(spec.icon);
    action->setStatusTip(spec.tip);
    action->setShortcut(spec.shortcut);
    // Japanese and Thai put the menu's access key in brackets after the name.
    static const QRegularExpression accessKey(R"(\s?\(&.\)|&|…)");
    action->setIconText(QString(spec.text).remove(accessKey));
    action->setToolTip(spec.tip + (spec.shortcut.isEmpty()
                                       ? QString()
                                       : " (" + spec.shortcut.toString(QKeySequence::NativeText) + ')'));
    QObject::connect(action, &QAction::triggered, parent, run);
    return action;
}

QAction* makeToggle(QObject* parent, const ActionSpec& spec, const std::function<void(bool)>& run) {
    QAction* action = makeAction(parent, spec, [] {});
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, parent, run);
    return action;
}

void addActions(QMenu* menu, const QList<QAction*>& actions) {
    for (QAction* action : actions)
        if (action)
            menu->addAction(action);
        else
            menu->addSeparator();
}

QToolBar* makeBar(QWidget* parent) {
    auto* bar = new QToolBar(parent);
    bar->setIconSize({16, 16});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return bar;
}

void addNamed(QToolBar* bar, QAction* action) {
    bar->addAction(action);
    static_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

QWidget* makeButtonGrid(const QList<QAction*>& actions, int columns) {
    auto* widget = new QWidget;
    auto* grid = new QGridLayout(widget);
    grid->setContentsMargins(6, 4, 6, 4);
    grid->setSpacing(4);
    for (int index = 0; index < actions.size(); ++index) {
        auto* button = new QToolButton;
        button->setDefaultAction(actions[index]);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setFocusPolicy(Qt::TabFocus);
        grid->addWidget(button, index / columns, index % columns);
        grid->setColumnStretch(index % columns, 1);
    }
    return widget;
}

QPushButton* makeMainButton(const QString& iconName, const QString& text) {
    QIcon picture = icon(iconName, Qt::white);
    picture.addPixmap(icon(iconName).pixmap(16, QIcon::Disabled), QIcon::Disabled);
    auto* button = new QPushButton(picture, text);
    QPalette palette = button->palette();
    for (const QPalette::ColorGroup group : {QPalette::Active, QPalette::Inactive}) {
        palette.setColor(group, QPalette::Button, accentColour());
        palette.setColor(group, QPalette::ButtonText, Qt::white);
    }
    button->setPalette(palette);
    button->setMinimumHeight(button->sizeHint().height() + 6);
    return button;
}

void showPermission(QAction* action, bool allowed, bool isReal) {
    action->setProperty(harmProperty, isReal);
    action->setChecked(allowed);
    const QString text = (allowed ? Text::tr("Writes allowed") : Text::tr("Allow writes")).toString();
    action->setIconText(text);
    action->setIcon(icon(allowed ? "unlock" : "lock"));
}

QLabel* makeHeading(const QString& text) {
    QLabel* label = makeLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPixelSize(label->fontInfo().pixelSize() + 2);
    label->setFont(font);
    return label;
}

int rowHeightIn(const QWidget* view) {
    return view->fontMetrics().height() + 6;
}

QLabel* makeLabel(const QString& text, std::optional<Tone> tone) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    if (tone)
        setTone(label, *tone);
    return label;
}

void setTone(QWidget* widget, Tone tone) {
    QPalette palette = widget->palette();
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text})
        palette.setColor(role, colourOf(tone));
    widget->setPalette(palette);
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

bool isInView(const QWidget* widget) {
    return widget->isVisible() && !widget->visibleRegion().isEmpty();
}

QWidget* scrollable(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    return area;
}

void stack(QWidget* parent, const QList<QWidget*>& widgets, QWidget* stretched) {
    auto* layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, widget == stretched ? 1 : 0);
}

void removeWidgets(QLayout* layout) {
    while (const QLayoutItem* item = layout->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
}

} // namespace rb
