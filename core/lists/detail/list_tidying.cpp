#include "core/lists/detail/list_tidying.h"

#include "core/lists/detail/list_cells.h"
#include "core/model/effects.h"
#include "core/model/wording.h"
#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/detail/written_quantity.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <set>

namespace pricelot::detail {
namespace {

/// One sign for each of the currencies that have a sign and a code. A dollar sign may be that of any dollar.
bool isSameCurrency(std::string_view first, std::string_view second) {
    constexpr auto alike = std::to_array<std::string_view>(
        {"€ eur euro", "£ gbp", "$ usd us$", "$ cad ca$ c$", "$ aud au$ a$", "$ nzd nz$", "$ mxn mx$", "¥ jpy 円",
         "¥ cny rmb 元", "₹ inr rs", "fr chf", "kr sek", "kr nok", "kr dkk", "zł pln", "r$ brl"});
    const std::string one = keyOf(first);
    const std::string other = keyOf(second);
    return one == other || std::ranges::any_of(alike, [&](std::string_view list) {
               return std::ranges::count(partsOf(list, " "), one) > 0 &&
                      std::ranges::count(partsOf(list, " "), other) > 0;
           });
}

std::string currencyOf(const StockList& list, std::size_t row, Parameter parameter, const SheetReading& reading,
                       std::string_view named) {
    const std::string_view cell = list.text(row, Field::of(parameter));
    const bool isBare = cell.empty() || (isDigit(cell.front()) && isDigit(cell.back()));
    if (const std::optional<WrittenQuantity> written = isBare ? std::nullopt : quantityIn(cell);
        written && !written->unit.currency.empty() &&
        (named.empty() || !isSameCurrency(named, written->unit.currency))) {
        return written->unit.currency;
    }
    const ColumnReading* column = reading.find(Field::of(parameter));
    return std::string(named.empty() && column != nullptr ? column->currency : named);
}

} // namespace

void nameItems(StockList& list, const ListColumns& columns) {
    const auto optionsOf = [&](std::size_t row) {
        std::vector<std::string_view> options;
        std::ranges::transform(columns.options, std::back_inserter(options),
                               [&](std::size_t cell) { return list.rows[row].cells[cell]; });
        return options;
    };
    // The rows of one name that are neither at different places nor from different suppliers.
    const auto keyOfRow = [&](std::size_t row) {
        return std::string(list.name(row))
            .append("\n")
            .append(list.text(row, Attribute::Location))
            .append("\n")
            .append(list.text(row, Field{Role::Supplier}));
    };
    std::vector<std::string> titles;
    std::map<std::string, std::set<std::string>> titlesByKey;
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        titles.push_back(withOptions(list.title(row), optionsOf(row)));
        titlesByKey[keyOfRow(row)].insert(titles.back());
    }
    std::set<std::string, std::less<>> shared;
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        if (titlesByKey[keyOfRow(row)].size() > 1) {
            shared.emplace(list.name(row));
        }
    }
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        if (list.name(row).empty() || shared.contains(list.name(row))) {
            list.set(row, Field{Role::Name}, titles[row].empty() ? list.text(row, Attribute::Barcode) : titles[row]);
        } else if (titles[row] != list.title(row)) {
            list.set(row, Attribute::Description, titles[row]);
        }
    }
    shared.erase("");
    if (!shared.empty()) {
        list.notices.push_back(
            {say("rows that share a code or a name, such as %1, are told apart by their descriptions and options",
                 inQuotes(*shared.begin()))});
    }
}

void markDiscontinued(StockList& list, const ListColumns& columns) {
    std::vector<std::map<std::string, bool, std::less<>>> known(columns.statuses.size());
    for (std::size_t row = 0; row < list.rows.size() && !known.empty(); ++row) {
        bool isOver = false;
        for (std::size_t i = 0; i < known.size(); ++i) {
            const auto [answer, isNew] =
                known[i].try_emplace(std::string(list.rows[row].cells[columns.statuses[i].cell]));
            answer->second = isNew ? columns.statuses[i].endsItem(answer->first) : answer->second;
            isOver = isOver || answer->second;
        }
        list.set(row, Attribute::Discontinued, isOver ? "yes" : "");
    }
}

