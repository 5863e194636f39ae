#include "ui/plots/surface_mesh.h"

namespace pricelot {
namespace {

/// More would only make the drawing slow and its files large.
constexpr std::size_t facetsAlongSide = 50;

QVector3D vectorOf(double x, double y, double z) {
    return {static_cast<float>(x), static_cast<float>(y), static_cast<float>(z)};
}

std::vector<QVector3D> partAboveFloor(const std::vector<QVector3D>& corners) {
    std::vector<QVector3D> kept;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const QVector3D from = corners[i];
        const QVector3D to = corners[(i + 1) % corners.size()];
        if (from.z() >= 0) {
            kept.push_back(from);
        }
        if ((from.z() >= 0) != (to.z() >= 0)) {
            QVector3D crossing = from + (to - from) * (from.z() / (from.z() - to.z()));
            crossing.setZ(0);
            kept.push_back(crossing);
        }
    }
    return kept;
}

QColor greyed(const QColor& colour) {
    const auto mix = [](int channel) { return (channel + 3 * 200) / 4; };
    return {mix(colour.red()), mix(colour.green()), mix(colour.blue())};
}

/// Steep sides are a little darker, which shows the shape where the colours are alike.
QColor shaded(const QColor& colour, const std::vector<QVector3D>& corners) {
    const QVector3D normal = QVector3D::normal(corners[0], corners[1], corners[2]);
    const float light = std::abs(QVector3D::dotProduct(normal, QVector3D(-0.3F, -0.3F, 0.9F)));
    return colour.darker(100 + qRound(18 * (1 - light)));
}

} // namespace

QPolygonF SurfaceMesh::Facet::outline(const BoxProjection& projection) const {
    QPolygonF pixels;
    for (const QVector3D corner : corners) {
        pixels << projection.pixelOf(corner);
    }
    return pixels;
}

SurfaceMesh::SurfaceMesh(const Chart& chart) : grid_(chart.heat.value().grid), heights_(chart.heat->colours.range()) {
    for (const Marker& marker : chart.markers) {
        if (marker.height && marker.symbol == Symbol::Cross) {
            heights_ = heights_.including(*marker.height);
        }
    }
    heights_.high = heights_.at(1.04);
    const std::size_t stride = std::max<std::size_t>(1, (std::min(grid_.x.count, grid_.y.count) - 1) / facetsAlongSide);
    for (std::size_t row = 0; row + 1 < grid_.y.count; row += stride) {
        for (std::size_t column = 0; column + 1 < grid_.x.count; column += stride) {
            addFacet(*chart.heat, column, row, stride);
        }
    }
}

void SurfaceMesh::addFacet(const Heat& heat, std::size_t column, std::size_t row, std::size_t stride) {
    const auto cornerAt = [&](std::size_t i, std::size_t j) {
        // A plunge must stay within single precision.
        return vectorOf(static_cast<double>(i) / static_cast<double>(grid_.x.count - 1),
                        static_cast<double>(j) / static_cast<double>(grid_.y.count - 1),
                        std::max(heights_.fractionOf(grid_.at(i, j)), -1e3));
    };
    const std::size_t right = std::min(column + stride, grid_.x.count - 1);
    const std::size_t top = std::min(row + stride, grid_.y.count - 1);
    std::vector corners{cornerAt(column, row), cornerAt(right, row), cornerAt(right, top), cornerAt(column, top)};
    QVector3D middle = (corners[0] + corners[2]) / 2;
    middle.setZ(0);
    std::erase_if(corners, [](QVector3D corner) { return std::isnan(corner.z()); });
    corners = partAboveFloor(corners);
    if (corners.size() < 3) {
        return;
    }
    double height = 0;
    for (const QVector3D corner : corners) {
        height += corner.z() / static_cast<double>(corners.size());
    }
    const bool isForbidden = heat.isForbidden((row + top) / 2 * grid_.x.count + (column + right) / 2);
    const QColor colour = rampColour(heat.colours.placeOf(heights_.at(height)));
    showsForbidden_ = showsForbidden_ || isForbidden;
    facets_.push_back({corners, middle, shaded(isForbidden ? greyed(colour) : colour, corners)});
}

