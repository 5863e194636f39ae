#include "ui/document/items_model.h"

#include "ui/common/language.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QCollator>
#include <QGuiApplication>
#include <QPalette>

namespace pricelot {
namespace {

/// Sorts by keys that are worked out once for each row. Rows without a key come last in either order.
template <typename KeyOf> void sortBy(std::vector<std::size_t>& rows, Qt::SortOrder order, KeyOf keyOf) {
    struct Keyed {
        typename std::invoke_result_t<KeyOf, std::size_t>::value_type key;
        std::size_t row;
    };
    std::vector<Keyed> keyed;
    std::erase_if(rows, [&](std::size_t row) {
        auto key = keyOf(row);
        if (key) {
            keyed.push_back({std::move(*key), row});
        }
        return key.has_value();
    });
    std::ranges::stable_sort(keyed, [&](const Keyed& a, const Keyed& b) {
        return order == Qt::AscendingOrder ? a.key < b.key : b.key < a.key;
    });
    rows.insert(rows.begin(), keyed.size(), 0);
    std::ranges::transform(keyed, rows.begin(), &Keyed::row);
}

} // namespace

ItemsModel::ItemsModel(Document& document) : document_(document) {
    connect(&document, &Document::reshaped, this, &ItemsModel::rebuild);
    connect(&document, &Document::rowEdited, this, &ItemsModel::onRowEdited);
    connect(&document, &Document::currentSwitched, this, [this] { otherTotals_.reset(); });
}

void ItemsModel::setActive(bool isActive) {
    if (std::exchange(isActive_, isActive) != isActive) {
        rebuild();
    }
}

void ItemsModel::setFilter(const ItemFilter& filter) {
    filter_ = filter;
    rebuild();
}

void ItemsModel::sort(int column, Qt::SortOrder order) {
    sortHeader_ = column >= 0 && column < columnCount() ? std::optional(columnAt(column).header) : std::nullopt;
    sortOrder_ = order;
    rebuild();
}

void ItemsModel::setNamesRows(bool namesRows) {
    if (std::exchange(namesRows_, namesRows) != namesRows && rowCount() > 0) {
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    }
}

int ItemsModel::sortColumn() const {
    const auto column = std::ranges::find(columns_, sortHeader_, &ItemColumn::header);
    if (column == columns_.end()) {
        return -1;
    }
    return static_cast<int>(column - columns_.begin());
}

void ItemsModel::rebuild() {
    beginResetModel();
    columns_ = itemColumns(document_.layout(), filter_.showsUnusedColumns);
    rows_.clear();
    tableRows_.assign(isActive_ ? document_.size() : 0, -1);
    for (std::size_t row = 0; row < tableRows_.size(); ++row) {
        if (passesFilter(document_.at(row))) {
            rows_.push_back(row);
        }
    }
    sortRows();
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        tableRows_[rows_[i]] = static_cast<int>(i);
    }
    otherTotals_.reset();
    endResetModel();
}

bool ItemsModel::passesFilter(const Entry& entry) const {
    const Status status = entry.advice.solution.status;
    if (filter_.problemsOnly && isAnswered(status) && entry.fitDoubts.empty()) {
        return false;
    }
    const auto matches = [&](const Column& column) {
        return !column.field.holdsNumber() &&
               qText(entry.cells[column.cell]).contains(filter_.text, Qt::CaseInsensitive);
    };
    return filter_.text.isEmpty() || std::ranges::any_of(document_.layout().columns, matches) ||
           statusText(status).contains(filter_.text, Qt::CaseInsensitive);
}

void ItemsModel::sortRows() {
    if (sortColumn() < 0) {
        return;
    }
    const ItemColumn* column = &columnAt(sortColumn());
    if (column->kind == ItemColumn::Kind::Status) {
        sortBy(rows_, sortOrder_,
               [&](std::size_t row) { return std::optional(document_.at(row).advice.solution.status); });
    } else if (column->holdsNumbers()) {
        sortBy(rows_, sortOrder_,
               [&](std::size_t row) { return column->number(document_.layout(), document_.at(row)); });
    } else {
        // The C locale has no collation of its own, and would put item 10 before item 2.
        QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
        collator.setNumericMode(true);
        sortBy(rows_, sortOrder_, [&](std::size_t row) {
            return std::optional(collator.sortKey(column->text(document_.layout(), document_.at(row))));
        });
    }
}

