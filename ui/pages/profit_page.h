#pragma once

#include "ui/pages/page.h"

#include <array>

class QComboBox;
class QPushButton;

namespace pricelot {

class Label;
class NumberField;
class PlotView;
class SurfaceView;
class WhatIfPanel;

/// Profit over any two decisions and along each one, and what any other policy would give up.
class ProfitPage : public Page {
    Q_OBJECT

public:
    ProfitPage(Document& document, Exploration& exploration);

protected:
    void refresh() override;
    void startOver() override;

private:
    [[nodiscard]] Plane plane() const;
    void onAxisChosen(QComboBox* chosen, QComboBox* other);
    void showSurfaces(bool areShown);
    void showNotice(const Item& item, const Plane& shown);

    QComboBox* across_;
    QComboBox* up_;
    Label* third_;
    NumberField* held_;
    QPushButton* threeDimensions_;
    Label* notice_;
    PlotView* map_;
    SurfaceView* profitSurface_;
    WhatIfPanel* whatIf_;
    PlotView* netStock_;
    SurfaceView* stockSurface_;
    std::array<PlotView*, 3> curves_; ///< In the order of `Decision`.
    QWidget* curvePanel_;
};

} // namespace pricelot