void settleCurrencies(StockList& list, const SheetReading& reading, bool hasRate) {
    std::vector<std::string> ofCosts;
    std::map<std::string, std::size_t> counts;
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        ofCosts.push_back(currencyOf(list, row, Parameter::UnitCost, reading, list.text(row, Attribute::CostCurrency)));
        counts[ofCosts.back()] +=
            static_cast<std::size_t>(!hasRate || list.number(row, Parameter::ExchangeRate).value_or(1) == 1);
    }
    const auto commonest = std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; });
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        const std::string& ofCost = ofCosts[row];
        std::string ofPrice =
            currencyOf(list, row, Parameter::CurrentPrice, reading, list.text(row, Field{Role::Currency}));
        if (ofPrice.empty() && commonest->second > 0 && (counts.size() > 1 || !hasRate)) {
            ofPrice = commonest->first;
        }
        list.set(row, Field{Role::Currency}, ofPrice);
        if (ofCost.empty() || ofPrice.empty()) {
            list.set(row, Attribute::CostCurrency, hasRate ? ofCost : "");
        } else if (isSameCurrency(ofCost, ofPrice)) {
            list.set(row, Parameter::ExchangeRate, hasRate ? std::optional(1.0) : std::nullopt);
        } else if (hasRate) {
            list.set(row, Attribute::CostCurrency, ofCost);
        } else if (list.text(row, Attribute::Discontinued).empty()) {
            throw SheetError(
                Notice::of({translatable("line %1 has its cost in %2 and its price in %3, but there is no %4"),
                            {textTerm(list.rows[row].line), ofCost, ofPrice, Parameter::ExchangeRate}},
                           ("give the " + ofPrice)
                               .append(" for one ")
                               .append(ofCost)
                               .append(" with --exchange-rate, or in such a column")),
                Remedy::ExchangeRate);
        }
    }
}

void clearPlaceholders(StockList& list) {
    const std::vector<std::string_view> noPrice = partsOf("variable varies open market marketprice poa variabel", " ");
    const std::vector<std::string_view> noCount = partsOf("nottracked untracked unlimited ∞ donttrack", " ");
    const auto says = [&](std::size_t row, Parameter parameter, std::span<const std::string_view> words) {
        const std::string_view cell = list.text(row, Field::of(parameter));
        return !cell.empty() && !isDigit(cell.front()) && std::ranges::count(words, keyOf(cell)) > 0;
    };
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        if (says(row, Parameter::CurrentPrice, noPrice)) {
            list.set(row, Parameter::CurrentPrice, {});
        }
        if (list.number(row, Parameter::FullPrice) == 0) {
            list.set(row, Parameter::FullPrice, {});
        }
        if (says(row, Parameter::StockOnHand, noCount)) {
            list.set(row, Parameter::StockOnHand, {});
            list.set(row, Attribute::Discontinued, "yes");
        }
    }
}

void applyPurchaseUnits(StockList& list) {
    const auto column =
        std::ranges::find(list.layout.columns, describe(Attribute::PurchaseUnit).column, &Column::header);
    if (column == list.layout.columns.end()) {
        return;
    }
    // Under its own name it would be applied again, when the results are read back.
    column->header = "bought_as";
    const std::size_t cell = column->cell;
    bool hasPacks = false;
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        const std::string unit(trimmed(list.rows[row].cells[cell]));
        if (unit.empty() || foldedName(unit) == foldedName(list.text(row, Attribute::StockUnit))) {
            continue;
        }
        std::optional<double> units = unitsInPack(unit);
        units = units ? units : list.number(row, Parameter::PackSize);
        if (!(units > 0)) {
            list.rows[row].markDamaged(
                {translatable(
                     "the purchase unit %1 does not say how many units it holds; write it as in \"Box of 12\""),
                 {inQuotes(unit)}});
        } else if (units != 1) {
            hasPacks = true;
            list.set(row, Parameter::PackSize, std::max(list.number(row, Parameter::PackSize).value_or(0), *units));
            for (const ParameterInfo& info : parameters()) {
                if (info.dimension == Dimension::Price && isInSuppliersCurrency(info.id) && list.number(row, info.id)) {
                    list.set(row, info.id, roundToDigits(*list.number(row, info.id) / *units, 15));
                }
            }
        }
    }
    if (hasPacks) {
        list.notices.push_back(
            {say("costs are taken to be those of a purchase unit, and quantities to be in single units")});
    }
}

void spellDates(StockList& list, std::optional<DateOrder> order) {
    for (const Attribute attribute : {Attribute::OnOrderDate, Attribute::SellBy}) {
        std::vector<std::string_view> cells;
        for (std::size_t row = 0; row < list.rows.size() && list.find(attribute) != nullptr; ++row) {
            cells.push_back(list.text(row, attribute));
        }
        const DateOrder used = dateOrderOf(cells, describe(attribute).column, order);
        for (std::size_t row = 0; row < cells.size(); ++row) {
            if (const std::optional<Day> day = parseDay(cells[row], used)) {
                list.set(row, attribute, isoText(*day));
            }
        }
    }
}

} // namespace pricelot::detail
