#include "ui/shop/shop_page.h"

#include <QApplication>
#include <utility>

namespace pricelot {

ShopPage::ShopPage(ShopSession& session) : session_(session) {
    connect(&session, &ShopSession::changed, this, &ShopPage::follow);
}

void ShopPage::showEvent(QShowEvent* /*event*/) { follow(); }

void ShopPage::follow() {
    const bool isReady = session_.isUpToDate() && session_.week();
    if (!isReady && isAncestorOf(QApplication::focusWidget())) {
        lastFocus_ = QApplication::focusWidget();
    }
    setEnabled(isReady);
    if (isVisible() && session_.week() && week_ != session_.week()) {
        week_ = session_.week();
        refresh();
    }
    if (isReady && !lastFocus_.isNull() && isVisible()) {
        std::exchange(lastFocus_, nullptr)->setFocus();
    }
}

} // namespace pricelot
