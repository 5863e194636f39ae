#include "core/items/catalogue/detail/shared_inputs.h"

#include "core/items/detail/quantity.h"
#include "core/table/detail/text.h"

#include <map>
#include <numeric>

namespace pricelot::detail {
namespace {

using RowList = std::vector<std::size_t>;

/// A value that holds for several rows, or why it is unknown.
struct SharedValue {
    std::optional<double> value{};
    std::optional<Phrase> problem{};
};

class SharedInputReader {
public:
    SharedInputReader(const Layout& layout, std::span<const EntryPtr> entries)
        : layout_(layout), entries_(entries), all_(entries.size()) {
        std::iota(all_.begin(), all_.end(), 0);
        shared_.links.resize(entries.size());
    }

    SharedInputs read() && {
        shared_.timeUnit = commonest(all_, Role::TimeUnit);
        shared_.currency = commonest(all_, Role::Currency);
        for (const std::size_t row : all_) {
            shared_.links[row].periodLength = periodLengthOf(textOf(row, {Role::TimeUnit}));
            shared_.links[row].hasPlansCurrency = hasCurrency(row, shared_.currency);
        }
        readSuppliers();
        shared_.catalogue.limits = {settle(Parameter::StockBudget, all_).value_or(infinity),
                                    settle(Parameter::SpaceLimit, all_).value_or(infinity)};
        RowList linked;
        std::ranges::copy_if(all_, std::back_inserter(linked), [&](std::size_t row) { return admit(row); });
        std::ranges::stable_sort(linked, [&](std::size_t a, std::size_t b) { return comesBefore(a, b); });
        shared_.catalogue.items.reserve(linked.size());
        for (const std::size_t row : linked) {
            RowLink& link = shared_.links[row];
            link.item = shared_.catalogue.items.size();
            shared_.catalogue.items.push_back(
                {entries_[row]->item, isJoint(link) ? link.supplier : std::nullopt, link.periodLength.value()});
        }
        return std::move(shared_);
    }

private:
    [[nodiscard]] std::string_view textOf(std::size_t row, Field field) const {
        return trimmed(layout_.text(entries_[row]->cells, field));
    }

    [[nodiscard]] std::string nameOf(std::size_t row) const { return inQuotes(textOf(row, {Role::Name})); }

    [[nodiscard]] bool isJoint(const RowLink& link) const {
        return link.supplier && shared_.suppliers[*link.supplier].terms.areShared();
    }

    [[nodiscard]] bool hasCurrency(std::size_t row, std::string_view currency) const {
        const std::string_view own = textOf(row, {Role::Currency});
        return own.empty() || own == currency || foldedName(own) == foldedName(currency);
    }

    [[nodiscard]] std::string commonest(const RowList& rows, Role role) const {
        std::map<std::string_view, std::size_t> counts{{{}, 0}};
        for (const std::size_t row : rows) {
            if (const std::string_view text = textOf(row, {role}); !text.empty() && !entries_[row]->isDamaged) {
                ++counts[text];
            }
        }
        return std::string(std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })->first);
    }

    [[nodiscard]] std::optional<double> periodLengthOf(std::string_view unit) const {
        if (unit.empty() || unit == shared_.timeUnit || foldedName(unit) == foldedName(shared_.timeUnit)) {
            return 1;
        }
        const std::optional<double> days = daysIn(unit);
        const std::optional<double> plansDays = daysIn(shared_.timeUnit);
        if (!days || !plansDays) {
            return std::nullopt;
        }
        return *days / *plansDays;
    }

    /// A value that cannot be trusted counts only where no row has a better one.
    [[nodiscard]] SharedValue agreedValue(Parameter parameter, const RowList& rows) const {
        SharedValue shared;
        std::size_t giver = 0;
        for (const std::size_t row : rows) {
            const Entry& entry = *entries_[row];
            const std::optional<double> value = valueOf(entry.item, parameter);
            const bool isDoubtful =
                entry.isDamaged || std::ranges::count(entry.advice.solution.culprits, parameter) > 0;
            if (isDoubtful && !textOf(row, Field::of(parameter)).empty()) {
                shared.problem = {translatable("%1 is unknown, because it cannot be used as the row of %2 gives it"),
                                  {parameter, nameOf(row)}};
            } else if (value && shared.value && *value != *shared.value) {
                return {.problem = Phrase{translatable("%1 is %2 for %3 but %4 for %5, and they must agree"),
                                          {parameter, *shared.value, nameOf(giver), *value, nameOf(row)}}};
            } else if (value && !shared.value) {
                shared.value = value;
                giver = row;
            }
        }
        if (shared.value) {
            shared.problem.reset();
        }
        return shared;
    }

