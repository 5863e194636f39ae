#include "core/calendar/stock_line.h"

#include "core/model/ladder.h"

#include <algorithm>
#include <cmath>

namespace pricelot {

double StockLine::onTheWay() const {
    double units = 0;
    for (const Delivery& delivery : open) {
        units += delivery.quantity;
    }
    return units;
}

double StockLine::pack() const { return item.packSize.value_or(isWhole ? 1 : 0); }

double StockLine::orderable(double needed) const {
    if (!(needed > 1e-9)) {
        return 0;
    }
    const double least = item.minOrder.value_or(0);
    const double most = item.maxOrder.value_or(infinity);
    double quantity = std::min(std::max(needed, least), most);
    if (pack() > 0) {
        const Ladder packs(0, pack());
        quantity = packs.atOrAbove(std::max(quantity - 1e-7 * pack(), pack()));
        quantity = quantity > most ? packs.atOrBelow(most) : quantity;
    }
    return quantity < least ? 0 : quantity;
}

} // namespace pricelot
