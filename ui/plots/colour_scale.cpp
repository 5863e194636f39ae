#include "ui/plots/colour_scale.h"

#include "core/model/item.h"
#include "core/model/wording.h"

#include <array>

namespace pricelot {

ColourScale::ColourScale(Interval range, double knee) : range_(range), knee_(knee) {
    if (!(range.width() > 1e-12 * std::abs(range.high))) {
        const double middle = std::isfinite(range.high) ? range.high : 0;
        const double half = middle == 0 ? 1 : std::abs(middle) / 20;
        range_ = {middle - half, middle + half};
        knee_ = 0;
    }
    warpedWidth_ = warped(range_.width());
}

ColourScale ColourScale::even(const Grid& grid) {
    Interval range{infinity, -infinity};
    for (const double value : grid.values) {
        if (!std::isnan(value)) {
            range = range.including(value);
        }
    }
    return {range, 0};
}

ColourScale ColourScale::belowPeak(const Grid& grid, double peak, double detail) {
    std::vector<double> sample;
    for (std::size_t i = 0; i < grid.values.size(); i += 7) {
        if (!std::isnan(grid.values[i])) {
            sample.push_back(grid.values[i]);
        }
    }
    if (sample.empty()) {
        return {{peak, peak}, 0};
    }
    const auto floor = sample.begin() + std::ssize(sample) / 12;
    std::ranges::nth_element(sample, floor);
    const Interval range{*floor, std::max(peak, std::ranges::max(sample))};
    return {range, std::clamp(detail, range.width() / 300, range.width() / 3)};
}

double ColourScale::warped(double depth) const {
    if (knee_ > 0) {
        // Single precision is plenty for a colour, and much quicker.
        return std::log(1 + static_cast<float>(depth / knee_));
    }
    return depth;
}

double ColourScale::placeOf(double value) const { return 1 - warped(range_.high - range_.clamp(value)) / warpedWidth_; }

double ColourScale::valueAt(double place) const {
    if (knee_ > 0) {
        return range_.high - knee_ * std::expm1((1 - place) * std::log1p(range_.width() / knee_));
    }
    return range_.high - (1 - place) * range_.width();
}

std::vector<double> ColourScale::levels() const {
    std::vector<double> levels;
    for (const double place : {0.08, 0.26, 0.44, 0.62, 0.8, 0.96}) {
        // The roundest value that is still near this place.
        const Interval closeBy{valueAt(place - 0.055), valueAt(std::min(place + 0.055, 1.0))};
        const double middle = valueAt(place);
        double level = middle;
        const double coarsest = std::pow(10.0, std::ceil(std::log10(closeBy.width())) + 2);
        for (const double share : {1.0, 0.1, 0.05, 0.01, 0.005, 0.001, 0.0005}) {
            level = roundToDigits(std::round(middle / (coarsest * share)) * coarsest * share, 13);
            if (closeBy.contains(level)) {
                break;
            }
        }
        levels.push_back(level);
    }
    return levels;
}

QRgb rampColour(double place) {
    static constexpr auto stops =
        std::to_array<QRgb>({0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725});
    const double position = std::clamp(place, 0.0, 1.0) * (stops.size() - 1);
    const auto index = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    const auto mix = [&](int (*channel)(QRgb)) {
        return qRound(
            std::lerp(channel(stops.at(index)), channel(stops.at(index + 1)), position - static_cast<double>(index)));
    };
    return qRgb(mix(qRed), mix(qGreen), mix(qBlue));
}

} // namespace pricelot
