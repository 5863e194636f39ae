#include "tests/support/catalogues.h"

#include "core/model/wording.h"
#include "core/solver/solve.h"

namespace pricelot::test {
namespace {

double holdingOf(const CatalogueItem& each) { return each.item.holdingCost * each.item.baseDemand / 2; }

/// With the best cycle for these multiples that reaches the minimum value.
double jointCost(const Catalogue& catalogue, const std::function<double(const CatalogueItem&)>& multipleOf) {
    double ordering = catalogue.suppliers.at(0).orderCost;
    double holding = 0;
    double purchases = 0;
    for (const CatalogueItem& each : catalogue.items) {
        ordering += each.item.orderCost / multipleOf(each);
        holding += holdingOf(each) * multipleOf(each);
        purchases += each.item.unitCost * each.item.baseDemand;
    }
    const double cycle = std::max(std::sqrt(ordering / holding), catalogue.suppliers.at(0).minValue / purchases);
    return ordering / cycle + holding * cycle;
}

} // namespace

Item textbookItem(double demand, double orderCost, double holdingCost, double unitCost) {
    return {.baseDemand = demand,
            .orderCost = orderCost,
            .unitCost = unitCost,
            .holdingCost = holdingCost,
            .fixedPrice = 2 * unitCost};
}

Item shopItem(const Uniform& uniform) {
    Item item{.orderCost = logUniform(uniform, 3, 40), .unitCost = logUniform(uniform, 0.5, 60)};
    item.currentPrice = item.unitCost * (1.25 + uniform());
    item.currentDemand = logUniform(uniform, 3, 400);
    item.holdingRate = logUniform(uniform, 0.003, 0.02);
    const double order = std::sqrt(2 * item.orderCost * *item.currentDemand / (*item.holdingRate * item.unitCost));
    if (uniform() < 0.4) {
        item.elasticity = 1.3 + 2 * uniform();
    }
    if (uniform() < 0.5) {
        item.packSize = std::max(1.0, roundToDigits(order * logUniform(uniform, 0.02, 0.3), 1));
    }
    if (uniform() < 0.33) {
        item.breakQuantity1 = roundToDigits(order * logUniform(uniform, 0.6, 3), 2);
        item.breakCost1 = item.unitCost * (0.99 - 0.05 * uniform());
        item.breakType = uniform() < 0.7 ? BreakType::AllUnits : BreakType::Incremental;
    }
    return item;
}

Catalogue randomCatalogue(const Uniform& uniform, std::size_t items, std::size_t suppliers,
                          const std::function<Item(const Uniform&)>& makeItem) {
    Catalogue catalogue;
    while (catalogue.items.size() < items) {
        CatalogueItem each{makeItem(uniform)};
        each.item.unitSpace = logUniform(uniform, 0.2, 5);
        if (suppliers > 0) {
            each.supplier = catalogue.items.size() % suppliers;
        }
        if (!isAnswered(solve(each.item).status)) {
            continue;
        }
        if (catalogue.suppliers.size() < suppliers) {
            catalogue.suppliers.push_back({each.item.orderCost * logUniform(uniform, 0.3, 10)});
        }
        catalogue.items.push_back(each);
    }
    return catalogue;
}

CataloguePlan planOf(const Catalogue& catalogue) {
    Progress progress;
    return makePlan(catalogue, progress);
}

double costBySilversHeuristic(const Catalogue& catalogue) {
    const auto ratioOf = [](const CatalogueItem& each) { return each.item.orderCost / holdingOf(each); };
    const CatalogueItem& first = *std::ranges::min_element(catalogue.items, {}, ratioOf);
    const double base = (catalogue.suppliers.at(0).orderCost + first.item.orderCost) / holdingOf(first);
    return jointCost(catalogue, [&](const CatalogueItem& each) {
        return std::max(1.0, std::round(std::sqrt(ratioOf(each) / base)));
    });
}

double leastJointCost(const Catalogue& catalogue) {
    const auto costNear = [&](double cycle) {
        return jointCost(catalogue, [&](const CatalogueItem& each) {
            return std::floor(0.5 + std::sqrt(0.25 + each.item.orderCost / holdingOf(each) / (cycle * cycle)));
        });
    };
    double least = costNear(infinity);
    for (const CatalogueItem& each : catalogue.items) {
        for (int multiple = 1; multiple < 300 && each.item.orderCost > 0; ++multiple) {
            const double change = std::sqrt(each.item.orderCost / holdingOf(each) / (multiple * (multiple + 1)));
            least = std::min(least, costNear(change * (1 - 1e-9)));
        }
    }
    return least;
}

double marginOf(const Catalogue& catalogue) {
    double margin = 0;
    for (const CatalogueItem& each : catalogue.items) {
        margin += (each.item.fixedPrice.value() - each.item.unitCost) * each.item.baseDemand;
    }
    return margin;
}

} // namespace pricelot::test
