#include "ui/plots/filled_contours.h"

#include "ui/common/theme.h"

#include <QPainterPath>

namespace pricelot {
namespace {

/// Places on the colour bar, from 0 to 1.
std::vector<double> bandEdges(const ColourScale& colours) {
    constexpr double usualBand = 0.06;
    std::vector<double> ends = colours.levels();
    std::ranges::transform(ends, ends.begin(), [&](double level) { return colours.placeOf(level); });
    ends.push_back(1);
    std::vector<double> edges{0};
    for (const double end : ends) {
        const Interval gap{edges.back(), end};
        const auto bands = static_cast<int>(std::ceil(gap.width() / usualBand - 0.2));
        for (int band = 1; band <= bands; ++band) {
            edges.push_back(gap.at(static_cast<double>(band) / bands));
        }
    }
    return edges;
}

QColor colourOfBand(const std::vector<double>& edges, std::size_t band) {
    return rampColour((edges[band] + edges[band + 1]) / 2);
}

/// Over the indices of a map, within a border so low that every contour closes on the last points that have a value.
template <typename HeightAt> Grid sunkenGrid(const Grid& map, HeightAt heightAt) {
    constexpr double abyss = -1e100;
    const auto around = [](const Axis& axis) {
        return Axis{{-1, static_cast<double>(axis.count)}, Scale::Linear, axis.count + 2};
    };
    Grid grid = Grid::empty(around(map.x), around(map.y));
    std::ranges::fill(grid.values, abyss);
    for (std::size_t i = 0; i < map.values.size(); ++i) {
        if (!std::isnan(map.values[i])) {
            grid.at(i % map.x.count + 1, i / map.x.count + 1) = std::max(heightAt(i), abyss / 1e20);
        }
    }
    return grid;
}

/// SVG takes no clipping, so what lies outside the plot is moved to its edge.
QPainterPath areaAbove(const Grid& sunken, double level, const Grid& map, const Projection& projection) {
    const QRectF& area = projection.area;
    QPainterPath path;
    for (const Polyline& loop : contours(sunken, level)) {
        QPolygonF outline;
        for (const Point index : loop) {
            const QPointF pixel = projection.pixelOf({map.x.at(index.x), map.y.at(index.y)});
            outline << QPointF(std::clamp(pixel.x(), area.left(), area.right()),
                               std::clamp(pixel.y(), area.top(), area.bottom()));
        }
        path.addPolygon(outline);
        path.closeSubpath();
    }
    return path;
}

} // namespace

void drawFilledContours(QPainter& painter, const Heat& heat, const Projection& projection, const QPalette& palette) {
    const Grid heights = sunkenGrid(heat.grid, [&](std::size_t i) { return heat.grid.values[i]; });
    const std::vector<double> edges = bandEdges(heat.colours);
    // Each band covers all above it, so that no seam shows between two.
    for (std::size_t band = 0; band + 1 < edges.size(); ++band) {
        const double level = band == 0 ? -1e90 : heat.colours.valueAt(edges[band]);
        painter.fillPath(areaAbove(heights, level, heat.grid, projection), colourOfBand(edges, band));
    }
    const Grid marks = sunkenGrid(heat.grid, [&](std::size_t i) { return heat.isForbidden(i) ? 1.0 : 0.0; });
    const QPainterPath forbidden = areaAbove(marks, 0.5, heat.grid, projection);
    QColor veil = palette.color(QPalette::Active, QPalette::Base);
    veil.setAlphaF(0.65F);
    painter.fillPath(forbidden, veil);
    painter.fillPath(forbidden, QBrush(colourOf(Ink::Pinned, palette), Qt::BDiagPattern));
}

void drawColourBands(QPainter& painter, const ColourScale& colours, const QRectF& bar) {
    const std::vector<double> edges = bandEdges(colours);
    for (std::size_t band = 0; band + 1 < edges.size(); ++band) {
        painter.fillRect(bar.adjusted(0, 0, 0, -edges[band] * bar.height()), colourOfBand(edges, band));
    }
}

} // namespace pricelot
