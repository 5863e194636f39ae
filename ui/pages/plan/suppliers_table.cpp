#include "ui/pages/plan/suppliers_table.h"

#include "ui/common/text_table.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QHeaderView>

namespace pricelot {
namespace {

enum SupplierColumn { SupplierName, SupplierOrderCost, SupplierMinValue, SupplierCycle, SupplierOrderValue };

} // namespace

SuppliersTable::SuppliersTable(Document& document) : QTableWidget(0, SupplierOrderValue + 1) {
    setAccessibleName(tr("Suppliers"));
    setHorizontalHeaderLabels({tr("Supplier"), tr("Order cost"), tr("Minimum"), tr("Every"), tr("Mean order")});
    horizontalHeaderItem(SupplierOrderCost)
        ->setToolTip(plainTip(coreText(describe(Parameter::SupplierOrderCost).help)));
    horizontalHeaderItem(SupplierMinValue)->setToolTip(plainTip(coreText(describe(Parameter::SupplierMinValue).help)));
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(SupplierName, QHeaderView::Stretch);
    horizontalHeaderItem(SupplierName)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    verticalHeader()->hide();
    setSelectionMode(SingleSelection);
    makeCompact(*this);
    connect(this, &QTableWidget::cellChanged, this, [this, &document](int row, int column) {
        // The edit may bring a new plan, and with it new cells.
        const std::vector<std::size_t> rows = plan_->plan.suppliers.at(static_cast<std::size_t>(row)).rows;
        setShared(document, column == SupplierOrderCost ? Parameter::SupplierOrderCost : Parameter::SupplierMinValue,
                  rows, item(row, column)->text());
    });
}

void SuppliersTable::setCell(int row, int column, const QString& text) {
    if (item(row, column) == nullptr) {
        auto* cell = new QTableWidgetItem;
        const bool isTerm = column == SupplierOrderCost || column == SupplierMinValue;
        cell->setFlags(cell->flags().setFlag(Qt::ItemIsEditable, isTerm));
        cell->setTextAlignment(Qt::AlignVCenter | (column == SupplierName ? Qt::AlignLeft : Qt::AlignRight));
        if (isTerm) {
            cell->setToolTip(plainTip(tr("Double-click to change it.")));
        } else {
            cell->setBackground(palette().alternateBase());
        }
        setItem(row, column, cell);
    }
    item(row, column)->setText(text);
}

void SuppliersTable::display(std::shared_ptr<const DocumentPlan> plan) {
    const QSignalBlocker quiet(this);
    plan_ = std::move(plan);
    setRowCount(plan_ ? static_cast<int>(plan_->plan.suppliers.size()) : 0);
    for (int row = 0; row < rowCount(); ++row) {
        const SheetSupplier& supplier = plan_->plan.suppliers[static_cast<std::size_t>(row)];
        const Units units{qText(supplier.currency), plan_->units().time};
        const bool isOrdered = supplier.planned.state == PlannedSupplier::State::Ordered;
        setCell(row, SupplierName, qText(supplier.name).simplified());
        setCell(row, SupplierOrderCost, supplier.terms.orderCost > 0 ? editText(supplier.terms.orderCost) : "");
        setCell(row, SupplierMinValue, supplier.terms.minValue > 0 ? editText(supplier.terms.minValue) : "");
        setCell(row, SupplierCycle, isOrdered ? units.amount(supplier.planned.cycle, Dimension::Time) : "");
        setCell(row, SupplierOrderValue, isOrdered ? units.amount(supplier.planned.orderValue, Dimension::Money) : "");
    }
}

} // namespace pricelot
