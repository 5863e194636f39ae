#pragma once

#include "core/numeric/days.h"

#include <QStringList>

#include <string_view>

namespace pricelot {

/// To the cent, with the currency if that is known.
QString moneyText(double value, std::string_view currency);
/// Whole, or with up to three decimals.
QString quantityText(double units);
/// "4 × 12"; empty for goods that come singly.
QString packsText(double units, std::optional<double> packSize);
/// "Mon 4 Jan", or "today".
QString dayText(Day day, Day today);
/// "3 days", "6 weeks", "over a year".
QString spanText(double days);
/// On one line. Without a name, it is "No supplier".
QString supplierText(std::string_view name);
QString lineText(std::string_view text);
QStringList sentencesOfClauses(const std::vector<std::string>& clauses);

/// Empty unless it is a number of 0 or more.
std::optional<double> typedQuantity(const QString& text);

} // namespace pricelot
