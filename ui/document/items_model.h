#pragma once

#include "core/items/catalogue/totals.h"
#include "ui/document/document.h"
#include "ui/document/item_columns.h"

#include <QAbstractTableModel>

namespace pricelot {

struct ItemFilter {
    QString text{};
    bool problemsOnly = false;
    bool showsUnusedColumns = false;
};

/// The document as a sorted and filtered table. An edit never moves a row; only sorting again does.
class ItemsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit ItemsModel(Document& document);

    /// An inactive model is empty, and does no work when the document changes.
    void setActive(bool isActive);
    void setFilter(const ItemFilter& filter);
    /// Whether rows are headed by their item's name, or by their number in the sheet.
    void setNamesRows(bool namesRows);
    void sort(int column, Qt::SortOrder order) override;
    /// −1 in the order of the sheet.
    [[nodiscard]] int sortColumn() const;

    [[nodiscard]] std::size_t documentRow(int row) const { return rows_.at(static_cast<std::size_t>(row)); }
    /// −1 for an item that is filtered out.
    [[nodiscard]] int tableRow(std::size_t documentRow) const;
    /// The sheet's column that this one shows; null for a column of results.
    [[nodiscard]] const Column* sourceOf(int column) const;
    /// Empty for a column of results.
    [[nodiscard]] std::optional<CellEdit> editOf(std::size_t documentRow, int column, const QString& typed) const;
    /// Over the items that pass the filter.
    [[nodiscard]] Totals totals() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void rebuild();
    void sortRows();
    void onRowEdited(std::size_t row);
    [[nodiscard]] bool passesFilter(const Entry& entry) const;
    [[nodiscard]] const ItemColumn& columnAt(int column) const { return columns_.at(static_cast<std::size_t>(column)); }

    Document& document_;
    bool isActive_ = false;
    bool namesRows_ = false;
    ItemFilter filter_;
    std::optional<QString> sortHeader_;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    std::vector<ItemColumn> columns_;
    std::vector<std::size_t> rows_;
    std::vector<int> tableRows_;
    /// Without the current item, so that a drag adds one item and not all of them.
    mutable std::optional<Totals> otherTotals_;
};

} // namespace pricelot
