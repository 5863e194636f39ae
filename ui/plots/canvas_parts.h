#pragma once

#include "ui/plots/annotations.h"
#include "ui/plots/filled_contours.h"
#include "ui/plots/ticks.h"
#include "ui/text/number_format.h"

#include <qcustomplot.h>

#include <functional>

// Our additions to QCustomPlot. Only canvas.cpp includes this.
namespace pricelot {

inline constexpr int rightMargin = 14;

// Two of QCustomPlot's own layers, which lie above its axes.
inline constexpr const char* dataLayer = "legend";
inline constexpr const char* markerLayer = "overlay";

/// Draws when it is painted, and keeps a picture of its frame: the heading, grid and axes, which a drag seldom moves.
class FramedPlot : public QCustomPlot {
public:
    FramedPlot() {
        mReplotting = true; // Turns QCustomPlot's own drawing off.
        setAttribute(Qt::WA_OpaquePaintEvent);
    }

    void redrawData() {
        isDataStale_ = true;
        update();
    }

    void redrawAll() {
        isFrameStale_ = true;
        redrawData();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (const QSize pixels = size() * devicePixelRatioF(); frame_.size() != pixels) {
            setBufferDevicePixelRatio(devicePixelRatioF());
            frame_ = QPixmap(pixels);
            frame_.setDevicePixelRatio(devicePixelRatioF());
            isFrameStale_ = isDataStale_ = true;
        }
        if (isFrameStale_) {
            updateLayout();
            frame_.fill(mBackgroundBrush.color());
            drawPart(Part::Frame, frame_);
            isFrameStale_ = false;
        }
        if (std::exchange(isDataStale_, false)) {
            picture_ = {};
            QPainter(this).drawPixmap(0, 0, frame_);
            drawPart(Part::Data, *this);
            return;
        }
        if (picture_.isNull()) {
            picture_ = frame_;
            drawPart(Part::Data, picture_);
        }
        QPainter(this).drawPixmap(0, 0, picture_);
    }

private:
    enum class Part { Frame, Data };

    /// QCustomPlot lets only itself draw a single layer.
    struct OpenLayer : QCPLayer {
        using QCPLayer::draw;
    };

    void drawPart(Part part, QPaintDevice& device) {
        QCPPainter painter(&device);
        for (QCPLayer* each : std::as_const(mLayers)) {
            if ((each->index() >= layer(dataLayer)->index()) == (part == Part::Data)) {
                std::invoke(&OpenLayer::draw, each, &painter);
            }
        }
    }

    QPixmap frame_;
    QPixmap picture_; ///< Made once the data rest, so that a moving read-out does not draw them again.
    bool isFrameStale_ = true;
    bool isDataStale_ = true;
};

class Caption : public QCPLayoutElement {
public:
    explicit Caption(QCustomPlot* plot) : QCPLayoutElement(plot) { setMargins({8, 5, 4, 0}); }

    Heading heading;

    /// The layout asks for the height several times, and text is slow to measure.
    void update(UpdatePhase phase) override {
        QCPLayoutElement::update(phase);
        if (phase == upPreparation) {
            const int width = parentPlot()->viewport().marginsRemoved(margins()).width();
            height_ = margins().top() + heading.heightFor(parentPlot()->font(), width);
        }
    }

    [[nodiscard]] QSize minimumOuterSizeHint() const override { return {0, height_}; }
    [[nodiscard]] QSize maximumOuterSizeHint() const override {
        return {QWIDGETSIZE_MAX, minimumOuterSizeHint().height()};
    }

protected:
    void draw(QCPPainter* painter) override {
        painter->setFont(parentPlot()->font());
        painter->setAntialiasing(true);
        heading.draw(*painter, rect(), parentPlot()->palette());
    }

private:
    int height_ = 0;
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
    explicit MarkerLayer(QCustomPlot* plot) : QCPLayerable(plot, markerLayer) {}

    std::vector<Marker> markers;
    bool isOnMap = false;

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override {
        painter->setFont(parentPlot()->font());
        drawMarkers(*painter, markers, projectionOf(*parentPlot()), parentPlot()->palette(), isOnMap);
    }
};

/// Stands in for a map and its colour bar.
class ContourLayer : public QCPLayerable {
public:
    ContourLayer(QCustomPlot* plot, const Heat& heat, const QCPColorScale& bar)
        : QCPLayerable(plot, "axes"), heat_(heat), bar_(bar) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override {
        drawFilledContours(*painter, heat_, projectionOf(*parentPlot()), parentPlot()->palette());
        drawColourBands(*painter, heat_.colours, QRectF(bar_.axis()->axisRect()->rect()).translated(0, -1));
    }

private:
    const Heat& heat_;
    const QCPColorScale& bar_;
};

/// As many ticks as there is room for.
class NumberTicker : public QCPAxisTicker {
public:
    NumberTicker(const QCPAxis& axis, bool isDate) : axis_(axis), isDate_(isDate) {}

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* /*subTicks*/, QVector<QString>* labels) override {
        const std::vector<double> found = ticksFor({range.lower, range.upper});
        ticks = {found.begin(), found.end()};
        if (labels != nullptr) {
            labels->clear();
            std::ranges::transform(found, std::back_inserter(*labels), [&](double tick) {
                return isDate_ ? dateTickText(tick, range.size()) : tickText(tick);
            });
        }
    }

private:
    [[nodiscard]] std::vector<double> ticksFor(Interval range) const {
        const Scale scale = scaleOf(axis_);
        const QSize room = axis_.parentPlot()->viewport().size();
        if (axis_.orientation() == Qt::Vertical) {
            return ticksIn(range, scale, std::min((room.height() - 50) / 35, 8));
        }
        if (isDate_) {
            range.high = range.at(1 - 20.0 / std::max(room.width(), 100));
            return dateTicksIn(range, std::max(room.width() - 70, 50) / 80);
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
    bool isDate_;
};

} // namespace pricelot
