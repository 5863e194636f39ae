#include "core/sales/detail/columns/layout.h"
#include "core/sales/detail/money.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot::detail {
namespace {

std::vector<std::size_t> figureColumns(const ColumnSearch& search, SalesField field) {
    std::vector<std::size_t> columns;
    if (search.isOpen(field)) {
        columns = search.named(field);
    }
    const auto holdsFigures = [&](std::size_t column) {
        // An order's total stands on its first line only.
        return search.sample.holdsNumbers(column) &&
               (field != SalesField::Revenue || search.sample.filledShare(column) > 0.9);
    };
    // Under the very name of the field, cells that cannot be read are refused row by row.
    const bool isOnlyChoice = field != SalesField::Revenue && std::ranges::none_of(columns, holdsFigures);
    std::erase_if(columns, [&](std::size_t column) {
        return !holdsFigures(column) && !(isOnlyChoice && rankOf(search.sample.words(column), field) == 0);
    });
    return columns;
}

Figures figuresOf(const ColumnSearch& search, SalesField field) {
    return search.sample.numbers(search.layout.cells.at(field));
}

Scaling scalingIn(const ColumnSearch& search, std::size_t column) {
    const std::size_t item = search.layout.cellOf(SalesField::Item).value_or(search.sample.headingColumn());
    return scalingOf(search.sample.numbers(column), figuresOf(search, SalesField::Units),
                     search.sample.filledDown(item));
}

/// "Sales" or "Amount" beside a price may be money or units.
void takeUnitsOrRevenue(ColumnSearch& search, const std::vector<std::size_t>& columns) {
    using enum SalesField;
    const SalesSample& sample = search.sample;
    const std::vector<std::size_t> best = search.bestOf(columns, Revenue);
    const Figures prices = figuresOf(search, Price);
    const auto isMoney = [&](std::size_t column) {
        return rankOf(sample.words(column), Revenue) < vagueRevenueRank || sample.showsCurrency(column) ||
               areMultiples(sample.numbers(column), prices);
    };
    if (std::ranges::all_of(best, isMoney)) {
        search.take(Revenue, best);
        return;
    }
    std::vector<std::size_t> counts = best;
    std::erase_if(counts, isMoney);
    if (looksLikeCents(sample.numbers(counts.front()))) {
        throw SheetError({say("%1 could be the units sold or the revenue", search.quoted(counts.front())),
                          adviceOn(Units) + " or --revenue-column"},
                         Remedy::Columns);
    }
    search.take(Units, counts);
    search.layout.notices.push_back({say("%1 is taken for units, not money", search.quoted(counts.front())),
                                     "give --revenue-column if it is money"});
}

/// With no other figure beside it, "Sales" counts units unless it looks like money.
void takeLoneSalesForUnits(ColumnSearch& search) {
    using enum SalesField;
    const SalesSample& sample = search.sample;
    const std::optional<std::size_t> column = search.layout.cellOf(Revenue);
    if (column && !search.layout.has(Units) && search.isOpen(Revenue) &&
        rankOf(sample.words(*column), Revenue) >= vagueRevenueRank && !sample.showsCurrency(*column) &&
        !looksLikeCents(sample.numbers(*column))) {
        search.layout.cells.erase(Revenue);
        search.layout.cells[Units] = *column;
        search.layout.notices.push_back({say("%1 is taken for units, not money", search.quoted(*column))});
    }
}

void findPrice(ColumnSearch& search) {
    using enum SalesField;
    std::vector<std::size_t> rivals = search.bestOf(figureColumns(search, Price), Price);
    if (rivals.size() > 1 && search.layout.has(Units)) {
        const Figures units = figuresOf(search, Units);
        const auto isPriceOf = [&](std::size_t total, std::size_t price) {
            return total != price &&
                   agreementOf(search.sample.numbers(total), search.sample.numbers(price), units).isExact();
        };
        // The price that was paid is the one that gives a line's total.
        std::vector<std::size_t> totals = figureColumns(search, Revenue);
        totals.insert(totals.end(), rivals.begin(), rivals.end());
        for (const std::size_t total : totals) {
            const auto paid = std::ranges::find_if(rivals, [&](std::size_t price) { return isPriceOf(total, price); });
            if (paid != rivals.end()) {
                rivals = {*paid};
                break;
            }
        }
    }
    search.take(Price, rivals);
}

/// A header may say "Price" over the totals of lines, and "Amount" over the prices of one unit.
void checkScaling(ColumnSearch& search) {
    using enum SalesField;
    SalesLayout& layout = search.layout;
    if (const std::optional<std::size_t> price = layout.cellOf(Price)) {
        const Scaling scaling = scalingIn(search, *price);
        const bool isOpen = search.isOpen(Price) && !search.sample.words(*price).has("unit each per *unitprice");
        if (scaling == Scaling::WithUnits && isOpen) {
            layout.cells.erase(Price);
            layout.cells[Revenue] = *price;
            layout.notices.push_back(
                {say("%1 grows with the units, so it is the total of a line", search.quoted(*price)),
                 "give --price-column if it is the price of one"});
        } else if (scaling == Scaling::WithUnits || scaling == Scaling::PerhapsWithUnits) {
            layout.notices.push_back(
                {say("%1 grows with the units, but is read as the price of one", search.quoted(*price)),
                 "give --revenue-column if it is the total of a line"});
        }
    } else if (const std::size_t revenue = layout.cells.at(Revenue);
               search.isOpen(Revenue) && scalingIn(search, revenue) == Scaling::PerUnit) {
        layout.cells.erase(Revenue);
        layout.cells[Price] = revenue;
        layout.notices.push_back(
            {say("%1 does not grow with the units, so it is the price of one", search.quoted(revenue)),
             "give --revenue-column if it is the total of a line"});
    }
}

std::optional<DiscountKind> discountKindOf(const ColumnSearch& search, std::size_t column) {
    const SalesSample& sample = search.sample;
    const Keywords& header = sample.words(column);
    double largest = 0;
    for (const double value : sample.numbers(column)) {
        largest = std::fmax(largest, std::abs(value));
    }
    if (sample.shareOf(column, [](std::string_view cell) { return cell.ends_with('%'); }) > 0) {
        return DiscountKind::Percent;
    }
    const bool isShare = largest > 0 && largest <= 1;
    if (header.has("percent pct perc percentage rate prozent share")) {
        if (isShare) {
            return DiscountKind::Share;
        }
        return DiscountKind::Percent;
    }
    if (sample.showsCurrency(column) || header.has("amount amt value total discounts lineitem unit *betrag") ||
        largest > 100) {
        if (header.has("unit each per")) {
            return DiscountKind::UnitAmount;
        }
        return DiscountKind::Amount;
    }
    if (isShare && largest < 1) {
        return DiscountKind::Share;
    }
    if (largest > 0) {
        askAboutDiscount(sample.header()[column]);
    }
    return std::nullopt;
}

/// Where the file has the price, the units and the revenue, the revenue shows what was really paid.
bool takeRevenueIfPaid(ColumnSearch& search, const std::vector<std::size_t>& discounts) {
    using enum SalesField;
    const SalesSample& sample = search.sample;
    const Figures prices = figuresOf(search, Price);
    const Figures units = figuresOf(search, Units);
    for (const std::size_t column : figureColumns(search, Revenue)) {
        const Figures revenue = sample.numbers(column);
        const Agreement agreement = agreementOf(revenue, prices, units);
        if (agreement.isExact()) {
            if (sample.words(column).has("net paid") && !discounts.empty()) {
                return true;
            }
            continue;
        }
        if (agreement.showsReductions() || std::ranges::any_of(discounts, [&](std::size_t discount) {
                return explains(sample.numbers(discount), revenue, prices, units);
            })) {
            search.layout.notices.push_back({say("%1 shows that less than %2 was paid", search.quoted(column),
                                                 search.quoted(search.layout.cells[Price])),
                                             "give --revenue-column \"\" to use the price as it stands"});
            search.layout.cells.erase(Price);
            search.layout.cells[Revenue] = column;
            return true;
        }
    }
    return false;
}

void findDiscount(ColumnSearch& search) {
    using enum SalesField;
    const SalesSample& sample = search.sample;
    SalesLayout& layout = search.layout;
    std::vector<std::size_t> columns = figureColumns(search, Discount);
    // A web shop lists the order's discount beside that of the line.
    if (const auto isOfLine = [&](std::size_t column) { return sample.words(column).has("*line item"); };
        std::ranges::any_of(columns, isOfLine)) {
        std::erase_if(columns, std::not_fn(isOfLine));
    }
    if (search.isOpen(Discount) && !search.options.discountKind) {
        bool isNet =
            layout.has(Price) && layout.has(Units) && search.isOpen(Price) && takeRevenueIfPaid(search, columns);
        const std::size_t money = layout.cells.at(layout.has(Price) ? Price : Revenue);
        isNet = isNet || sample.words(money).has("net paid final actual discounted after") ||
                (!layout.has(Price) && !sample.words(money).has("gross before *subtotal *brutto"));
        if (isNet && !columns.empty()) {
            layout.notices.push_back(
                {say("%1 is taken to be after %2", search.quoted(money), search.quoted(columns.front())),
                 "give --discount-column to take it off"});
            return;
        }
    }
    // A discount in percent and the same in money say the same.
    if (!columns.empty()) {
        layout.cells[Discount] = columns.front();
    }
    layout.discountKind = search.options.discountKind;
    if (layout.has(Discount) && !layout.discountKind) {
        layout.discountKind = discountKindOf(search, layout.cells[Discount]);
    }
    if (layout.has(Discount) && layout.discountKind) {
        layout.notices.push_back({say("%1 is taken off as %2", search.quoted(layout.cells[Discount]),
                                      translated(inWords(*layout.discountKind))),
                                  "change that with --discount-as, or --discount-column \"\""});
    }
}

} // namespace

