#include "ui/pages/order_page.h"

#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/common/text_table.h"

#include <QDate>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QTextDocument>

namespace pricelot {
namespace {

QStringList orderHeaders() {
    return {Text::tr("Item"),  Text::tr("Note"),        Text::tr("Order now"),   Text::tr("Packs"),
            Text::tr("Value"), Text::tr("Stock lasts"), Text::tr("Order due in")};
}
constexpr int orderTextColumns = 2;

std::vector<TextCell> cellsOfLine(const Layout& layout, const OrderLine& line) {
    const auto text = [&](Role role) { return qText(layout.text(line.entry->cells, {role})).simplified(); };
    const QString note = noteOn(line);
    std::vector<TextCell> cells{{text(Role::Name)}, {note, Ink::Muted, false, note}};
    if (const std::optional<OrderToday>& order = line.order) {
        const Units units{text(Role::Currency), text(Role::TimeUnit)};
        const auto time = [&](double value) {
            return std::isfinite(value) ? units.amount(value, Dimension::Time) : "";
        };
        if (order->runsOutFirst) {
            cells.back() = {"⚠ " + note, Ink::Loss, false, note};
        }
        cells.push_back({Units::figure(order->quantity, Dimension::Goods), Ink::Text, order->quantity > 0});
        cells.push_back({order->packs ? numberText(*order->packs) : QString()});
        cells.push_back({units.amount(std::round(100 * order->value) / 100, Dimension::Money)});
        cells.push_back({time(order->stockLasts)});
        cells.push_back({order->quantity > 0 ? Text::tr("now") : time(order->dueIn)});
    }
    cells.resize(static_cast<std::size_t>(orderHeaders().size()));
    return cells;
}

QString htmlRow(const QStringList& texts, const QString& tag) {
    QString html = "<tr>";
    for (qsizetype i = 0; i < texts.size(); ++i) {
        html +=
            QString("<%1 align=%2>%3</%1>").arg(tag, i < orderTextColumns ? "left" : "right", texts[i].toHtmlEscaped());
    }
    return html + "</tr>";
}

} // namespace

OrderPage::OrderPage(Document& document, Exploration& exploration)
    : Page(document, exploration, Need::Nothing), summary_(named((new Label)->wrapped(2), tr("Order summary"))),
      export_(new QPushButton(tr("Export the order…"))), print_(new QPushButton(tr("Print…"))),
      table_(new TextTable(tr("Order list"), orderTextColumns)) {
    setBody(column({row({{summary_, 1}, export_, print_}), {table_, 1}}));
    connect(&document, &Document::rowEdited, this, &OrderPage::scheduleRefresh);
    connect(export_, &QPushButton::clicked, this, [this, &document] {
        exportTable(this, tr("order", "a file's name"), orderTable(document.layout(), orderList(document.data())));
    });
    connect(print_, &QPushButton::clicked, this, &OrderPage::print);
    connect(table_, &TextTable::activated, this,
            [this](const QModelIndex& index) { goToItem(lines_->at(static_cast<std::size_t>(index.row())).row); });
}

void OrderPage::refresh() {
    if (document().isSolving()) {
        return; // The answer brings another refresh.
    }
    lines_ = std::make_shared<const std::vector<OrderLine>>(orderList(document().data()));
    summary_->setText(orderSummary(document().layout(), *lines_));
    const bool hasOrders =
        std::ranges::any_of(*lines_, [](const OrderLine& line) { return line.order && line.order->quantity > 0; });
    export_->setEnabled(hasOrders);
    print_->setEnabled(hasOrders);
    table_->setContents(
        orderHeaders(), static_cast<int>(lines_->size()),
        [lines = lines_, layout = document().layout()](int row, int column) {
            return cellsOfLine(layout, lines->at(static_cast<std::size_t>(row))).at(static_cast<std::size_t>(column));
        });
}

void OrderPage::print() {
    QPrinter printer;
    if (QPrintDialog(&printer, this).exec() != QDialog::Accepted) {
        return;
    }
    const std::vector<OrderLine> lines = orderList(document().data());
    QString html = "<h2>" + tr("Order of %1").arg(QLocale().toString(QDate::currentDate(), QLocale::ShortFormat)) +
                   "</h2><p>" + orderSummary(document().layout(), lines).toHtmlEscaped() +
                   "</p><table width=100% border=1 cellspacing=0 cellpadding=4><thead>" +
                   htmlRow(orderHeaders().first(orderHeaders().size() - 1), "th") + "</thead>";
    for (const OrderLine& line : lines) {
        if (line.order && line.order->quantity > 0) {
            QStringList texts;
            std::ranges::transform(cellsOfLine(document().layout(), line), std::back_inserter(texts), &TextCell::text);
            html += htmlRow(texts.first(texts.size() - 1), "td");
        }
    }
    QTextDocument page;
    page.setHtml(html + "</table>");
    page.print(&printer);
    if (printer.printerState() == QPrinter::Error) {
        showError(this, tr("The order was not printed."), tr("The printer, or the file to print to, refused it."));
    }
}

} // namespace pricelot
