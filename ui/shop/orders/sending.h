#pragma once

#include "ui/shop/shop_session.h"

namespace pricelot {

/// Shows the orders, and asks what to make of them: a file, or text for an email. New ones are then numbered and count
/// as on order, if the session has a file.
void sendOrders(QWidget* parent, ShopSession& session, std::vector<PurchaseOrder> orders);
} // namespace pricelot