void askAboutDiscount(std::string_view header) {
    throw SheetError({say("%1 could be a percentage or an amount of money", inQuotes(header)),
                      "settle it with --discount-as percent, share, amount or unit-amount"},
                     Remedy::Columns);
}

void findMoneyColumns(ColumnSearch& search) {
    using enum SalesField;
    SalesLayout& layout = search.layout;
    search.take(Cost, search.isOpen(Cost) ? search.named(Cost) : std::vector<std::size_t>());
    if (!layout.has(Price) || !layout.has(Revenue)) {
        search.take(Units, figureColumns(search, Units));
    }
    if (!layout.has(Units) || !layout.has(Revenue)) {
        findPrice(search);
    }
    if (const std::vector<std::size_t> columns = figureColumns(search, Revenue); !columns.empty()) {
        if (!layout.has(Price)) {
            search.take(Revenue, columns);
        } else if (!layout.has(Units)) {
            takeUnitsOrRevenue(search, columns);
        }
    }
    if (layout.purpose == Purpose::Forecast && !layout.has(Price)) {
        takeLoneSalesForUnits(search);
        if (!layout.has(Units)) {
            search.askFor(Units, {});
        }
        if (!layout.has(Revenue)) {
            return;
        }
    }
    for (const SalesField field : {Price, Units}) {
        if (!layout.has(field) && !(layout.has(Revenue) && layout.has(field == Price ? Units : Price))) {
            search.askFor(field, {});
        }
    }
    for (const SalesField field : {Units, Revenue}) {
        if (layout.has(field) && layout.cellOf(field) == layout.cellOf(Price)) {
            throw SheetError(say("the price and the %1 cannot be the same column",
                                 translated(salesFields()[static_cast<std::size_t>(field)].label)),
                             Remedy::Columns);
        }
    }
    if (layout.has(Units)) {
        if (layout.has(Revenue)) {
            layout.cells.erase(Price);
        }
        checkScaling(search);
        layout.isCostOfLine = layout.has(Cost) && scalingIn(search, layout.cells[Cost]) == Scaling::WithUnits;
    }
    if (layout.isCostOfLine) {
        layout.notices.push_back(
            {say("%1 grows with the units, so it is the cost of a line", search.quoted(layout.cells[Cost]))});
    }
    findDiscount(search);
}

} // namespace pricelot::detail
