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
    void stopWork() override;

private:
    [[nodiscard]] Plane plane() const;
    void onAxisChosen(QComboBox* chosen, QComboBox* other);
    void showSurface(bool isWanted);

    QComboBox* across_;
    QComboBox* up_;
    Label* third_;
    NumberField* held_;
    QPushButton* threeDimensions_;
    Label* notice_;
    QWidget* mapHolder_ = nullptr;
    PlotView* map_;
    SurfaceView* surface_ = nullptr;
    WhatIfPanel* whatIf_;
    PlotView* netStock_;
    std::array<PlotView*, 3> curves_; ///< In the order of `Decision`.
};

} // namespace pricelot
