#pragma once

#include "ui/plots/chart.h"

#include <QRectF>

namespace pricelot {

/// Between a chart's coordinates and pixels.
struct Projection {
    QRectF area;
    Axis x;
    Axis y;

    [[nodiscard]] QPointF pixelOf(Point point) const {
        return {area.left() + area.width() * x.range.fractionOf(point.x, x.scale),
                area.bottom() - area.height() * y.range.fractionOf(point.y, y.scale)};
    }

    [[nodiscard]] Point pointAt(QPointF pixel) const {
        return {x.range.at((pixel.x() - area.left()) / area.width(), x.scale),
                y.range.at((area.bottom() - pixel.y()) / area.height(), y.scale)};
    }
};

/// The values at the nearest point of a chart's heat.
QString heatReadout(const Chart& chart, Point point);

/// What lies under the cursor, in a few lines; empty if nothing does.
QString readoutAt(const Chart& chart, const Projection& projection, QPointF pixel);

} // namespace pricelot
