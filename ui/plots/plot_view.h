#pragma once

#include "ui/common/latest_job.h"
#include "ui/plots/figure_view.h"
#include "ui/plots/steady_range.h"

namespace pricelot {

class Canvas;

struct Viewport {
    Interval x;
    Interval y;
};

/// Shows a `Chart`. Scroll or +/− zooms, a drag or the arrow keys pan, and a double click or Home resets.
class PlotView : public FigureView {
    Q_OBJECT

public:
    explicit PlotView(const QString& name);
    ~PlotView() override;

    /// The range that will be on show for this axis, for a chart that computes only what is in view.
    Interval frameX(const ChartAxis& axis) { return x_.follow(axis); }
    Interval frameY(const ChartAxis& axis) { return y_.follow(axis); }

    void setChart(Chart chart);
    /// Keeps the old chart until `make` has run, off the UI thread. It must own all that it reads.
    void setChartLater(std::function<Chart()> make);
    [[nodiscard]] const Chart& chart() const { return chart_; }
    [[nodiscard]] Viewport viewport() const { return {x_.shown(), y_.shown()}; }
    /// Lets the next chart choose the ranges afresh.
    void forgetRanges();

    [[nodiscard]] QPoint pixelOf(Point point) const;

    void resetView() override;
    [[nodiscard]] Table table() const override { return tableOf(chart_); }
    /// Draws all of the chart again, axes included, with no change.
    void redraw();

signals:
    void chartChanged();
    /// By the user's zoom, pan or reset.
    void viewChanged();
    void handleDragged(pricelot::Point to);

protected:
    void draw(QPaintDevice& device, QSize size) override;
    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag { None, Pan, Handle };

    void take(Chart chart);
    void present();
    [[nodiscard]] bool isOnHandle(QPoint pixel) const;
    /// Shows what now lies in this rectangle of pixels.
    void moveViewTo(const QRectF& pixels);
    void zoom(double factor, QPointF centre);

    std::unique_ptr<Canvas> canvas_; ///< From when it is first shown.
    Chart chart_;
    SteadyRange x_;
    SteadyRange y_;
    LatestJob job_{this};
    Drag drag_ = Drag::None;
    QPoint lastPixel_;
};

} // namespace pricelot
