#include "core/model/ladder.h"

#include "core/model/detail/domains.h"

#include <cmath>

namespace pricelot {
namespace {

bool isClose(double rung, double value) { return std::abs(rung - value) <= detail::slack * std::abs(value); }

} // namespace

Ladder::Ladder(double origin, double step) : origin_(origin), step_(step) {
    double scale = 1;
    for (int decimals = 0; decimals <= 15; ++decimals, scale *= 10) {
        const double wholeOrigin = std::round(origin * scale);
        const double wholeStep = std::round(step * scale);
        if (wholeOrigin / scale == origin && wholeStep / scale == step) {
            origin_ = wholeOrigin;
            step_ = wholeStep;
            scale_ = scale;
            break;
        }
    }
    origin_ = std::fmod(origin_, step_);
}

double Ladder::nearest(double value) const { return rung(std::round(indexOf(value))); }

bool Ladder::hasRungAt(double value) const { return isClose(nearest(value), value); }

double Ladder::atOrBelow(double value) const {
    if (hasRungAt(value)) {
        return nearest(value);
    }
    return rung(std::floor(indexOf(value)));
}

double Ladder::atOrAbove(double value) const {
    if (hasRungAt(value)) {
        return nearest(value);
    }
    return rung(std::ceil(indexOf(value)));
}

} // namespace pricelot
