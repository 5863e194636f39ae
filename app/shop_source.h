#pragma once

#include "app/command_line.h"
#include "core/sales/dated_sales.h"
#include "core/shop/shop_error.h"

namespace pricelot {

/// Calls `use`, and puts the shop's name before the message of any `ShopError`.
template <typename Use> auto namingShop(const QString& path, Use use) {
    try {
        return use();
    } catch (const ShopError& error) {
        throw ShopError(path.toStdString() + ": " + error.what());
    }
}

/// A shop's items as a sheet for the steady model, in CSV.
QByteArray steadySheetOfShop(const CommandLine& commandLine);

/// As its orders see them.
DatedSales salesOfShop(const QString& path, Today today);

} // namespace pricelot