float SurfaceMesh::heightAt(QVector3D place) const {
    const double x = place.x() * static_cast<double>(grid_.x.count - 1);
    const double y = place.y() * static_cast<double>(grid_.y.count - 1);
    const std::size_t column = std::min(static_cast<std::size_t>(x), grid_.x.count - 2);
    const std::size_t row = std::min(static_cast<std::size_t>(y), grid_.y.count - 2);
    const auto along = [&](std::size_t line) {
        return std::lerp(grid_.at(column, line), grid_.at(column + 1, line), x - static_cast<double>(column));
    };
    const double value = std::lerp(along(row), along(row + 1), y - static_cast<double>(row));
    return static_cast<float>(std::max(heights_.fractionOf(value), -1.0));
}

std::optional<QVector3D> SurfaceMesh::placeOf(Point point, std::optional<double> height) const {
    constexpr Interval side{0, 1};
    constexpr Interval withRounding{-1e-6, 1 + 1e-6};
    const double x = grid_.x.range.fractionOf(point.x, grid_.x.scale);
    const double y = grid_.y.range.fractionOf(point.y, grid_.y.scale);
    if (!withRounding.contains(x) || !withRounding.contains(y)) {
        return std::nullopt;
    }
    const QVector3D foot = vectorOf(side.clamp(x), side.clamp(y), 0);
    const double z = height ? heights_.fractionOf(*height) : heightAt(foot);
    if (!withRounding.contains(z)) {
        return std::nullopt;
    }
    return foot + vectorOf(0, 0, z);
}

std::vector<const SurfaceMesh::Facet*> SurfaceMesh::farthestFirst(const BoxProjection& projection) const {
    std::vector<const Facet*> order;
    order.reserve(facets_.size());
    for (const Facet& facet : facets_) {
        order.push_back(&facet);
    }
    std::ranges::sort(order, std::greater{}, [&](const Facet* facet) { return projection.distanceOf(facet->middle); });
    return order;
}

bool SurfaceMesh::isHidden(QVector3D place, const BoxProjection& projection) const {
    const QVector3D step = projection.towardsViewer() / (2 * facetsAlongSide);
    constexpr Interval side{0, 1};
    // The line of sight starts a little above the surface, which would otherwise hide itself.
    for (QVector3D sight = place + step + QVector3D(0, 0, 0.002F);
         side.contains(sight.x()) && side.contains(sight.y()) && sight.z() < 1; sight += step) {
        if (heightAt(sight) > sight.z()) {
            return true;
        }
    }
    return false;
}

std::vector<QPolygonF> SurfaceMesh::visibleParts(const Polyline& line, const BoxProjection& projection) const {
    std::vector<QPolygonF> parts(1);
    for (const Point point : line) {
        if (const std::optional<QVector3D> place = placeOf(point); place && !isHidden(*place, projection)) {
            parts.back() << projection.pixelOf(*place);
        } else if (!parts.back().isEmpty()) {
            parts.emplace_back();
        }
    }
    std::erase_if(parts, [](const QPolygonF& part) { return part.size() < 2; });
    return parts;
}

std::optional<Point> SurfaceMesh::pointAt(QPointF pixel, const BoxProjection& projection) const {
    std::optional<Point> nearest;
    for (const Facet* facet : farthestFirst(projection)) {
        if (facet->outline(projection).containsPoint(pixel, Qt::OddEvenFill)) {
            nearest = {grid_.x.range.at(facet->middle.x(), grid_.x.scale),
                       grid_.y.range.at(facet->middle.y(), grid_.y.scale)};
        }
    }
    return nearest;
}

} // namespace pricelot
