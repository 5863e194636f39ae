#include "core/items/detail/header_matching.h"

#include "core/items/detail/aliases.h"
#include "core/items/detail/dimensions.h"
#include "core/items/detail/result_columns.h"
#include "core/table/detail/header_row.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <array>
#include <utility>

namespace pricelot::detail {
namespace {

using Basis = ColumnReading::Basis;

bool isInFirstFormat(Field field) {
    return field.role != Role::Option && (field.role != Role::Input || !isAfterFirstFormat(field.parameter));
}

class Matcher {
public:
    Matcher(SheetReading& sheet, const std::vector<ColumnClues>& clues, const ImportOptions& options)
        : sheet_(sheet), columns_(sheet.columns), clues_(clues), options_(options) {}

    void applyChoices(const Record& header) {
        for (const ColumnChoice& choice : options_.columns) {
            if (choice.header.empty() && !choice.cell) {
                continue;
            }
            const bool hasPlace = choice.cell && *choice.cell < header.size() && header[*choice.cell] == choice.header;
            const std::size_t i = hasPlace ? *choice.cell : findHeader(header, choice.header);
            if (columns_[i].field.role != Role::Text) {
                const Phrase clash{translatable("the column %1 is matched to both %2 and %3"),
                                   {inQuotes(choice.header), termOf(columns_[i].field), termOf(choice.field)}};
                throw SheetError(Notice::of(clash), Remedy::Columns);
            }
            if (choice.field.role != Role::Text &&
                std::ranges::count(options_.columns, choice.field, &ColumnChoice::field) > 1) {
                throw SheetError(Notice::of({translatable("%1 is matched twice"), {termOf(choice.field)}}),
                                 Remedy::Columns);
            }
            columns_[i].field = choice.field;
            columns_[i].basis = Basis::Choice;
        }
    }

    /// Whether each input that the first release needed is there as that release read it.
    [[nodiscard]] bool isFirstFormat() const {
        const auto isNumber = [](const std::string& cell) {
            return parseTypedNumber(cell, DecimalMark::Point).has_value();
        };
        return std::ranges::all_of(parameters(), [&](const ParameterInfo& info) {
            const Field field = Field::of(info.id);
            const auto holdsIt = [&](const ColumnReading& column) {
                const bool isNamed =
                    column.basis == Basis::Choice ? column.field == field : fieldNamed(column.header) == field;
                // An export has the exact names, and must be read as its source was even if every row is damaged.
                return isNamed && (column.header == info.column || column.samples.empty() ||
                                   std::ranges::any_of(column.samples, isNumber));
            };
            return !info.required || isAfterFirstFormat(info.id) || std::ranges::any_of(columns_, holdsIt) ||
                   std::ranges::any_of(options_.fillIns, [&](const FillIn& each) {
                       return each.field == field && (each.text.empty() || isNumber(each.text));
                   });
        });
    }

    void matchNames() {
        const auto namesBaseDemand = [](const ColumnReading& each) {
            return fieldNamed(each.header) == Field::of(Parameter::BaseDemand);
        };
        const bool hasBuyersWords =
            !sheet_.isFirstFormat &&
            (hasDemandInWords() || (options_.isStockList && std::ranges::none_of(columns_, namesBaseDemand)));
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            ColumnReading& column = columns_[i];
            std::optional<Field> field = fieldNamed(column.header);
            if (column.basis != Basis::None || !field || field->role == Role::Supplier ||
                (field->role == Role::Name && keyOf(column.header) != "item")) {
                continue;
            }
            const bool isExact = trimmed(column.header) == columnOf(*field);
            // In a stock list, W and H are a width and a height.
            const bool isLetter = trimmed(column.header).size() == 1;
            const bool isTooNew =
                (sheet_.isFirstFormat && !isInFirstFormat(*field)) ||
                (sheet_.isSecondFormat && field->role == Role::Input && isAfterSecondFormat(field->parameter));
            if ((isTooNew && !isExact) || (hasBuyersWords && isLetter)) {
                continue;
            }
            const Field taker = takerOf(*field, i);
            if (isChosen(taker)) {
                continue;
            }
            if (const ColumnReading* rival = sheet_.find(taker)) {
                column.question = sameInput(rival->header, column.header, taker);
            } else {
                column.field = taker;
                column.basis = isExact && taker == *field ? Basis::ExactName : Basis::Name;
            }
        }
    }

    void followUnitsOfChoices() {
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const bool hasChosenUnit = std::ranges::count(options_.units, columns_[i].field, &UnitChoice::field) > 0;
            if (columns_[i].basis == Basis::Choice && !hasChosenUnit && isOpen(takerOf(columns_[i].field, i))) {
                columns_[i].field = takerOf(columns_[i].field, i);
            }
        }
    }

