#include "ui/look.h"

#include <QApplication>
#include <QFile>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QProxyStyle>
#include <QRegularExpression>
#include <QStyleFactory>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace rb {

namespace {

/// Fusion shows what is checked by darkening it, which on dark colours cannot be seen.
class DarkStyle : public QProxyStyle {
public:
    DarkStyle() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool pressed = element == PE_PanelButtonTool && option->state.testFlag(State_On);
        if (!pressed && element != PE_IndicatorCheckBox && element != PE_IndicatorItemViewItemCheck)
            return;
        painter->save();
        painter->setPen(option->palette.color(pressed ? QPalette::Link : QPalette::PlaceholderText));
        painter->setBrush(pressed ? option->palette.highlight() : QBrush());
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

} // namespace

QIcon icon(const QString& name, const QColor& colour) {
    static QHash<QString, QImage> drawn;
    const QString ink = (colour.isValid() ? colour : QApplication::palette().color(QPalette::WindowText)).name();
    QIcon result;
    for (const int size : {16, 24, 48}) {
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

void useDarkPalette(bool dark) {
    static const QPalette usual = QApplication::palette();
    QPalette palette(QColor(0x3A3E44), QColor(0x2D3136));
    for (const auto& [role, colour] : {std::pair(QPalette::Base, 0x1E2124),
                                       {QPalette::AlternateBase, 0x26292D},
                                       {QPalette::Highlight, 0x2F6FB0},
                                       {QPalette::HighlightedText, 0xFFFFFF},
                                       {QPalette::Link, 0x79B8FF},
                                       {QPalette::PlaceholderText, 0x9BA3AE}})
        palette.setColor(role, QColor(colour));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0xE6E8EB));
        palette.setColor(QPalette::Disabled, role, QColor(0x80868E));
    }
    static const QString usualStyle = QApplication::style()->name();
    QApplication::setStyle(dark ? new DarkStyle : QStyleFactory::create(usualStyle));
    QApplication::setPalette(dark ? palette : usual);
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

void stack(QWidget* parent, const QList<QWidget*>& widgets, QWidget* stretched) {
    auto* layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, widget == stretched ? 1 : 0);
}

} // namespace rb
