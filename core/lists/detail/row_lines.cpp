#include "core/lists/detail/row_lines.h"

#include "core/calendar/detail/line_costs.h"
#include "core/items/entry.h"
#include "core/items/typed_input.h"
#include "core/lists/detail/list_cells.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/numeric/parallel.h"
#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

#include <cmath>
#include <set>

namespace pricelot::detail {
namespace {

DemandAhead ownDemandOf(const StockLine& line, Day today) {
    const Item& item = line.item;
    std::optional<double> mean = item.currentDemand;
    if (const std::optional<double> price = item.currentPrice ? item.currentPrice : item.fixedPrice;
        !mean && price && item.baseDemand + item.patternDemand > 0) {
        mean = meanDemand(item, *price);
    }
    if (!mean) {
        return {};
    }
    const double weekly = *mean * 7 / line.periodDays;
    if (!item.demandSd) {
        return usualDemand(weekly, line.isWhole, today);
    }
    return DemandAhead::steady(momentOf(today), 7,
                               {weekly, *item.demandSd * *item.demandSd * 7 / line.periodDays, line.isWhole});
}

RowLine readRowLine(const StockList& list, std::size_t row, Day today) {
    RowLine read{.isDiscontinued = !list.text(row, Attribute::Discontinued).empty()};
    StockLine& line = read.line;
    const Item& item = line.item;
    if (!list.rows[row].damage.empty()) {
        read.problems.push_back({"%1", {list.rows[row].damage}});
        return read;
    }
    for (Problem& problem : readGivenInputs(list.layout, list.rows[row].cells, line.item)) {
        read.problems.push_back(std::move(problem.phrase));
    }
    const auto parsed = [&](Attribute attribute, auto parse, std::string_view allowed) {
        const std::string_view text = list.text(row, attribute);
        const bool isEmpty = text.empty() || text == "-";
        auto value = isEmpty ? std::nullopt : parse(text);
        if (!isEmpty && !value) {
            read.problems.push_back(
                {translatable("%1 is %2 but must be %3"),
                 {std::string(describe(attribute).column), inQuotes(text), Phrase{allowed}.asTerm()}});
        }
        return value;
    };
    const auto day = [](std::string_view text) { return parseDay(text); };
    const auto units = [&](std::string_view text) {
        const std::optional<double> number = parseTypedNumber(text, list.layout.mark);
        return number >= 0 && number <= 1e15 ? number : std::nullopt;
    };
    line.sellBy = parsed(Attribute::SellBy, day, translatable("a date such as 2027-01-04"));
    line.chances.weekdays =
        parsed(Attribute::OrderDays, weekdaysIn, translatable("weekdays such as \"Mon, Thu\"")).value_or(0);
    read.expectedSales = parsed(Attribute::ExpectedSales, units, translatable("0 or more"));
    parsed(Attribute::MarkdownSteps, markdownStepsIn, translatable("percentages such as \"20, 40, 60%\""));
    if (const std::optional<Day> due = parsed(Attribute::OnOrderDate, day, translatable("a date such as 2027-01-04"));
        item.onOrder > 0) {
        line.open.push_back({due.value_or(today), *item.onOrder, due.has_value()});
    }

    const std::string_view timeUnit = list.text(row, Field{Role::TimeUnit});
    const std::optional<double> days = timeUnit == "week" || timeUnit.empty() ? 7 : daysInTimeUnit(timeUnit);
    if (!days) {
        read.problems.push_back(
            {translatable("time_unit is %1, but the calendar needs a day, a week, a month or a year"),
             {inQuotes(timeUnit)}});
    }
    line.periodDays = days.value_or(7);
    for (const Parameter time : {Parameter::LeadTime, Parameter::OrderEvery}) {
        if (const std::optional<double> periods = valueOf(item, time);
            periods.value_or(0) * line.periodDays > 3 * meanYearDays) {
            read.problems.push_back(
                {translatable("%1 is %2, which is over the limit of three years"), {time, *periods}});
        }
    }
    const std::string_view costCurrency = list.text(row, Attribute::CostCurrency);
    if (!item.exchangeRate && !costCurrency.empty() && !list.text(row, Field{Role::Currency}).empty() &&
        list.layout.find(Field::of(Parameter::ExchangeRate)) != nullptr) {
        read.problems.push_back({translatable("its cost is in %1, which needs an %2"),
                                 {std::string(costCurrency), Parameter::ExchangeRate}});
    }
    const std::string_view stockUnit = list.text(row, Attribute::StockUnit);
    line.isWhole = stockUnit.empty() || !allowsFractions(stockUnit);
    if (read.problems.empty()) {
        line.chances.every = std::max(item.orderEvery ? *item.orderEvery * line.periodDays : 7, 1.0);
        line.demand = ownDemandOf(line, today);
    }
    return read;
}

/// Keeps the stricter of two values that should be the same.
template <typename Stricter>
void merge(std::optional<double>& kept, std::optional<double> value, Stricter stricter, bool& differs) {
    differs = differs || (kept && value && kept != value);
    if (value) {
        kept = stricter(kept.value_or(*value), *value);
    }
}

} // namespace

std::vector<RowLine> readRowLines(const StockList& list, Day today, const std::map<std::string, Day>& lastOrders) {
    std::vector<RowLine> rows(list.rows.size());
    std::vector<std::string> suppliers(rows.size());
    Progress unwatched;
    parallelFor(rows.size(), unwatched, [&](std::size_t row) {
        rows[row] = readRowLine(list, row, today);
        suppliers[row] = foldedName(list.text(row, Field{Role::Supplier}));
    });
    std::map<std::string, Day> lasts;
    for (const auto& [supplier, day] : lastOrders) {
        lasts[foldedName(supplier)] = day;
    }
    const auto hasOwnChances = [](const RowLine& row) {
        return row.line.item.orderEvery || row.line.chances.weekdays.any();
    };
    std::map<std::string_view, const StockLine*> withChances;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (!suppliers[row].empty() && hasOwnChances(rows[row])) {
            withChances.try_emplace(suppliers[row], &rows[row].line);
        }
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        StockLine& line = rows[row].line;
        if (const auto shared = withChances.find(suppliers[row]);
            shared != withChances.end() && !hasOwnChances(rows[row])) {
            line.chances = shared->second->chances;
            line.item.orderEvery = line.chances.every / line.periodDays;
        }
        if (const auto last = lasts.find(suppliers[row]); last != lasts.end()) {
            line.chances.last = last->second;
        }
    }
    return rows;
}

