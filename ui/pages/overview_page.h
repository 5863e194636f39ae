#pragma once

#include "ui/pages/page.h"

class QCheckBox;

namespace pricelot {

class Label;
class PlotView;

/// The first screen: the net stock, the profit map and where the revenue goes.
class OverviewPage : public Page {
    Q_OBJECT

public:
    OverviewPage(Document& document, Exploration& exploration);

protected:
    void refresh() override;

private:
    PlotView* netStock_;
    PlotView* map_;
    PlotView* costs_;
    PlotView* revenue_;
    PlotView* holding_;
    PlotView* demand_;
    QCheckBox* showsCurves_;
    Label* hint_;
};

} // namespace pricelot
