#include "core/lists/forecast_file.h"

#include "core/lists/detail/list_cells.h"
#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/table_reader.h"
#include "core/table/translation.h"

#include <map>
#include <set>

namespace pricelot {
namespace {

using namespace detail;

struct GivenItem {
    std::map<std::string, DemandAhead::Period, std::less<>> periods{}; ///< By the date's cell.
    std::string problem{};
};

std::optional<std::size_t> cellKeyed(const Record& header, std::string_view keys) {
    for (const std::string_view key : partsOf(keys, " ")) {
        for (std::size_t i = 0; i < header.size(); ++i) {
            if (keyOf(header[i]) == key) {
                return i;
            }
        }
    }
    return std::nullopt;
}

/// The period that starts on the last day is as long as the one before it.
double endAfter(Day before, Day last) {
    const PeriodGrid months = PeriodGrid::ofMonths(before);
    if (months.origin == before && PeriodGrid::ofMonths(last).origin == last) {
        return momentOf(months.startOf(2 * months.periodOf(last)));
    }
    return 2 * momentOf(last) - momentOf(before);
}

} // namespace

ForecastFile readForecastFile(QIODevice& device, const FileOptions& options, std::optional<DateOrder> dateOrder) {
    TableReader table(device, options, [](std::string_view header) {
        return cellKeyed({header}, "item sku date forecast forecastsd").has_value();
    });
    const std::optional<std::size_t> item = cellKeyed(table.header(), "item sku code product");
    const std::optional<std::size_t> date = cellKeyed(table.header(), "date week month day");
    const std::optional<std::size_t> mean = cellKeyed(table.header(), "forecast");
    const std::optional<std::size_t> deviation = cellKeyed(table.header(), "forecastsd");
    if (!item || !date || !mean) {
        throw SheetError(
            {say("a forecast needs the columns item, date and forecast"), "a sales history goes after --sales"},
            Remedy::None);
    }
    table.setNumberColumns({*mean, deviation.value_or(*mean)});
    std::map<std::string, GivenItem, std::less<>> items;
    std::set<std::string, std::less<>> dates;
    for (std::vector<Row> batch; !(batch = table.nextRows()).empty();) {
        for (const Row& row : batch) {
            GivenItem& given = items[std::string(trimmed(row.cells[*item]))];
            const std::string_view spread = deviation ? trimmed(row.cells[*deviation]) : "";
            const double units = parseNumber(row.cells[*mean], table.mark()).value_or(-1);
            const double sd = spread.empty() ? 0 : parseNumber(spread, table.mark()).value_or(-1);
            const std::string& day = *dates.emplace(trimmed(row.cells[*date])).first;
            if (!row.damage.empty()) {
                given.problem = row.damage;
            } else if (!(units >= 0 && units <= 1e15 && sd >= 0 && sd <= 1e15)) {
                given.problem = say("line %1: the quantity is %2 but must be a number, 0 or more", row.line,
                                    inQuotes(units >= 0 && units <= 1e15 ? spread : row.cells[*mean]));
            } else if (!given.periods.try_emplace(day, units, spread.empty() ? units : sd * sd).second) {
                given.problem = say("line %1: %2 comes twice", row.line, inQuotes(day));
            }
        }
    }
    const DateOrder order =
        dateOrderOf(std::vector<std::string_view>(dates.begin(), dates.end()), table.header()[*date], dateOrder);
    std::map<std::string_view, std::optional<Day>> days;
    std::set<Day> allDays;
    for (const std::string& text : dates) {
        if (const std::optional<Day> day = days[text] = parseDay(text, order)) {
            allDays.insert(*day);
        }
    }

    ForecastFile file{.notices = table.noticeList()};
    for (auto& [name, given] : items) {
        std::map<Day, DemandAhead::Period> periods;
        for (const auto& [text, period] : given.periods) {
            if (!days[text] || !periods.try_emplace(*days[text], period).second) {
                given.problem = say("%1 is no date, or comes twice", inQuotes(text));
            }
        }
        DemandAhead demand;
        std::vector<double> edges;
        for (const auto& [day, period] : periods) {
            edges.push_back(momentOf(day));
            demand.periods.push_back(period);
        }
        if (periods.size() > 1) {
            edges.push_back(endAfter(std::next(periods.rbegin())->first, periods.rbegin()->first));
        } else if (!periods.empty()) {
            // Only the other items can show how long it is.
            const auto next = allDays.upper_bound(periods.begin()->first);
            edges.push_back(next == allDays.end() ? edges.back() + 7 : momentOf(*next));
        }
        demand.edges = std::make_shared<const std::vector<double>>(std::move(edges));
        file.names.push_back(name);
        file.demands.push_back(std::move(demand));
        file.problems.push_back(given.problem);
    }
    if (allDays.size() == 1) {
        file.notices.push_back({say("it has only one date, so its period is taken to be a week")});
    }
    return file;
}

} // namespace pricelot
