#pragma once

#include "ui/shop/shop_session.h"

namespace pricelot {

/// The buyer's own settings for an item, which outlast imports. `focus` names the one to start in.
void editItem(QWidget* parent, ShopSession& session, std::size_t row, std::string_view focus = {});

/// Each supplier's lead time, order days and terms.
void editSuppliers(QWidget* parent, ShopSession& session);

/// Whether an item that is ordered has no lead time.
bool lacksLeadTimes(const ShopWeek& week);

} // namespace pricelot
