#include "core/items/sheet_reading.h"

#include "core/items/detail/aliases.h"
#include "core/items/detail/column_notices.h"
#include "core/items/detail/column_units.h"
#include "core/items/detail/columns.h"
#include "core/items/detail/dimensions.h"
#include "core/items/detail/header_matching.h"
#include "core/items/detail/quantity.h"
#include "core/items/detail/result_columns.h"
#include "core/model/wording.h"
#include "core/sales/recognition.h"
#include "core/table/detail/text.h"

namespace pricelot {
namespace {

using namespace detail;

/// A few hundred, or fewer if they are long.
std::vector<Record> sampleOf(TableReader& table) {
    std::vector<Record> rows;
    std::size_t bytes = 0;
    for (std::size_t count = 4; count <= 256 && bytes < 100'000; count *= 4) {
        rows = table.peek(count);
        for (const Record& row : rows) {
            bytes += row.bytes();
        }
    }
    return rows;
}

std::vector<Parameter> inputsHeaded(std::string_view header) {
    const std::optional<Field> named = fieldNamed(header);
    if (named && named->role == Role::Input) {
        return std::vector{named->parameter};
    }
    const std::vector<Parameter> inputs = inputsNamed(wordingOf(header));
    return inputs.empty() ? inputsNamed(fullWordingOf(header)) : inputs;
}

/// Such as ",units/week,$,days". It has no number, and most of what it has under the inputs are units.
bool isUnitsRow(const Record& row, const Record& header) {
    int balance = 0;
    for (std::size_t i = 0; i < row.size(); ++i) {
        if (quantityIn(row[i])) {
            return false;
        }
        if (!trimmed(row[i]).empty() && row[i] != "-" && !inputsHeaded(header[i]).empty()) {
            balance += onlyUnitIn(row[i]) ? 1 : -1;
        }
    }
    return balance > 0;
}

Notice missingInWords(const std::vector<MissingInput>& missing) {
    const auto flagFor = [](Parameter parameter) { return "--" + flagOf(Field::of(parameter)); };
    std::vector<Phrase> names;
    std::vector<std::string> flags;
    std::string alternatives;
    for (const MissingInput& each : missing) {
        names.push_back({"%1", {each.parameter}});
        flags.push_back(flagFor(each.parameter));
        std::vector<std::string> others;
        std::ranges::transform(each.alternative, std::back_inserter(others), flagFor);
        if (!others.empty()) {
            alternatives += "; " + listInWords(others) + " can stand in for " + flags.back();
        }
    }
    if (missing.front().parameter == Parameter::CurrentDemand) {
        alternatives += "; or take the demand from a sales export, with pricelot order SHEET --sales FILE or pricelot "
                        "fit FILE --into SHEET";
    }
    return Notice::of({names.size() == 1 ? translatable("%1 is missing") : translatable("%1 are missing"), {names}},
                      "give " + listInWords(flags) + ", or a sheet with such a column (--column " +
                          std::string(describe(missing.front().parameter).column) + "=HEADER if it has another name)" +
                          alternatives);
}

} // namespace

bool listsItems(const Record& header) {
    std::size_t inputs = 0;
    bool hasDemand = false;
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (const std::vector<Parameter> meanings = inputsHeaded(header[i]); !meanings.empty()) {
            ++inputs;
            const bool isRate = fieldNamed(header[i]) || wordingOf(header[i]).unit.days;
            hasDemand = hasDemand || (isDemandRate(meanings.front()) && isRate);
        }
    }
    return hasDemand && inputs > 2;
}

TableReader itemTable(QIODevice& device, const ImportOptions& options) {
    const auto isKnown = [&](std::string_view header) {
        return isItemHeader(header) ||
               (!header.empty() && std::ranges::count(options.columns, header, &ColumnChoice::header) > 0);
    };
    return {device, options.file, isKnown, listsItems};
}

