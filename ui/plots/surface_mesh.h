#pragma once

#include "ui/plots/camera.h"
#include "ui/plots/chart.h"

#include <QPolygonF>

namespace pricelot {

/// A map's values as facets in a box whose sides run from 0 to 1.
class SurfaceMesh {
public:
    struct Facet {
        std::vector<QVector3D> corners;
        QVector3D middle; ///< Of its cell, on the floor.
        QColor colour;

        [[nodiscard]] QPolygonF outline(const BoxProjection& projection) const;
    };

    /// The chart must have a heat. The box spans its colours and the best policy; what lies below is cut off.
    explicit SurfaceMesh(const Chart& chart);

    [[nodiscard]] const Grid& grid() const { return grid_; }
    [[nodiscard]] Interval heights() const { return heights_; }
    [[nodiscard]] bool showsForbidden() const { return showsForbidden_; }

    /// With no height given, the place is on the surface. Empty if it is outside the box.
    [[nodiscard]] std::optional<QVector3D> placeOf(Point point, std::optional<double> height = {}) const;

    /// Drawn in this order, each facet covers what it hides.
    [[nodiscard]] std::vector<const Facet*> farthestFirst(const BoxProjection& projection) const;
    /// The parts of a line on the surface that nothing hides.
    [[nodiscard]] std::vector<QPolygonF> visibleParts(const Polyline& line, const BoxProjection& projection) const;
    /// The point of the grid that shows at a pixel.
    [[nodiscard]] std::optional<Point> pointAt(QPointF pixel, const BoxProjection& projection) const;

private:
    void addFacet(const Heat& heat, std::size_t column, std::size_t row, std::size_t stride);
    /// NaN where there is no surface.
    [[nodiscard]] float heightAt(QVector3D place) const;
    [[nodiscard]] bool isHidden(QVector3D place, const BoxProjection& projection) const;

    Grid grid_;
    Interval heights_;
    std::vector<Facet> facets_;
    bool showsForbidden_ = false;
};

} // namespace pricelot
