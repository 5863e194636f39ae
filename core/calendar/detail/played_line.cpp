#include "core/calendar/detail/played_line.h"

#include "core/model/effects.h"

namespace pricelot::detail {

PlayedLine::PlayedLine(const StockLine& line, Day today)
    : line_(line), costs_(line), shelf_(costs_, freeStock(line.item), today), nextChance_(line.chances.first(today)) {
    line_.item.reserved.reset();
    line_.chances.last.reset();
    for (Delivery& each : line_.open) {
        each.due = each.due < today ? line.arrivalOf(nextChance_) : each.due;
    }
}

ShelfDay PlayedLine::pass(Day day, double demand) {
    std::erase_if(line_.open, [&](const Delivery& each) {
        shelf_.receive(each.due <= day ? costs_.sound * each.quantity : 0, day);
        return each.due <= day;
    });
    if (day == nextChance_) {
        nextChance_ = line_.chances.after(day);
    }
    return shelf_.pass(day, momentOf(day) < line_.end() ? demand : 0);
}

void PlayedLine::order(Day day, double quantity) {
    if (quantity > 0) {
        line_.open.push_back({line_.arrivalOf(day), quantity});
    }
}

StockLine PlayedLine::now() const {
    StockLine line = line_;
    line.item.stockOnHand = stock();
    return line;
}

} // namespace pricelot::detail
