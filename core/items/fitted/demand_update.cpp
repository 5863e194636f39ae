#include "core/items/fitted/demand_update.h"

#include "core/items/detail/columns.h"
#include "core/table/detail/text.h"
#include "core/table/detail/words.h"
#include "core/table/translation.h"

#include <QString>

#include <map>
#include <unordered_map>

namespace pricelot {
namespace {

using namespace detail;

/// Finds fitted items by their exact name, or else by one that differs only in case and spacing.
class FittedNames {
public:
    explicit FittedNames(const ItemBatch& fitted) {
        for (std::size_t place = 0; place < fitted.rows.size(); ++place) {
            const std::string_view name = fitted.layout.text(fitted.rows[place].cells, {Role::Name});
            exact_.emplace(name, place);
            if (const auto [found, isNew] = loose_.emplace(folded(name), place); !isNew) {
                found->second.reset();
            }
        }
    }

    [[nodiscard]] std::optional<std::size_t> findExactly(std::string_view name) const {
        const auto found = exact_.find(trimmed(name));
        if (found == exact_.end()) {
            return std::nullopt;
        }
        return found->second;
    }
    [[nodiscard]] std::optional<std::size_t> findLoosely(std::string_view name) const {
        const auto found = loose_.find(folded(name));
        if (found == loose_.end()) {
            return std::nullopt;
        }
        return found->second;
    }

private:
    static std::string folded(std::string_view name) {
        return QString::fromUtf8(name).simplified().toCaseFolded().toStdString();
    }

    std::unordered_map<std::string_view, std::size_t> exact_;
    std::unordered_map<std::string, std::optional<std::size_t>> loose_;
};

using Matches = std::vector<std::optional<std::size_t>>;

Matches matchesIn(const Column& column, const std::vector<const Record*>& rows, const FittedNames& names,
                  std::size_t count) {
    Matches matches;
    std::vector<bool> isTaken(count);
    for (const Record* row : rows) {
        if (const std::optional<std::size_t> match = matches.emplace_back(names.findExactly((*row)[column.cell]))) {
            isTaken[*match] = true;
        }
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (const auto match = matches[row] ? std::nullopt : names.findLoosely((*rows[row])[column.cell]);
            match && !isTaken[*match]) {
            matches[row] = match;
        }
    }
    return matches;
}

/// One row of a sheet, by the names that Pricelot gives the columns.
class NamedCells {
public:
    NamedCells(Layout& layout, Record cells) : layout_(layout), cells_(std::move(cells)) {}

    [[nodiscard]] std::string_view text(std::string_view name) const {
        const Column* column = find(name);
        if (column != nullptr) {
            return trimmed(cells_[column->cell]);
        }
        return std::string_view();
    }
    [[nodiscard]] std::optional<double> number(std::string_view name) const {
        return parseNumber(text(name), layout_.mark);
    }

    void setText(std::string_view name, std::string_view text) {
        if (find(name) == nullptr && !text.empty()) {
            const Field other{name == fitWarningColumn ? Role::Text : Role::Statistic};
            layout_.columns.push_back({std::string(name), fieldNamed(name).value_or(other), layout_.cellCount++, true});
        }
        if (const Column* column = find(name)) {
            cells_.set(column->cell, text);
        }
    }
    void set(std::string_view name, std::optional<double> value) {
        setText(name, value ? numberText(*value, layout_.mark) : "");
    }

    Record take() { return std::move(cells_); }

private:
    [[nodiscard]] const Column* find(std::string_view name) const {
        const auto column = std::ranges::find_if(layout_.columns, [&](const Column& each) {
            const std::string_view ours = columnOf(each.field);
            return (ours.empty() ? each.header : ours) == name;
        });
        if (column == layout_.columns.end()) {
            return nullptr;
        }
        return &*column;
    }

