#pragma once

#include "core/items/entry.h"

#include <QString>

namespace pricelot {

/// Writes figures in an item's own currency and time unit.
struct Units {
    QString currency{};
    QString time{};
    bool countsWhole = false; ///< Quantities are shown in whole units.

    /// A shop orders whole units. The paper's items, and those like them, are continuous.
    static bool countsWholeUnits(const Item& item);
    static Units ofRow(const Layout& layout, const Entry& entry);

    /// "units/week"; empty for a pure number, or money without a currency.
    [[nodiscard]] QString of(Dimension dimension) const;
    /// "Cycle T (weeks)"
    [[nodiscard]] QString title(const QString& label, Dimension dimension) const;
    [[nodiscard]] QString title(Parameter parameter) const;
    [[nodiscard]] QString title(Result result) const;

    /// A quantity's number alone: "328" or "297.6".
    [[nodiscard]] QString goods(double value) const;
    [[nodiscard]] double roundedGoods(double value) const;
    /// Real money a period is shown to the cent, unless that would hide much of it.
    [[nodiscard]] double roundedRate(double value) const;
    /// Whether `amount` gives this time in a shorter unit.
    [[nodiscard]] bool shortens(double length) const;
    /// Empty if the time unit's length is not known.
    [[nodiscard]] std::optional<double> periodsInYear() const;
    /// "$85.33", "6.66 weeks", "5.6 days" for 0.8 weeks, "$1,966.68 a week".
    [[nodiscard]] QString amount(double value, Dimension dimension) const;
    /// The number alone, with the digits that suit its kind.
    static QString figure(double value, Dimension dimension);
    /// The value that `figure` shows.
    static double rounded(double value, Dimension dimension);
    /// The same with a + or a −.
    static QString change(double value, Dimension dimension);

    bool operator==(const Units&) const = default;
};

/// An input as it is shown at rest: as it was typed, or with few digits if it was computed.
double roundedInput(double value, Dimension dimension);

} // namespace pricelot
