#pragma once

#include "core/shop/shop_week.h"
#include "ui/text/units.h"

#include <QWidget>

namespace pricelot {

class Label;
class PlotView;

/// Why an item gets its order: the reason, its forecast and its stock ahead.
class ItemDetail : public QWidget {
    Q_OBJECT

public:
    ItemDetail();

    /// With this quantity drawn in.
    void showRow(const ShopWeek& week, std::size_t row, double quantity);
    void clear();

private:
    Label* reason_;
    Label* outlook_;
    PlotView* forecast_;
    PlotView* stock_;
    QString shownItem_;
};

/// The row's currency, for the figures in its reasons.
Units unitsOfRow(const Stocktake& stock, std::size_t row);

/// Clauses as one sentence.
QString reasonText(const std::vector<Phrase>& clauses, const Units& units);

} // namespace pricelot
