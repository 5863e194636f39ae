#pragma once

#include "ui/plots/plot_view.h"

#include <QAbstractButton>

namespace pricelot::test {

/// The visible widget with this accessible name, or else the button with this text; null if there is none.
QWidget* findNamed(const QWidget& parent, const QString& name, const QMetaObject& type);

/// Throws if there is none, which fails the test.
template <typename Widget = QWidget> Widget* find(const QWidget& parent, const QString& name) {
    QWidget* found = findNamed(parent, name, Widget::staticMetaObject);
    if (found == nullptr) {
        throw std::runtime_error("nothing on screen is named " + name.toStdString());
    }
    return static_cast<Widget*>(found);
}

// Each of these sends real mouse or key events, and then lets the window catch up.
void click(const QWidget& parent, const QString& name);
void type(const QWidget& parent, const QString& name, const QString& text, Qt::Key last = Qt::Key_Return);
void choose(const QWidget& parent, const QString& name, const QString& option);
void dragAcross(QWidget* widget, const std::vector<QPoint>& path);
void moveMouse(QWidget* widget, QPoint to, Qt::MouseButtons held = Qt::NoButton);
QString textOf(const QWidget& parent, const QString& name);
void settle();
QStringList tabsWithin(const QWidget& page);

// These throw if the chart has no such thing.
const Series& seriesNamed(const Chart& chart, const QString& name);
Point markerNamed(const Chart& chart, const QString& label);

/// Without the marks of shortcuts.
QString plain(QString text);
void activate(QWidget* window);

} // namespace pricelot::test
