#include "ui/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

#include <array>

namespace pricelot {
namespace {

/// Fusion follows any palette on every platform. A click on a slider's groove moves it there.
class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_Slider_AbsoluteSetButtons) {
            return Qt::LeftButton;
        }
        if (hint == SH_ComboBox_Popup) {
            return 0;
        }
        return QProxyStyle::styleHint(hint, option, widget, data);
    }

    using QProxyStyle::polish;
    void polish(QWidget* widget) override {
        QProxyStyle::polish(widget);
        if (widget->inherits("QComboBox")) {
            widget->installEventFilter(this);
        }
    }

    /// The wheel scrolls a form, and leaves alone the lists that pass under the cursor.
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Wheel) {
            event->ignore();
            return true;
        }
        return QProxyStyle::eventFilter(watched, event);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion's own outline is darker than the window, and vanishes in the dark.
        if (element == PE_IndicatorCheckBox && !option->state.testFlag(State_HasFocus)) {
            painter->save();
            painter->setPen(colourOf(Ink::Pinned, option->palette));
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette paletteFor(bool isDark) {
    const auto pick = [&](QRgb light, QRgb dark) { return QColor(isDark ? dark : light); };
    QPalette palette(pick(0xf6f7f8, 0x3a3e45), pick(0xf3f4f6, 0x2b2e33));
    palette.setColor(QPalette::Base, pick(0xffffff, 0x1e2024));
    palette.setColor(QPalette::AlternateBase, pick(0xf6f7f9, 0x26292e));
    palette.setColor(QPalette::ToolTipBase, pick(0xffffff, 0x3a3e45));
    palette.setColor(QPalette::Highlight, pick(0x1f6fc4, 0x3f83cf));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x1f6fc4, 0x6db3f8));
    palette.setColor(QPalette::PlaceholderText, pick(0x666d76, 0xa2a9b3));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x1c2026, 0xe6e8eb));
        palette.setColor(QPalette::Disabled, role, pick(0x9aa0a8, 0x737982));
    }
    return palette;
}

bool isDark(const QPalette& palette) { return palette.color(QPalette::Active, QPalette::Window).lightness() < 128; }

} // namespace

void applyTheme(Theme theme) {
    static const bool systemIsDark = [] {
        const bool dark = isDark(QApplication::palette());
        QApplication::setStyle(new Style);
        return dark;
    }();
    QApplication::setPalette(paletteFor(theme == Theme::System ? systemIsDark : theme == Theme::Dark));
}

QColor colourOf(Ink ink, const QPalette& palette) {
    struct Shades {
        QRgb light;
        QRgb dark;
    };
    // In the order of `Ink`.
    static constexpr auto shades = std::to_array<Shades>({
        {0x1c2026, 0xe6e8eb},
        {0x666d76, 0xa2a9b3},
        {0xe7e9ec, 0x33373d},
        {0x1f6fc4, 0x6db3f8},
        {0xd9730d, 0xf5a54a},
        {0xc0308f, 0xf27cc9},
        {0x7d848e, 0x9aa1ab},
        {0x7a4fc9, 0xb99af5},
        {0x12855f, 0x4cc79c},
        {0xc62f2f, 0xff7b72},
        {0x946200, 0xe3c34f},
        {0xffffff, 0xffffff},
        {0x19a7b8, 0x5fdde8},
        {0x6e3b2a, 0xc08f7c},
        {0x8fae1b, 0xbfdc55},
        {0xee8fa0, 0xffc9d2},
        {0x24356e, 0x6572d6},
    });
    const Shades& pair = shades.at(static_cast<std::size_t>(ink));
    return isDark(palette) ? pair.dark : pair.light;
}

Ink familyInk(std::size_t index) {
    static constexpr std::array inks{Ink::Best,  Ink::Backlog, Ink::Gain, Ink::WhatIf,
                                     Ink::Today, Ink::Caution, Ink::Loss, Ink::Pinned};
    return inks.at(index % inks.size());
}

} // namespace pricelot
