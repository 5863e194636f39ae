#include "core/demand/fit_result.h"

#include "core/model/translatable.h"

namespace pricelot {

std::string_view inWords(FitWarning warning) {
    switch (warning) {
    case FitWarning::NoSales:
        return translatable("too few rows: none can be used");
    case FitWarning::TooFewRows:
        return translatable("too few rows to trust the fit (fewer than 8 periods)");
    case FitWarning::PriceNeverVaried:
        return translatable("the price never varied, so its effect is unknown and only the order can be planned");
    case FitWarning::WrongSign:
        return translatable(
            "the slope has the wrong sign: sales rose with the price, so today's price is kept and only the order "
            "is planned");
    case FitWarning::SlopeNotSignificant:
        return translatable("the slope is not significant: the price may have no effect on sales");
    case FitWarning::PromotionHidesPrice:
        return translatable("promotions cannot be told apart from the price, so the slope holds the effect of both");
    case FitWarning::NoFiniteSlope:
        return translatable(
            "it sold only at its lowest or highest price, which this curve cannot follow, so today's price is kept");
    case FitWarning::NoDemandToday:
        return translatable(
            "the line has no sales at today's price, so that price is kept, with the sales of the exponential curve");
    case FitWarning::PoorFit:
        break;
    }
    return translatable("poor fit: it explains less than 30% of the variation in sales");
}

std::string_view inWords(PatternFinding finding) {
    switch (finding) {
    case PatternFinding::NoDeliveries:
        return translatable(
            "no deliveries are marked, so all demand counts as base demand (pattern_demand 0, pattern_index 1)");
    case PatternFinding::TooFewCycles:
        return translatable("there are too few whole cycles to show a pattern, so all demand counts as base demand");
    case PatternFinding::NotSignificant:
        return translatable(
            "a pattern within the cycle explains no more than chance, so all demand counts as base demand");
    case PatternFinding::Found:
        break;
    }
    return translatable("sales follow a pattern within the cycle");
}

} // namespace pricelot
