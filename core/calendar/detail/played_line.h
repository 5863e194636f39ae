#pragma once

#include "core/calendar/detail/shelf.h"

namespace pricelot::detail {

/// A line whose days are played one by one.
class PlayedLine {
public:
    PlayedLine(const StockLine& line, Day today);

    /// Receives what is due, and sells.
    ShelfDay pass(Day day, double demand);
    void order(Day day, double quantity);
    /// As it stands after the days so far.
    [[nodiscard]] StockLine now() const;

    [[nodiscard]] bool mayOrderOn(Day day) const { return day == nextChance_; }
    [[nodiscard]] double stock() const { return shelf_.stock(); }
    [[nodiscard]] const StockLine& line() const { return line_; }
    [[nodiscard]] const LineCosts& costs() const { return costs_; }

private:
    StockLine line_;
    LineCosts costs_;
    Shelf shelf_;
    Day nextChance_;
};

} // namespace pricelot::detail
