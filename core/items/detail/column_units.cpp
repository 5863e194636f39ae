#include "core/items/detail/column_units.h"

#include "core/items/detail/aliases.h"
#include "core/items/detail/dimensions.h"
#include "core/items/detail/quantity.h"
#include "core/model/effects.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"
#include <cmath>

namespace pricelot::detail {
namespace {

using Basis = ColumnReading::Basis;

/// A column that is read as an input, or a fill-in.
struct Source {
    Parameter parameter;
    Unit unit{}; ///< Of the header.
    std::vector<SampleValue> values{};
    ColumnReading* column = nullptr;
    bool isUnitChosen = false;

    [[nodiscard]] bool hasExactName() const { return column == nullptr || column->basis == Basis::ExactName; }

    /// The first value whose own unit and the header's together pass the test; null if none does.
    template <typename Test> [[nodiscard]] const SampleValue* firstWhere(Test test) const {
        const auto found = std::ranges::find_if(values, [&](const SampleValue& value) {
            return value.number != 0 && test(value.unit.within(unit), value);
        });
        return found == values.end() ? nullptr : &*found;
    }

    /// The unit of its first value that names a period, or else the header's.
    [[nodiscard]] Unit unitWithPeriod() const {
        const SampleValue* value =
            firstWhere([](const Unit& each, const SampleValue&) { return each.days.has_value(); });
        if (value != nullptr && !unit.days) {
            return value->unit;
        }
        return unit;
    }

    void ask(std::string_view pattern, const SampleValue& value, const std::string& answers) const {
        column->question =
            Notice::of({pattern, {inQuotes(column->header), inQuotes(value.text)}}, "say which with " + answers);
    }

    [[nodiscard]] std::string flagFor(const std::string& unitText) const {
        return "--column-unit " + std::string(describe(parameter).column) + '=' + inQuotes(unitText);
    }
};

class UnitFinder {
public:
    UnitFinder(SheetReading& sheet, const std::vector<ColumnClues>& clues, const ImportOptions& options)
        : sheet_(sheet), options_(options) {
        for (std::size_t i = 0; i < clues.size(); ++i) {
            if (ColumnReading& column = sheet.columns[i]; column.field.role == Role::Input) {
                sources_.push_back({column.field.parameter, clues[i].wording.unit, clues[i].values, &column});
            }
        }
        for (const UnitChoice& choice : options.units) {
            applyChoice(choice);
        }
        for (const FillIn& fillIn : options.fillIns) {
            if (const auto written = quantityIn(fillIn.text); written && fillIn.field.role == Role::Input) {
                Source& source = sources_.emplace_back(Source{fillIn.field.parameter});
                source.unit.currency = written->unit.currency;
                source.values.push_back({fillIn.text, 1, written->unit});
            }
        }
    }

    void findTimeUnit() {
        if (const ColumnReading* column = sheet_.find({Role::TimeUnit});
            column != nullptr && !column->samples.empty()) {
            sheet_.timeUnit = column->samples.front();
        }
        if (const auto given = std::ranges::find(options_.fillIns, Field{Role::TimeUnit}, &FillIn::field);
            given != options_.fillIns.end() && sheet_.timeUnit.empty()) {
            sheet_.timeUnit = given->text;
        }
        const auto demand = std::ranges::find_if(sources_, [](const Source& source) {
            return isDemandRate(source.parameter) && source.unitWithPeriod().days;
        });
        if (demand == sources_.end()) {
            if (options_.isStockList) {
                assumeWeeks();
            }
            return;
        }
        const std::string name(periodWithin(demand->unitWithPeriod().days.value()));
        sheet_.implied.push_back({{Role::TimeUnit}, name});
        if (sheet_.timeUnit.empty()) {
            sheet_.timeUnit = name;
            isTimeUnitImplied_ = true;
            sheet_.notices.push_back(
                Notice::of({translatable("a period is one %1, as in %2"), {translated(name), demand->parameter}}));
        }
    }

    void findCurrency() {
        const Source* first = nullptr;
        for (const Source& source : sources_) {
            const bool isConverted = isInSuppliersCurrency(source.parameter) && isGiven(Parameter::ExchangeRate);
            if (source.unit.currency.empty() || !powersOf(source.parameter).hasMoney || isConverted) {
                continue;
            }
            if (first == nullptr) {
                first = &source;
                sheet_.implied.push_back({{Role::Currency}, source.unit.currency});
            } else if (source.unit.currency != first->unit.currency && !options_.isStockList &&
                       !isGiven(Parameter::ExchangeRate)) {
                sheet_.notices.push_back(
                    Notice::of({translatable("%1 is in %2 and %3 in %4, but no currency is converted"),
                                {first->parameter, first->unit.currency, source.parameter, source.unit.currency}}));
            }
        }
    }

