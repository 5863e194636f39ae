#include "ui/plots/surface_axis.h"

#include "core/model/wording.h"
#include "ui/common/format.h"

namespace pricelot {
namespace {

/// Four or five round values, clear of the corners, where two axes' labels would meet.
std::vector<double> ticksOf(const Axis& axis) {
    std::vector<double> ticks;
    if (axis.scale == Scale::Logarithmic && axis.range.high > 5 * axis.range.low) {
        for (const double fraction : {0.14, 0.38, 0.62, 0.86}) {
            ticks.push_back(roundToDigits(axis.range.at(fraction, axis.scale), 1));
        }
    } else if (axis.range.width() > 0) {
        const double step = roundToDigits(axis.range.width() / 4.5, 1);
        for (int i = 0; i < 8; ++i) {
            ticks.push_back(step * (std::ceil(axis.range.low / step) + i));
        }
    }
    std::erase_if(ticks, [&](double tick) {
        return !Interval{0.03, 0.97}.contains(axis.range.fractionOf(tick, axis.scale));
    });
    return ticks;
}

} // namespace

void SurfaceAxis::populateCopy(QValue3DAxisFormatter& copy) const {
    QValue3DAxisFormatter::populateCopy(copy);
    static_cast<SurfaceAxis&>(copy).values_ = values_;
}

void SurfaceAxis::recalculate() {
    labelPositions().clear();
    labelStrings().clear();
    for (const double tick : ticksOf(values_)) {
        labelPositions() << static_cast<float>(values_.range.fractionOf(tick, values_.scale));
        labelStrings() << numberText(tick, 10);
    }
    gridPositions() = labelPositions();
    subGridPositions().clear();
}

} // namespace pricelot
