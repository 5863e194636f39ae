#pragma once

#include "ui/charts/fit_charts.h"
#include "ui/plots/plot_view.h"

namespace pricelot {

/// A plot of sales in which a dot can be clicked.
class SalesPlot : public PlotView {
    Q_OBJECT

public:
    using PlotView::PlotView;

    void setSales(SalesChart sales);

signals:
    void periodClicked(std::size_t period);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    std::vector<SalesDot> dots_;
    std::optional<QPoint> pressedAt_;
};

} // namespace pricelot
