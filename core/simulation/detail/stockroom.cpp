#include "core/simulation/detail/stockroom.h"
#include "core/model/effects.h"

#include <algorithm>
#include <cmath>

namespace pricelot::detail {

Stockroom::Stockroom(const Item& item, double price)
    : item_(item), price_(netShare(item) * price), spoilageRate_(item.spoilageRate.value_or(0)),
      waitingShare_(1 - item.lostShare.value_or(0)), creditPeriod_(item.creditPeriod.value_or(0)),
      earningRate_(price_ * item.interestEarned.value_or(0)),
      storageCost_(item.carbonPrice.value_or(0) * item.carbonPerHolding.value_or(0)) {}

void Stockroom::receive(double units, double unitCost) {
    const double served = std::min(units, backlog_);
    backlog_ -= served;
    books_.profit += (price_ - unitCost + earningRate_ * creditPeriod_) * served;
    if (units > served) {
        lots_.push_back({units - served, unitCost});
        onHand_ += units - served;
    }
}

void Stockroom::hold(Lot& lot, double duration, double demandRate) {
    // The lot follows du/dt = −demand − θ·u.
    const double sold = demandRate * duration;
    double left = lot.units - sold;
    double stockTime = (lot.units + left) / 2 * duration;
    if (const double decay = spoilageRate_ * duration; decay > 1e-6) {
        const double surviving = -std::expm1(-decay) / spoilageRate_;
        stockTime = lot.units * surviving - demandRate * (duration - surviving) / spoilageRate_;
    }
    const double spoiled = spoilageRate_ * stockTime;
    left = std::max(0.0, left - spoiled);

    double agedTime = stockTime;
    if (const double exponent = item_.holdingExponent; exponent != 1 && duration > 0) {
        // A unit of age t costs δ·t^(δ−1) for each further period. The lot is taken to fall in a straight line.
        const double end = lot.age + duration;
        const double costBefore = std::pow(lot.age, exponent);
        const double costAfter = std::pow(end, exponent);
        const double meanCost = (costAfter * end - costBefore * lot.age) / ((exponent + 1) * duration);
        agedTime = left * (costAfter - costBefore) + (lot.units - left) * (meanCost - costBefore);
    }
    books_.stockTime += stockTime;
    books_.profit += (price_ - lot.unitCost) * sold - (lot.unitCost + item_.disposalCost.value_or(0)) * spoiled -
                     item_.holdingCost * agedTime - item_.holdingRate.value_or(0) * lot.unitCost * stockTime;
    books_.profit -= storageCost_ * stockTime;
    const double creditLeft = creditPeriod_ - lot.age;
    if (creditLeft > 0) {
        books_.profit += earningRate_ * (creditLeft - duration / 2) * sold;
    } else {
        books_.profit -= item_.interestCharged.value_or(0) * lot.unitCost * stockTime;
    }
    lot.units = left;
    lot.age = duration == creditLeft ? creditPeriod_ : lot.age + duration;
}

double Stockroom::nextPaymentIn() const {
    const auto unpaid = std::ranges::find_if(lots_, [&](const Lot& lot) { return lot.age < creditPeriod_; });
    if (unpaid == lots_.end()) {
        return infinity;
    }
    return creditPeriod_ - unpaid->age;
}

void Stockroom::turnAway(double units) {
    books_.unserved += units;
    books_.profit -= item_.lostSaleCost.value_or(0) * (1 - waitingShare_) * units;
    backlog_ += waitingShare_ * units;
}

void Stockroom::pass(double duration, double demandRate) {
    books_.demanded += demandRate * duration;
    while (duration > 0 && !lots_.empty()) {
        const double longest = std::min(duration, nextPaymentIn());
        double span = longest;
        const double oldest = lots_.front().units;
        if (oldest <= (demandRate + spoilageRate_ * oldest) * longest) {
            const double cover = oldest / demandRate;
            span = std::min(longest, spoilageRate_ > 0 ? std::log1p(spoilageRate_ * cover) / spoilageRate_ : cover);
        }
        onHand_ = 0;
        for (Lot& lot : lots_) {
            hold(lot, span, &lot == lots_.data() ? demandRate : 0);
            onHand_ += lot.units;
        }
        if (span < longest || lots_.front().units == 0) {
            onHand_ -= lots_.front().units;
            lots_.erase(lots_.begin());
        }
        duration -= span;
    }
    if (duration > 0) {
        const double before = backlog_;
        turnAway(demandRate * duration);
        if (item_.backorderCost < infinity) {
            books_.profit -= item_.backorderCost * (before + backlog_) / 2 * duration;
        }
    }
}

void Stockroom::demand(double units) {
    books_.demanded += units;
    if (item_.productionRate) {
        const double sold = std::min(units, onHand_);
        sellProduced(sold, 0);
        turnAway(units - sold);
        return;
    }
    while (units > 0 && !lots_.empty()) {
        Lot& oldest = lots_.front();
        const double sold = std::min(units, oldest.units);
        books_.profit += (price_ - oldest.unitCost + earningRate_ * std::max(0.0, creditPeriod_ - oldest.age)) * sold;
        units -= sold;
        onHand_ -= sold;
        oldest.units -= sold;
        if (oldest.units == 0) {
            lots_.erase(lots_.begin());
        }
    }
    turnAway(units);
}

} // namespace pricelot::detail
