#pragma once

#include "core/calendar/line_order.h"
#include "core/lists/stocktake.h"
#include "core/table/csv_style.h"

#include <QString>

namespace pricelot {

/// What is to be said of a row's order.
struct OrderFacts {
    double quantity = 0; ///< At its first chance, which may be after today.
    double value = 0;    ///< In the supplier's currency.
    std::optional<Day> placedOn{};
    std::optional<Day> runsOutOn{};
    std::optional<double> overstock{};
    std::vector<Phrase> reason{};
};

/// `orders` has one for each line.
OrderFacts factsOf(const Stocktake& stock, std::span<const LineOrder> orders, std::size_t row);

/// The invoice in the supplier's currency.
double invoiceOf(const StockLine& line, double quantity);

std::string_view invoiceCurrencyOf(const Stocktake& stock, std::size_t row);

/// These throw `WriteError`.
void writeOrders(const Stocktake& stock, std::span<const LineOrder> orders, const QString& path, CsvStyle style);
void writeSchedule(const Stocktake& stock, const QString& path, CsvStyle style);

} // namespace pricelot
