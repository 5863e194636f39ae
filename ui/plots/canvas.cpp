#include "ui/plots/canvas.h"

#include "ui/plots/canvas_parts.h"

namespace pricelot {
namespace {

void colourAxis(QCPAxis& axis, const QPalette& palette) {
    axis.setBasePen(colourOf(Ink::Pinned, palette));
    axis.setTickPen(colourOf(Ink::Pinned, palette));
    axis.setTickLabelColor(colourOf(Ink::Muted, palette));
    axis.setLabelColor(colourOf(Ink::Text, palette));
    axis.grid()->setPen(colourOf(Ink::Grid, palette));
    axis.grid()->setZeroLinePen(colourOf(Ink::Pinned, palette));
}

void shapeAxis(QCPAxis& axis) {
    axis.setTickLabelFont(axis.parentPlot()->font());
    axis.setLabelFont(axis.parentPlot()->font());
    axis.setSubTicks(false);
    axis.setTickLength(0, 3);
    axis.setTickLabelPadding(3);
    axis.setLabelPadding(3);
    axis.setPadding(4);
}

void showAxis(QCPAxis& axis, const ChartAxis& wanted, Interval range) {
    axis.setScaleType(wanted.scale == Scale::Linear ? QCPAxis::stLinear : QCPAxis::stLogarithmic);
    axis.setRange(range.low, range.high);
    axis.setLabel(wanted.title);
    axis.grid()->setVisible(wanted.categories.isEmpty());
    if (wanted.categories.isEmpty()) {
        axis.setTicker(QSharedPointer<NumberTicker>::create(axis, wanted.isDate));
        return;
    }
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    for (qsizetype i = 0; i < wanted.categories.size(); ++i) {
        names->addTick(static_cast<double>(i), wanted.categories[i]);
    }
    axis.setTicker(names);
}

QCPColorGradient ramp() {
    QCPColorGradient gradient;
    for (int stop = 0; stop <= 8; ++stop) {
        gradient.setColorStopAt(stop / 8.0, rampColour(stop / 8.0));
    }
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

} // namespace

Canvas::Canvas()
    : plot_(std::make_unique<FramedPlot>()), caption_(new Caption(plot_.get())),
      markers_(new MarkerLayer(plot_.get())) {
    plot_->setFont(plotFont());
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->setAutoAddPlottableToLegend(false);
    plot_->plotLayout()->insertRow(0);
    plot_->plotLayout()->addElement(0, 0, caption_);
    plot_->plotLayout()->setRowSpacing(0);
    plot_->plotLayout()->setColumnSpacing(0);
    plot_->axisRect()->setMinimumMargins({12, 8, rightMargin, 6});
    plot_->axisRect()->setMinimumSize(10, 10);
    shapeAxis(*plot_->xAxis);
    shapeAxis(*plot_->yAxis);
    // In a low plot, the upright title would run into the heading.
    QObject::connect(plot_.get(), &QCustomPlot::afterLayout, plot_.get(), [this] {
        const int room = plot_->axisRect()->height() + 2 * plot_->axisRect()->margins().top();
        plot_->yAxis->setLabel(plot_->fontMetrics().elidedText(frame_ ? frame_->y.title : "", Qt::ElideRight, room));
    });
}

Canvas::~Canvas() = default;

QWidget* Canvas::widget() const { return plot_.get(); }

Projection Canvas::projection() const { return projectionOf(*plot_); }

void Canvas::show(const Chart& chart, Interval x, Interval y, const QPalette& palette) {
    showHeat(chart.heat);
    applyPalette(palette);
    showFrame(chart, x, y);
    plot_->clearItems();
    for (int i = plot_->plottableCount() - 1; i >= 0; --i) {
        if (plot_->plottable(i) != map_) {
            plot_->removePlottable(i);
        }
    }
    for (const Block& block : chart.blocks) {
        addBlock(block);
    }
    for (const Series& series : chart.series) {
        addSeries(series);
    }
    markers_->markers = chart.isCompact ? withoutLabels(chart.markers) : chart.markers;
    markers_->isOnMap = chart.heat.has_value();
    plot_->redrawData();
}

void Canvas::redraw() { plot_->redrawAll(); }

void Canvas::draw(QPaintDevice& device, QSize size, const std::optional<Heat>& heat) {
    const bool isVector = dynamic_cast<QImage*>(&device) == nullptr;
    std::optional<ContourLayer> contourLayer;
    if (isVector && heat) {
        // Both are drawn as images. On no layer, the bar still holds its place and its axis.
        map_->setVisible(false);
        colourBar_->axis()->axisRect()->setLayer(nullptr);
        colourBar_->axis()->setLayer(dataLayer);
        contourLayer.emplace(plot_.get(), *heat, *colourBar_);
    }
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, isVector);
    painter.setMode(QCPPainter::pmNonCosmetic);
    plot_->setPlottingHint(QCP::phFastPolylines, false);
    plot_->toPainter(&painter, size.width(), size.height());
}

void Canvas::applyPalette(const QPalette& palette) {
    if (palette_ == palette) {
        return;
    }
    palette_ = palette;
    redraw();
    plot_->setPalette(palette);
    plot_->setBackground(palette.color(QPalette::Active, QPalette::Base));
    colourAxis(*plot_->xAxis, palette);
    colourAxis(*plot_->yAxis, palette);
    if (colourBar_ != nullptr) {
        colourAxis(*colourBar_->axis(), palette);
        // The hatching shows wherever the map has no policy, or a faded one.
        plot_->axisRect()->setBackground(QBrush(colourOf(Ink::Pinned, palette), Qt::BDiagPattern));
    }
}

void Canvas::showFrame(const Chart& chart, Interval x, Interval y) {
    Frame frame{Heading::of(chart),
                {chart.x.title, {x, chart.x.scale}, chart.x.categories, chart.x.isDate},
                {chart.y.title, {y, chart.y.scale}, chart.y.categories}};
    if (chart.heat) {
        frame.heatTitle = chart.heat->title;
        for (const QString& label : colourBar_->axis()->tickVectorLabels()) {
            frame.levelWidth = std::max(frame.levelWidth, plot_->fontMetrics().horizontalAdvance(label));
        }
    }
    if (std::exchange(frame_, frame) != frame) {
        caption_->heading = frame.heading;
        showAxis(*plot_->xAxis, chart.x, x);
        showAxis(*plot_->yAxis, chart.y, y);
        redraw();
    }
}

void Canvas::showHeat(const std::optional<Heat>& heat) {
    if (!heat) {
        return;
    }
    if (map_ == nullptr) {
        colourBar_ = new QCPColorScale(plot_.get());
        colourBar_->setBarWidth(10);
        colourBar_->setDataRange({0, 1});
        colourBar_->setGradient(ramp());
        colourBar_->setMinimumMargins({0, 0, 0, 0});
        colourBar_->axis()->setLayer(dataLayer);
        shapeAxis(*colourBar_->axis());
        plot_->plotLayout()->addElement(1, 1, colourBar_);
        auto* margins = new QCPMarginGroup(plot_.get());
        colourBar_->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
        plot_->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
        map_ = new QCPColorMap(plot_->xAxis, plot_->yAxis);
        map_->setLayer(dataLayer);
        map_->setColorScale(colourBar_);
        map_->setTightBoundary(true);
        palette_.reset();
    }
    // The map holds places on the colour bar, so that the bar can be warped and still be labelled in true values.
    const Grid& grid = heat->grid;
    QCPColorMapData& cells = *map_->data();
    cells.setSize(static_cast<int>(grid.x.count), static_cast<int>(grid.y.count));
    cells.setRange({grid.x.range.low, grid.x.range.high}, {grid.y.range.low, grid.y.range.high});
    cells.clearAlpha();
    std::size_t index = 0;
    for (int row = 0; row < cells.valueSize(); ++row) {
        for (int column = 0; column < cells.keySize(); ++column, ++index) {
            const double value = grid.values[index];
            cells.setCell(column, row, std::isnan(value) ? value : heat->colours.placeOf(value));
            if (heat->isForbidden(index)) {
                cells.setAlpha(column, row, 90);
            }
        }
    }
    const auto levels = QSharedPointer<QCPAxisTickerText>::create();
    for (const double level : heat->colours.levels()) {
        levels->addTick(heat->colours.placeOf(level), tickText(level));
    }
    colourBar_->axis()->setTicker(levels);
    colourBar_->setLabel(heat->title);
    colourBar_->update(QCPLayoutElement::upPreparation);
}

void Canvas::addSeries(const Series& series) {
    QVector<QCPCurveData> points;
    points.reserve(std::ssize(series.points));
    for (const Point& point : series.points) {
        points.append({static_cast<double>(points.size()), point.x, point.y});
    }
    auto* curve = new QCPCurve(plot_->xAxis, plot_->yAxis);
    curve->setLayer(dataLayer);
    curve->data()->set(points, true);
    QColor tint = colourOf(series.ink, plot_->palette());
    tint.setAlphaF(series.stroke == Stroke::Area ? 0.2F : 0.6F);
    if (series.stroke == Stroke::Area) {
        curve->setLineStyle(QCPCurve::lsNone);
        curve->setBrush(tint);
        curve->setAntialiasedFill(false);
    } else if (series.stroke == Stroke::Dots) {
        curve->setLineStyle(QCPCurve::lsNone);
        curve->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCircle, tint, tint, 4.5));
    } else {
        curve->setPen(penFor(series.ink, series.stroke, plot_->palette()));
    }
}

void Canvas::addBlock(const Block& block) {
    // A block may be endless, but its pixels may not.
    const Projection view = projection();
    const auto corner = [&](double x, double y) { return QPointF(view.x.range.clamp(x), view.y.range.clamp(y)); };
    auto* item = new QCPItemRect(plot_.get());
    item->setLayer(dataLayer);
    item->topLeft->setCoords(corner(block.x.low, block.y.high));
    item->bottomRight->setCoords(corner(block.x.high, block.y.low));
    item->setPen(Qt::NoPen);
    item->setBrush(QBrush(colourOf(block.ink, plot_->palette()), block.isFaint ? Qt::BDiagPattern : Qt::SolidPattern));
}

} // namespace pricelot
