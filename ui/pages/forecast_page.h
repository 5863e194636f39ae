#pragma once

#include "ui/document/open_history.h"
#include "ui/pages/page.h"

class QComboBox;

namespace pricelot {

class Label;
class PlotView;

/// The current item on the calendar.
class ForecastPage : public Page {
    Q_OBJECT

public:
    ForecastPage(Document& document, Exploration& exploration, const OpenHistory& history);

signals:
    void historyRequested();

protected:
    void refresh() override;
    void startOver() override;

private:
    void listItems();
    void followCurrentItem();

    const OpenHistory& history_;
    QComboBox* item_;
    Label* sentence_;
    Label* notes_;
    PlotView* plot_;
};

} // namespace pricelot