    /// Headers of one meaning go first, so that "Unit price" is the selling price beside "Cost" and the cost beside
    /// "Selling price".
    void matchWords() {
        hasTaxRate_ = !isOpen(Field::of(Parameter::TaxRate));
        std::vector<std::vector<Parameter>> meanings(columns_.size());
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (isFree(i) && !fieldNamed(columns_[i].header) && !isResultHeader(columns_[i].header)) {
                meanings[i] = meaningsOf(columns_[i], clues_[i]);
                std::erase_if(meanings[i], [&](Parameter parameter) {
                    // Costs are without tax.
                    return (sheet_.isSecondFormat && isAfterSecondFormat(parameter)) ||
                           (clues_[i].wording.tax == Tax::Included &&
                            describe(parameter).group == ParameterGroup::Costs);
                });
                hasTaxRate_ = hasTaxRate_ || meanings[i] == std::vector{Parameter::TaxRate};
            }
        }
        for (int round = 0; round < 2; ++round) {
            for (const ParameterInfo& info : parameters()) {
                giveInput(info.id, meanings);
            }
            for (std::vector<Parameter>& each : meanings) {
                std::erase_if(each, [&](Parameter parameter) { return !isOpen(Field::of(parameter)); });
            }
        }
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (meanings[i].size() > 1) {
                const std::string& header = columns_[i].header;
                columns_[i].question = Notice::of({translatable("the column %1 could be %2 or %3"),
                                                   {inQuotes(header), meanings[i][0], meanings[i][1]}},
                                                  "choose with " + columnFlag(Field::of(meanings[i][0]), header) +
                                                      " or " + columnFlag(Field::of(meanings[i][1]), header));
            }
        }
    }

    /// What is "available" has had the reserved stock taken off already.
    void matchAvailableStock() {
        const Field stock = Field::of(Parameter::StockOnHand);
        const ColumnReading* onHand = sheet_.find(stock);
        if (isChosen(stock) || (onHand != nullptr && onHand->basis == Basis::ExactName)) {
            return;
        }
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const bool isYesOrNo =
                onHand != nullptr && std::ranges::all_of(clues_[i].values, [](const SampleValue& each) {
                    return each.number == 0 || each.number == 1;
                });
            if (isFree(i) && namesAvailableStock(clues_[i].wording) && !clues_[i].values.empty() && !isYesOrNo) {
                release(stock);
                release(Field::of(Parameter::Reserved),
                        translatable("the column %1 is not used, because %2 has it taken off already"), i);
                columns_[i].field = stock;
                columns_[i].basis = Basis::Words;
                return;
            }
        }
    }

    void dropTaxOfNetPrice() {
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (columns_[i].field == Field::of(Parameter::CurrentPrice) && clues_[i].wording.tax == Tax::Excluded) {
                sheet_.isPriceNet = true;
                release(Field::of(Parameter::TaxRate),
                        translatable("the column %1 is not used, because %2 is without tax"), i);
            }
        }
    }

    /// A sheet may have both a code and a name: the leftmost of the best kind names the items.
    void matchItemColumn() {
        const auto firstFilled =
            std::ranges::find_if(columns_, [](const ColumnReading& each) { return !each.samples.empty(); });
        takeColumn(Role::Name, Basis::Name,
                   [&](std::size_t i) { return fieldNamed(columns_[i].header) == Field{Role::Name}; });
        takeColumn(Role::Name, Basis::Words,
                   [&](std::size_t i) { return !sheet_.isFirstFormat && namesItems(clues_[i].wording); });
        takeColumn(Role::Name, Basis::Words, [&](std::size_t i) {
            return std::cmp_equal(i, firstFilled - columns_.begin()) && trimmed(columns_[i].header).empty();
        });
    }

    void matchSupplierColumn() {
        takeColumn(Role::Supplier, Basis::Name,
                   [&](std::size_t i) { return fieldNamed(columns_[i].header) == Field{Role::Supplier}; });
        for (const char* header : {"supplier", "supplier name", "supplier code", "supplier id"}) {
            takeColumn(
                Role::Supplier, sheet_.isFirstFormat ? Basis::Name : Basis::Words,
                [&, words = wordingOf(header).words](std::size_t i) { return clues_[i].wording.words == words; });
        }
    }

