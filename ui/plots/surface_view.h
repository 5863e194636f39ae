#pragma once

#include "ui/plots/figure_view.h"
#include "ui/plots/surface_frame.h"

#include <QPixmap>

namespace pricelot {

/// A map's values as a surface, with its lines and markers on it. It is all polygons and text, so it needs no OpenGL
/// and is exported as vectors. A drag or the arrow keys turn it, scrolling or +/− zooms, and Shift+drag pans.
class SurfaceView : public FigureView {
    Q_OBJECT

public:
    explicit SurfaceView(const QString& name, const Camera& home = {});

    /// The chart must have a heat.
    void setChart(Chart chart);
    [[nodiscard]] const Chart& chart() const { return chart_; }
    [[nodiscard]] const Camera& camera() const { return camera_; }

    // These need a chart.
    [[nodiscard]] SurfaceFrame frame() const { return frameFor(size()); }
    /// Where a point of the surface is drawn; empty if it lies outside the box.
    [[nodiscard]] std::optional<QPoint> pixelOf(Point point) const;

    void resetView() override { moveCamera(home_); }
    [[nodiscard]] Table table() const override { return tableOf(chart_); }

protected:
    void draw(QPaintDevice& device, QSize size) override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRect areaUnderHeading(QSize size) const;
    [[nodiscard]] SurfaceFrame frameFor(QSize size) const;
    void drawSurface(QPainter& painter, const BoxProjection& projection) const;
    void drawPolicies(QPainter& painter, const SurfaceFrame& frame, const QRectF& area) const;

    void moveCamera(Camera camera);
    void turn(QPointF degrees);
    void zoom(double factor);
    void invalidate();

    Chart chart_;
    std::optional<SurfaceMesh> mesh_;
    Camera home_;
    Camera camera_;
    QPixmap picture_; ///< Kept, so that a moving read-out draws no facets again.
    QPointF lastPixel_;
};

} // namespace pricelot
