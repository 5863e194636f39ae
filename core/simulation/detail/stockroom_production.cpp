#include "core/simulation/detail/stockroom.h"

#include <algorithm>
#include <cmath>

// Under production nothing spoils and no sale is lost, so the net stock moves in straight lines.
namespace pricelot::detail {
namespace {

/// The mean of max(x, 0)ᵖ as x runs evenly from one value to the other.
double meanPowerBetween(double from, double to, double power) {
    const auto raised = [](double x, double exponent) { return std::pow(std::max(x, 0.0), exponent); };
    if (std::abs(to - from) <= 1e-6 * std::abs(to)) {
        return raised((from + to) / 2, power);
    }
    return (raised(to, power + 1) - raised(from, power + 1)) / ((power + 1) * (to - from));
}

} // namespace

void Stockroom::sellProduced(double units, double duration) {
    const double timePerUnit = units > 0 ? duration / units : 0;
    onHand_ = std::max(0.0, onHand_ - units);
    for (double elapsed = 0; units > 0 && !lots_.empty();) {
        Lot& lot = lots_.front();
        const double sold = std::min(units, lot.units);
        const double first = lot.age + elapsed;
        const double last = first + sold * (timePerUnit - lot.spacing);
        const double holding = item_.holdingCost * meanPowerBetween(first, last, item_.holdingExponent) +
                               (item_.holdingRate.value_or(0) * lot.unitCost + storageCost_) * (first + last) / 2;
        const double interest = earningRate_ * meanPowerBetween(creditPeriod_ - first, creditPeriod_ - last, 1) -
                                item_.interestCharged.value_or(0) * lot.unitCost *
                                    meanPowerBetween(first - creditPeriod_, last - creditPeriod_, 1);
        books_.profit += (price_ - lot.unitCost - holding + interest) * sold;
        elapsed += sold * timePerUnit;
        units -= sold;
        lot.units -= sold;
        lot.age -= sold * lot.spacing;
        if (lot.units == 0) {
            lots_.erase(lots_.begin());
        }
    }
    for (Lot& lot : lots_) {
        lot.age += duration;
    }
}

void Stockroom::produce(double duration, double demandRate, double inflow, double unitCost) {
    books_.demanded += demandRate * duration;
    const double rise = inflow - demandRate;
    while (duration > 0) {
        // Until the net stock passes through 0.
        const double before = netStock();
        const double span = before * rise < 0 ? std::min(duration, -before / rise) : duration;
        const double after = span < duration ? 0 : before + rise * span;
        if (before + after < 0) {
            books_.unserved += demandRate * span;
            books_.profit += (price_ - unitCost + earningRate_ * creditPeriod_) * inflow * span;
            if (item_.backorderCost < infinity) {
                books_.profit += item_.backorderCost * (before + after) / 2 * span;
            }
            lots_.clear();
        } else {
            books_.stockTime += (before + after) / 2 * span;
            if (inflow > 0 && !lots_.empty() && lots_.back().unitCost == unitCost &&
                lots_.back().spacing == 1 / inflow &&
                lots_.back().age < (lots_.back().units + 1e-9 * inflow * span) / inflow) {
                lots_.back().units += inflow * span; // The same run goes on.
            } else if (inflow > 0) {
                lots_.push_back({inflow * span, unitCost, 0, 1 / inflow});
            }
            sellProduced(demandRate * span, span);
        }
        onHand_ = std::max(0.0, after);
        backlog_ = std::max(0.0, -after);
        duration -= span;
    }
}

} // namespace pricelot::detail