    /// A plan that passed over such a value would look right and be wrong, so the rows that share it get none.
    std::optional<double> settle(Parameter parameter, const RowList& rows) {
        const SharedValue shared = agreedValue(parameter, rows);
        for (const std::size_t row : rows) {
            if (shared.problem && !shared_.links[row].problem) {
                shared_.links[row].problem = shared.problem;
            }
        }
        return shared.value;
    }

    void readSuppliers() {
        std::map<std::string, RowList> rowsByKey;
        for (const std::size_t row : all_) {
            if (const std::string_view name = textOf(row, {Role::Supplier}); !name.empty()) {
                rowsByKey[foldedName(name)].push_back(row);
                continue;
            }
            for (const Parameter term : {Parameter::SupplierMinValue, Parameter::SupplierOrderCost}) {
                if (valueOf(entries_[row]->item, term) > 0) {
                    shared_.links[row].problem = {translatable("%1 is given, but the row names no supplier"), {term}};
                }
            }
        }
        for (auto& [key, rows] : rowsByKey) {
            addSupplier(std::move(rows));
        }
    }

    void addSupplier(RowList rows) {
        SheetSupplier supplier{.name = commonest(rows, Role::Supplier),
                               .currency = commonest(rows, Role::Currency),
                               .terms = {settle(Parameter::SupplierOrderCost, rows).value_or(0),
                                         settle(Parameter::SupplierMinValue, rows).value_or(0)}};
        if (supplier.name.empty()) {
            supplier.name = textOf(rows.front(), {Role::Supplier});
        }
        for (const std::size_t row : rows) {
            RowLink& link = shared_.links[row];
            link.supplier = shared_.suppliers.size();
            if (supplier.terms.areShared() && !hasCurrency(row, supplier.currency)) {
                link.problem = {translatable("its currency is %1, but its supplier's other items are in %2"),
                                {inQuotes(textOf(row, {Role::Currency})), inQuotes(supplier.currency)}};
            }
        }
        supplier.rows = std::move(rows);
        shared_.catalogue.suppliers.push_back(supplier.terms);
        shared_.suppliers.push_back(std::move(supplier));
    }

    /// On a supplier's order an item may cost nothing of its own, though it could not be solved so alone.
    [[nodiscard]] bool lacksOnlyOrderCost(std::size_t row) const {
        const Entry& entry = *entries_[row];
        const std::string_view text = textOf(row, Field::of(Parameter::OrderCost));
        const auto isAboutIt = [](const Problem& problem) { return problem.parameter == Parameter::OrderCost; };
        return !entry.isDamaged && entry.item.orderCost == 0 &&
               (text.empty() || parseNumber(text, layout_.mark) == 0 || meansNone(text, Parameter::OrderCost)) &&
               std::ranges::all_of(problemsIn(layout_, entry.cells), isAboutIt) &&
               solve(with(entry.item, Parameter::OrderCost, 1)).status != Status::Invalid;
    }

    /// Whether the row shares something and can be planned.
    bool admit(std::size_t row) {
        RowLink& link = shared_.links[row];
        const Entry& entry = *entries_[row];
        const StockLimits& limits = shared_.catalogue.limits;
        if (!isAnswered(entry.advice.solution.status) &&
            !((isJoint(link) || (link.supplier && link.problem)) && lacksOnlyOrderCost(row))) {
            link.problem.reset();
            return false;
        }
        const bool isLimited = limits.budget < infinity || (limits.space < infinity && entry.item.unitSpace > 0);
        if (link.problem || (!isLimited && !isJoint(link))) {
            return false;
        }
        if (!link.periodLength) {
            link.problem = {translatable("its time unit, %1, cannot be converted to the plan's, %2"),
                            {inQuotes(textOf(row, {Role::TimeUnit})), inQuotes(shared_.timeUnit)}};
        } else if (isLimited && !link.hasPlansCurrency) {
            link.problem = {translatable("its currency is %1, but the items that share the limits are in %2"),
                            {inQuotes(textOf(row, {Role::Currency})), inQuotes(shared_.currency)}};
        }
        return !link.problem;
    }

    /// Names come last, because a row without one is named after its place.
    [[nodiscard]] bool comesBefore(std::size_t a, std::size_t b) const {
        for (const Column& column : layout_.columns) {
            if (column.field.role == Role::Input || column.field.role == Role::Option) {
                if (const auto order = entries_[a]->cells[column.cell] <=> entries_[b]->cells[column.cell];
                    std::is_neq(order)) {
                    return std::is_lt(order);
                }
            }
        }
        return textOf(a, {Role::Name}) < textOf(b, {Role::Name});
    }

    const Layout& layout_;
    std::span<const EntryPtr> entries_;
    RowList all_;
    SharedInputs shared_;
};

} // namespace

SharedInputs readSharedInputs(const Layout& layout, std::span<const EntryPtr> entries) {
    return SharedInputReader(layout, entries).read();
}

} // namespace pricelot::detail
