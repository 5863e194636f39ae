#include "tests/ui/actions.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>

namespace pricelot::test {
namespace {

template <typename Part>
const Part& partNamed(const std::vector<Part>& parts, QString Part::*key, const QString& name) {
    const auto found = std::ranges::find(parts, name, key);
    if (found == parts.end()) {
        throw std::runtime_error("the chart has nothing named " + name.toStdString());
    }
    return *found;
}

} // namespace

QString plain(QString text) { return text.remove('&'); }

void activate(QWidget* window) {
    window->activateWindow();
    if (!QTest::qWaitFor([window] { return QApplication::activeWindow() == window; })) {
        throw std::runtime_error("the window does not take the focus");
    }
}

QWidget* findNamed(const QWidget& parent, const QString& name, const QMetaObject& type) {
    for (QWidget* widget : parent.findChildren<QWidget*>()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        const bool matches = widget->accessibleName() == name || (button != nullptr && plain(button->text()) == name);
        if (matches && widget->isVisible() && type.cast(widget) != nullptr) {
            return widget;
        }
    }
    return nullptr;
}

void settle() {
    // A change posts a refresh, which queues a replot, which posts a paint.
    for (int round = 0; round < 4; ++round) {
        QCoreApplication::processEvents();
    }
}

void click(const QWidget& parent, const QString& name) {
    auto* button = find<QAbstractButton>(parent, name);
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
    settle();
}

void type(const QWidget& parent, const QString& name, const QString& text, Qt::Key last) {
    auto* field = find<QLineEdit>(parent, name);
    activate(field->window());
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Backspace);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, last);
    settle();
}

void choose(const QWidget& parent, const QString& name, const QString& option) {
    auto* box = find<QComboBox>(parent, name);
    const int wanted = box->findText(option, Qt::MatchStartsWith);
    if (wanted < 0) {
        throw std::runtime_error("there is no option " + option.toStdString());
    }
    QTest::mouseClick(box, Qt::LeftButton);
    QTest::keyClick(box->view(), Qt::Key_Home);
    for (int step = 0; step < wanted; ++step) {
        QTest::keyClick(box->view(), Qt::Key_Down);
    }
    QTest::keyClick(box->view(), Qt::Key_Return);
    settle();
}

void moveMouse(QWidget* widget, QPoint to, Qt::MouseButtons held) {
    QMouseEvent event(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, held, {});
    QApplication::sendEvent(widget, &event);
}

void dragAcross(QWidget* widget, const std::vector<QPoint>& path) {
    QTest::mousePress(widget, Qt::LeftButton, {}, path.front());
    for (const QPoint point : path) {
        moveMouse(widget, point, Qt::LeftButton);
        settle();
    }
    QTest::mouseRelease(widget, Qt::LeftButton, {}, path.back());
    settle();
}

QString textOf(const QWidget& parent, const QString& name) { return find(parent, name)->property("text").toString(); }

QStringList tabsWithin(const QWidget& page) {
    QStringList titles;
    for (const QTabBar* bar : page.findChildren<QTabBar*>()) {
        for (int tab = 0; tab < bar->count(); ++tab) {
            if (bar->isTabVisible(tab)) {
                titles << bar->tabText(tab);
            }
        }
    }
    return titles;
}

const Series& seriesNamed(const Chart& chart, const QString& name) {
    return partNamed(chart.series, &Series::name, name);
}

Point markerNamed(const Chart& chart, const QString& label) {
    return partNamed(chart.markers, &Marker::label, label).at;
}

} // namespace pricelot::test
