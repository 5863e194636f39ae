#pragma once

#include "ui/plots/annotations.h"

#include <QPalette>

#include <memory>

class QCPColorMap;
class QCPColorScale;
class QPaintDevice;
class QWidget;

namespace pricelot {

class Caption;
class FramedPlot;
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
    /// For a canvas that is not on screen. Anything but an image gets the chart's map as filled contours.
    void draw(QPaintDevice& device, QSize size, const std::optional<Heat>& heat);

private:
    struct ShownAxis {
        QString title;
        Axis values;
        QStringList categories;
        bool isDate = false;

        bool operator==(const ShownAxis&) const = default;
    };

    /// All that decides how the plot looks without its data.
    struct Frame {
        Heading heading;
        ShownAxis x;
        ShownAxis y;
        QString heatTitle{};
        int levelWidth = 0; ///< The colour bar's labels move with the data, within the room for the widest.

        bool operator==(const Frame&) const = default;
    };

    void applyPalette(const QPalette& palette);
    void showFrame(const Chart& chart, Interval x, Interval y);
    void showHeat(const std::optional<Heat>& heat);
    void addSeries(const Series& series);
    void addBlock(const Block& block);

    std::unique_ptr<FramedPlot> plot_;
    Caption* caption_;
    MarkerLayer* markers_;
    QCPColorMap* map_ = nullptr;
    QCPColorScale* colourBar_ = nullptr;
    std::optional<QPalette> palette_;
    std::optional<Frame> frame_;
};

} // namespace pricelot
