#include "core/lists/detail/line_builder.h"

#include "core/calendar/orders.h"
#include "core/items/stock_columns.h"

namespace pricelot::detail {
namespace {

/// A list's own figure and the open orders speak of the same goods.
void takeDeliveries(StockLine& line, std::vector<Delivery> listed, Day today) {
    if (!listed.empty()) {
        const double own = line.onTheWay();
        const std::vector<Delivery> ofList = std::exchange(line.open, std::move(listed));
        if (own > line.onTheWay()) {
            line.open.push_back({ofList.front().due, own - line.onTheWay(), ofList.front().isDated});
        }
    }
    for (Delivery& each : line.open) {
        each.due = each.isDated ? each.due : line.arrivalOf(line.chances.before(today));
    }
}

void correctDemand(StockLine& line, double weekly, Day today) {
    const double mean = line.demand.over(today, plusDays(today, 28)).mean / 4;
    if (mean > 0.2 * weekly) {
        line.demand.scale(weekly / mean);
    } else {
        line.demand = usualDemand(weekly, line.isWhole, today);
    }
}

} // namespace

LineBuilder::LineBuilder(const StockList& list, std::span<const RowLine> rows, Assortment& assortment,
                         std::vector<ListedItem>& items, std::vector<std::size_t>& rowOfLine)
    : list_(list), rows_(rows), assortment_(assortment), items_(items), rowOfLine_(rowOfLine),
      rowsOfSupplier_(assortment.suppliers.size()) {
    for (const RowLine& row : rows) {
        if (row.line.supplier) {
            ++rowsOfSupplier_[*row.line.supplier];
        }
    }
    assortment.lines.reserve(rows.size());
}

/// Rows at one location are one stock, until a supplier comes again.
std::vector<LineBuilder::Offers> LineBuilder::stocksOf(std::span<const std::size_t> rows) const {
    std::vector<Offers> stocks;
    for (const std::size_t row : rows) {
        const auto stock = std::ranges::find_if(stocks, [&](const Offers& offers) {
            return list_.text(offers.front(), Attribute::Location) == list_.text(row, Attribute::Location) &&
                   std::ranges::none_of(offers, [&](std::size_t other) {
                       return rows_[other].line.supplier == rows_[row].line.supplier;
                   });
        });
        (stock == stocks.end() ? stocks.emplace_back() : *stock).push_back(row);
    }
    return stocks;
}

/// What the rows of one stock say of it, each the first that says anything.
StockLine LineBuilder::commonPartOf(const Offers& offers) const {
    StockLine stock = rows_[offers.front()].line;
    for (const std::size_t row : std::span(offers).subspan(1)) {
        const StockLine& other = rows_[row].line;
        for (const Parameter parameter : {Parameter::StockOnHand, Parameter::Reserved, Parameter::CurrentPrice}) {
            setValue(stock.item, parameter, valueOf(isSet(stock.item, parameter) ? stock.item : other.item, parameter));
        }
        stock.demand = stock.demand.periods.empty() ? other.demand : stock.demand;
        std::ranges::copy_if(other.open, std::back_inserter(stock.open),
                             [&](const Delivery& each) { return std::ranges::count(stock.open, each) == 0; });
    }
    return stock;
}

void LineBuilder::add(KnownItem item, bool needsStock) {
    std::vector<std::size_t> rows;
    for (const std::size_t row : item.rows) {
        if (!rows_[row].problems.empty()) {
            items_[row] = {rows_[row].isDiscontinued ? Standing::Discontinued : Standing::Invalid,
                           {},
                           items_[row].history,
                           rows_[row].isDiscontinued ? std::vector<Phrase>() : rows_[row].problems};
        } else {
            rows.push_back(row);
        }
    }
    const std::vector<Offers> stocks = stocksOf(rows);
    std::vector<StockLine> parts;
    std::ranges::transform(stocks, std::back_inserter(parts),
                           [&](const Offers& offers) { return commonPartOf(offers); });
    const auto hasDemand = [](const StockLine& part) { return !part.demand.periods.empty(); };
    if (stocks.size() > 1 && !item.demand && std::ranges::all_of(parts, hasDemand)) {
        for (std::size_t i = 0; i < stocks.size(); ++i) {
            addLine(item, stocks[i], std::move(parts[i]), needsStock);
            item.open.clear();
        }
    } else if (!stocks.empty()) {
        StockLine whole = parts.front();
        for (const StockLine& part : std::span(parts).subspan(1)) {
            if (part.item.stockOnHand) {
                whole.item.stockOnHand = whole.item.stockOnHand.value_or(0) + *part.item.stockOnHand;
                whole.item.reserved = whole.item.reserved.value_or(0) + part.item.reserved.value_or(0);
            }
            whole.demand = hasDemand(whole) ? whole.demand : part.demand;
            std::ranges::copy(part.open, std::back_inserter(whole.open));
        }
        whole.demand = std::move(item.demand).value_or(whole.demand);
        addLine(item, rows, std::move(whole), needsStock);
    }
}

void LineBuilder::addLine(const KnownItem& item, std::span<const std::size_t> rows, StockLine stock, bool needsStock) {
    const bool isOver = std::ranges::all_of(rows, [&](std::size_t row) { return rows_[row].isDiscontinued; });
    if (!stock.item.stockOnHand && needsStock && !isOver) {
        for (const std::size_t row : rows) {
            items_[row].standing = rows_[row].isDiscontinued ? Standing::Discontinued : Standing::Invalid;
            items_[row].remarks = {stockIsNeeded()};
        }
        return;
    }
    const std::optional<double> expected = rows_[rows.front()].expectedSales;
    if (expected) {
        correctDemand(stock, *expected, assortment_.today);
    }
    std::vector<std::size_t> offered;
    std::vector<StockLine> offers;
    std::vector<SupplierRules> shares;
    for (const std::size_t row : rows) {
        const StockLine& own = rows_[row].line;
        if (rows_[row].isDiscontinued != isOver || std::ranges::count(offers, own.supplier, &StockLine::supplier) > 0) {
            continue;
        }
        offered.push_back(row);
        StockLine& offer = offers.emplace_back(own);
        offer.item.stockOnHand = stock.item.stockOnHand;
        offer.item.reserved = stock.item.reserved;
        offer.item.currentPrice = own.item.currentPrice ? own.item.currentPrice : stock.item.currentPrice;
        offer.demand = stock.demand;
        offer.open = stock.open;
        takeDeliveries(offer, item.open, assortment_.today);
        const SupplierRules rules = own.supplier ? assortment_.suppliers[*own.supplier] : SupplierRules();
        const double share = own.supplier ? 1.0 / static_cast<double>(rowsOfSupplier_[*own.supplier]) : 1;
        shares.push_back({{}, share * rules.orderCost, share * rules.minValue});
    }
    const std::size_t best = offers.size() > 1 && !isOver ? cheapestOffer(offers, shares, assortment_.today) : 0;
    for (const std::size_t row : rows) {
        items_[row].line = assortment_.lines.size();
        items_[row].standing = std::ranges::count(offered, row) > 0 || rows_[row].isDiscontinued != isOver
                                   ? Standing::DearerOffer
                                   : Standing::AddedToAnother;
    }
    ListedItem& listed = items_[offered[best]];
    listed.standing = item.isLongOutOfStock && !expected ? Standing::LongOutOfStock : Standing::Ordered;
    listed.standing = isOver ? Standing::Discontinued : listed.standing;
    if (listed.standing != Standing::Ordered) {
        offers[best].item.maxOrder = 0;
    }
    if (std::ranges::any_of(item.rows, [&](std::size_t row) { return items_[row].standing == Standing::Invalid; })) {
        listed.remarks.push_back({translatable("another row of this item is invalid, and is not counted")});
    }
    assortment_.lines.push_back(std::move(offers[best]));
    rowOfLine_.push_back(offered[best]);
}

} // namespace pricelot::detail
