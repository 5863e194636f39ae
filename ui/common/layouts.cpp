#include "ui/common/layouts.h"

#include <QScrollArea>

namespace pricelot {
namespace {

QBoxLayout* fill(QBoxLayout* box, std::initializer_list<Part> parts) {
    box->setContentsMargins({});
    box->setSpacing(6);
    for (const Part& part : parts) {
        if (part.widget != nullptr) {
            box->addWidget(part.widget, part.stretch);
        } else if (part.layout != nullptr) {
            box->addLayout(part.layout, part.stretch);
        } else {
            box->addStretch(part.stretch);
        }
    }
    return box;
}

void collectControls(QWidget& widget, QWidgetList& controls);

void collectControls(const QLayout& layout, QWidgetList& controls) {
    for (int i = 0; i < layout.count(); ++i) {
        if (QLayoutItem* item = layout.itemAt(i); item->widget() != nullptr) {
            collectControls(*item->widget(), controls);
        } else if (item->layout() != nullptr) {
            collectControls(*item->layout(), controls);
        }
    }
}

void collectControls(QWidget& widget, QWidgetList& controls) {
    if (const auto* area = qobject_cast<QScrollArea*>(&widget)) {
        collectControls(*area->widget(), controls);
    } else if (widget.layout() != nullptr) {
        collectControls(*widget.layout(), controls);
    } else if ((widget.focusPolicy() & Qt::TabFocus) != 0) {
        controls << &widget;
    }
}

} // namespace

QBoxLayout* row(std::initializer_list<Part> parts) { return fill(new QHBoxLayout, parts); }

QBoxLayout* column(std::initializer_list<Part> parts) { return fill(new QVBoxLayout, parts); }

void setContents(QWidget* widget, QLayout* layout, int margin) {
    layout->setContentsMargins(margin, margin, margin, margin);
    widget->setLayout(layout);
}

QWidget* panelOf(QLayout* layout, int margin) {
    auto* panel = new QWidget;
    setContents(panel, layout, margin);
    return panel;
}

void chainTabs(QWidget& widget) {
    QWidgetList controls;
    collectControls(widget, controls);
    for (qsizetype i = 1; i < controls.size(); ++i) {
        QWidget::setTabOrder(controls[i - 1], controls[i]);
    }
}

} // namespace pricelot
