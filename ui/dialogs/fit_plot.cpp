#include "ui/dialogs/fit_plot.h"

#include <QLineF>
#include <QMouseEvent>

namespace pricelot {

void SalesPlot::setSales(SalesChart sales) {
    dots_ = std::move(sales.dots);
    setChart(std::move(sales.chart));
}

void SalesPlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        pressedAt_ = event->pos();
    }
    PlotView::mousePressEvent(event);
}

void SalesPlot::mouseReleaseEvent(QMouseEvent* event) {
    constexpr int slip = 3;
    constexpr double reach = 8;
    PlotView::mouseReleaseEvent(event);
    const std::optional<QPoint> pressedAt = std::exchange(pressedAt_, std::nullopt);
    if (!pressedAt || (*pressedAt - event->pos()).manhattanLength() > slip || dots_.empty()) {
        return;
    }
    const auto distanceTo = [&](const SalesDot& dot) { return QLineF(pixelOf(dot.at), event->position()).length(); };
    if (const SalesDot nearest = std::ranges::min(dots_, {}, distanceTo); distanceTo(nearest) <= reach) {
        emit periodClicked(nearest.period);
    }
}

} // namespace pricelot