private:
    /// Leaves a field's column to the user. The pattern says why, of it and of another column.
    void release(Field field, std::string_view pattern = {}, std::size_t other = 0) {
        if (const auto column = std::ranges::find(columns_, field, &ColumnReading::field); column != columns_.end()) {
            column->field = {};
            column->basis = Basis::Choice;
            if (!pattern.empty()) {
                column->remark = Notice::of({pattern, {inQuotes(column->header), inQuotes(columns_[other].header)}});
            }
        }
    }

    [[nodiscard]] bool isFree(std::size_t i) const { return columns_[i].basis == Basis::None && !columns_[i].question; }
    [[nodiscard]] bool isChosen(Field field) const {
        return std::ranges::count(options_.columns, field, &ColumnChoice::field) > 0;
    }
    [[nodiscard]] bool isOpen(Field field) const { return !isChosen(field) && sheet_.find(field) == nullptr; }

    [[nodiscard]] Field takerOf(Field field, std::size_t i) const {
        if (field.role != Role::Input) {
            return field;
        }
        return Field::of(inputTaking(clues_[i].wording.unit, field.parameter).value_or(field.parameter));
    }

    [[nodiscard]] bool hasDemandInWords() const {
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (!fieldNamed(columns_[i].header) &&
                std::ranges::any_of(meaningsOf(columns_[i], clues_[i]), isDemandRate)) {
                return true;
            }
        }
        return false;
    }

    static Notice sameInput(const std::string& first, const std::string& second, Field field) {
        return Notice::of({translatable("the columns %1 and %2 are the same input, %3"),
                           {inQuotes(first), inQuotes(second), termOf(field)}},
                          "remove one, or choose with --column " + std::string(columnOf(field)) + "=HEADER");
    }

    void giveInput(Parameter parameter, const std::vector<std::vector<Parameter>>& meanings) {
        const Field field = Field::of(parameter);
        std::vector<std::size_t> claims;
        for (std::size_t i = 0; i < columns_.size() && isOpen(field); ++i) {
            if (isFree(i) && meanings[i] == std::vector{parameter}) {
                claims.push_back(i);
            }
        }
        // An empty column says nothing, "last year's" is history, and a cost per case only repeats that of a unit.
        const auto rankOf = [&](std::size_t i) {
            const Wording& wording = clues_[i].wording;
            return std::array{columns_[i].samples.empty(), wording.words.contains("last"),
                              wording.unit.isPacks && parameter != Parameter::PackSize,
                              !sheet_.isSecondFormat &&
                                  wording.tax == (hasTaxRate_ && parameter == Parameter::CurrentPrice ? Tax::Excluded
                                                                                                      : Tax::Included)};
        };
        std::ranges::stable_sort(claims, {}, rankOf);
        if (claims.empty()) {
            return;
        }
        ColumnReading& first = columns_[claims.front()];
        first.field = field;
        first.basis = Basis::Words;
        for (const std::size_t i : std::span(claims).subspan(1)) {
            if (rankOf(i) == rankOf(claims.front()) && columns_[i].samples != first.samples) {
                columns_[i].question = sameInput(first.header, columns_[i].header, field);
            }
        }
    }

    template <typename Test> void takeColumn(Role role, Basis basis, Test suits) {
        for (std::size_t i = 0; i < columns_.size() && isOpen({role}); ++i) {
            if (isFree(i) && suits(i)) {
                columns_[i].field = {role};
                columns_[i].basis = basis;
            }
        }
    }

    SheetReading& sheet_;
    std::vector<ColumnReading>& columns_;
    const std::vector<ColumnClues>& clues_;
    const ImportOptions& options_;
    bool hasTaxRate_ = false;
};

} // namespace

void matchHeaders(SheetReading& sheet, const std::vector<ColumnClues>& clues, const Record& header,
                  const ImportOptions& options) {
    Matcher matcher(sheet, clues, options);
    matcher.applyChoices(header);
    sheet.isFirstFormat = !options.isStockList && matcher.isFirstFormat();
    matcher.followUnitsOfChoices();
    matcher.matchNames();
    if (!sheet.isFirstFormat) {
        matcher.matchWords();
    }
    if (!sheet.isSecondFormat) {
        matcher.matchAvailableStock();
        matcher.dropTaxOfNetPrice();
    }
    matcher.matchSupplierColumn();
    matcher.matchItemColumn();
    markOurResults(sheet);
}

std::vector<Parameter> meaningsOf(const ColumnReading& column, const ColumnClues& clues) {
    if (const std::optional<Field> named = fieldNamed(column.header); named && named->role == Role::Input) {
        return {inputTaking(clues.wording.unit, named->parameter).value_or(named->parameter)};
    }
    if (clues.hasOnlyText) {
        return std::vector<Parameter>();
    }
    return inputsNamed(clues.wording);
}

std::string columnFlag(Field field, std::string_view header) {
    return "--column " + std::string(columnOf(field)) + '=' + inQuotes(header);
}

} // namespace pricelot::detail
