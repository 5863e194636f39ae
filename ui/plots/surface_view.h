#pragma once

#include "ui/plots/chart.h"
#include "ui/plots/figure_view.h"

#include <QTimer>

class Q3DSurface;

namespace pricelot {

/// A map's values as a surface. A drag or the arrow keys turn it, scrolling or +/− zooms, and Shift+drag pans.
class SurfaceView : public FigureView {
    Q_OBJECT

public:
    /// Null where there is no OpenGL.
    static SurfaceView* create();

    /// A frame can take 80 ms in software, so the surface waits for a pause in the changes.
    void setChart(Chart chart);

    void resetView() override;
    [[nodiscard]] Table table() const override { return tableOf(chart_); }

protected:
    void draw(QPaintDevice& device, QSize size) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    explicit SurfaceView(Q3DSurface* graph);

    void present();
    [[nodiscard]] QString readoutAt(QPoint point) const;
    void applyPalette();
    void onMouseMove(const QMouseEvent& event);
    void turn(QPointF degrees);
    void zoom(float factor);

    Q3DSurface* graph_;
    Chart chart_;
    QTimer pause_;
    QPointF lastPixel_;
};

} // namespace pricelot
