#pragma once

#include "ui/plots/projection.h"

#include <QPalette>

#include <memory>

class QCPColorMap;
class QCPColorScale;
class QCustomPlot;
class QPaintDevice;
class QWidget;

namespace pricelot {

class Caption;
class MarkerLayer;

/// Draws a chart with QCustomPlot, whose slow header it keeps from the rest of the program. It takes no input.
class Canvas {
public:
    Canvas();
    ~Canvas();
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;

    [[nodiscard]] QWidget* widget() const;
    [[nodiscard]] Projection projection() const;

    /// The pixels follow once events are processed, however many charts come before that.
    void show(const Chart& chart, Interval x, Interval y, const QPalette& palette);
    void redraw();
    void draw(QPaintDevice& device, QSize size);

private:
    void applyPalette(const QPalette& palette);
    void showHeat(const std::optional<Heat>& heat);
    void addSeries(const Series& series);
    void addBlock(const Block& block);

    std::unique_ptr<QCustomPlot> plot_;
    Caption* caption_;
    MarkerLayer* markers_;
    QCPColorMap* map_ = nullptr;
    QCPColorScale* colourBar_ = nullptr;
    std::optional<QPalette> palette_;
};

} // namespace pricelot
