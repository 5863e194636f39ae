#pragma once

#include "ui/plots/annotations.h"

#include <QPainter>
#include <QWidget>

namespace pricelot {

/// The legend that several compact plots share.
class Legend : public QWidget {
public:
    void setHeading(Heading heading) {
        heading_ = std::move(heading);
        heading_.isStacked = true;
        setAccessibleName(heading_.title);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        heading_.draw(painter, rect().adjusted(6, 6, 0, 0), palette());
    }

private:
    Heading heading_;
};

} // namespace pricelot
