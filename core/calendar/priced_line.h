#pragma once

#include "core/calendar/stock_line.h"
#include "core/forecast/item_forecast.h"
#include "core/model/demand.h"
#include "core/model/phrase.h"

namespace pricelot {

/// What a price rests on, beside its line.
struct PricedLine {
    const StockLine* line = nullptr;
    double price = 0;         ///< Today's, with any tax; 0 if it is unknown.
    SalesResponse response{}; ///< From the sales. The item's own `elasticity` wins, and is certain.
    std::optional<std::size_t> category{};
    double diversion = 0;
    std::vector<double> markdownSteps{0.1, 0.2, 0.3, 0.4, 0.5, 0.7};
    std::optional<Day> lastChange{};

    [[nodiscard]] bool knowsResponse() const {
        return line->item.elasticity || hasDemandLine() || response.source != SalesResponse::Source::Nothing;
    }
    [[nodiscard]] double elasticity() const;
    [[nodiscard]] double elasticityError() const {
        return line->item.elasticity || hasDemandLine() ? 0 : response.elasticityError;
    }
    /// The curve that sells 1 at today's price, if the elasticity is so many of its errors higher than it is thought.
    [[nodiscard]] PriceResponse curve(double errors = 0) const;

private:
    [[nodiscard]] bool hasDemandLine() const {
        return line->item.priceSensitivity > 0 && line->item.baseDemand > line->item.priceSensitivity * price;
    }
};

/// A step of a markdown, if demand is as forecast.
struct MarkdownStep {
    Day from{};
    double price = 0;
    double stock = 0; ///< At its start.
};

struct Markdown {
    double takings = 0; ///< With the salvage, and without tax.
    double leftover = 0;
    std::optional<Day> nextOn{};
    std::vector<MarkdownStep> path{}; ///< The last is the day after `sell_by`.
};

/// A price to try, for long enough to halve the variance of the elasticity.
struct PriceTrial {
    double price = 0;
    int weeks = 0;
};

struct PriceAdvice {
    std::optional<double> price{};
    /// Over today's price, with a 90% range: in a period, or for a markdown in all.
    double gain = 0;
    double gainLow = 0;
    double gainHigh = 0;
    std::vector<Phrase> reason{};
    std::optional<PriceTrial> trial{};
    std::optional<Markdown> markdown{};
};

/// The 95% quantile of the standard normal distribution.
inline constexpr double ninetyPercentErrors = 1.645;

} // namespace pricelot
