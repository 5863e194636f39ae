#include "ui/pages/order_page.h"

#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/common/text_table.h"
#include "ui/text/number_format.h"

#include <QComboBox>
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
    const QString note = noteOn(layout, line);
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

QString htmlOfOrder(const Layout& layout, const OrderGroup& group, bool startsPage) {
    const QString date = QLocale().toString(QDate::currentDate(), QLocale::ShortFormat);
    const QString title = group.supplier.isEmpty() ? Text::tr("Order of %1").arg(date)
                                                   : Text::tr("Order to %1 of %2").arg(group.supplier, date);
    QString html = (startsPage ? "<h2 style='page-break-before: always'>" : "<h2>") + title.toHtmlEscaped() +
                   "</h2><p>" + orderSummary(layout, {&group, 1}).toHtmlEscaped() +
                   "</p><table width=100% border=1 cellspacing=0 cellpadding=4><thead>" +
                   htmlRow(orderHeaders().first(orderHeaders().size() - 1), "th") + "</thead>";
    for (const OrderLine& line : group.lines) {
        if (line.isToOrder()) {
            QStringList texts;
            std::ranges::transform(cellsOfLine(layout, line), std::back_inserter(texts), &TextCell::text);
            html += htmlRow(texts.first(texts.size() - 1), "td");
        }
    }
    return html + "</table>";
}

bool hasOrder(const OrderGroup& group) { return std::ranges::any_of(group.lines, &OrderLine::isToOrder); }

QString nameOfGroup(const OrderGroup& group) {
    return group.supplier.isEmpty() ? Text::tr("No supplier") : group.supplier;
}

/// A line of an order, or the heading of a supplier's lines.
using OrderRow = std::variant<OrderLine, std::vector<TextCell>>;

} // namespace

OrderPage::OrderPage(Document& document, Exploration& exploration, Planning& planning)
    : Page(document, exploration, Need::Nothing), planning_(planning),
      supplier_(named(new QComboBox, tr("Supplier to order from"))),
      summary_(named((new Label)->wrapped(2), tr("Order summary"))), export_(new QPushButton(tr("Export the order…"))),
      print_(new QPushButton(tr("Print…"))), table_(new TextTable(tr("Order list"), orderTextColumns)) {
    auto* status = new JobStatus(planning.job());
    supplier_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    supplier_->setMinimumContentsLength(20);
    print_->setToolTip(plainTip(tr("On paper or to a PDF file, with each supplier's order on pages of its own.")));
    setBody(column({row({supplier_, {summary_, 1}, status, export_, print_}), {table_, 1}}));
    connect(&planning, &Planning::changed, this, &OrderPage::scheduleRefresh);
    connect(status, &JobStatus::resumed, &planning, &Planning::start);
    connect(supplier_, &QComboBox::activated, this, &OrderPage::present);
    connect(export_, &QPushButton::clicked, this, [this] {
        const QString supplier = chosenGroups().size() == 1 ? chosenGroups().front().supplier : QString();
        exportTable(this, (tr("order", "a file's name") + ' ' + supplier).trimmed(),
                    orderTable(plan_->sheet.layout, chosenGroups()));
    });
    connect(print_, &QPushButton::clicked, this, &OrderPage::print);
    connect(table_, &TextTable::activated, this, [this](const QModelIndex& index) {
        if (const std::optional<std::size_t> row = sheetRows_.at(static_cast<std::size_t>(index.row()))) {
            goToItem(*row);
        }
    });
}

void OrderPage::refresh() {
    if (const std::shared_ptr<const DocumentPlan> plan = planning_.latest(); plan != plan_ || !plan) {
        plan_ = plan;
        groups_ = plan ? orderGroups(*plan) : std::vector<OrderGroup>();
        listSuppliers();
    }
    present();
}

void OrderPage::listSuppliers() {
    const QString chosen = supplier_->currentText();
    supplier_->clear();
    supplier_->addItem(tr("All suppliers"));
    for (const OrderGroup& group : groups_) {
        supplier_->addItem(nameOfGroup(group));
    }
    supplier_->setCurrentIndex(std::max(0, supplier_->findText(chosen)));
    supplier_->setVisible(groups_.size() > 1);
}

std::span<const OrderGroup> OrderPage::chosenGroups() const {
    if (supplier_->currentIndex() > 0) {
        return std::span(groups_).subspan(static_cast<std::size_t>(supplier_->currentIndex() - 1), 1);
    }
    return groups_;
}

void OrderPage::present() {
    const std::span<const OrderGroup> groups = chosenGroups();
    const Layout& layout = plan_ ? plan_->sheet.layout : document().layout();
    const bool isUpToDate = planning_.isUpToDate();
    summary_->setText(isUpToDate ? orderSummary(layout, groups) : tr("Planning…"));
    table_->setEnabled(isUpToDate);
    export_->setEnabled(isUpToDate && std::ranges::any_of(groups, hasOrder));
    print_->setEnabled(export_->isEnabled());
    auto rows = std::make_shared<std::vector<OrderRow>>();
    sheetRows_.clear();
    for (const OrderGroup& group : groups) {
        if (groups.size() > 1) {
            const QString summary = orderSummary(layout, {&group, 1});
            std::vector<TextCell> heading{{nameOfGroup(group), Ink::Best, true}, {summary, Ink::Best, false, summary}};
            heading.resize(static_cast<std::size_t>(orderHeaders().size()));
            rows->emplace_back(std::move(heading));
            sheetRows_.emplace_back();
        }
        for (const OrderLine& line : group.lines) {
            rows->emplace_back(line);
            sheetRows_.emplace_back(line.row);
        }
    }
    table_->setContents(orderHeaders(), static_cast<int>(rows->size()), [rows, layout](int row, int column) {
        const OrderRow& each = rows->at(static_cast<std::size_t>(row));
        const auto* line = std::get_if<OrderLine>(&each);
        return (line != nullptr ? cellsOfLine(layout, *line) : std::get<std::vector<TextCell>>(each))
            .at(static_cast<std::size_t>(column));
    });
}

void OrderPage::print() {
    QString html;
    for (const OrderGroup& group : chosenGroups()) {
        if (hasOrder(group)) {
            html += htmlOfOrder(plan_->sheet.layout, group, !html.isEmpty());
        }
    }
    QPrinter printer;
    if (QPrintDialog(&printer, this).exec() != QDialog::Accepted) {
        return;
    }
    QTextDocument page;
    page.setHtml(html);
    page.print(&printer);
    if (printer.printerState() == QPrinter::Error) {
        showError(this, tr("The order was not printed."), tr("The printer, or the file to print to, refused it."));
    }
}

} // namespace pricelot
