#pragma once

#include "ui/shop/shop_session.h"

#include <QPointer>
#include <QWidget>

namespace pricelot {

/// A view of the shop's week. It does no work while it is hidden, and takes no input while the week is out of date.
class ShopPage : public QWidget {
    Q_OBJECT

public:
    explicit ShopPage(ShopSession& session);

protected:
    /// There is a week, which is new to this page.
    virtual void refresh() = 0;

    [[nodiscard]] ShopSession& session() const { return session_; }
    /// The one that is on show.
    [[nodiscard]] const std::shared_ptr<const ShopWeek>& week() const { return week_; }
    void showEvent(QShowEvent* event) override;

private:
    void follow();

    ShopSession& session_;
    std::shared_ptr<const ShopWeek> week_;
    QPointer<QWidget> lastFocus_;
};

} // namespace pricelot
