#include "core/studies/studies.h"

#include <array>

namespace pricelot {
namespace {

using enum Parameter;

constexpr Item exampleOne{120, 1, 10, 0.5, 200, 40, 1.05, 1.5, 0.25};
constexpr Item tableFour{120, 1, 10, 0.5, 200, 45, 1.5, 1, 0.25};
constexpr Item tableFive{120, 1, 30, 0.25, 1000, 40, 0.75, 2, 1.5};
constexpr Item tableSix{120, 1, 40, 0.25, 1000, 40, 1, 2, 1.5};

Study nested(Variation along, Variation curves, Variation steps) {
    return {std::move(along), std::move(curves), std::move(steps)};
}

std::vector<std::optional<double>> valuesOf(const std::optional<Variation>& variation) {
    if (!variation) {
        return {std::nullopt};
    }
    return {variation->values.begin(), variation->values.end()};
}

Item varied(const Item& item, const std::optional<Variation>& variation, std::optional<double> value) {
    if (variation) {
        return with(item, variation->parameter, value);
    }
    return item;
}

} // namespace

std::span<const PaperStudy> paperStudies() {
    static const Study patterns{{PatternIndex, {0.25, 1, 4}}};
    static const Study four =
        nested({UnitCost, {45, 50, 55, 65}}, {PatternIndex, {0.5, 1, 2, 4}}, {HoldingExponent, {1, 1.5, 2}});
    static const Study five =
        nested({HoldingCost, {0.75, 1, 1.5, 1.75}}, {BackorderCost, {1.5, 2, 2.5, 3}}, {PatternDemand, {30, 40, 50}});
    static const Study six = nested({BackorderCost, {1.5, 2, 2.5, 2.75}}, {OrderCost, {1000, 1500, 2000, 2500}},
                                    {HoldingCost, {1, 1.5, 1.75}});
    static const Study demand = nested({BaseDemand, {1600, 3200, 6400, 12800}}, {PriceSensitivity, {4, 8, 16, 32}},
                                       {PatternIndex, {0.25, 0.5, 1, 2, 4}});
    static const std::array studies{
        PaperStudy{.title = translatable("Figs. 1-3: net stock by demand pattern"),
                   .note = translatable(
                       "The paper sketches these without numbers. This is Example 1 with γ = 80 and w = 1.5."),
                   .item = with(with(exampleOne, PatternDemand, 80), BackorderCost, 1.5),
                   .study = patterns,
                   .view = StudyView::NetStock},
        PaperStudy{
            .title = translatable("Table 4: δ, n and p"), .item = tableFour, .study = four, .view = StudyView::Table},
        PaperStudy{
            .title = translatable("Table 5: γ, w and h"), .item = tableFive, .study = five, .view = StudyView::Table},
        PaperStudy{
            .title = translatable("Table 6: h, K and w"), .item = tableSix, .study = six, .view = StudyView::Table},
        PaperStudy{.title = translatable("Figs. 4-6: w and K, for each h"), .item = tableSix, .study = six},
        PaperStudy{.title = translatable("Figs. 7-11: α and β, for each n"),
                   .note = translatable("The paper does not give the order cost for these figures; 1000 is used."),
                   .item = with(with(tableSix, BaseDemand, 1600), PriceSensitivity, 4),
                   .study = demand},
    };
    return studies;
}

std::vector<StudyCurve> runStudy(const Item& item, const Study& study, Progress& progress) {
    std::vector<StudyCurve> curves;
    for (const std::optional<double> step : valuesOf(study.steps)) {
        for (const std::optional<double> curve : valuesOf(study.curves)) {
            curves.push_back({curve, step, varied(varied(item, study.steps, step), study.curves, curve), {}});
        }
    }
    parallelFor(curves.size(), progress,
                [&](std::size_t i) { curves[i].points = sweep(curves[i].item, study.along, progress); });
    return curves;
}

} // namespace pricelot
