#include "ui/plots/camera.h"

#include <QtMath>

namespace pricelot {
namespace {

constexpr double boxHeight = 0.8;
constexpr double mostStretch = 1.5;

} // namespace

BoxProjection::BoxProjection(const Camera& camera, const QRectF& area)
    : sine_(std::sin(qDegreesToRadians(camera.azimuth))), cosine_(std::cos(qDegreesToRadians(camera.azimuth))),
      tilt_(std::sin(qDegreesToRadians(camera.elevation))),
      height_(boxHeight * std::cos(qDegreesToRadians(camera.elevation))), centre_(area.center() + camera.pan) {
    const double breadth = std::abs(sine_) + std::abs(cosine_);
    const QSizeF filling(area.width() / breadth, area.height() / (height_ + breadth * tilt_));
    scale_ = camera.zoom * filling.boundedTo(mostStretch * filling.transposed());
}

QPointF BoxProjection::pixelOf(QVector3D point) const {
    const double right = (point.x() - 0.5) * cosine_ - (point.y() - 0.5) * sine_;
    const double up = (point.z() - 0.5) * height_ + distanceOf(point) * tilt_;
    return centre_ + QPointF(right * scale_.width(), -up * scale_.height());
}

double BoxProjection::distanceOf(QVector3D point) const {
    return (point.x() - 0.5) * sine_ + (point.y() - 0.5) * cosine_;
}

QVector3D BoxProjection::towardsViewer() const {
    return {static_cast<float>(-sine_), static_cast<float>(-cosine_), static_cast<float>(tilt_ / height_)};
}

QVector3D BoxProjection::nearCorner() const {
    return {static_cast<float>(sine_ <= 0), static_cast<float>(cosine_ <= 0), 0};
}

} // namespace pricelot
