#pragma once

#include "core/calendar/backtest.h"
#include "core/lists/stocktake.h"
#include "core/table/table.h"

#include <QString>

namespace pricelot {

/// A backtest of the rows that are ordered and have sales.
struct ListBacktest {
    Backtest result{};
    std::vector<std::optional<std::size_t>> places{}; ///< Of each row, among the result's lines.
};

/// Throws `SheetError` if there is nothing to replay from that day.
ListBacktest backtestList(const Stocktake& stock, std::optional<Day> from, Progress& progress);

/// Throws `WriteError`.
void writeBacktest(const Stocktake& stock, const ListBacktest& test, const QString& path, CsvStyle style);

/// One row.
Table summaryOf(const Backtest& test);

/// What Pricelot would have saved over the rule, or that it would not have.
Phrase verdictOn(const Backtest& test, Day today);

} // namespace pricelot