    void checkSources() {
        for (Source& source : sources_) {
            if (source.column != nullptr) {
                source.column->currency = source.unit.currency;
                source.unit.isPercent = source.unit.isPercent || isPercentOfTax(source);
                keepWhatApplies(source);
                checkPercentage(source);
            }
            checkPeriod(source);
        }
    }

    void findMissing() {
        sheet_.missing = missingInputs([&](Parameter parameter) {
            // In a plan, a supplier's order cost may be the only one.
            return options_.isStockList || isGiven(parameter) ||
                   (parameter == Parameter::OrderCost && isGiven(Parameter::SupplierOrderCost));
        });
        const bool needsPackSize = std::ranges::any_of(sources_, [](const Source& source) {
            return source.firstWhere([](const Unit& unit, const SampleValue&) { return unit.isPacks; }) != nullptr;
        });
        if (needsPackSize && !isGiven(Parameter::PackSize) && !sheet_.isFirstFormat) {
            sheet_.missing.push_back({Parameter::PackSize});
        }
    }

private:
    void assumeWeeks() {
        sheet_.implied.push_back({{Role::TimeUnit}, "week"});
        if (!sheet_.timeUnit.empty()) {
            return;
        }
        sheet_.timeUnit = "week";
        isTimeUnitImplied_ = true;
        for (const Source& source : sources_) {
            if (source.hasExactName() && powersOf(source.parameter).time != 0 &&
                source.firstWhere([](const Unit& unit, const SampleValue&) { return !unit.days; }) != nullptr) {
                sheet_.notices.push_back(Notice::of(
                    {translatable("%1 names no period, so a period is taken to be one week"), {source.parameter}},
                    "--time-unit changes that"));
                return;
            }
        }
    }

    void applyChoice(const UnitChoice& choice) {
        const auto source =
            std::ranges::find(sources_, choice.field, [](const Source& each) { return Field::of(each.parameter); });
        if (source == sources_.end()) {
            throw SheetError(Notice::of({translatable("a unit is given for %1, but no column is read as that"),
                                         {termOf(choice.field)}}),
                             Remedy::Columns);
        }
        const std::optional<Unit> unit = choice.unit.empty() ? Unit() : onlyUnitIn(choice.unit);
        const std::optional<Parameter> taker = unit ? inputTaking(*unit, source->parameter) : std::nullopt;
        if (!taker || (*taker != source->parameter && sheet_.find(Field::of(*taker)) != nullptr)) {
            throw SheetError(
                Notice::of({translatable("%1 is no unit for %2"), {inQuotes(choice.unit), source->parameter}}),
                Remedy::Columns);
        }
        const std::string currency = source->unit.currency;
        *source = {*taker, *unit, source->values, source->column, true};
        source->unit.currency = unit->currency.empty() ? currency : unit->currency;
        source->column->field = Field::of(*taker);
    }

    [[nodiscard]] bool isGiven(Parameter parameter) const {
        const Field field = Field::of(parameter);
        return sheet_.find(field) != nullptr || std::ranges::count(options_.fillIns, field, &FillIn::field) > 0;
    }

    /// Drops what a header says that does not bear on its input, or that the first release would have passed over.
    void keepWhatApplies(Source& source) const {
        Unit& unit = source.unit;
        if (!fits({.days = unit.days, .isPerPeriod = unit.isPerPeriod}, source.parameter) ||
            (sheet_.isFirstFormat && !daysIn(sheet_.timeUnit) && !unit.isPercent)) {
            unit.days.reset();
        }
        if (source.parameter == Parameter::PackSize || powersOf(source.parameter).goods == 0 ||
            (sheet_.isFirstFormat && !isGiven(Parameter::PackSize))) {
            unit.isPacks = false;
        }
        unit.isTonnes = unit.isTonnes && powersOf(source.parameter).mass != 0;
        unit.isPerPeriod = powersOf(source.parameter).time < 0;
        unit.countsPacks = powersOf(source.parameter).goods > 0;
        source.column->unit = unit.text();
    }

    /// No tax is over 100%, but a column that is only called "VAT" may hold amounts.
    static bool isPercentOfTax(const Source& source) {
        const auto isRate = [&](const SampleValue& value) {
            return std::fmod(value.number, 0.5) == 0 && value.number <= 30;
        };
        return source.parameter == Parameter::TaxRate && !source.hasExactName() && !source.isUnitChosen &&
               std::ranges::any_of(source.values, [](const SampleValue& value) { return value.number > 1; }) &&
               (fullWordingOf(source.column->header).words.contains("rate") ||
                std::ranges::all_of(source.values, isRate));
    }

