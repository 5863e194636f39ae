#include "ui/plots/steady_range.h"

namespace pricelot {
namespace {

double lengthOf(Interval range, Scale scale) {
    if (scale == Scale::Linear) {
        return range.width();
    }
    return std::log(range.high / range.low);
}

/// Something that can be drawn, whatever the data.
Interval drawable(Interval range, Scale scale) {
    const Interval limits{scale == Scale::Linear ? -1e200 : 1e-200, 1e200};
    range = std::isnan(range.width()) ? Interval{1, 2}
                                      : Interval::between(limits.clamp(range.low), limits.clamp(range.high));
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    if (range.width() > 1e-9 * size && size > 1e-200) {
        return range;
    }
    if (size > 1e-200) {
        return Interval{range.low - size / 10, range.high + size / 10};
    }
    return Interval{range.low, 1};
}

} // namespace

Interval SteadyRange::follow(const ChartAxis& axis) {
    if (axis.title != title_ || axis.scale != scale_) {
        reset();
        title_ = axis.title;
        scale_ = axis.scale;
    }
    if (isHeld_) {
        return shown();
    }
    const Interval wanted = drawable(axis.range, scale_);
    const Interval core = axis.core.value_or(wanted);
    const bool isExact = axis.isExact || !axis.categories.isEmpty();
    const double size = lengthOf(wanted, scale_) / lengthOf(shown(), scale_);
    if (isExact || !shown_ || !shown_->contains(core.low) || !shown_->contains(core.high) || size < 0.45 ||
        size > 1.6) {
        // A border leaves room for labels, and for the curve to grow.
        double border = shown_ ? 0.22 : 0.12;
        if (isExact || axis.core) {
            border = 0;
        }
        shown_ = {wanted.low == 0 ? 0 : wanted.at(-border, scale_), wanted.at(1 + border, scale_)};
    }
    return *shown_;
}

void SteadyRange::hold(Interval range) {
    shown_ = drawable(range, scale_);
    isHeld_ = true;
}

} // namespace pricelot
