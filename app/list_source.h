#pragma once

#include "app/command_line.h"
#include "app/commands.h"
#include "core/lists/stocktake.h"
#include "core/shop/contents.h"

namespace pricelot {

/// A command's own flags, and those with which it reads a stock list and its sales.
QList<QCommandLineOption> withListFlags(QList<QCommandLineOption> options);

QCommandLineOption forecastFlag();

ListOptions listOptionsOf(const CommandLine& commandLine);

/// Whether the flags or the sheet put `order` on the calendar.
bool isOnCalendar(const CommandLine& commandLine);

/// A stock list or a shop, with the other files that the flags name. Notices are told as they arise.
struct ListSource {
    ListSource(const CommandLine& commandLine, bool needsStock);
    ListSource(const ShopContents& shop, const ListOptions& flags, const CommandLine& commandLine, bool needsStock);

    /// Tells of the rows that are invalid.
    [[nodiscard]] ExitCode report() const;

    Stocktake stock;
    std::map<std::string, double> acceptedPrices{}; ///< Of a shop, which its last list did not have yet.
    std::size_t unreadableRows = 0;                 ///< Of the other files.

private:
    void takeShop(const ShopContents& shop, const ListOptions& flags, const CommandLine& commandLine, bool needsStock);
    void take(StockList list, Evidence evidence, const CommandLine& commandLine);
};

void tell(std::string_view subject, std::span<const Notice> notices);

} // namespace pricelot
