#pragma once

#include <QBoxLayout>

#include <initializer_list>

namespace pricelot {

/// A widget, a layout or a stretch of empty space, and its share of the spare room.
struct Part {
    Part(QWidget* part, int share = 0) : widget(part), stretch(share) {}
    Part(QLayout* part, int share = 0) : layout(part), stretch(share) {}

    static Part space() { return {static_cast<QWidget*>(nullptr), 1}; }

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 0;
};

QBoxLayout* row(std::initializer_list<Part> parts);
QBoxLayout* column(std::initializer_list<Part> parts);

/// Gives a widget its layout, with a border of this width.
void setContents(QWidget* widget, QLayout* layout, int margin = 0);
QWidget* panelOf(QLayout* layout, int margin = 0);

/// Makes the Tab key follow the order of the layouts, for a widget whose parts were not made in that order.
void chainTabs(QWidget& widget);

/// Gives a widget the name by which screen readers and tests know it.
template <typename Widget> Widget* named(Widget* widget, const QString& name) {
    widget->setAccessibleName(name);
    return widget;
}

} // namespace pricelot
