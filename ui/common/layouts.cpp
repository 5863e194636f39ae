#include "ui/common/layouts.h"

#include <QWidget>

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

} // namespace pricelot