SheetReading readColumns(TableReader& table, const ImportOptions& options) {
    std::vector<Record> rows = sampleOf(table);
    SheetReading sheet{.columns = {}, .hasUnitsRow = !rows.empty() && isUnitsRow(rows.front(), table.header())};
    Record unitsRow;
    if (sheet.hasUnitsRow) {
        unitsRow = rows.front();
        rows.erase(rows.begin());
    }
    for (std::size_t i = 0; i < table.header().size(); ++i) {
        ColumnReading& column = sheet.columns.emplace_back(ColumnReading{std::string(table.header()[i])});
        for (const Record& row : rows) {
            if (const std::string_view cell = trimmed(row[i]); !cell.empty()) {
                column.samples.emplace_back(cell);
            }
        }
    }
    const auto read = [&](SheetReading reading, bool isSecondFormat) {
        reading.isSecondFormat = isSecondFormat;
        std::vector<ColumnClues> clues;
        for (std::size_t i = 0; i < reading.columns.size(); ++i) {
            clues.push_back(cluesOf(reading.columns[i], unitsRow[i], table.currencyShownIn(i), isSecondFormat));
        }
        matchHeaders(reading, clues, table.header(), options);
        settleUnits(reading, clues, options);
        addNotices(reading, clues);
        return reading;
    };
    if (!options.isStockList) {
        if (SheetReading released = read(sheet, true); released.missing.empty()) {
            return released;
        }
    }
    return read(std::move(sheet), false);
}

bool holdsSales(TableReader& table) {
    if (!isSalesHistory(table.header())) {
        return false;
    }
    if (!listsItems(table.header())) {
        return true;
    }
    // A stock list may have a date too, but it names each item once.
    const SheetReading sheet = readColumns(table, {});
    const ColumnReading* names = sheet.find({Role::Name});
    return names == nullptr || std::set(names->samples.begin(), names->samples.end()).size() < names->samples.size();
}

std::optional<Notice> obstacleTo(const SheetReading& sheet) {
    std::vector<Notice> obstacles = sheet.questions;
    for (const ColumnReading& column : sheet.columns) {
        if (column.question) {
            obstacles.push_back(*column.question);
        }
    }
    if (!sheet.missing.empty()) {
        obstacles.push_back(missingInWords(sheet.missing));
    }
    if (obstacles.empty()) {
        return std::nullopt;
    }
    Notice first = obstacles.front();
    for (const Notice& obstacle : std::span(obstacles).subspan(1)) {
        first.advice += "; also, " + obstacle.withAdvice();
    }
    for (const ColumnReading& column : sheet.columns) {
        if (column.remark && !column.remark->advice.empty() && !sheet.missing.empty()) {
            first.advice += "; " + column.remark->withAdvice();
        }
    }
    return first;
}

std::vector<std::string> unitsFor(Parameter parameter) {
    const Powers powers = powersOf(parameter);
    std::vector<std::optional<double>> periods{std::nullopt};
    if (powers.time != 0) {
        periods = {1, 7, daysInYear / 12, daysInYear};
    }
    std::vector<std::string> units;
    for (const bool isScaled : {false, true}) {
        for (const std::optional<double> days : periods) {
            const Unit unit{.days = days,
                            .isPerPeriod = powers.time < 0,
                            .isPercent = !isScaled && powers.isShare,
                            .isPacks = isScaled && !powers.isShare,
                            .countsPacks = powers.goods > 0};
            if (unit.scales() && fits(unit, parameter)) {
                units.push_back(unit.text());
            }
        }
    }
    return units;
}

bool isItemHeader(std::string_view header) {
    if (fieldNamed(header)) {
        return true;
    }
    if (header.empty() || isDigit(header.front())) {
        return false;
    }
    // Under a header, "per case" is a unit and not the size of one.
    const Wording wording = fullWordingOf(header);
    return !wording.isOnlyAUnit() && (namesItems(wording) || !inputsNamed(wording).empty());
}

} // namespace pricelot
