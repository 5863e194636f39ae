#include "core/sales/sales_reader.h"

#include "core/sales/detail/gap_filling.h"
#include "core/sales/detail/long_table.h"
#include "core/sales/detail/periods.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <unordered_map>

namespace pricelot {
namespace {

using namespace detail;

/// Codes may differ only in case, so such items stay apart; but more often it is a slip.
void noticeNamesakes(Sales& sales) {
    std::unordered_map<QString, const std::string*> names;
    for (const SalesHistory& item : sales.items) {
        if (const auto [other, isNew] = names.try_emplace(
                QString::fromStdString(item.name).normalized(QString::NormalizationForm_KC).toCaseFolded(), &item.name);
            !isNew) {
            sales.noticeList.push_back(
                {say("names that differ only in case or in the form of a letter are separate items, such as %1 and %2",
                     inQuotes(*other->second), inQuotes(item.name))});
            return;
        }
    }
}

} // namespace

Sales readSales(QIODevice& device, const SalesOptions& options, Progress& progress) {
    TableReader table = salesTable(device, options);
    if (hasDatesAcross(table.header())) {
        throw SheetError(
            {say("the dates run across the top, so there are no prices to fit"), "pricelot forecast needs none"},
            Remedy::None);
    }
    LongTable file(table, options, Purpose::Fit, progress);
    if (progress.isCancelled()) {
        return {};
    }
    Sales sales;
    sumPeriods(file.rows, file.layout, options, sales);
    noticeNamesakes(sales);
    sales.unreadableRows = file.rows.unreadable;
    sales.noticeList = file.noticesBefore(sales.noticeList);
    for (const Notice& notice : sales.noticeList) {
        sales.notices.push_back(notice.withAdvice());
    }
    for (const auto& [field, cell] : file.layout.cells) {
        sales.columns[field] = table.header()[cell];
    }
    return sales;
}

DatedSales readDatedSales(QIODevice& device, const SalesOptions& options, Today today, Progress& progress) {
    TableReader table = detail::salesTable(device, options);
    return detail::withGapsFilled(detail::listSales(table, options, today, detail::DateUnit::Week, progress), today);
}

} // namespace pricelot
