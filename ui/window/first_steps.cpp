#include "ui/window/first_steps.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/shop/shop_commands.h"
#include "ui/text/clauses.h"
#include "ui/window/file_commands.h"

#include <QPushButton>
#include <QToolButton>

namespace pricelot {

FirstSteps::FirstSteps(FileCommands& files, ShopCommands& shop) {
    const auto step = [this](const QString& text, const QString& tip, auto act) {
        auto* button = new QPushButton(text);
        button->setToolTip(plainTip(tip));
        connect(button, &QPushButton::clicked, this, [act] {
            TextField::commitFocused();
            act();
        });
        return button;
    };
    auto* dismiss = named(new QToolButton, tr("Dismiss the first steps"));
    dismiss->setText("×");
    dismiss->setAutoRaise(true);
    QBoxLayout* parts = row(
        {step(tr("Start your shop…"),
              tr("Choose a stock list and a sales export, or drop them on this window. Pricelot says what to order."),
              [&shop] { shop.askAndStartShop(); }),
         step(tr("Try the example shop"), tr("A made-up grocer with suppliers, stock and two years of sales."),
              [&shop] { shop.openExample(); }),
         step(tr("Start from five numbers"), tr("One item's price, sales, unit cost, order cost and holding rate."),
              [&files] { files.newSheet(); }),
         {new Label(tr("Below is the paper's Example 1."), Ink::Muted), 1},
         dismiss});
    setAccessibleName(tr("First steps"));
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setContents(this, parts, 6);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
}

} // namespace pricelot
