#pragma once

#include <QRectF>
#include <QVector3D>

namespace pricelot {

/// From where a surface is seen.
struct Camera {
    double azimuth = -32;  ///< Degrees round the upright axis; at 0, x runs from left to right.
    double elevation = 32; ///< Degrees above the floor.
    double zoom = 1;
    QPointF pan{}; ///< In pixels.

    bool operator==(const Camera&) const = default;
};

/// From a box whose sides run from 0 to 1, to pixels. Parallel lines stay parallel, so heights can be compared.
class BoxProjection {
public:
    /// Unzoomed, the box just fills the area.
    BoxProjection(const Camera& camera, const QRectF& area);

    [[nodiscard]] QPointF pixelOf(QVector3D point) const;
    /// Along the floor, away from the viewer.
    [[nodiscard]] double distanceOf(QVector3D point) const;
    /// A step along the line of sight, of length 1 on the floor.
    [[nodiscard]] QVector3D towardsViewer() const;
    /// The corner of the floor that is nearest to the viewer.
    [[nodiscard]] QVector3D nearCorner() const;

private:
    double sine_;
    double cosine_;
    double tilt_;   ///< How far a step away from the viewer rises on the screen.
    double height_; ///< How far a step up does.
    QPointF centre_;
    QSizeF scale_;
};

} // namespace pricelot
