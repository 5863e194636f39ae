#include "core/sales/detail/columns/layout.h"

#include "core/sales/detail/cells.h"
#include "core/table/detail/header_row.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot::detail {
namespace {

const SalesFieldInfo& infoOn(SalesField field) { return salesFields()[static_cast<std::size_t>(field)]; }

std::optional<std::size_t> firstUnused(const ColumnSearch& search, const std::function<bool(const Keywords&)>& fits) {
    for (std::size_t column = 0; column < search.sample.header().size(); ++column) {
        if (!search.layout.uses(column) && fits(search.sample.words(column)) && search.sample.filledShare(column) > 0) {
            return column;
        }
    }
    return std::nullopt;
}

std::vector<std::size_t> dateCandidates(const ColumnSearch& search) {
    const SalesSample& sample = search.sample;
    const auto holdsDates = [&](std::size_t column) {
        return sample.hasDateHeadings(column) || sample.shareOf(column, isClearlyADate) >= 0.5;
    };
    std::vector<std::size_t> columns = search.named(SalesField::Date);
    // Only a header that says little else makes a date of a plain number.
    std::erase_if(columns, [&](std::size_t column) {
        const Keywords& header = sample.words(column);
        const bool isPlain =
            header.has("date datum fecha timestamp =time =period =fortnight period+no period+number") ||
            (unitNamedBy(header) && !header.has("sales units qty quantity price of"));
        return !holdsDates(column) && !(isPlain && sample.shareOf(column, mayBeADate) >= 0.5);
    });
    if (columns.empty()) {
        for (std::size_t column = 0; column < sample.header().size(); ++column) {
            if (!search.layout.uses(column) && holdsDates(column) &&
                !sample.words(column).has("*cancel *refund birth *expir launch")) {
                columns.push_back(column);
            }
        }
    }
    // Dates that cannot be read are refused row by row, and not passed over.
    if (const auto named = search.named(SalesField::Date); columns.empty() && !named.empty()) {
        if (sample.words(named.front()).has("date datum fecha") && sample.filledShare(named.front()) > 0) {
            columns = {named.front()};
        }
    }
    return columns;
}

void findDateColumns(ColumnSearch& search) {
    using enum SalesField;
    const SalesSample& sample = search.sample;
    SalesLayout& layout = search.layout;
    if (search.isOpen(Date)) {
        search.take(Date, dateCandidates(search));
    }
    const std::optional<std::size_t> date = layout.cellOf(Date);
    if (!date) {
        return;
    }
    layout.namedUnit = unitNamedBy(sample.words(*date));
    layout.datesEndPeriods = sample.words(*date).has("end ends ending ended *weekend =we =wedate fin");
    layout.year = firstUnused(search, [](const Keywords& header) {
        return header.has("=year =yr =fy =jahr =année =año =isoyear fiscal+year calendar+year");
    });
    if (layout.namedUnit == DateUnit::Day) {
        layout.month =
            firstUnused(search, [](const Keywords& header) { return header.has("=month =monat =mois =mes"); });
    }
    layout.fillsDateDown = sample.filledShare(*date) < 0.9 || sample.hasDateHeadings(*date);
}

void findOrderColumns(ColumnSearch& search) {
    using enum SalesField;
    const SalesSample& sample = search.sample;
    SalesLayout& layout = search.layout;
    layout.order = firstUnused(search, namesAnOrder);
    for (std::size_t column = 0; column < sample.header().size(); ++column) {
        layout.hasOrderLines = layout.hasOrderLines || sample.words(column).has("*lineitem *orderline *invoiceline");
        if (sample.words(column).has("time uhrzeit heure hora") && sample.size() > 0) {
            const std::string_view first = sample.text(0, column);
            const auto isOtherTime = [&](std::string_view cell) {
                return minuteOfDay(cell) && cell != first && !isClearlyADate(cell);
            };
            layout.hasOrderLines = layout.hasOrderLines || sample.shareOf(column, isOtherTime) > 0;
        }
        const auto isOrderNumber = [](std::string_view cell) { return cell.starts_with('#'); };
        if (!layout.order && sample.words(column).has("=name") && sample.shareOf(column, isOrderNumber) > 0.9 &&
            search.named(Item).size() > 1) {
            layout.order = column;
        }
    }
    if (search.isOpen(Status)) {
        layout.statuses = search.named(Status);
    } else if (layout.has(Status)) {
        layout.statuses = {layout.cells[Status]};
    }
    if (!layout.statuses.empty()) {
        layout.cells[Status] = layout.statuses.front();
    }
    layout.currency = firstUnused(search, [](const Keywords& header) { return header.has("currency währung devise"); });
}

StockMark stockMarkOf(const Keywords& header) {
    const bool isInStock = header.has("*instock available");
    if (header.has("days tage")) {
        if (isInStock) {
            return StockMark::DaysIn;
        }
        return StockMark::DaysOut;
    }
    if (isInStock) {
        return StockMark::IsIn;
    }
    return StockMark::IsOut;
}

/// The columns that say something about a period or a row, and are neither money nor names.
void findMarkColumns(ColumnSearch& search) {
    using enum SalesField;
    const SalesSample& sample = search.sample;
    for (const SalesField field : {Delivered, OutOfStock, Measure, ClosingStock}) {
        std::vector<std::size_t> columns = search.named(field);
        std::erase_if(columns, [&](std::size_t column) {
            return sample.shareOf(column, isClearlyADate) > 0.5 ||
                   (field == Measure && (sample.holdsNumbers(column) || sample.filledShare(column) == 0));
        });
        if (search.isOpen(field)) {
            search.take(field, columns);
        }
    }
    if (const std::optional<std::size_t> column = search.layout.cellOf(OutOfStock)) {
        search.layout.stockMark = stockMarkOf(sample.words(*column));
    }
}

void findPromotionColumn(ColumnSearch& search) {
    using enum SalesField;
    std::vector<std::size_t> columns = search.named(Promotion);
    if (!search.isOpen(Promotion)) {
        return;
    }
    // "Discounted: yes" takes nothing off the price, but marks a promotion.
    for (const std::size_t column : search.named(Discount)) {
        if (!search.sample.holdsNumbers(column) && search.sample.filledShare(column) > 0) {
            columns.push_back(column);
        }
    }
    if (!columns.empty()) {
        search.layout.cells[Promotion] = columns.front();
    }
    if (columns.size() > 1) {
        search.layout.notices.push_back(
            {say("%1 may mark promotions too, but is not used", search.quoted(columns[1])), adviceOn(Promotion)});
    }
}

SalesLayout layoutOf(const SalesSample& sample, const SalesOptions& options, Purpose purpose) {
    using enum SalesField;
    ColumnSearch search{sample, options, {.purpose = purpose}};
    for (const auto& [field, name] : options.columns) {
        if (!name.empty()) {
            search.layout.cells[field] = findHeader(sample.header(), name);
        }
    }
    for (const SalesField field : {Item, Date}) {
        const std::optional<std::size_t> column = search.layout.cellOf(field);
        if (column && sample.isWholeFile() && sample.filledShare(*column) == 0 && !sample.hasDateHeadings(*column)) {
            search.layout.cells.erase(field);
        }
    }
    findDateColumns(search);
    findOrderColumns(search);
    findMarkColumns(search);
    findPromotionColumn(search);
    if (const std::optional<std::size_t> column = search.layout.cellOf(Promotion)) {
        search.layout.numbersPromotions = sample.words(*column).has("id code no number type");
    }
    findItemColumn(search);
    findMoneyColumns(search);
    if (const std::vector<std::size_t> columns = search.named(Category); search.isOpen(Category) && !columns.empty()) {
        search.layout.cells[Category] = columns.front();
    }
    if (search.layout.has(Item)) {
        search.layout.otherNames = search.named(Item);
        std::erase_if(search.layout.otherNames,
                      [&](std::size_t column) { return sample.words(column).has("brand retailer"); });
    }
    return search.layout;
}

} // namespace

