#pragma once

#include "core/items/entry.h"
#include "core/studies/sensitivity.h"
#include "ui/text/units.h"

// Figures put into plain words.
namespace pricelot {

/// "Sell at 85.33. Order 297.6 every 6.66 periods."
QString headlineOf(const Entry& entry, const Units& units);

/// The profit, and the other figures that the headline leaves out and this item has.
QString figuresOf(const Entry& entry, const Units& units);

/// Whatever else the planner should know.
QString remarksOn(const Entry& entry, const Units& units);

/// What another policy gives up, and why.
QString verdictOn(const Item& item, const Outcome& outcome, const Outcome& best, const Units& units);

/// The strongest levers, the estimate that matters most, and the nearest break-even.
QString summaryOf(std::vector<Lever> levers, double share, double profit, const Units& units);

/// What the points of a `carbonCurve` say about emitting less than the best policy does.
QString carbonSummaryOf(const std::vector<Outcome>& curve, const std::optional<Outcome>& best, const Units& units);

} // namespace pricelot
