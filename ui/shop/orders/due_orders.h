#pragma once

#include "ui/shop/shop_session.h"

namespace pricelot {

/// The rows that go to one supplier on one day.
struct DueOrder {
    std::string supplier{};
    Day placedOn{};
    double minimum = 0;
    std::vector<std::size_t> rows{}; ///< All of them, whether or not any is to be ordered.
};

struct DueTotal {
    std::size_t lines = 0;
    double value = 0; ///< In the currency of the prices.
    QString text{};   ///< In the supplier's.
    bool isUnderMinimum = false;
};

/// The soonest first.
std::vector<DueOrder> dueOrdersOf(const ShopWeek& week);

DueTotal totalOf(const DueOrder& order, const ShopSession& session);

/// "No. 41, Bakery"
QString sentOrderName(const PurchaseOrder& order);

/// "2 days late", "due Wed 6 Jan", "received".
QString sentOrderState(const PurchaseOrder& order, Day today);

} // namespace pricelot