    /// 25 may be a percentage without its sign, and 0.25 a fraction under a header that has one.
    static void checkPercentage(const Source& source) {
        const Powers powers = powersOf(source.parameter);
        if (!powers.isShare || source.isUnitChosen || (source.hasExactName() && !source.unit.isPercent)) {
            return;
        }
        Unit percent = source.unit;
        Unit fraction = source.unit;
        percent.isPercent = true;
        fraction.isPercent = false;
        const std::string answers =
            source.flagFor(percent.text()) + " or " + source.flagFor(fraction.days ? fraction.text() : "fraction");
        const SampleValue* bare =
            source.firstWhere([](const Unit&, const SampleValue& value) { return !value.unit.isPercent; });
        const SampleValue* large = source.firstWhere(
            [](const Unit&, const SampleValue& value) { return !value.unit.isPercent && value.number > 1; });
        const bool isTooSmall = bare != nullptr && large == nullptr && bare->number < 1 &&
                                (powers.time == 0 || source.unit.days == daysInYear);
        if (source.unit.isPercent ? isTooSmall : large != nullptr) {
            source.ask(translatable("%1 has values such as %2, which may be percentages or fractions"),
                       large != nullptr ? *large : *bare, answers);
        }
    }

    void checkPeriod(const Source& source) {
        if (powersOf(source.parameter).time == 0) {
            return;
        }
        const SampleValue* percent = source.firstWhere([&](const Unit& unit, const SampleValue&) {
            return !unit.days && unit.isPercent && inputTaking(unit, source.parameter);
        });
        if (source.hasExactName() && percent != nullptr && !sheet_.timeUnit.empty() &&
            daysIn(sheet_.timeUnit) != daysInYear) {
            // Our own name means "per period", but few who write 25% mean that. It stands only if they gave the period.
            const std::vector<Phrase::Term> terms{source.parameter, inQuotes(percent->text), inQuotes(sheet_.timeUnit)};
            if (isTimeUnitImplied_ && !sheet_.isFirstFormat) {
                sheet_.questions.push_back(
                    Notice::of({translatable("%1 is %2 but names no period"), terms}, "write it as in \"25% a year\""));
            } else if (powersOf(source.parameter).isShare) {
                sheet_.notices.push_back(Notice::of(
                    {translatable("%1 is %2, which is read as per %3; if it is yearly, add \"a year\""), terms}));
            }
        } else if (!source.hasExactName() && !source.unit.days && !mayAssumeTimeUnit(source, percent != nullptr)) {
            source.column->needsPeriod = true;
            askForPeriod(source);
        }
        if (source.column != nullptr && sheet_.timeUnit.empty() && source.unit.days) {
            source.column->question = Notice::of(
                {translatable("%1 names a period, but the demand does not"), {inQuotes(source.column->header)}},
                "give the demand's with --time-unit");
        }
    }

    /// The demand's period says little about the other columns: beside weekly sales, a lead time is often in days.
    [[nodiscard]] bool mayAssumeTimeUnit(const Source& source, bool isPercentage) const {
        const bool isDuration = powersOf(source.parameter).time > 0;
        if (daysIn(sheet_.timeUnit) == (isDuration ? 1 : daysInYear) || (sheet_.isFirstFormat && !isPercentage)) {
            return true;
        }
        if (isPercentage || isTimeUnitImplied_) {
            return false;
        }
        return !sheet_.timeUnit.empty() || source.column->basis != Basis::Words || !isDemandRate(source.parameter);
    }

    static void askForPeriod(const Source& source) {
        const SampleValue* bare = source.firstWhere([](const Unit& unit, const SampleValue&) { return !unit.days; });
        if (bare == nullptr) {
            return;
        }
        if (powersOf(source.parameter).time > 0) {
            source.ask(translatable("%1 has values such as %2, which may be days, weeks or months"), *bare,
                       source.flagFor("days") + " or the like");
            return;
        }
        Unit example = bare->unit.within(source.unit);
        example.days = isDemandRate(source.parameter) ? 7 : daysInYear;
        example.isPerPeriod = true;
        source.ask(
            translatable("%1 has values such as %2 but names no period: they may be per day, week, month or year"),
            *bare, source.flagFor(example.text()) + " or the like");
    }

    SheetReading& sheet_;
    const ImportOptions& options_;
    std::vector<Source> sources_;
    bool isTimeUnitImplied_ = false;
};

} // namespace

void settleUnits(SheetReading& sheet, const std::vector<ColumnClues>& clues, const ImportOptions& options) {
    UnitFinder finder(sheet, clues, options);
    finder.findTimeUnit();
    finder.findCurrency();
    finder.checkSources();
    finder.findMissing();
}

} // namespace pricelot::detail
