#pragma once

#include "ui/plots/chart.h"

namespace pricelot {

/// The range that an axis shows. It follows the data only when it must, so that a drag moves the curve, not the axis.
class SteadyRange {
public:
    Interval follow(const ChartAxis& axis);

    /// Holds a range that the user chose, until `reset` or until the axis means something else.
    void hold(Interval range);
    void reset() { *this = {}; }

    [[nodiscard]] Interval shown() const { return shown_.value_or(Interval{0, 1}); }

private:
    std::optional<Interval> shown_;
    QString title_;
    Scale scale_ = Scale::Linear;
    bool isHeld_ = false;
};

} // namespace pricelot
