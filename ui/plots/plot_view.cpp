#include "ui/plots/plot_view.h"

#include "core/platform/platform.h"
#include "ui/plots/canvas.h"

#include <QKeyEvent>
#include <QPainter>

namespace pricelot {

PlotView::PlotView(const QString& name) : FigureView(name) {
    setContentsMargins(1, 1, 1, 1);
    setMinimumSize(120, 90);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMouseTracking(true);
}

PlotView::~PlotView() = default;

void PlotView::setChart(Chart chart) {
    job_.cancel();
    take(std::move(chart));
}

void PlotView::setChartLater(std::function<Chart()> make) {
    job_.request(
        [make = std::move(make)](Progress&) {
            platform::lowerThreadPriority();
            return make();
        },
        [this](Chart chart) { take(std::move(chart)); });
}

void PlotView::take(Chart chart) {
    chart_ = std::move(chart);
    setAccessibleDescription(chart_.title);
    showReadout({});
    present();
    emit chartChanged();
}

void PlotView::present() {
    x_.follow(chart_.x);
    y_.follow(chart_.y);
    if (canvas_ && isVisible()) {
        canvas_->show(chart_, x_.shown(), y_.shown(), palette());
    }
}

void PlotView::redraw() { canvas_->redraw(); }

void PlotView::forgetRanges() {
    x_.reset();
    y_.reset();
}

void PlotView::resetView() {
    forgetRanges();
    emit viewChanged();
    present();
}

QPoint PlotView::pixelOf(Point point) const {
    return canvas_->projection().pixelOf(point).toPoint() + contentsRect().topLeft();
}

void PlotView::draw(QPaintDevice& device, QSize size) {
    Chart whole = chart_;
    whole.isCompact = false;
    whole.title += whole.note.isEmpty() ? "" : ", " + whole.note;
    Canvas offscreen;
    offscreen.show(whole, x_.shown(), y_.shown(), palette());
    offscreen.draw(device, size, whole.heat);
}

void PlotView::showEvent(QShowEvent* /*event*/) {
    // Most plots are never looked at, and their canvases would take a quarter of the time to start.
    if (!canvas_) {
        canvas_ = std::make_unique<Canvas>();
        setContent(canvas_->widget());
    }
    canvas_->show(chart_, x_.shown(), y_.shown(), palette());
}

bool PlotView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        present();
    } else if (event->type() == QEvent::Leave) {
        showReadout({});
    }
    return FigureView::event(event);
}

void PlotView::paintEvent(QPaintEvent* /*event*/) { QPainter(this).fillRect(rect(), borderColour()); }

bool PlotView::isOnHandle(QPoint pixel) const {
    return std::ranges::any_of(chart_.handles,
                               [&](Point handle) { return (pixelOf(handle) - pixel).manhattanLength() < 18; });
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        lastPixel_ = event->pos();
        drag_ = isOnHandle(event->pos()) ? Drag::Handle : Drag::Pan;
    }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    const Projection projection = canvas_->projection();
    const QPointF pixel = event->position() - contentsRect().topLeft();
    if (drag_ == Drag::None || !event->buttons().testFlag(Qt::LeftButton)) {
        setCursor(isOnHandle(event->pos()) ? Qt::SizeAllCursor : Qt::CrossCursor);
        showReadout(readoutAt(chart_, projection, pixel), event->pos());
    } else if (drag_ == Drag::Handle) {
        const Point point = projection.pointAt(pixel);
        emit handleDragged({x_.shown().clamp(point.x), y_.shown().clamp(point.y)});
    } else if (const QPoint shift = std::exchange(lastPixel_, event->pos()) - event->pos(); !shift.isNull()) {
        moveViewTo(projection.area.translated(shift));
    }
}

void PlotView::mouseReleaseEvent(QMouseEvent* /*event*/) { drag_ = Drag::None; }

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) { resetView(); }

void PlotView::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(0.85, event->angleDelta().y() / 120.0), event->position());
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    const QRectF area = canvas_->projection().area;
    const auto pan = [&](double right, double down) {
        moveViewTo(area.translated(right * area.width() / 10, down * area.height() / 10));
    };
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(0.8, area.center());
    case Qt::Key_Minus:
        return zoom(1.25, area.center());
    case Qt::Key_Left:
        return pan(-1, 0);
    case Qt::Key_Right:
        return pan(1, 0);
    case Qt::Key_Up:
        return pan(0, -1);
    case Qt::Key_Down:
        return pan(0, 1);
    default:
        FigureView::keyPressEvent(event);
    }
}

void PlotView::zoom(double factor, QPointF centre) {
    const QRectF area = canvas_->projection().area;
    moveViewTo({centre + (area.topLeft() - centre) * factor, area.size() * factor});
}

void PlotView::moveViewTo(const QRectF& pixels) {
    const Projection projection = canvas_->projection();
    const Point low = projection.pointAt(pixels.bottomLeft());
    const Point high = projection.pointAt(pixels.topRight());
    x_.hold({low.x, high.x});
    if (chart_.y.categories.isEmpty()) {
        y_.hold({low.y, high.y});
    }
    showReadout({});
    emit viewChanged();
    present();
}

} // namespace pricelot
