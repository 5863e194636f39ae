#pragma once

#include "core/items/catalogue/summary.h"
#include "core/table/table.h"
#include "ui/document/sheet_data.h"

namespace pricelot {

/// A summary, and the rows that it speaks of.
struct SheetSummary : CatalogueSummary {
    SheetData items;
};

SheetSummary summarise(SheetData items);

/// The prices that change, rounded as they are shown, with any doubt about their fit.
Table priceChangeTable(const SheetSummary& summary);

/// What to tell the user about an item with this concern.
QString concernText(const Entry& entry, Concern concern);

/// A line for each currency and time unit, and then one on anything that the totals leave out.
QStringList totalsLines(const Totals& totals, const Layout& layout);

} // namespace pricelot