std::optional<std::size_t> SalesLayout::cellOf(SalesField field) const {
    const auto found = cells.find(field);
    if (found == cells.end()) {
        return std::nullopt;
    }
    return found->second;
}

bool SalesLayout::uses(std::size_t cell) const {
    return std::ranges::any_of(cells, [&](const auto& entry) { return entry.second == cell; }) ||
           std::ranges::count(statuses, cell) > 0 || order == cell || currency == cell || year == cell || month == cell;
}

std::vector<std::size_t> ColumnSearch::named(SalesField field) const {
    std::multimap<int, std::size_t> byRank;
    for (std::size_t column = 0; column < sample.header().size(); ++column) {
        if (const std::optional<int> rank = rankOf(sample.words(column), field); rank && !layout.uses(column)) {
            byRank.emplace(*rank, column);
        }
    }
    std::vector<std::size_t> columns;
    for (const auto& [rank, column] : byRank) {
        columns.push_back(column);
    }
    return columns;
}

std::vector<std::size_t> ColumnSearch::bestOf(const std::vector<std::size_t>& columns, SalesField field) const {
    std::vector<std::size_t> best;
    for (const std::size_t column : columns) {
        const auto saysTheSame = [&](std::size_t other) {
            for (std::size_t row = 0; row < sample.size(); ++row) {
                const std::string_view ours = sample.text(row, column);
                const std::string_view theirs = sample.text(row, other);
                if (field == SalesField::Date ? withoutTime(ours) != withoutTime(theirs) : ours != theirs) {
                    return false;
                }
            }
            return true;
        };
        if (rankOf(sample.words(column), field) == rankOf(sample.words(columns.front()), field) &&
            std::ranges::none_of(best, saysTheSame)) {
            best.push_back(column);
        }
    }
    return best;
}

