#include "core/shop/settings.h"

#include "core/items/detail/dimensions.h"
#include "core/items/typed_input.h"
#include "core/lists/detail/row_lines.h"
#include "core/sales/detail/cells.h"
#include "core/shop/detail/stored_rows.h"
#include "core/shop/shop_error.h"
#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/detail/written_quantity.h"
#include "core/table/translation.h"

namespace pricelot {
namespace {

using namespace detail;

/// The row of the owner, or the shop's first. It also corrects the owner's spelling.
StoredRow rowOfOwner(const ShopContents& shop, Setting& setting) {
    if (setting.scope == Scope::Shop) {
        return shop.rows.empty() ? StoredRow() : shop.rows.front();
    }
    for (const bool isExact : {true, false}) {
        for (const StoredRow& row : shop.rows) {
            std::string owner = row.item;
            if (setting.scope == Scope::Supplier) {
                const std::string own = shop.setting(Scope::Item, row.item, "supplier");
                owner = own.empty() ? cellOf(row, "supplier") : own;
            }
            if (isExact ? owner == setting.owner : foldedName(owner) == foldedName(setting.owner)) {
                setting.owner = owner;
                return row;
            }
        }
    }
    throw ShopError(setting.scope == Scope::Item ? say("the shop has no item %1", inQuotes(setting.owner))
                                                 : say("the shop has no supplier %1", inQuotes(setting.owner)));
}

/// A bare number keeps today's meaning, though a later list may count in other periods.
std::string withItsPeriod(Parameter parameter, const std::string& text, std::string_view timeUnit) {
    const std::optional<WrittenQuantity> written = quantityIn(text);
    const double power = powersOf(parameter).time;
    if (!written || written->unit.days || power == 0) {
        return text;
    }
    if (written->unit.isPercent) {
        throw ShopError(inWords(
            {translatable("%1 is %2 but names no period; write it as in 25% a year"), {parameter, inQuotes(text)}},
            TranslatedVocabulary()));
    }
    return Unit{.days = daysInTimeUnit(timeUnit).value_or(7), .isPerPeriod = power < 0}.after(text);
}

} // namespace

Setting checkedSetting(const ShopContents& shop, Setting typed, DecimalMark mark) {
    const StoredRow row = rowOfOwner(shop, typed);
    typed.value = trimmed(typed.value);
    if (const std::string key = keyOf(typed.name);
        (key == nameSetting && typed.scope == Scope::Shop) || (key == addressSetting && typed.scope != Scope::Item)) {
        typed.name = key;
        return typed;
    }
    const std::optional<Attribute> attribute = attributeNamed(typed.name);
    const Field field = attribute ? Field() : fieldNamed(typed.name).value_or(Field());
    const bool isOfOneItem = field == Field::of(Parameter::StockOnHand) || field.role == Role::Supplier;
    if ((!attribute && field.role == Role::Text) || attribute == Attribute::PurchaseUnit || field.role == Role::Name ||
        field.role == Role::TimeUnit || (isOfOneItem && typed.scope != Scope::Item)) {
        throw ShopError(say("%1 is nothing that can be set here", inQuotes(typed.name)));
    }
    typed.name = attribute ? describe(*attribute).column : columnOf(field);
    if (typed.value.empty()) {
        return typed;
    }
    if (field.role == Role::Input) {
        const std::optional<FillIn> number = typedFillIn(field.parameter, typed.value, mark);
        typed.value = withItsPeriod(field.parameter, number ? number->text : typed.value, cellOf(row, "time_unit"));
    } else if (attribute == Attribute::SellBy || attribute == Attribute::OnOrderDate) {
        typed.value = parseDay(typed.value) ? isoText(parseDay(typed.value).value()) : typed.value;
    } else if (attribute == Attribute::Discontinued) {
        typed.value = parseYesOrNo(typed.value, mark).value_or(true) ? "yes" : "no";
    } else if (attribute == Attribute::SellsLike) {
        Setting other{Scope::Item, typed.value};
        typed.value = rowOfOwner(shop, other).item;
    } else if (const std::optional<double> number = parseTypedNumber(typed.value, mark);
               number && attribute == Attribute::ExpectedSales) {
        typed.value = numberText(*number, DecimalMark::Point);
    }
    // Alone on a row, so that no other cell's fault is blamed on it.
    const std::vector<std::string> columns{"time_unit", typed.name == "pack_size" ? "reserved" : "pack_size",
                                           typed.name};
    StoredRow alone{
        row.item,
        {{"time_unit", std::string(cellOf(row, "time_unit"))},
         {"pack_size", numberOf(row, Parameter::PackSize) > 0 ? std::string(cellOf(row, "pack_size")) : ""}}};
    alone.cells[typed.name] = typed.value;
    const bool goesWithOthers = typed.name.starts_with("break_") || typed.name == "defect_refund";
    if (const RowLine read = readRowLines(listOf(columns, std::array{alone}), {}, {}).front();
        !read.problems.empty() && !(goesWithOthers && parseNumber(typed.value, DecimalMark::Point) >= 0)) {
        throw ShopError(inWords(read.problems.front(), TranslatedVocabulary()));
    }
    return typed;
}

} // namespace pricelot
