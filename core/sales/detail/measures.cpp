#include "core/sales/detail/measures.h"

#include "core/table/translation.h"

#include <QRegularExpression>

#include <array>
#include <utility>

namespace pricelot::detail {
namespace {

/// So many pieces, grams or millilitres; or one of something that converts to nothing else.
struct MeasureSize {
    std::string base;
    double size = 1;
};

MeasureSize sizeOf(const std::string& name) {
    struct Known {
        std::string_view names;
        std::string_view base;
        double size;
    };
    static constexpr auto known = std::to_array<Known>({
        {"=each =ea =pc =pcs =pce =piece =pieces =unit =units =un =item =items =single =st =stk =stück", "", 1},
        {"=pair =pairs =pr =paar", "", 2},
        {"=halfdozen", "", 6},
        {"=dozen =dozens =doz =dz =dzn =dutzend", "", 12},
        {"=gross", "", 144},
        {"=g =gram =grams", "g", 1},
        {"=kg =kgs =kilo =kilos =kilogram =kilograms", "g", 1000},
        {"=tonne =tonnes", "g", 1e6},
        {"=oz =ounce =ounces", "g", 28.349523125},
        {"=lb =lbs =pound =pounds", "g", 453.59237},
        {"=ml", "ml", 1},
        {"=cl", "ml", 10},
        {"=l =ltr =litre =litres =liter =liters", "ml", 1000},
    });
    const Keywords words(name);
    if (name.empty()) {
        return {};
    }
    for (const Known& each : known) {
        if (words.has(each.names)) {
            return {std::string(each.base), each.size};
        }
    }
    static const QRegularExpression pack(
        R"(^(?|(?:pack|pk|box|case|cs|carton|tray|bag|set)\W*(?:of|x)?\W*([1-9]\d{0,5})|([1-9]\d{0,5})\W*(?:pack|pk))\)?$)",
        QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = pack.match(QString::fromStdString(name)); match.hasMatch()) {
        return {"", match.captured(1).toDouble()};
    }
    return {keyOf(name)};
}

/// A row of dozens may give the price of a dozen or of one; the other rows show which.
bool isPricedAsCounted(const Sale& sale, double factor, double usualPrice) {
    return !(std::abs(std::log(sale.price / usualPrice)) < std::abs(std::log(sale.price / factor / usualPrice)));
}

} // namespace

std::vector<Notice> unifyMeasures(SalesRows& rows, bool hasPrices) {
    if (rows.measures.size() == 1) {
        return {};
    }
    std::vector<MeasureSize> sizes;
    sizes.reserve(rows.measures.size());
    for (const UnitOfSale& measure : rows.measures) {
        sizes.push_back(sizeOf(measure.name));
    }
    std::size_t convertedItems = 0;
    std::string example;
    for (SoldItem& item : rows.items) {
        std::map<std::uint16_t, std::size_t> counts;
        for (const Sale* sale : item.sales) {
            if (sale->units != 0) {
                ++counts[sale->measure];
            }
        }
        if (counts.size() < 2) {
            continue;
        }
        // Pieces are counted singly; anything else in the measure that most rows use.
        const std::uint16_t target = std::ranges::max_element(counts, {}, [&](const auto& count) {
                                         const MeasureSize& size = sizes[count.first];
                                         return size.base.empty() ? 1 / size.size : static_cast<double>(count.second);
                                     })->first;
        const UnitOfSale& usual = rows.measures[target];
        std::string conflict;
        const auto name = [&] { return item.name.empty() ? say("the item") : inQuotes(item.name); };
        std::string currency;
        for (const auto& [measure, count] : counts) {
            const UnitOfSale& other = rows.measures[measure];
            if (sizes[measure].base != sizes[target].base) {
                conflict = say("%1 is counted both in %2 and in %3, which do not convert", name(), inQuotes(usual.name),
                               inQuotes(other.name));
            } else if (!other.currency.empty() && !currency.empty() && other.currency != currency) {
                conflict = say("%1 is priced both in %2 and in %3, which do not convert", name(), inQuotes(currency),
                               inQuotes(other.currency));
            }
            currency = std::max(currency, other.currency);
        }
        if (!conflict.empty()) {
            rows.refuse(conflict, item.sales.size());
            item.unreadableRows += std::exchange(item.sales, {}).size();
            continue;
        }
        const double usualPrice = (*std::ranges::find_if(item.sales, [&](const Sale* sale) {
                                      return sale->measure == target && sale->units != 0;
                                  }))->price;
        bool isConverted = false;
        for (Sale* sale : item.sales) {
            const double factor = sizes[sale->measure].size / sizes[target].size;
            isConverted = isConverted || factor != 1;
            sale->units *= factor;
            if (!hasPrices || isPricedAsCounted(*sale, factor, usualPrice)) {
                sale->price /= factor;
                sale->cost /= factor;
            }
        }
        if (isConverted && convertedItems++ == 0) {
            example = usual.name.empty() ? say("pieces") : inQuotes(usual.name);
        }
    }
    if (convertedItems == 0) {
        return {};
    }
    return {{sayCount("the mixed units of %n item(s) were converted, the first to %1", convertedItems, example)}};
}

} // namespace pricelot::detail
