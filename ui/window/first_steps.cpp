#include "ui/window/first_steps.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/text/clauses.h"
#include "ui/window/file_commands.h"

#include <QPushButton>
#include <QToolButton>

namespace pricelot {

FirstSteps::FirstSteps(FileCommands& files) {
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
    QBoxLayout* parts =
        row({step(tr("Open a stock list…"),
                  tr("A workbook or CSV file with a row for each item. Pricelot says what to order."),
                  [&files] { files.askAndOpen(FileCommands::Matching::IfNeeded); }),
             step(tr("Open a sales history…"),
                  tr("An export from a till or a web shop. Pricelot finds the demand, and the best prices."),
                  [&files] { files.askAndFitSales(); }),
             step(tr("Start from five numbers"), tr("One item's price, sales, unit cost, order cost and holding rate."),
                  [&files] { files.newSheet(); }),
             step(tr("Try the example shop"), tr("A made-up grocer with suppliers, stock and a budget."),
                  [&files] { files.openExampleShop(); }),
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