void ColumnSearch::take(SalesField field, const std::vector<std::size_t>& columns) {
    const std::vector<std::size_t> best = bestOf(columns, field);
    if (best.size() > 1) {
        askFor(field, best);
    }
    if (!best.empty()) {
        layout.cells[field] = best.front();
    }
}

void ColumnSearch::askFor(SalesField field, const std::vector<std::size_t>& rivals) const {
    const std::string label = translated(infoOn(field).label);
    Record headers;
    for (const std::size_t column : rivals) {
        headers.append(sample.header()[column]);
    }
    std::string doubt = say("%1 could each be the %2", headersInWords(headers), label);
    if (rivals.empty()) {
        doubt = say("no column is clearly the %1 among %2", label, headersInWords(sample.header()));
    }
    throw SheetError({doubt, adviceOn(field)}, Remedy::Columns);
}

std::string adviceOn(SalesField field) { return "choose with --" + std::string(infoOn(field).flag); }

SalesLayout findSalesColumns(TableReader& table, const SalesOptions& options, Purpose purpose) {
    const SalesSample start(table, 10'000, options.file.decimalMark);
    SalesLayout layout = layoutOf(start, options, purpose);
    if (layout.has(SalesField::Item) || layout.hasItemHeadings || start.isWholeFile() ||
        options.columns.contains(SalesField::Item)) {
        return layout;
    }
    // A file that is sorted by item shows its second name only further down.
    return layoutOf(SalesSample(table, 200'000, options.file.decimalMark), options, purpose);
}

std::string inWords(const SalesLayout& layout, const Record& header) {
    std::vector<std::string> parts;
    for (const SalesFieldInfo& field : salesFields()) {
        const std::string label = translated(field.label);
        if (field.id == SalesField::Item && layout.hasItemHeadings) {
            parts.push_back(say("the %1 from the headings", label));
        } else if (const std::optional<std::size_t> cell = layout.cellOf(field.id)) {
            parts.push_back(say("the %1 from %2", label, inQuotes(header[*cell])));
        }
    }
    return say("reading %1", sayList(parts));
}

} // namespace pricelot::detail
