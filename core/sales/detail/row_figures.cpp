#include "core/sales/detail/money.h"
#include "core/sales/detail/rows.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot::detail {
namespace {

constexpr double largestFigure = 1e15;

/// Without the trace of binary arithmetic, so that equal prices stay equal.
double tidied(double value) { return std::round(value * 1e9) / 1e9; }

/// A total is rounded to cents, which must not look like a change of price.
double priceBehind(double total, double units, double latestPrice) {
    for (const double price : {latestPrice, std::round(100 * total / units) / 100}) {
        if (price > 0 && std::abs(price * units - total) <= std::min(halfACent, 0.02 * std::abs(total))) {
            return price;
        }
    }
    return total / units;
}

} // namespace

double SalesRowReader::number(SalesField field, double lowest) {
    const std::optional<double> value =
        field == Discount ? parseFigure(text(field), mark_) : parseSigned(text(field), mark_);
    if (!value || !Interval{lowest, largestFigure}.contains(*value)) {
        fault(field, lowest < 0 ? say("a number up to 1e15") : say("a number from 0 to 1e15"));
    }
    return value.value_or(noValue);
}

void SalesRowReader::readMarks(Sale& sale) {
    const auto answerIn = [&](std::string_view cell) {
        return remembered(answers_, cell, [&] { return parseYesOrNo(cell, mark_); });
    };
    const auto isYes = [&](SalesField field) {
        const std::optional<bool> answer = answerIn(text(field));
        if (!answer) {
            fault(field, say("yes, no or a number"));
        }
        return answer.value_or(false);
    };
    sale.isDelivery = !text(Delivered).empty() && isYes(Delivered);
    if (!text(OutOfStock).empty()) {
        if (layout_.stockMark == StockMark::DaysOut || layout_.stockMark == StockMark::DaysIn) {
            sale.stockDays = static_cast<float>(number(OutOfStock, 0));
        } else {
            sale.isOutOfStock = isYes(OutOfStock) == (layout_.stockMark == StockMark::IsOut);
        }
    }
    if (!text(ClosingStock).empty() && parseSigned(text(ClosingStock), mark_).value_or(1) <= 0) {
        sale.isOutOfStock = true;
    }
    if (const std::string_view cell = text(Promotion); !cell.empty()) {
        if (const std::optional<double> share =
                std::ranges::any_of(cell, isDigit) ? parseFigure(cell, mark_) : std::nullopt) {
            sale.promotion =
                static_cast<float>(std::min(std::abs(*share), largestFigure) / (cell.ends_with('%') ? 100 : 1));
        } else {
            // Any other text is the name of a promotion.
            sale.promotion = static_cast<float>(remembered(promotions_, cell, [&] {
                return parseYesOrNo(cell, mark_)
                    .value_or(!Keywords(cell).has("no none not regular normal standard base"));
            }));
        }
        rows_.largestPromotion = std::max(rows_.largestPromotion, sale.promotion);
    }
}

double SalesRowReader::priceAfterDiscount(double price, double units) {
    const double discount =
        text(Discount).find_first_not_of('-') == std::string_view::npos ? 0 : number(Discount, -largestFigure);
    if (discount == 0 || !problem_.empty()) {
        return price;
    }
    if (!layout_.discountKind) {
        askAboutDiscount(header_[cellOf(Discount)]);
    }
    const double paid = discounted(price, units, discount, *layout_.discountKind);
    if (paid < -halfACent) {
        fault(Discount, say("no more than the price"));
    }
    return std::max(0.0, tidied(paid));
}

std::optional<Omission> SalesRowReader::applyState(Sale& sale, bool isNegative) const {
    if (isNegative || state_ == OrderState::Returned) {
        sale.units = -std::abs(sale.units);
    } else if (state_ == OrderState::Refunded && sale.units > 0) {
        return Omission::Cancelled;
    }
    return std::nullopt;
}

std::optional<Omission> SalesRowReader::readFigures(Sale& sale, double latestPrice) {
    const SalesField counted = has(Units) ? Units : Revenue;
    const SalesField money = has(Price) ? Price : Revenue;
    if ((sale.isOutOfStock || sale.isDelivery || sale.stockDays >= 0) && text(counted).empty()) {
        return std::nullopt;
    }
    const bool needsPrice = layout_.purpose == Purpose::Fit || !has(Units);
    if (!needsPrice && text(Units).find_first_not_of('-') == std::string_view::npos) {
        return Omission::EmptyCell;
    }
    std::string_view measure = text(Measure);
    const std::optional<CountedUnits> quantity = parseQuantity(text(counted), mark_);
    if (!quantity || !(std::abs(quantity->count) <= largestFigure)) {
        fault(counted, say("a number up to 1e15"));
        return std::nullopt;
    }
    sale.units = quantity->count;
    if (has(Units) && !quantity->measure.empty()) {
        measure = quantity->measure;
    }
    if (!measure.empty() || layout_.currency) {
        sale.measure = measureOf(measure);
    }
    if (sale.units == 0 && text(money).empty()) {
        sale.hasNoSales = true;
        return std::nullopt;
    }
    const auto withoutPrice = [&]() -> std::optional<Omission> {
        if (needsPrice) {
            return Omission::Free;
        }
        // Such as the parts of a bundle, which left the shelf all the same.
        sale.price = noValue;
        return applyState(sale, false);
    };
    if (!needsPrice && text(money).empty()) {
        return withoutPrice();
    }
    // A ledger may put the sign of a return on the price, on the units or on both.
    const double figure = number(money, money == Price && sale.units >= 0 ? 0 : -largestFigure);
    if (sale.units == 0 && (figure == 0 || money == Revenue)) {
        sale.hasNoSales = true;
        if (figure == 0) {
            return std::nullopt;
        }
        return Omission::NoUnits;
    }
    if (figure == 0) {
        return withoutPrice();
    }
    sale.price = std::abs(figure);
    if (money == Revenue) {
        sale.price = priceBehind(sale.price, std::abs(sale.units), latestPrice);
    } else if (counted == Revenue) {
        sale.units = tidied(sale.units / sale.price);
    }
    if (const std::optional<Omission> omission = applyState(sale, figure < 0)) {
        return omission;
    }
    sale.price = priceAfterDiscount(sale.price, sale.units);
    if (!(sale.price <= largestFigure && std::abs(sale.units) <= largestFigure)) {
        fault(Revenue, say("such that the price and the units are at most 1e15"));
    }
    if (const std::string_view cost = text(Cost); !cost.empty() && !(layout_.isCostOfLine && sale.units <= 0)) {
        sale.cost = parseNumber(cost, mark_).value_or(noValue) / (layout_.isCostOfLine ? sale.units : 1);
    }
    if (sale.price == 0) {
        return withoutPrice();
    }
    return std::nullopt;
}

std::uint16_t SalesRowReader::measureOf(std::string_view name) {
    const std::string_view currency = text(layout_.currency.value_or(absent));
    const auto [found, isNew] = measurePlaces_.try_emplace(std::string(name).append("\n").append(currency),
                                                           static_cast<std::uint16_t>(rows_.measures.size()));
    if (isNew && rows_.measures.size() > std::numeric_limits<std::uint16_t>::max()) {
        throw SheetError({say("line %1: there are more than 65,535 units of measure", row_->line), adviceOn(Measure)},
                         Remedy::Columns);
    }
    if (isNew) {
        rows_.measures.push_back({std::string(name), std::string(currency)});
    }
    return found->second;
}

} // namespace pricelot::detail
