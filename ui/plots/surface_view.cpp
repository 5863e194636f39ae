#include "ui/plots/surface_view.h"

#include "ui/plots/annotations.h"

#include <QKeyEvent>
#include <QPainter>

namespace pricelot {
namespace {

constexpr QMargins figureMargins(8, 5, 8, 6);

} // namespace

SurfaceView::SurfaceView(const QString& name, const Camera& home) : FigureView(name), home_(home), camera_(home) {
    setFont(plotFont());
    setMinimumSize(200, 160);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMouseTracking(true);
    setCursor(Qt::OpenHandCursor);
    setHint(tr("Copy or save this plot. Drag to turn it, Shift+drag to pan, scroll to zoom, double-click to reset."));
}

void SurfaceView::setChart(Chart chart) {
    chart_ = std::move(chart);
    mesh_.emplace(chart_);
    if (mesh_->showsForbidden()) {
        chart_.series.push_back({tr("Pale: not allowed"), {}, Ink::Pinned, Stroke::Area});
    }
    setAccessibleDescription(chart_.title);
    invalidate();
}

std::optional<QPoint> SurfaceView::pixelOf(Point point) const {
    if (const std::optional<QVector3D> place = mesh_.value().placeOf(point)) {
        return frame().projection().pixelOf(*place).toPoint();
    }
    return std::nullopt;
}

QRect SurfaceView::areaUnderHeading(QSize size) const {
    const QRect area = QRect({}, size) - figureMargins;
    return area.adjusted(0, Heading::of(chart_).heightFor(font(), area.width()) + 2, 0, 0);
}

SurfaceFrame SurfaceView::frameFor(QSize size) const {
    return {chart_, mesh_.value(), camera_, areaUnderHeading(size), font()};
}

void SurfaceView::draw(QPaintDevice& device, QSize size) {
    QPainter painter(&device);
    painter.fillRect(QRect({}, size), palette().color(QPalette::Active, QPalette::Base));
    if (!mesh_) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    const SurfaceFrame frame = frameFor(size);
    frame.drawWalls(painter, palette());
    drawSurface(painter, frame.projection());
    frame.drawAxes(painter, palette());
    const QRect area = areaUnderHeading(size);
    drawPolicies(painter, frame, area);
    // A zoomed surface reaches under the heading, and SVG takes no clipping.
    painter.fillRect(0, 0, size.width(), area.top(), palette().color(QPalette::Active, QPalette::Base));
    Heading::of(chart_).draw(painter, QRect({}, size) - figureMargins, palette());
}

void SurfaceView::drawSurface(QPainter& painter, const BoxProjection& projection) const {
    for (const SurfaceMesh::Facet* facet : mesh_->farthestFirst(projection)) {
        // The outline also covers the seam that smoothing leaves between two facets.
        painter.setPen(QPen(facet->colour.darker(110), 0.6));
        painter.setBrush(facet->colour);
        painter.drawPolygon(facet->outline(projection));
    }
    painter.setBrush(Qt::NoBrush);
    for (const Series& series : chart_.series) {
        painter.setPen(penFor(series.ink, series.stroke, palette()));
        for (const QPolygonF& part : mesh_->visibleParts(series.points, projection)) {
            painter.drawPolyline(part);
        }
    }
}

/// Markers are never hidden. Each has a line to the floor, from which its decisions can be read.
void SurfaceView::drawPolicies(QPainter& painter, const SurfaceFrame& frame, const QRectF& area) const {
    const BoxProjection& projection = frame.projection();
    const Projection inPixels{area, {{area.left(), area.right()}}, {{area.bottom(), area.top()}}};
    std::vector<Marker> markers;
    for (Marker marker : chart_.markers) {
        const std::optional<QVector3D> place = mesh_->placeOf(marker.at, marker.height);
        if (!place || marker.symbol == Symbol::None) {
            continue;
        }
        const QPointF pixel = projection.pixelOf(*place);
        if (marker.symbol == Symbol::Cross) {
            const QVector3D foot(place->x(), place->y(), 0);
            const QVector3D corner = projection.nearCorner();
            painter.setPen(QPen(colourOf(marker.ink, palette()), 1, Qt::DotLine));
            for (const QVector3D end :
                 {*place, QVector3D(foot.x(), corner.y(), 0), QVector3D(corner.x(), foot.y(), 0)}) {
                painter.drawLine(projection.pixelOf(foot), projection.pixelOf(end));
            }
        }
        marker.at = {pixel.x(), pixel.y()};
        markers.push_back(marker);
    }
    std::vector<QRectF> taken;
    std::ranges::transform(frame.texts(), std::back_inserter(taken), &SurfaceFrame::PlacedText::box);
    drawMarkers(painter, markers, inPixels, palette(), true, taken);
}

void SurfaceView::paintEvent(QPaintEvent* /*event*/) {
    if (const QSize pixels = size() * devicePixelRatioF(); picture_.size() != pixels) {
        picture_ = QPixmap(pixels);
        picture_.setDevicePixelRatio(devicePixelRatioF());
        draw(picture_, size());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.setPen(borderColour());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

bool SurfaceView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        invalidate();
    } else if (event->type() == QEvent::Leave) {
        showReadout({});
    }
    return FigureView::event(event);
}

void SurfaceView::mousePressEvent(QMouseEvent* event) { lastPixel_ = event->position(); }

void SurfaceView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF shift = event->position() - std::exchange(lastPixel_, event->position());
    if (!mesh_) {
        return;
    }
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        const std::optional<Point> point = mesh_->pointAt(event->position(), frame().projection());
        showReadout(point ? heatReadout(chart_, *point) : QString(), event->pos());
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        Camera moved = camera_;
        moved.pan += shift;
        moveCamera(moved);
    } else {
        turn(shift / 3);
    }
}

void SurfaceView::mouseDoubleClickEvent(QMouseEvent* /*event*/) { resetView(); }

void SurfaceView::wheelEvent(QWheelEvent* event) { zoom(std::pow(1.15, event->angleDelta().y() / 120.0)); }

void SurfaceView::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(1.25);
    case Qt::Key_Minus:
        return zoom(0.8);
    case Qt::Key_Left:
        return turn({-10, 0});
    case Qt::Key_Right:
        return turn({10, 0});
    case Qt::Key_Up:
        return turn({0, -10});
    case Qt::Key_Down:
        return turn({0, 10});
    default:
        FigureView::keyPressEvent(event);
    }
}

void SurfaceView::turn(QPointF degrees) {
    Camera turned = camera_;
    turned.azimuth = std::remainder(turned.azimuth + degrees.x(), 360);
    // Any flatter or steeper, and an axis would be too short for two labels.
    turned.elevation = std::clamp(turned.elevation + degrees.y(), 15.0, 65.0);
    moveCamera(turned);
}

void SurfaceView::zoom(double factor) {
    Camera zoomed = camera_;
    zoomed.zoom = std::clamp(zoomed.zoom * factor, 0.6, 8.0);
    moveCamera(zoomed);
}

void SurfaceView::moveCamera(Camera camera) {
    camera_ = camera;
    invalidate();
}

void SurfaceView::invalidate() {
    picture_ = {};
    showReadout({});
    update();
}

} // namespace pricelot
