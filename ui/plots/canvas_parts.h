#pragma once

#include "ui/common/format.h"
#include "ui/plots/annotations.h"

#include <qcustomplot.h>

// Our additions to QCustomPlot. Only canvas.cpp includes this.
namespace pricelot {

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

inline Projection projectionOf(const QCustomPlot& plot) {
    const auto axisOf = [](const QCPAxis* axis) {
        return Axis{{axis->range().lower, axis->range().upper},
                    axis->scaleType() == QCPAxis::stLinear ? Scale::Linear : Scale::Logarithmic};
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

/// Round numbers in the user's locale, as many as there is room for. On a logarithmic axis they go 1, 2, 5, 10.
class NumberTicker : public QCPAxisTicker {
public:
    explicit NumberTicker(const QCPAxis& axis) : axis_(axis) { setTickStepStrategy(tssReadability); }

    void generate(const QCPRange& range, const QLocale& locale, QChar format, int precision, QVector<double>& ticks,
                  QVector<double>* subTicks, QVector<QString>* labels) override {
        const bool isAcross = axis_.orientation() == Qt::Horizontal;
        const QSize room = axis_.parentPlot()->viewport().size();
        const int labelWidth =
            8 * static_cast<int>(numberText(std::max(std::abs(range.lower), std::abs(range.upper)), 3).size()) + 48;
        setTickCount(std::clamp(isAcross ? (room.width() - 70) / labelWidth : (room.height() - 60) / 45, 2, 8));
        QCPAxisTicker::generate(range, locale, format, precision, ticks, subTicks, labels);
    }

protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return numberText(tick, 10);
    }

    QVector<double> createTickVector(double step, const QCPRange& range) override {
        const double decades = axis_.scaleType() == QCPAxis::stLogarithmic ? std::log10(range.upper / range.lower) : 0;
        if (decades < 0.9) {
            return QCPAxisTicker::createTickVector(step, range);
        }
        const int stride = static_cast<int>(std::ceil(decades / (tickCount() + 1)));
        const QVector<double> digits = 3 * decades <= tickCount() + 3 ? QVector<double>{1, 2, 5} : QVector<double>{1};
        QVector<double> ticks;
        for (int power = static_cast<int>(std::floor(std::log10(range.lower) / stride)) * stride;
             std::pow(10.0, power) <= range.upper; power += stride) {
            for (const double digit : digits) {
                ticks << digit * std::pow(10.0, power);
            }
        }
        return ticks;
    }

private:
    const QCPAxis& axis_;
};

} // namespace pricelot
