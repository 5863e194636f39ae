#pragma once

#include "ui/common/format.h"
#include "ui/plots/annotations.h"
#include "ui/plots/ticks.h"

#include <qcustomplot.h>

// Our additions to QCustomPlot. Only canvas.cpp includes this.
namespace pricelot {

inline constexpr int rightMargin = 14;

/// QCustomPlot 2.1 keeps the pixel ratio of the screen that it started on.
class SharpPlot : public QCustomPlot {
protected:
    void paintEvent(QPaintEvent* event) override {
        if (bufferDevicePixelRatio() != devicePixelRatioF()) {
            setBufferDevicePixelRatio(devicePixelRatioF());
            replot(rpQueuedRefresh);
        }
        QCustomPlot::paintEvent(event);
    }
};

class Caption : public QCPLayoutElement {
public:
    explicit Caption(QCustomPlot* plot) : QCPLayoutElement(plot) { setMargins({8, 5, 4, 0}); }

    Heading heading;

    [[nodiscard]] QSize minimumOuterSizeHint() const override {
        return {0, margins().top() + heading.heightFor(parentPlot()->font(), parentPlot()->viewport().width() -
                                                                                 margins().left() - margins().right())};
    }
    [[nodiscard]] QSize maximumOuterSizeHint() const override {
        return {QWIDGETSIZE_MAX, minimumOuterSizeHint().height()};
    }

protected:
    void draw(QCPPainter* painter) override {
        painter->setFont(parentPlot()->font());
        painter->setAntialiasing(true);
        heading.draw(*painter, rect(), parentPlot()->palette());
    }
};

inline Scale scaleOf(const QCPAxis& axis) {
    return axis.scaleType() == QCPAxis::stLinear ? Scale::Linear : Scale::Logarithmic;
}

inline Projection projectionOf(const QCustomPlot& plot) {
    const auto axisOf = [](const QCPAxis* axis) {
        return Axis{{axis->range().lower, axis->range().upper}, scaleOf(*axis)};
    };
    return {QRectF(plot.axisRect()->rect()).translated(0, -1), axisOf(plot.xAxis), axisOf(plot.yAxis)};
}

class MarkerLayer : public QCPLayerable {
public:
    explicit MarkerLayer(QCustomPlot* plot) : QCPLayerable(plot, "legend") {}

    std::vector<Marker> markers;
    bool isOnMap = false;

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override {
        painter->setFont(parentPlot()->font());
        drawMarkers(*painter, markers, projectionOf(*parentPlot()), parentPlot()->palette(), isOnMap);
    }
};

/// As many ticks as there is room for.
class NumberTicker : public QCPAxisTicker {
public:
    explicit NumberTicker(const QCPAxis& axis) : axis_(axis) {}

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* /*subTicks*/, QVector<QString>* labels) override {
        const std::vector<double> found = ticksFor({range.lower, range.upper});
        ticks = {found.begin(), found.end()};
        if (labels != nullptr) {
            labels->clear();
            std::ranges::transform(found, std::back_inserter(*labels), tickText);
        }
    }

private:
    [[nodiscard]] std::vector<double> ticksFor(Interval range) const {
        const Scale scale = scaleOf(axis_);
        const QSize room = axis_.parentPlot()->viewport().size();
        if (axis_.orientation() == Qt::Vertical) {
            return ticksIn(range, scale, std::min((room.height() - 50) / 35, 8));
        }
        const double largest = std::max(std::abs(range.low), std::abs(range.high));
        const int labelWidth = 8 * static_cast<int>(numberText(largest, 3).size());
        const int length = std::max(room.width() - 70, 50);
        // QCustomPlot leaves out a label that would pass the widget's edge, so no tick is put there.
        const double overhang = std::max(0, labelWidth / 2 - rightMargin);
        range.high = range.at(1 - std::min(overhang / length, 0.3), scale);
        return ticksIn(range, scale, std::min(length / (labelWidth + 36), 8));
    }

    const QCPAxis& axis_;
};

} // namespace pricelot
