#include "core/items/detail/dimensions.h"
#include "core/items/typed_input.h"
#include "core/lists/detail/item_matching.h"
#include "core/model/wording.h"
#include "core/shop/detail/adding.h"
#include "core/shop/detail/stored_rows.h"
#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

#include <QCryptographicHash>

#include <cmath>
#include <set>

namespace pricelot::detail {
namespace {

std::string digestOf(std::vector<StoredRow> rows) {
    std::ranges::stable_sort(rows, {}, &StoredRow::item);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const StoredRow& row : rows) {
        hash.addData(row.item + '\n');
        for (const auto& [name, text] : row.cells) {
            hash.addData(text + '\t');
        }
    }
    return hash.result().toHex().toStdString();
}

bool isOfStock(std::string_view name) {
    return name == "stock_on_hand" || name == "reserved" || name == "on_order" || name == "on_order_date";
}

/// What this list has no column for stays as an earlier one gave it, as a web shop keeps costs and counts apart.
void keepOtherColumns(StoredRow& row, const StoredRow& old) {
    const bool isCount = row.cells.contains("stock_on_hand");
    const double periods =
        daysInTimeUnit(cellOf(row, "time_unit")).value_or(7) / daysInTimeUnit(cellOf(old, "time_unit")).value_or(7);
    for (const auto& [name, text] : old.cells) {
        if (row.cells.contains(name) || (isCount && (isOfStock(name) || name == "location"))) {
            continue;
        }
        const std::optional<Field> field = periods == 1 ? std::nullopt : fieldNamed(name);
        const std::optional<double> value =
            field && field->role == Role::Input ? parseNumber(text, DecimalMark::Point) : std::nullopt;
        row.cells[name] =
            value ? exactText(roundToDigits(*value * std::pow(periods, -powersOf(field->parameter).time), 12)) : text;
    }
    if (!isCount) {
        row.countedOn = old.countedOn;
        row.change = old.change;
    }
}

bool hasOtherDetails(const StoredRow& row, const StoredRow& old) {
    return std::ranges::any_of(row.cells, [&](const auto& cell) {
        return !isOfStock(cell.first) && !cell.first.starts_with(ownColumnMark) &&
               cell.second != cellOf(old, cell.first);
    });
}

void noteListedPrice(Change& change, const ShopContents& shop, const StoredRow& row, const StoredRow& old, Day today) {
    const std::optional<double> before = numberOf(old, Parameter::CurrentPrice);
    const std::optional<double> price = numberOf(row, Parameter::CurrentPrice);
    if (!(before > 0 && price > 0) || before == price) {
        return;
    }
    const auto last = std::find_if(shop.prices.rbegin(), shop.prices.rend(), [&](const PriceRecord& each) {
        return each.item == row.item && each.kind != PriceRecord::Kind::Rejected;
    });
    const bool wasAccepted = last != shop.prices.rend() && last->kind == PriceRecord::Kind::Accepted;
    if (!wasAccepted || last->newPrice != *price) {
        change.add(
            PriceRecord{row.item, today, wasAccepted ? last->newPrice : *before, *price, PriceRecord::Kind::Listed});
    }
}

} // namespace

void addList(Change& change, const ShopImport& file, Day today, ImportReport& report) {
    Database& database = change.database();
    ShopContents shop = readContents(database, {});
    std::vector<StoredRow> rows = storedRowsOf(file.list, shop.columns);
    const std::string digest = digestOf(rows);
    if (Query last = database.query("SELECT day FROM lists WHERE digest = ? AND removed IS NULL", digest);
        last.next()) {
        if (last.day(0) != today) {
            report.remarks.push_back(say("this list is unchanged since it was added on %1, so it is not taken as a new "
                                         "count; export it again if there have been sales",
                                         isoText(last.day(0))));
        }
        return;
    }
    const RowsByItem known = byItem(shop.rows);
    std::map<std::string_view, std::size_t> seen;
    for (StoredRow& row : rows) {
        row.countedOn = today;
        row.change = change.id();
        const std::size_t place = seen[row.item]++;
        const auto old = known.find(row.item);
        if (old == known.end()) {
            if (place == 0) {
                report.newItems.push_back(row.item);
            }
            continue;
        }
        const StoredRow& before = *old->second[std::min(place, old->second.size() - 1)];
        if (place == 0) {
            if (hasOtherDetails(row, before)) {
                report.changedItems.push_back(row.item);
            }
            report.recounted += static_cast<std::size_t>(row.cells.contains("stock_on_hand"));
            noteListedPrice(change, shop, row, before, today);
        }
        keepOtherColumns(row, before);
    }
    // A list of few of the items is that of one supplier or one department.
    const auto shared = static_cast<std::size_t>(
        std::ranges::count_if(known, [&](const auto& item) { return seen.contains(item.first); }));
    const bool isKnownSource = database.number("SELECT count(*) FROM lists WHERE headers = ?", file.source) > 0;
    const bool isWhole = 2 * shared >= known.size() || (isKnownSource && shared > 0 && known.size() < 10);
    std::vector<StoredRow> all;
    for (const auto& [item, old] : known) {
        if (!seen.contains(item) && isWhole) {
            report.goneItems.emplace_back(item);
        }
    }
    std::ranges::copy_if(shop.rows, std::back_inserter(all),
                         [&](const StoredRow& row) { return !isWhole && !seen.contains(row.item); });
    if (!isWhole) {
        report.remarks.push_back(say("the list has under half of the shop's items, so the others stay as they were"));
    } else {
        database.run("UPDATE lists SET removed = ? WHERE headers = ? AND removed IS NULL", change.id(), file.source);
    }
    database.run("INSERT INTO lists VALUES (?, ?, ?, ?, NULL)", file.source, digest, today, change.id());
    std::erase_if(shop.rows, [&](const StoredRow& row) { return !seen.contains(row.item); });
    if (file.list.layout.find(Field::of(Parameter::StockOnHand)) != nullptr) {
        keepCounts(change, shop.rows);
    }
    std::ranges::move(rows, std::back_inserter(all));
    change.replaceRows(shop.columns, all);
    report.changesShop = true;
}

