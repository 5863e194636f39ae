#include "core/items/item_writer.h"
#include "tests/benchmarks/usage.h"
#include "tests/support/catalogues.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace pricelot::test {
namespace {

Catalogue underBudget(std::uint64_t seed, std::size_t items, std::size_t suppliers,
                      const std::function<Item(const Uniform&)>& makeItem) {
    Catalogue catalogue = randomCatalogue(seeded(seed), items, suppliers, makeItem);
    catalogue.limits.budget = 0.6 * planOf(catalogue).totals.stockValue;
    return catalogue;
}

double timesSolvingSingly(const Catalogue& catalogue) {
    Progress progress;
    const double singly = bestSecondsFor(5, [&] {
        parallelFor(catalogue.items.size(), progress, [&](std::size_t i) { solve(catalogue.items[i].item); });
    });
    return bestSecondsFor(3, [&] { planOf(catalogue); }) / singly;
}

Usage usageOfCommand(const QString& command, const Catalogue& catalogue) {
    Layout layout = standardLayout();
    for (Column& column : layout.columns) {
        column.isSpare =
            column.field.role == Role::Input && std::ranges::none_of(catalogue.items, [&](const CatalogueItem& each) {
                return isSet(each.item, column.field.parameter);
            });
    }
    RowWriter csv({});
    writeInputHeader(csv, layout);
    for (const CatalogueItem& each : catalogue.items) {
        writeInputs(csv, layout, layout.recordOf({}, each.item));
    }
    const QTemporaryDir folder;
    save(folder.filePath("items.csv"), QByteArray::fromStdString(csv.take()));
    Usage best{infinity};
    for (int run = 0; run < 3; ++run) {
        best = std::min(best,
                        usageOf({PRICELOT_PROGRAM, command, folder.filePath("items.csv"), "--stock-budget",
                                 QString::number(catalogue.limits.budget), "-o", folder.filePath("plan.csv")}),
                        [](const Usage& a, const Usage& b) { return a.seconds < b.seconds; });
    }
    return best;
}

void jointOrdersAgainstSilver(benchmark::UserCounters& figures) {
    const auto anyTextbookItem = [](const Uniform& uniform) {
        return textbookItem(logUniform(uniform, 10, 10'000), logUniform(uniform, 1, 50), logUniform(uniform, 0.1, 2));
    };
    double worstExcess = 0;
    double worse = 0;
    double better = 0;
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
        const Catalogue catalogue = randomCatalogue(seeded(seed), 3 + seed % 28, 1, anyTextbookItem);
        const double cost = marginOf(catalogue) - planOf(catalogue).totals.profit;
        worstExcess = std::max(worstExcess, cost / leastJointCost(catalogue) - 1);
        worse += cost > costBySilversHeuristic(catalogue) * (1 + 1e-9) ? 1 : 0;
        better += cost < costBySilversHeuristic(catalogue) * (1 - 1e-9) ? 1 : 0;
    }
    figures["worst_excess"] = worstExcess;
    figures["worse_than_silver"] = worse;
    figures["better_than_silver"] = better;
}

void gapsOfPlans(benchmark::UserCounters& figures) {
    const auto gapOf = [](const Catalogue& catalogue) {
        const CataloguePlan plan = planOf(catalogue);
        return plan.unmet ? infinity : plan.profitBound / plan.totals.profit - 1;
    };
    const auto keepWorst = [&](const char* name, double gap) { figures[name] = std::max<double>(figures[name], gap); };
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        Catalogue catalogue = underBudget(seed, 100, 0, shopItem);
        keepWorst("budget", gapOf(catalogue));
        catalogue.limits.space = 0.8 * planOf(catalogue).totals.space;
        keepWorst("budget_and_space", gapOf(catalogue));
        keepWorst("budget_and_suppliers", gapOf(underBudget(seed, 100, 5, shopItem)));
    }
}

void plansAgainstSolving(benchmark::UserCounters& figures) {
    const Catalogue shop = underBudget(1, 1000, 0, shopItem);
    const Catalogue paper = underBudget(1, 1000, 0, randomItem);
    figures["times_singly"] = timesSolvingSingly(shop);
    figures["paper_times_singly"] = timesSolvingSingly(paper);
    figures["suppliers_times_singly"] = timesSolvingSingly(underBudget(1, 1000, 25, shopItem));
    const Usage thousand = usageOfCommand("plan", shop);
    const Usage tenThousand = usageOfCommand("plan", underBudget(1, 10'000, 0, shopItem));
    figures["command_s"] = thousand.seconds;
    figures["command_times_solve"] = thousand.seconds / usageOfCommand("solve", shop).seconds;
    figures["paper_command_times_solve"] =
        usageOfCommand("plan", paper).seconds / usageOfCommand("solve", paper).seconds;
    figures["ten_times_the_items"] = tenThousand.seconds / thousand.seconds;
    figures["ten_times_mb"] = tenThousand.megabytes;
}

const bool planBenchmarksAreRegistered = compare("plan_joint", jointOrdersAgainstSilver) &&
                                         compare("plan_gap", gapsOfPlans) && compare("plan_speed", plansAgainstSolving);

} // namespace
} // namespace pricelot::test
