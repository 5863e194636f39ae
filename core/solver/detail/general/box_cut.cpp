#include "core/solver/detail/general/box_cut.h"

#include "core/model/detail/domains.h"

namespace pricelot::detail {
namespace {

/// Measures a coordinate evenly near a focus and logarithmically far from it, where wide boxes can be dropped whole.
struct Ruler {
    double focus = 0;
    double unit = 1;
    Scale scale = Scale::Linear;

    [[nodiscard]] double placeOf(double value) const {
        return std::asinh((scale == Scale::Linear ? value - focus : std::log(value / focus + 1e-30)) / unit);
    }

    [[nodiscard]] double valueAt(double place) const {
        const double offset = unit * std::sinh(place);
        if (scale == Scale::Linear) {
            return focus + offset;
        }
        return focus * std::exp(offset);
    }
};

} // namespace

Cut chooseCut(const PolicySpace& space, const Box& box, const Vector& focus, const CutGuide& guide) {
    const bool isSafetyFactor = space.stocking() == Stocking::SafetyStock;
    const double stockUnit = isSafetyFactor ? 6 : std::clamp(space.unitsAt(focus)[stockAxis], 1e-12, 0.8);
    const std::array<Ruler, dimensions> rulers{{{std::max(focus[priceAxis], magnitudes.low), 0.3, Scale::Logarithmic},
                                                {focus[cycleAxis], 1},
                                                {focus[stockAxis], stockUnit},
                                                {focus[advertisingAxis], 1.5}}};
    Vector scores;
    Vector middles;
    for (std::size_t i = 0; i < dimensions; ++i) {
        const Interval places{rulers[i].placeOf(box[i].low), rulers[i].placeOf(box[i].high)};
        scores[i] = places.width();
        middles[i] = places.at(0.5);
    }
    // Over a wide range of prices, the highest price times the highest demand drowns all else.
    const Interval prices = box[priceAxis];
    scores[priceAxis] = std::max(scores[priceAxis], 5 * std::log1p(prices.width() / (prices.low + magnitudes.low)));

    // Chance adds σ/D to every age, so near the choke price a small step in the price is a large one.
    if (const Item& item = space.item(); guide.stage != Stage::Early && isRandom(item) && item.demandSd > 0) {
        const PriceResponse response = priceResponseOf(item);
        const double least = item.patternDemand + 1e-3 * *item.demandSd;
        const Interval demands{response.at(prices.high) + least, response.at(prices.low) + least};
        if (const double score = 3 * std::log(demands.high / demands.low); score > scores[priceAxis]) {
            scores[priceAxis] = score;
            middles[priceAxis] =
                rulers[priceAxis].placeOf(response.priceFor(demands.at(0.5, Scale::Logarithmic) - least));
        }
    }
    // If all who find no stock leave, a shelf that is nearly always empty earns about what selling nothing does. Only τ
    // tells such policies apart, and a box spans τ by the ratio of its shares, however small they are.
    if (guide.stage != Stage::Early && space.item().lostShare == 1 && !isSafetyFactor) {
        const Interval shares{std::max(box[stockAxis].low, 1e-3 * box[stockAxis].high), box[stockAxis].high};
        if (const double score = std::log(shares.high / shares.low) / 2; score > scores[stockAxis]) {
            scores[stockAxis] = score;
            middles[stockAxis] = rulers[stockAxis].placeOf(shares.at(0.5, Scale::Logarithmic));
        }
    }
    // Without a profit to beat, a cycle far from the focus is as hard to rule out as one near it.
    if (guide.stage == Stage::LateWithoutPolicy) {
        scores[cycleAxis] = std::max(scores[cycleAxis], std::min(box[cycleAxis].width(), 1.0) / 2);
    }
    if (const double mostCurved = std::ranges::max(guide.curvature); std::ranges::max(scores) < 3 && mostCurved > 0) {
        for (std::size_t i = 0; i < dimensions; ++i) {
            scores[i] *= 1e-3 + guide.curvature[i] / mostCurved * guide.keptShare[i];
        }
    }
    const auto axis = static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
    const double middle = rulers[axis].valueAt(middles[axis]);
    return {axis, box[axis].low < middle && middle < box[axis].high ? middle : box[axis].at(0.5)};
}

} // namespace pricelot::detail