void gatherSharedTerms(const StockList& list, std::span<RowLine> rows, Assortment& assortment,
                       std::vector<Notice>& notices) {
    struct Terms {
        std::size_t place = 0;
        std::optional<double> orderCost{};
        std::optional<double> minValue{};
        bool differ = false;
    };
    std::map<std::string, Terms> suppliers;
    std::optional<double> budget;
    std::optional<double> space;
    bool limitsDiffer = false;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const Item& item = rows[row].line.item;
        // A term that stands on a row with another fault still holds for the rest.
        const auto given = [&](Parameter parameter) {
            const std::optional<double> value = valueOf(item, parameter);
            return value && isAllowed(parameter, *value) ? value : std::nullopt;
        };
        merge(budget, given(Parameter::OrderBudget), std::ranges::min, limitsDiffer);
        merge(space, given(Parameter::SpaceLimit), std::ranges::min, limitsDiffer);
        if (const std::string_view name = list.text(row, Field{Role::Supplier}); !name.empty()) {
            const auto [found, isNew] = suppliers.try_emplace(foldedName(name), Terms{assortment.suppliers.size()});
            if (isNew) {
                assortment.suppliers.push_back({std::string(name)});
            }
            Terms& terms = found->second;
            merge(terms.orderCost, given(Parameter::SupplierOrderCost), std::ranges::max, terms.differ);
            merge(terms.minValue, given(Parameter::SupplierMinValue), std::ranges::max, terms.differ);
            rows[row].line.supplier = terms.place;
        }
    }
    for (const auto& [key, terms] : suppliers) {
        SupplierRules& rules = assortment.suppliers[terms.place];
        rules.orderCost = terms.orderCost.value_or(0);
        rules.minValue = terms.minValue.value_or(0);
        if (terms.differ) {
            notices.push_back(
                {say("the rows of %1 differ on its terms, so the higher are used", inQuotes(rules.name))});
        }
    }
    assortment.limits = {budget.value_or(infinity), space.value_or(infinity)};
    if (limitsDiffer) {
        notices.push_back({say("the rows differ on the budget or the space, so the lower is used")});
    }
}

void noticeDefaults(const Assortment& assortment, std::vector<Notice>& notices) {
    using enum Parameter;
    const auto notice = [&](auto uses, std::string_view pattern, const std::string& advice) {
        const auto count = std::ranges::count_if(
            assortment.lines, [&](const StockLine& line) { return line.item.maxOrder != 0 && uses(line); });
        if (count > 0) {
            notices.push_back({sayCount(pattern, static_cast<std::size_t>(count)), advice});
        }
    };
    notice([](const StockLine& line) { return !line.item.leadTime; },
           translatable("the lead time is taken to be a week, for %n item(s)"), "--lead-time changes that");
    notice([](const StockLine& line) { return !line.item.orderEvery && line.chances.weekdays.none(); },
           translatable("orders are taken to be placed once a week, starting today, for %n item(s)"),
           "--order-every or --order-days changes that");
    notice(
        [](const StockLine& line) {
            return line.item.holdingCost == 0 && !line.item.holdingRate && line.item.unitCost > 0;
        },
        translatable("holding is taken to cost 25% a year of the unit cost, for %n item(s)"),
        "--holding-rate changes that");
    notice(
        [&](const StockLine& line) {
            return line.item.orderCost == 0 && !(line.supplier && assortment.suppliers[*line.supplier].orderCost > 0);
        },
        translatable("an order is taken to cost nothing beyond its goods, for %n item(s)"),
        "--order-cost or --supplier-order-cost changes that");
    notice(
        [](const StockLine& line) {
            return LineCosts(line).hasTarget() && !line.item.serviceLevel && !line.item.fillRate;
        },
        translatable("without a price or a cost to weigh, the service level is taken to be 95%, for %n item(s)"),
        "--service-level changes that");

    std::vector<Phrase> unused;
    for (const Parameter parameter :
         {HoldingExponent, PatternDemand, MinCycle, MaxCycle, MaxWait, StockBudget, CreditPeriod, ProductionRate,
          CarbonPrice, MaxEmissions, AdvertisingLift, WarehouseOrderCost}) {
        if (std::ranges::any_of(assortment.lines, [&](const StockLine& line) { return isSet(line.item, parameter); })) {
            unused.push_back({"%1", {parameter}});
        }
    }
    if (!unused.empty()) {
        notices.push_back(Notice::of({translatable("only the steady policy uses %1"), {unused}}));
    }
}

DemandAhead usualDemand(double weekly, bool isWhole, Day today) {
    return DemandAhead::steady(momentOf(today), 7, {weekly, weekly + 0.5 * weekly * std::sqrt(weekly), isWhole});
}

} // namespace pricelot::detail