void ItemsModel::onRowEdited(std::size_t row) {
    if (row != document_.currentRow()) {
        otherTotals_.reset();
    }
    if (const int shown = tableRow(row); shown >= 0) {
        emit dataChanged(index(shown, 0), index(shown, columnCount() - 1));
    }
}

int ItemsModel::tableRow(std::size_t documentRow) const {
    if (documentRow < tableRows_.size()) {
        return tableRows_[documentRow];
    }
    return -1;
}

const Column* ItemsModel::sourceOf(int column) const {
    if (column >= columnCount() || columnAt(column).kind != ItemColumn::Kind::Cell) {
        return nullptr;
    }
    return &columnAt(column).source;
}

std::optional<CellEdit> ItemsModel::editOf(std::size_t documentRow, int column, const QString& typed) const {
    const Column* source = sourceOf(column);
    if (source == nullptr) {
        return std::nullopt;
    }
    return CellEdit{documentRow, source->cell, document_.cellText(documentRow, source->field, typed)};
}

Totals ItemsModel::totals() const {
    if (!otherTotals_) {
        otherTotals_ = Totals{};
        for (const std::size_t row : rows_) {
            if (row != document_.currentRow()) {
                otherTotals_->add(document_.layout(), document_.at(row));
            }
        }
    }
    Totals all = *otherTotals_;
    if (tableRow(document_.currentRow()) >= 0) {
        all.add(document_.layout(), document_.current());
    }
    std::ranges::sort(all.groups, {}, [](const Total& total) { return total.currency + '\n' + total.timeUnit; });
    return all;
}

int ItemsModel::rowCount(const QModelIndex& parent) const {
    if (parent.isValid()) {
        return 0;
    }
    return static_cast<int>(rows_.size());
}

int ItemsModel::columnCount(const QModelIndex& parent) const {
    if (parent.isValid()) {
        return 0;
    }
    return static_cast<int>(columns_.size());
}

QVariant ItemsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount())) {
        return {};
    }
    if (role == Qt::DisplayRole && orientation == Qt::Vertical) {
        const std::size_t row = documentRow(section);
        if (namesRows_) {
            return document_.text(row, {Role::Name}).left(60).simplified();
        }
        return QString::number(row + 1);
    }
    if (role == Qt::DisplayRole) {
        return columnAt(section).header;
    }
    if (role == Qt::ToolTipRole && orientation == Qt::Horizontal &&
        columnAt(section).source.field.role == Role::Input) {
        return plainTip(coreText(describe(columnAt(section).source.field.parameter).help));
    }
    return {};
}

QVariant ItemsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Layout& layout = document_.layout();
    const Entry& entry = document_.at(documentRow(index.row()));
    const ItemColumn& column = columnAt(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return column.text(layout, entry);
    case Qt::EditRole: {
        const std::optional<double> value = column.number(layout, entry);
        if (value) {
            return qText(numberText(*value, localMark()));
        }
        return column.text(layout, entry);
    }
    case Qt::ToolTipRole:
        return plainTip(column.kind == ItemColumn::Kind::Status || column.isAtFault(entry) ? problemOf(entry)
                                                                                           : QString());
    case Qt::ForegroundRole:
        return colourOf(column.ink(layout, entry), QGuiApplication::palette());
    case Qt::BackgroundRole:
        return column.isAtFault(entry) ? QColor(255, 0, 0, 36) : QVariant();
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (column.holdsNumbers() ? Qt::AlignRight : Qt::AlignLeft));
    default:
        return {};
    }
}

Qt::ItemFlags ItemsModel::flags(const QModelIndex& index) const {
    const bool isEditable = index.isValid() && columnAt(index.column()).kind == ItemColumn::Kind::Cell;
    return QAbstractTableModel::flags(index) | (isEditable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool ItemsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const std::optional<CellEdit> edit = index.isValid() && role == Qt::EditRole
                                             ? editOf(documentRow(index.row()), index.column(), value.toString())
                                             : std::nullopt;
    if (edit) {
        document_.edit(tr("edit cell"), {*edit});
    }
    return edit.has_value();
}

} // namespace pricelot
