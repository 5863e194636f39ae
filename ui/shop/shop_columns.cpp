#include "ui/shop/shop_columns.h"

#include "core/calendar/order_reason.h"
#include "core/model/effects.h"
#include "ui/common/language.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/number_format.h"

namespace pricelot {
namespace {

TableColumn figureColumn(const QString& header, const std::function<std::optional<double>(std::size_t)>& figure,
                         const std::function<QString(std::size_t, double)>& text) {
    return {header, [=](std::size_t row) { return TextCell{figure(row) ? text(row, figure(row).value()) : QString()}; },
            [=](std::size_t row) { return figure(row).value_or(-infinity); }};
}

QString inUnits(std::size_t /*row*/, double units) { return quantityText(units); }

} // namespace

double overstockValue(const ShopWeek& week, std::size_t row) {
    const StockLine* line = week.stock.lineOf(row);
    return line == nullptr || week.outlooks[row].overstock < 0.5 ? 0
                                                                 : week.outlooks[row].overstock * line->item.unitCost;
}

bool runsOutFirst(const ShopWeek& week, std::size_t row) {
    const std::optional<Day> day = week.outlooks[row].runsOutOn;
    return day && week.stock.items[row].standing == Standing::Ordered &&
           *day < week.stock.lineOf(row)->arrivalOf(week.orderOf(row)->placedOn);
}

TableColumn ShopColumns::item() const {
    return {Text::tr("Item"), [week = week](std::size_t row) {
                const Standing standing = week->stock.items[row].standing;
                QString title = lineText(week->stock.list.title(row)).left(60);
                if (const std::string_view location = week->stock.list.text(row, Attribute::Location);
                    !location.empty()) {
                    title += " · " + lineText(location).left(30);
                }
                if (standing == Standing::Invalid && week->countedOn) {
                    return TextCell{"⚠ " + title, Ink::Loss};
                }
                return TextCell{title, standing == Standing::Ordered || standing == Standing::Invalid ? Ink::Text
                                                                                                      : Ink::Muted};
            }};
}

TableColumn ShopColumns::code() const {
    return {Text::tr("Code"), [week = week](std::size_t row) {
                const StockList& list = week->stock.list;
                return TextCell{
                    lineText(list.title(row) == list.name(row) ? list.text(row, Attribute::Barcode) : list.name(row))
                        .left(30),
                    Ink::Muted};
            }};
}

TableColumn ShopColumns::supplier() const {
    return {Text::tr("Supplier"), [week = week](std::size_t row) {
                return TextCell{lineText(week->stock.list.text(row, Field{Role::Supplier})).left(30)};
            }};
}

TableColumn ShopColumns::category() const {
    return {Text::tr("Category"), [week = week](std::size_t row) {
                return TextCell{lineText(week->stock.list.text(row, Attribute::Category)).left(30)};
            }};
}

TableColumn ShopColumns::inStock() const {
    return figureColumn(
        Text::tr("In stock"),
        [week = week](std::size_t row) {
            const StockLine* line = week->stock.lineOf(row);
            return line != nullptr && line->item.stockOnHand ? freeStock(line->item)
                                                             : week->stock.list.number(row, Parameter::StockOnHand);
        },
        inUnits);
}

TableColumn ShopColumns::onTheWay() const {
    return figureColumn(
        Text::tr("On the way"),
        [week = week](std::size_t row) {
            const StockLine* line = week->stock.lineOf(row);
            return line != nullptr && line->onTheWay() > 0 ? std::optional(line->onTheWay()) : std::nullopt;
        },
        inUnits);
}

TableColumn ShopColumns::weeklySales() const {
    return figureColumn(
        Text::tr("Sells a week"),
        [week = week](std::size_t row) {
            const double units = week->outlooks[row].weeklySales;
            return units > 0 ? std::optional(roundedUnits(units)) : std::nullopt;
        },
        inUnits);
}

TableColumn ShopColumns::lasts() const {
    const auto daysOf = [week = week](std::size_t row) {
        const std::optional<Day> day = week->outlooks[row].runsOutOn;
        return day ? momentOf(*day) - momentOf(week->stock.today()) : infinity;
    };
    return {Text::tr("Lasts"),
            [week = week, daysOf](std::size_t row) {
                if (week->outlooks[row].weeklySales == 0 || week->stock.lineOf(row) == nullptr ||
                    (daysOf(row) == infinity && week->stock.lineOf(row)->sellBy)) {
                    return TextCell();
                }
                if (runsOutFirst(*week, row)) {
                    return TextCell{"⚠ " + spanText(daysOf(row)), Ink::Loss, false,
                                    Text::tr("It runs out before a delivery can come.")};
                }
                return TextCell{spanText(daysOf(row))};
            },
            daysOf};
}

TableColumn ShopColumns::overstock() const {
    return figureColumn(
        Text::tr("Overstock"),
        [week = week](std::size_t row) {
            return overstockValue(*week, row) > 0 ? std::optional(overstockValue(*week, row)) : std::nullopt;
        },
        [week = week](std::size_t row, double value) {
            return moneyText(value, week->stock.list.text(row, Field{Role::Currency}));
        });
}

TableColumn ShopColumns::money(const QString& header, Parameter parameter) const {
    return figureColumn(
        header,
        [week = week, parameter](std::size_t row) {
            const StockLine* line = week->stock.lineOf(row);
            return line != nullptr && isSet(line->item, parameter) ? valueOf(line->item, parameter)
                                                                   : week->stock.list.number(row, parameter);
        },
        [week = week](std::size_t row, double value) {
            return moneyText(value, week->stock.list.text(row, Field{Role::Currency}));
        });
}

} // namespace pricelot
