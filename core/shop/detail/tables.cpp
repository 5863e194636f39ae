#include "core/shop/detail/tables.h"

#include "core/shop/shop_error.h"
#include "core/table/translation.h"

#include <QDataStream>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <QIODevice>
#include <QtEndian>
#include <array>
#include <cmath>

namespace pricelot::detail {
namespace {

QByteArray jsonOf(const QJsonDocument& document) { return document.toJson(QJsonDocument::Compact); }

QJsonDocument documentIn(const Query& row, int column) {
    QJsonDocument document = QJsonDocument::fromJson(row.bytes(column));
    if (document.isNull()) {
        refuseDamagedShop();
    }
    return document;
}

std::vector<std::string> textsIn(const Query& row, int column) {
    std::vector<std::string> texts;
    for (const auto& each : documentIn(row, column).array()) {
        texts.push_back(each.toString().toStdString());
    }
    return texts;
}

/// A period's figures are kept together and compressed, which also gives them a checksum.
QByteArray packed(std::span<const StoredSale> sales) {
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setFloatingPointPrecision(QDataStream::SinglePrecision);
    for (const StoredSale& sale : sales) {
        out << sale.name << sale.units << sale.price << sale.promotion << sale.isOutOfStock;
    }
    return qCompress(bytes, 1);
}

std::vector<StoredSale> unpacked(const QByteArray& figures, std::size_t names) {
    constexpr qsizetype saleBytes = 17;
    const QByteArray bytes = qUncompress(figures);
    if (bytes.isEmpty() || bytes.size() % saleBytes != 0) {
        refuseDamagedShop();
    }
    std::vector<StoredSale> sales;
    sales.reserve(static_cast<std::size_t>(bytes.size() / saleBytes));
    for (const char* at = bytes.begin(); at != bytes.end(); at += saleBytes) {
        sales.push_back({qFromBigEndian<quint32>(at), qFromBigEndian<float>(at + 4), qFromBigEndian<float>(at + 8),
                         qFromBigEndian<float>(at + 12), at[16] != 0});
        if (sales.back().name >= names || !std::isfinite(sales.back().units)) {
            refuseDamagedShop();
        }
    }
    return sales;
}

void readStoredSales(const Database& database, std::optional<Day> from, ShopContents& shop) {
    for (Query row = database.query(
             "SELECT place, name, category, other_names FROM sold_items WHERE removed IS NULL ORDER BY place");
         row.next();) {
        if (row.whole(0) != std::ssize(shop.soldItems)) {
            refuseDamagedShop();
        }
        shop.soldItems.push_back({row.text(1), row.text(2), textsIn(row, 3)});
    }
    Query row = database.query("SELECT source, first_day, days, months, are_transactions, is_wide, figures FROM sales "
                               "WHERE removed IS NULL AND next_day > ? ORDER BY source, days, first_day",
                               from.value_or(Day()));
    while (from && row.next()) {
        const PeriodGrid grid{row.day(1), row.real(2), static_cast<int>(row.whole(3))};
        if (!(grid.days >= 1 && grid.days < 400 && grid.months >= 0 && grid.months <= 12)) {
            refuseDamagedShop();
        }
        if (shop.sales.empty() || shop.sales.back().source != row.whole(0) ||
            shop.sales.back().grid.days != grid.days) {
            shop.sales.push_back({row.whole(0), grid, false, true});
        }
        SalesStream& stream = shop.sales.back();
        stream.areTransactions = stream.areTransactions || row.whole(4) != 0;
        stream.isWide = stream.isWide && row.whole(5) != 0;
        stream.periods[grid.origin] = unpacked(row.bytes(6), shop.soldItems.size());
    }
}

void readOrders(const Database& database, ShopContents& shop) {
    std::map<std::int64_t, std::size_t> places;
    for (Query row = database.query("SELECT number, supplier, sent_on, currency, added, number IN (SELECT number FROM "
                                    "cancellations) FROM orders WHERE removed IS NULL ORDER BY abs(number)");
         row.next();) {
        places[row.whole(0)] = shop.orders.size();
        shop.orders.push_back(
            {row.whole(0), row.text(1), row.day(2), row.text(3), {}, row.whole(5) != 0, row.whole(4)});
    }
    std::map<std::pair<std::int64_t, std::string>, double> received;
    for (Query row = database.query("SELECT number, item, quantity, day, is_counted, added FROM receipts WHERE removed "
                                    "IS NULL ORDER BY rowid");
         row.next();) {
        shop.receipts.push_back({row.whole(0), row.text(1), row.real(2), row.day(3), row.whole(4) != 0, row.whole(5)});
        received[{row.whole(0), row.text(1)}] += row.real(2);
    }
    for (Query row = database.query("SELECT number, item, quantity, due, description, supplier_code, pack_size, value "
                                    "FROM order_lines ORDER BY rowid");
         row.next();) {
        if (const auto place = places.find(row.whole(0)); place != places.end()) {
            shop.orders[place->second].lines.push_back({row.text(1), row.real(2), row.day(3), row.text(4), row.text(5),
                                                        row.realIfAny(6), row.real(7),
                                                        received[{row.whole(0), row.text(1)}]});
        }
    }
}

} // namespace

std::string jsonOfTexts(std::span<const std::string> texts) {
    QJsonArray array;
    for (const std::string& text : texts) {
        array.append(QString::fromStdString(text));
    }
    return jsonOf(QJsonDocument(array)).toStdString();
}

void Change::replaceRows(std::span<const std::string> columns, std::span<const StoredRow> rows) {
    database_.run("UPDATE columns SET removed = ? WHERE removed IS NULL", id_);
    database_.run("UPDATE items SET removed = ? WHERE removed IS NULL", id_);
    database_.run("INSERT INTO columns VALUES (?, ?, NULL)", jsonOfTexts(columns), id_);
    Query insert = database_.query("INSERT INTO items VALUES (?, ?, ?, ?, ?, ?, NULL)");
    for (const StoredRow& row : rows) {
        QJsonObject cells;
        for (const auto& [name, text] : row.cells) {
            cells.insert(QString::fromStdString(name), QString::fromStdString(text));
        }
        insert.with(row.item, jsonOf(QJsonDocument(cells)).toStdString(), row.damage, row.countedOn, row.change, id_)
            .next();
    }
}

void Change::set(const Setting& setting) {
    const auto scope = static_cast<std::int64_t>(setting.scope);
    database_.run("UPDATE settings SET removed = ? WHERE scope = ? AND owner = ? AND name = ? AND removed IS NULL", id_,
                  scope, setting.owner, setting.name);
    if (!setting.value.empty()) {
        database_.run("INSERT INTO settings VALUES (?, ?, ?, ?, ?, NULL)", scope, setting.owner, setting.name,
                      setting.value, id_);
    }
}

void Change::add(const PurchaseOrder& order) {
    database_.run("INSERT INTO orders VALUES (?, ?, ?, ?, ?, NULL)", order.number, order.supplier, order.sentOn,
                  order.currency, id_);
    Query insert = database_.query("INSERT INTO order_lines VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, NULL)");
    for (const PurchaseLine& line : order.lines) {
        insert
            .with(order.number, line.item, line.quantity, line.due, line.description, line.supplierCode, line.packSize,
                  line.value, id_)
            .next();
    }
}

void Change::add(const Receipt& receipt) {
    database_.run("INSERT INTO receipts VALUES (?, ?, ?, ?, ?, ?, NULL)", receipt.number, receipt.item,
                  receipt.quantity, receipt.day, receipt.isCounted, id_);
}

void Change::add(const PriceRecord& record) {
    database_.run("INSERT INTO prices VALUES (?, ?, ?, ?, ?, ?, NULL)", record.item, record.day, record.oldPrice,
                  record.newPrice, static_cast<std::int64_t>(record.kind), id_);
}

void Change::put(const SalesStream& stream, Day start, std::span<const StoredSale> sales) {
    database_.run("UPDATE sales SET removed = ? WHERE source = ? AND first_day = ? AND days = ? AND removed IS NULL",
                  id_, stream.source, start, stream.grid.days);
    if (!sales.empty()) {
        database_.run("INSERT INTO sales VALUES (?, ?, ?, ?, ?, ?, ?, ?, NULL, ?)", stream.source, start,
                      stream.endOf(start), stream.grid.days, std::int64_t{stream.grid.months}, stream.areTransactions,
                      stream.isWide, id_, packed(sales));
    }
}

ShopContents readContents(const Database& database, std::optional<Day> salesFrom) {
    ShopContents shop;
    if (Query row = database.query("SELECT names FROM columns WHERE removed IS NULL"); row.next()) {
        shop.columns = textsIn(row, 0);
    }
    for (Query row = database.query(
             "SELECT item, cells, damage, counted_on, counted_by FROM items WHERE removed IS NULL ORDER BY rowid");
         row.next();) {
        StoredRow& stored = shop.rows.emplace_back(StoredRow{row.text(0), {}, row.text(2), row.day(3), row.whole(4)});
        const QJsonObject cells = documentIn(row, 1).object();
        for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
            stored.cells[cell.key().toStdString()] = cell.value().toString().toStdString();
        }
    }
    for (Query row =
             database.query("SELECT scope, owner, name, value FROM settings WHERE removed IS NULL ORDER BY rowid");
         row.next();) {
        shop.settings.push_back({static_cast<Scope>(row.whole(0)), row.text(1), row.text(2), row.text(3)});
    }
    for (Query row = database.query("SELECT item, day, old_price, new_price, kind FROM prices ORDER BY day, rowid");
         row.next();) {
        shop.prices.push_back(
            {row.text(0), row.day(1), row.real(2), row.real(3), static_cast<PriceRecord::Kind>(row.whole(4))});
    }
    if (Query row = database.query("SELECT what, id FROM changes ORDER BY id DESC LIMIT 1"); row.next()) {
        shop.lastChange = row.text(0);
        shop.changes = row.whole(1);
    }
    readStoredSales(database, salesFrom, shop);
    readOrders(database, shop);
    return shop;
}

ShopContents readSoldItems(const Database& database, Day salesFrom) {
    ShopContents shop;
    readStoredSales(database, salesFrom, shop);
    return shop;
}

} // namespace pricelot::detail
