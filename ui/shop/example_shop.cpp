#include "ui/shop/example_shop.h"

#include "core/shop/shop.h"
#include "core/table/date_text.h"
#include "core/table/files.h"
#include "core/table/row_writer.h"

#include <QFileDevice>

#include <cmath>
#include <numbers>
#include <random>

namespace pricelot {
namespace {

/// A year with a summer or a winter peak, weekends, a price that moves now and then, and the odd promotion.
void writeMadeUpSales(RowWriter& csv, const StockList& list, std::size_t row, Day today) {
    constexpr std::array weekdays{0.8, 0.8, 0.9, 1.0, 1.4, 2.1, 0.0};
    std::mt19937 random(static_cast<unsigned>(row) + 1);
    std::uniform_real_distribution<double> uniform;
    const double regular = list.number(row, Parameter::CurrentPrice).value_or(1);
    const double elasticity = list.number(row, Parameter::Elasticity).value_or(1.5 + 2 * uniform(random));
    const double swing = 0.1 + 0.35 * uniform(random);
    const double peak = row % 3 == 0 ? 350 : 200;
    const auto seasonOn = [&](Day day) {
        return 1 + swing * std::cos(2 * std::numbers::pi * (momentOf(day) - peak) / meanYearDays);
    };
    const double level = list.number(row, Parameter::CurrentDemand).value_or(0) / 7 / seasonOn(today);
    double price = regular;
    bool isPromoted = false;
    for (std::int64_t back = 728; back > 0; --back) {
        const Day day = plusDays(today, -back);
        if (back % 28 == 0) {
            price =
                back > 56 && row % 4 != 3 ? std::round(100 * regular * (0.88 + 0.22 * uniform(random))) / 100 : regular;
        }
        isPromoted = back % 7 == 0 ? back > 14 && uniform(random) < 0.03 : isPromoted;
        const double mean = level * seasonOn(day) * weekdays.at(weekdayOf(day)) *
                            std::pow(price / regular, -elasticity) * (isPromoted ? 1.7 : 1) *
                            (0.8 + 0.4 * uniform(random));
        if (mean > 0) {
            csv.text(isoText(day));
            csv.text(list.name(row));
            csv.number(std::poisson_distribution<int>(mean)(random));
            csv.number(price);
            csv.text(isPromoted ? "yes" : "");
            csv.endRow();
        }
    }
}

} // namespace

void makeExampleShop(const QString& path, Day today) {
    Progress progress;
    ShopImport stock = readImport(openToRead(":/examples/shop.csv")->readAll(), {}, {}, today, progress);
    StockList& list = stock.list;
    RowWriter csv({});
    for (const char* header : {"date", "item", "units", "price", "promotion"}) {
        csv.text(header);
    }
    csv.endRow();
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        writeMadeUpSales(csv, list, row, today);
        // One item in ten has far too much in stock.
        if (row % 10 == 9 && !list.number(row, Parameter::ShelfLife) && !list.number(row, Parameter::SpoilageRate)) {
            list.set(row, Parameter::StockOnHand,
                     std::round(34 * list.number(row, Parameter::CurrentDemand).value_or(0)));
        }
    }
    // The sales take the place of these.
    std::erase_if(list.layout.columns, [](const Column& column) {
        using enum Parameter;
        return column.field.role == Role::Input &&
               std::ranges::count(std::array{CurrentDemand, DemandSd, Elasticity, StockBudget, SpaceLimit, OrderCost},
                                  column.field.parameter) > 0;
    });
    Shop shop(path, Shop::Opening::OrNew);
    shop.add(std::array{std::move(stock), readImport(QByteArray::fromStdString(csv.take()), {}, {}, today, progress)},
             today);
    shop.set(std::array{Setting{Scope::Shop, "", "name", "Made-up Grocer"},
                        Setting{Scope::Shop, "", "address", "1 Example Street"}},
             today);
}

} // namespace pricelot
