#include "ui/style.h"

#include "ui/look.h"

#include <QAction>
#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolButton>

namespace rb {
namespace {

constexpr int cornerRadius = 4;

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QColor hairline(const QPalette& palette) {
    return faded(palette.color(QPalette::Active, QPalette::WindowText), 45);
}

void drawRounded(QPainter* painter, const QRect& rect, const QColor& fill, const QColor& border) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(border);
    painter->setBrush(fill);
    painter->drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), cornerRadius, cornerRadius);
    painter->restore();
}

void drawToolButton(const QStyleOption& option, QPainter* painter, const QWidget* widget) {
    const auto* button = qobject_cast<const QToolButton*>(widget);
    const QColor ink = option.palette.color(QPalette::WindowText);
    const bool harms = button && button->defaultAction() && button->defaultAction()->property(harmProperty).toBool();
    const QColor mark = harms ? harmColour() : option.palette.color(QPalette::Link);
    const bool hasFrame = !option.state.testFlag(QStyle::State_AutoRaise);
    const QColor frame = option.state.testFlag(QStyle::State_HasFocus) ? mark : hairline(option.palette);
    if (option.state.testFlag(QStyle::State_On))
        drawRounded(painter, option.rect, faded(mark, 50), mark);
    else if (option.state.testFlag(QStyle::State_Sunken))
        drawRounded(painter, option.rect, faded(ink, 50), frame);
    else if (option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled))
        drawRounded(painter, option.rect, faded(ink, 22), hasFrame ? frame : Qt::transparent);
    else if (hasFrame)
        drawRounded(painter, option.rect, option.palette.color(QPalette::Button), frame);
}

void drawButton(const QStyleOption& option, QPainter* painter) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    const bool isDefault = button && button->features.testFlag(QStyleOptionButton::DefaultButton);
    const bool marked =
        option.state.testFlag(QStyle::State_Enabled) && (isDefault || option.state.testFlag(QStyle::State_HasFocus));
    drawRounded(painter, option.rect, option.palette.color(QPalette::Button),
                marked ? option.palette.color(QPalette::Link) : hairline(option.palette));
    const QColor ink = option.palette.color(QPalette::WindowText);
    if (option.state.testAnyFlags(QStyle::State_Sunken | QStyle::State_On))
        drawRounded(painter, option.rect, faded(ink, 50), Qt::transparent);
    else if (option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled))
        drawRounded(painter, option.rect, faded(ink, 18), Qt::transparent);
}

void drawTab(const QStyleOption& option, QPainter* painter) {
    const QRect& rect = option.rect;
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter->fillRect(rect, option.palette.base());
        painter->fillRect(rect.left(), rect.bottom() - 1, rect.width(), 2, option.palette.link());
    } else if (option.state.testFlag(QStyle::State_MouseOver)) {
        painter->fillRect(rect, faded(option.palette.color(QPalette::WindowText), 18));
    }
}

void drawHeader(const QStyleOption& option, QPainter* painter) {
    const QRect& rect = option.rect;
    painter->fillRect(rect, option.palette.alternateBase());
    painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, hairline(option.palette));
    painter->fillRect(rect.right(), rect.top(), 1, rect.height() - 1, hairline(option.palette));
}

/// Fusion without its gradients. What is checked gets a frame, so that it does not show by its shade alone.
class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element == PE_PanelButtonTool)
            return drawToolButton(*option, painter, widget);
        if (element == PE_PanelButtonCommand)
            return drawButton(*option, painter);
        if (element == PE_FrameTabBarBase || element == PE_FrameStatusBarItem)
            return;
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox && element != PE_IndicatorItemViewItemCheck)
            return;
        painter->save();
        painter->setPen(option->palette.color(QPalette::PlaceholderText));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        if (element == CE_TabBarTabShape)
            drawTab(*option, painter);
        else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea)
            drawHeader(*option, painter);
        else if (element != CE_ToolBar && element != CE_Splitter)
            QProxyStyle::drawControl(element, option, painter, widget);
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        if (control != CC_ScrollBar)
            return QProxyStyle::drawComplexControl(control, option, painter, widget);
        painter->fillRect(option->rect, option->palette.alternateBase());
        const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
        if (!bar || bar->minimum == bar->maximum)
            return;
        const QColor ink = option->palette.color(QPalette::WindowText);
        const QRect slider = subControlRect(control, option, SC_ScrollBarSlider, widget);
        drawRounded(painter, slider.adjusted(2, 2, -2, -2),
                    faded(ink, option->state.testFlag(State_MouseOver) ? 130 : 80), Qt::transparent);
        const bool across = bar->orientation == Qt::Horizontal;
        for (const auto& [end, arrow] :
             {std::pair(SC_ScrollBarSubLine, across ? PE_IndicatorArrowLeft : PE_IndicatorArrowUp),
              {SC_ScrollBarAddLine, across ? PE_IndicatorArrowRight : PE_IndicatorArrowDown}}) {
            QStyleOption button = *option;
            button.rect = subControlRect(control, option, end, widget).adjusted(2, 2, -2, -2);
            drawPrimitive(arrow, &button, painter, widget);
        }
    }

    /// Qt's own is black, whatever the colours.
    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        return which == SP_ToolBarHorizontalExtensionButton ? icon("more")
                                                            : QProxyStyle::standardIcon(which, option, widget);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_ToolBarExtensionExtent ? 22 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        if (hint == SH_Table_GridLineColor && option)
            return int(faded(option->palette.color(QPalette::Text), 30).rgba());
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons)
            return 0;
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }
};

struct RoleColours {
    QPalette::ColorRole role;
    QRgb light;
    QRgb dark;
};

QPalette paletteFor(bool dark) {
    QPalette palette(QColor(dark ? 0x3A3E44 : 0xFCFCFD), QColor(dark ? 0x2D3136 : 0xEEF0F3));
    for (const RoleColours& each : {RoleColours{QPalette::Base, 0xFFFFFF, 0x1E2124},
                                    {QPalette::AlternateBase, 0xF6F7F9, 0x26292D},
                                    {QPalette::HighlightedText, 0xFFFFFF, 0xFFFFFF},
                                    {QPalette::Highlight, accentColour().rgb(), accentColour().rgb()},
                                    {QPalette::Link, accentColour().rgb(), 0x79B8FF},
                                    {QPalette::PlaceholderText, 0x6B7078, 0x9BA3AE}})
        palette.setColor(each.role, QColor(dark ? each.dark : each.light));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, QColor(dark ? 0xE6E8EB : 0x1F2328));
        palette.setColor(QPalette::Disabled, role, QColor(dark ? 0x80868E : 0x9AA0A8));
    }
    return palette;
}

} // namespace

void useColours(bool dark) {
    if (!dynamic_cast<FlatStyle*>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    QApplication::setPalette(paletteFor(dark));
}

} // namespace rb
