#pragma once

#include "core/shop/import.h"
#include "core/shop/shop_error.h"

#include <QString>

#include <functional>
#include <span>

namespace pricelot {

namespace detail {
class Database;
}

/// Whether a path is meant for a shop: by its ending, or else by its first bytes.
bool namesShop(const QString& path);

/// A shop's file. Each change is one transaction, and is saved at once. Everything throws `ShopError`, and then leaves
/// the shop as it was.
class Shop {
public:
    enum class Opening { Existing, OrNew };
    enum class Sales { With, Without };
    enum class Effect { Preview, Real };

    explicit Shop(const QString& path, Opening opening = Opening::Existing);
    ~Shop();
    Shop(const Shop&) = delete;
    Shop& operator=(const Shop&) = delete;

    /// That it is a sound shop of this version.
    void check() const;
    [[nodiscard]] ShopContents contents(Sales sales = Sales::With) const;

    /// A stock list is a count at the start of today. A preview changes nothing.
    ImportReport add(std::span<const ShopImport> files, Day today, Effect effect = Effect::Real);

    /// The values must be as `checkedSetting` gives them. An item's stock is a new count, and its price is recorded.
    /// Gives remarks, such as on an order that the count shows to have arrived.
    std::vector<std::string> set(std::span<const Setting> settings, Day today);

    /// Numbers the orders, and hands them to `deliver` before they are saved, so that a failure there sends none.
    std::vector<PurchaseOrder> send(std::vector<PurchaseOrder> orders,
                                    const std::function<void(std::span<const PurchaseOrder>)>& deliver);
    /// Gives a remark if the last count shows some of it to have come before, which then adds no stock.
    std::optional<std::string> receive(std::span<const Receipt> receipts);
    /// What has been received of it stays.
    void cancel(std::int64_t number);
    void record(std::span<const PriceRecord> prices);

    /// Takes back the last change; up to 20 in a row. False if there is none.
    bool undo();

private:
    std::unique_ptr<detail::Database> database_;
};

/// All that is outstanding of an order, as received on this day.
std::vector<Receipt> receiptsFor(const PurchaseOrder& order, Day day);

} // namespace pricelot
