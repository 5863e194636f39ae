#include "core/items/detail/column_notices.h"

#include "core/items/detail/aliases.h"
#include "core/items/detail/columns.h"
#include "core/items/detail/dimensions.h"
#include "core/items/detail/header_matching.h"
#include "core/items/detail/result_columns.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

namespace pricelot::detail {
namespace {

using Basis = ColumnReading::Basis;

constexpr std::string_view unusedPrefix = "unused ";

bool isMissing(const SheetReading& sheet, Parameter parameter) {
    return std::ranges::count(sheet.missing, parameter, &MissingInput::parameter) > 0;
}

/// A field without a column, for which this header may be a slip or a longer name.
std::optional<Field> nearestField(const SheetReading& sheet, const ColumnReading& column, const ColumnClues& clues) {
    const std::string key = keyOf(column.header);
    const Words& words = clues.wording.words;
    // A price per 100 is not the price.
    if (std::ranges::any_of(words, [](const std::string& word) { return isDigit(word.front()); })) {
        return std::nullopt;
    }
    const auto found = std::ranges::find_if(namedFields(), [&](Field field) {
        const bool isInput = field.role == Role::Input;
        if (sheet.find(field) != nullptr || field.role == Role::Supplier ||
            (isInput && (clues.hasOnlyText || !fits(clues.wording.unit, field.parameter)))) {
            return false;
        }
        const std::string name = keyOf(columnOf(field));
        const bool isSlip = isNearly(key, name) && std::abs(std::ssize(key) - std::ssize(name)) <= 3;
        return isSlip || (isInput && isMissing(sheet, field.parameter) && mentions(words, field.parameter, 2));
    });
    if (found == namedFields().end()) {
        return std::nullopt;
    }
    return *found;
}

bool looksLikeRule(const Words& words) {
    return words.contains("minimum") || words.contains("maximum") || words.contains("limit") ||
           std::ranges::any_of(parameters(), [&](const ParameterInfo& info) {
               return info.group == ParameterGroup::Rules && mentions(words, info.id, 1) && !words.contains("period") &&
                      (words.size() > 1 || !words.contains("pack"));
           });
}

std::optional<Notice> remarkOn(const SheetReading& sheet, const ColumnReading& column, const ColumnClues& clues) {
    if (std::ranges::count(statisticColumns, column.header) > 0) {
        return std::nullopt;
    }
    const std::string header = inQuotes(column.header);
    const std::vector<Parameter> meanings = meaningsOf(column, clues);
    std::optional<Field> field = meanings.empty() ? nearestField(sheet, column, clues) : Field::of(meanings.front());
    if (field && sheet.find(*field) != nullptr) {
        return Notice::of({translatable("the column %1 is not used, because %2 gives %3"),
                           {header, inQuotes(sheet.find(*field)->header), termOf(*field)}},
                          "to change that, give " + columnFlag(*field, column.header));
    }
    if (field) {
        const std::string unit = clues.wording.unit.text();
        // Under our name, its unit would be lost.
        return Notice::of({unit.empty() ? translatable("the column %1 is not used, though it may mean %2")
                                        : translatable("the column %1 is not used, though it may mean %2 (%3)"),
                           {header, termOf(*field), translated(unit)}},
                          (unit.empty() ? "if so, rename it or give " : "if so, have it converted with ") +
                              columnFlag(*field, column.header));
    }
    if (looksLikeRule(clues.wording.words)) {
        return Notice{say("the column %1 looks like a rule, but is not one that Pricelot can use", header)};
    }
    for (const ParameterInfo& info : parameters()) {
        if (sheet.find(Field::of(info.id)) == nullptr && mentions(clues.wording.words, info.id, 2) &&
            !clues.hasOnlyText) {
            return Notice::of(
                {translatable("the column %1 is not used: it resembles %2, but has other words or another unit"),
                 {header, info.id}});
        }
    }
    return std::nullopt;
}

/// Needless where every column has one of our own names.
std::optional<Notice> readingInWords(const SheetReading& sheet) {
    std::vector<Phrase> parts;
    bool isObvious = true;
    for (const ColumnReading& column : sheet.columns) {
        if (column.field.role != Role::Text) {
            parts.push_back({column.unit.empty() ? translatable("%1 as %2") : translatable("%1 as %2 (%3)"),
                             {inQuotes(column.header), termOf(column.field), translated(column.unit)}});
            isObvious = isObvious && column.basis != Basis::Words && column.unit.empty();
        }
    }
    if (isObvious) {
        return std::nullopt;
    }
    return Notice::of({translatable("read %1"), {parts}}, "--column and --column-unit change that");
}

} // namespace

void addNotices(SheetReading& sheet, const std::vector<ColumnClues>& clues) {
    std::vector<std::string> own;
    for (std::size_t i = 0; i < sheet.columns.size(); ++i) {
        ColumnReading& column = sheet.columns[i];
        if (column.field.role != Role::Text || column.isOurResult || column.question) {
            continue;
        }
        if (isResultHeader(column.header)) {
            own.push_back(inQuotes(ownHeader(column.header)));
        } else if (column.basis == Basis::None && !column.header.starts_with(unusedPrefix) && !column.samples.empty()) {
            column.remark = remarkOn(sheet, column, clues[i]);
        }
        if (column.remark) {
            sheet.notices.push_back(*column.remark);
        }
    }
    const ColumnReading* price = sheet.find(Field::of(Parameter::CurrentPrice));
    if (price != nullptr &&
        clues[static_cast<std::size_t>(price - sheet.columns.data())].wording.tax == Tax::Included &&
        sheet.find(Field::of(Parameter::TaxRate)) == nullptr) {
        sheet.notices.push_back(
            {say("%1 includes tax, but no column gives its rate, so margins look larger than they are",
                 inQuotes(price->header)),
             "give it with --tax-rate"});
    }
    if (!own.empty()) {
        sheet.notices.push_back({say("what shares a name with a result is kept as %1", sayList(own))});
    }
    // The longest comes last, so that it pushes no warning out of view.
    if (std::optional<Notice> reading = readingInWords(sheet)) {
        sheet.notices.push_back(std::move(*reading));
    }
}

std::string carriedHeader(const SheetReading& sheet, const ColumnReading& column) {
    if (isResultHeader(column.header)) {
        return ownHeader(column.header);
    }
    const auto isTooNew = [&](Parameter each) { return sheet.isSecondFormat && isAfterSecondFormat(each); };
    bool wouldBeRead = false;
    if (const std::optional<Field> field = fieldNamed(column.header); field && field->role == Role::Name) {
        wouldBeRead = keyOf(column.header) == "item";
    } else if (field && field->role == Role::Supplier) {
        wouldBeRead = sheet.find(*field) == nullptr;
    } else if (field) {
        wouldBeRead = !sheet.isFirstFormat || column.header == columnOf(*field) ||
                      (field->role != Role::Option && !isAfterFirstFormat(field->parameter));
        wouldBeRead = wouldBeRead && (!isTooNew(field->parameter) || column.header == columnOf(*field));
    } else if (!sheet.isFirstFormat) {
        wouldBeRead =
            std::ranges::any_of(meaningsOf(column, cluesOf(column, {}, {}, sheet.isSecondFormat)), [&](Parameter each) {
                return sheet.find(Field::of(each)) == nullptr && !isTooNew(each);
            });
    }
    return std::string(wouldBeRead ? unusedPrefix : "") + column.header;
}

} // namespace pricelot::detail
