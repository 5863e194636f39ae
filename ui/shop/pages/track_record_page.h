#pragma once

#include "ui/shop/shop_page.h"

namespace pricelot {

class Label;
class PlotView;

/// The backtest, as a plot and a sentence.
class TrackRecordPage : public ShopPage {
    Q_OBJECT

public:
    explicit TrackRecordPage(ShopSession& session);

protected:
    void refresh() override;

private:
    LatestJob job_{this};
    Label* verdict_;
    PlotView* plot_;
};

} // namespace pricelot