    Layout& layout_;
    Record cells_;
};

/// How many of the fit's periods make one of the row's; empty if that cannot be told.
std::optional<double> periodsPerPeriod(const NamedCells& fit, const NamedCells& row) {
    const std::string_view ours = row.text("time_unit");
    if (ours.empty() || fit.text("time_unit").empty()) {
        return 1;
    }
    const std::optional<double> days = wordingOf(ours).unit.days;
    if (!days || std::ranges::any_of(ours, isDigit)) {
        return std::nullopt;
    }
    return *days / wordingOf(fit.text("time_unit")).unit.days.value();
}

void copyDemand(const NamedCells& fit, double periods, NamedCells& row) {
    const auto copy = [&](std::string_view name, double factor) {
        const std::optional<double> value = fit.number(name);
        row.set(name, value ? std::optional(*value * factor) : std::nullopt);
    };
    using Names = std::initializer_list<std::string_view>;
    for (const std::string_view name : Names{"base_demand", "price_sensitivity", "current_demand", slopeErrorColumn}) {
        copy(name, periods);
    }
    for (const std::string_view name : Names{"elasticity", "current_price", observationsColumn, elasticityErrorColumn,
                                             rSquaredColumn, forecastErrorColumn}) {
        copy(name, 1);
    }
    if (fit.number("pattern_demand") > 0.0 || !row.text("pattern_demand").empty()) {
        copy("pattern_demand", periods);
        copy("pattern_index", 1);
    }
    // A line comes without a deviation, and leaves the row its own.
    if (!fit.text("demand_curve").empty()) {
        copy(deviationColumn, std::sqrt(periods));
    }
    row.setText("demand_curve", fit.text("demand_curve"));
    row.setText(fitWarningColumn, fit.text(fitWarningColumn));
    // With β = 0 the price would rise to the row's limit, whereas sales without an elasticity keep today's price.
    if (fit.number("price_sensitivity") == 0.0) {
        row.set("current_demand", periods * (fit.number("base_demand").value() + fit.number("pattern_demand").value()));
        row.set("base_demand", {});
        row.set("price_sensitivity", {});
    }
}

/// The prices seen limit a row that has no limit of the user's own, so that no answer extrapolates.
void moveLimits(const NamedCells& fit, NamedCells& row) {
    const auto isUsers = [&](std::string_view limit, std::string_view seen) {
        // An empty limit beside a price seen was cleared on purpose.
        if (row.text(limit).empty()) {
            return !row.text(seen).empty();
        }
        return !row.number(limit) || row.number(limit) != row.number(seen);
    };
    const bool keepsLow = isUsers("min_price", lowestSeenColumn);
    const bool keepsHigh = isUsers("max_price", highestSeenColumn);
    const bool hasOtherRule = !row.text("fixed_price").empty() || !row.text("max_price_change").empty();
    const auto move = [&](std::string_view limit, std::string_view seen, bool conflicts) {
        const std::optional<double> price = hasOtherRule || conflicts ? std::nullopt : fit.number(limit);
        row.set(limit, price);
        row.set(seen, price);
    };
    if (!keepsLow) {
        move("min_price", lowestSeenColumn,
             keepsHigh && row.number("max_price").value_or(infinity) < fit.number("min_price"));
    }
    if (!keepsHigh) {
        move("max_price", highestSeenColumn, keepsLow && row.number("min_price") > fit.number("max_price"));
    }
}

void listNames(const std::vector<std::string>& names, const std::string& what, std::vector<std::string>& notices) {
    if (!names.empty()) {
        notices.push_back(what + ": " + sayNames(names));
    }
}

/// The sales may name an item by a code that the list keeps in a column of its own.
Matches bestMatches(const std::vector<const Record*>& rows, const ItemBatch& fitted, DemandUpdate& update) {
    const FittedNames names(fitted);
    const auto countOf = [](const Matches& matches) {
        return std::ssize(matches) - std::ranges::count(matches, std::optional<std::size_t>());
    };
    Matches best = matchesIn(*update.layout.find({Role::Name}), rows, names, fitted.rows.size());
    if (countOf(best) > 0) {
        return best;
    }
    for (const Column& column : update.layout.columns) {
        if (column.field.role != Role::Text) {
            continue;
        }
        Matches matches = matchesIn(column, rows, names, fitted.rows.size());
        // A name that many rows share is that of a group, whose sales are not each row's.
        std::set<std::optional<std::size_t>> distinct(matches.begin(), matches.end());
        distinct.erase(std::nullopt);
        if (countOf(matches) > countOf(best) && std::ssize(distinct) == countOf(matches)) {
            best = std::move(matches);
            update.notices = {say("the items are matched by %1", inQuotes(column.header))};
        }
    }
    return best;
}

} // namespace

DemandUpdate updateDemand(const Layout& layout, const std::vector<const Record*>& rows, const ItemBatch& fitted) {
    DemandUpdate update{layout};
    const Matches matches = bestMatches(rows, fitted, update);
    Layout fittedLayout = fitted.layout;
    std::vector<bool> isMatched(fitted.rows.size());
    std::vector<std::string> onlyInList;
    std::vector<std::string> onlyInSales;
    std::map<std::string, std::vector<std::string>> namesByRemark;
    for (std::size_t place = 0; place < rows.size(); ++place) {
        const std::string name(layout.text(*rows[place], {Role::Name}));
        if (!matches[place]) {
            onlyInList.push_back(name);
            continue;
        }
        const auto remark = [&](const std::string& what) { namesByRemark[what].push_back(name); };
        const NamedCells fit(fittedLayout, fitted.rows[*matches[place]].cells);
        NamedCells row(update.layout, *rows[place]);
        const std::optional<double> periods = periodsPerPeriod(fit, row);
        const bool isRepeat = isMatched[*matches[place]];
        isMatched[*matches[place]] = true;
        if (!fit.number("base_demand") && !fit.number("current_demand")) {
            remark(say("left as they were, for want of usable sales"));
            continue;
        }
        if (!periods) {
            remark(say("left as they were, as their time unit is not a day, week, month or year"));
            continue;
        }
        if (isRepeat) {
            remark(say("on several rows, each of which gets all the sales"));
        }
        if (const std::string unit(fit.text("time_unit")); row.text("time_unit").empty() && !unit.empty()) {
            row.setText("time_unit", unit);
            remark(say("without a time unit, so check that their costs are for a %1", translated(unit)));
        } else if (unit.empty() && !row.text("time_unit").empty()) {
            remark(say("taken to count in the same periods as the sales, which have no time unit"));
        }
        copyDemand(fit, *periods, row);
        moveLimits(fit, row);
        if (row.text("unit_cost").empty()) {
            row.set("unit_cost", fit.number("unit_cost"));
        }
        const Interval allowed{row.number("min_price").value_or(0), row.number("max_price").value_or(infinity)};
        if (!allowed.contains(row.number("current_price").value_or(allowed.low))) {
            remark(say("last sold at a price outside their own limits"));
        }
        update.rows.push_back({place, row.take(), *matches[place]});
    }
    for (std::size_t place = 0; place < isMatched.size(); ++place) {
        if (!isMatched[place]) {
            update.onlyInSales.push_back(place);
            onlyInSales.emplace_back(fitted.layout.text(fitted.rows[place].cells, {Role::Name}));
        }
    }
    update.notices.push_back(sayCount("updated the demand of %1 of %n item(s)", rows.size(), update.rows.size()));
    listNames(onlyInSales, say("sold, but not in the list"), update.notices);
    listNames(onlyInList, say("in the list, but not in the sales"), update.notices);
    for (const auto& [remark, names] : namesByRemark) {
        listNames(names, remark, update.notices);
    }
    return update;
}

} // namespace pricelot