void addOpenOrders(Change& change, const ShopImport& file, Day today, ImportReport& report) {
    Database& database = change.database();
    const auto isOwn = [&](const OpenOrder& each) {
        return database.number("SELECT count(*) FROM order_lines WHERE number = ? AND item = ? AND quantity = ?",
                               each.orderNumber, each.item, each.quantity) > 0;
    };
    if (!file.open.orders.empty() && std::ranges::all_of(file.open.orders, isOwn)) {
        report.remarks.push_back(say("one file is a purchase order that this shop made, so it is passed over"));
        return;
    }
    std::string digest;
    for (const OpenOrder& each : file.open.orders) {
        digest += each.item + '\t' + exactText(each.quantity) + '\t' + (each.due ? isoText(*each.due) : "") + '\n';
    }
    digest = digestOf({{digest}});
    const std::string source = "open orders";
    if (database.number("SELECT count(*) FROM lists WHERE digest = ? AND removed IS NULL", digest) > 0) {
        return;
    }
    database.run("UPDATE lists SET removed = ? WHERE headers = ? AND removed IS NULL", change.id(), source);
    database.run("INSERT INTO lists VALUES (?, ?, ?, ?, NULL)", source, digest, today, change.id());
    std::int64_t number = std::min<std::int64_t>(database.number("SELECT min(number) FROM order_lines"), 0);
    database.run("UPDATE orders SET removed = ? WHERE number < 0 AND removed IS NULL", change.id());

    const ShopContents shop = readContents(database, {});
    const StockList list = listOf(shop.columns, shop.rows);
    const std::vector<ItemRowPlaces> items = rowsByItem(list);
    std::set<std::string> distinct;
    std::ranges::transform(file.open.orders, std::inserter(distinct, distinct.end()), &OpenOrder::item);
    const std::vector<std::string> names(distinct.begin(), distinct.end());
    std::map<std::string, std::size_t> rowOf;
    for (std::size_t item = 0; const std::optional<std::size_t> match : matchItems(list, items, ItemFinder(names))) {
        if (match) {
            rowOf[names[*match]] = items[item].front();
        }
        ++item;
    }
    // The file may well list the shop's own purchase orders.
    std::map<std::string, double> sent;
    for (const PurchaseOrder& order : shop.orders) {
        std::ranges::for_each(order.lines, [&](const PurchaseLine& line) {
            sent[line.item] += order.isCancelled ? 0 : line.outstanding();
        });
    }
    std::map<std::pair<std::string, Day>, std::map<std::string, double>> orders;
    for (const OpenOrder& each : file.open.orders) {
        const auto row = rowOf.find(each.item);
        const std::string item(row == rowOf.end() ? each.item : list.name(row->second));
        const std::string supplier(row == rowOf.end() || !each.supplier.empty()
                                       ? each.supplier
                                       : list.text(row->second, Field{Role::Supplier}));
        const double known = std::min(sent[item], each.quantity);
        sent[item] -= known;
        if (each.quantity > known) {
            orders[{supplier, each.due.value_or(today)}][item] += each.quantity - known;
        }
    }
    for (const auto& [key, lines] : orders) {
        PurchaseOrder order{--number, key.first, today};
        for (const auto& [item, quantity] : lines) {
            order.lines.push_back({item, quantity, key.second});
        }
        change.add(order);
    }
    report.openOrders = report.openOrders.value_or(0) + file.open.orders.size();
    report.changesShop = true;
}

} // namespace pricelot::detail
