#include "core/simulation/detail/stock_run.h"

#include "core/model/effects.h"
#include "core/plan/ordering.h"

namespace pricelot::detail {
namespace {

/// What counts as none, as a share of a lot. The steps of a curved demand miss by less.
constexpr double trifle = 1e-5;

} // namespace

StockRun::StockRun(const Item& item, const Outcome& plan, double reorderPoint, Review review, DemandSource demand,
                   std::uint64_t seed)
    : item_(item), cycle_(plan.policy.timing.cycle), lot_(plan.orderQuantity), soundShare_(soundShare(item)),
      advertising_(plan.policy.advertising), deliveriesPerBatch_(plan.policy.deliveries.value_or(1)),
      reorderPoint_(reorderPoint), review_(review), demand_(std::move(demand)), stockroom_(item, plan.policy.price),
      random_(~seed), nextCycle_(plan.idleShare) {
    const double leadTime = item.leadTime.value_or(0);
    if (const double deviation = item.leadTimeSd.value_or(0); deviation > 0 && leadTime > 0) {
        leadTimes_.emplace(std::pow(leadTime / deviation, 2), deviation * deviation / leadTime);
    }
    double stock = plan.maxInventory;
    if (demand_.isInWholeUnits()) {
        lot_ = orderableQuantity(item, std::round(lot_));
        stock = std::round(stock);
    }
    stockroom_.receive(stock, plan.paidUnitCost);
    for (; nextCycle_ * cycle_ < leadTime; ++nextCycle_) {
        open_.push({nextCycle_ * cycle_, lot_});
        onOrder_ += lot_;
    }
}

double StockRun::nextReview() const {
    if (review_ != Review::ReorderPoint) {
        return nextCycle_ * cycle_ - item_.leadTime.value_or(0);
    }
    const double fallRate = stockroom_.fallRate(demandRate_);
    if (fallRate > 0) {
        return now_ + (position() - reorderPoint_) / fallRate;
    }
    return infinity;
}

void StockRun::startStep() {
    if (demandAtStepEnd_ > 0) {
        stockroom_.demand(demandAtStepEnd_);
    }
    const DemandStep step = demand_.next();
    stepEnd_ += step.duration;
    demandRate_ = step.comesAtEnd ? 0 : step.units / step.duration;
    demandAtStepEnd_ = step.comesAtEnd ? step.units : 0;
}

void StockRun::review() {
    if (review_ == Review::ReorderPoint) {
        // One rush of demand may call for several lots.
        if (const double gap = reorderPoint_ + trifle * lot_ - position(); gap >= 0) {
            place(lot_ * (1 + std::floor(gap / (soundShare_ * lot_))));
        }
    } else if (now_ >= nextReview()) {
        ++nextCycle_;
        const double needed = lot_ + (reorderPoint_ - position()) / soundShare_;
        if (review_ == Review::FixedLot) {
            place(lot_);
        } else {
            place(orderableQuantity(item_, demand_.isInWholeUnits() ? std::round(needed) : needed));
        }
    }
}

void StockRun::place(double units) {
    if (units > 0) {
        stockroom_.pay(item_.orderCost + item_.carbonPrice.value_or(0) * item_.carbonPerOrder.value_or(0));
        if (hasWarehouse(item_)) {
            lotsInWarehouse_ -= review_ == Review::ReorderPoint ? std::round(units / lot_) : 1;
            const double batches = std::ceil(-lotsInWarehouse_ / deliveriesPerBatch_);
            stockroom_.pay(batches * *item_.warehouseOrderCost);
            lotsInWarehouse_ += batches * deliveriesPerBatch_;
        }
        open_.push({now_ + (leadTimes_ ? (*leadTimes_)(random_) : item_.leadTime.value_or(0)), units});
        onOrder_ += units;
    }
}

void StockRun::receive() {
    const double units = open_.top().units;
    open_.pop();
    onOrder_ = open_.empty() ? 0 : onOrder_ - units;
    const double unserved = stockroom_.books().unserved;
    // Customers may leave, and so leave no trace in the stock. Under production they stay, and wait into the next run.
    const bool hasMissedSome = !item_.productionRate && unserved - unservedAtLastDelivery_ > trifle * lot_;
    const bool isLate = hasMissedSome || stockroom_.netStock() < -trifle * lot_;
    unservedAtLastDelivery_ = unserved;
    ++deliveries_;
    lateDeliveries_ += isLate ? 1 : 0;
    const double unitCost = orderValue(item_, units) / units;
    stockroom_.pay(units * ((1 - soundShare_) * (unitCost - item_.defectRefund.value_or(0)) +
                            item_.carbonPrice.value_or(0) * item_.carbonPerUnit.value_or(0)));
    if (item_.productionRate) {
        toMake_ += units;
        costOfRun_ = unitCost;
    } else {
        stockroom_.receive(soundShare_ * units, unitCost);
    }
}

double StockRun::runEnd() const {
    if (toMake_ > 0) {
        return now_ + toMake_ / *item_.productionRate;
    }
    return infinity;
}

void StockRun::pass(double duration) {
    stockroom_.pay(duration * (advertising_ + item_.warehouseHoldingCost.value_or(0) * lotsInWarehouse_ * lot_));
    if (!item_.productionRate) {
        stockroom_.pass(duration, demandRate_);
        return;
    }
    const double rate = toMake_ > 0 ? *item_.productionRate : 0;
    stockroom_.produce(duration, demandRate_, soundShare_ * rate, costOfRun_);
    toMake_ -= rate * duration;
    if (toMake_ < 1e-9 * lot_) {
        toMake_ = 0;
    }
}

void StockRun::runUntil(double end, Polyline* trace) {
    const auto record = [&] {
        if (trace != nullptr) {
            trace->push_back({now_, stockroom_.netStock()});
        }
    };
    for (;;) {
        record();
        if (now_ >= stepEnd_) {
            startStep();
            record();
        }
        review();
        while (!open_.empty() && open_.top().arrival <= now_) {
            receive();
            record();
        }
        if (now_ >= end) {
            return;
        }
        // Time must move on even where the next review is too near to tell from now.
        double next =
            std::min({end, stepEnd_, std::max(std::min(nextReview(), runEnd()), now_ * (1 + 4e-16) + 1e-300)});
        if (!open_.empty()) {
            next = std::min(next, open_.top().arrival);
        }
        pass(next - now_);
        now_ = next;
    }
}

} // namespace pricelot::detail
