#include "ui/shop/row_table.h"

#include <QHeaderView>
#include <QLineEdit>

#include <algorithm>
#include <utility>

namespace pricelot {

RowTable::RowTable(const QString& name, int textColumns) : TextTable(name, textColumns), textColumns_(textColumns) {
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorShown(true);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &RowTable::arrange);
    connect(this, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (!index.flags().testFlag(Qt::ItemIsEditable)) {
            emit idActivated(shown_.at(static_cast<std::size_t>(index.row())));
        }
    });
}

void RowTable::setRows(std::vector<TableColumn> columns, std::vector<std::size_t> ids) {
    columns_ = std::move(columns);
    ids_ = std::move(ids);
    arrange();
    // Not every shop has codes or categories.
    for (int column = 1; column < textColumns_ && std::cmp_less(column, columns_.size()); ++column) {
        const auto isEmpty = [&](std::size_t id) {
            return columns_[static_cast<std::size_t>(column)].cell(id).text.isEmpty();
        };
        setColumnHidden(column, !ids_.empty() && std::ranges::all_of(ids_, isEmpty));
    }
    fitColumns();
}

void RowTable::search(const QString& words) {
    words_ = words.split(' ', Qt::SkipEmptyParts);
    arrange();
}

void RowTable::sortShown() {
    const int section = horizontalHeader()->sortIndicatorSection();
    if (section < 0 || section >= std::ssize(columns_)) {
        return;
    }
    struct Keyed {
        double number = 0;
        QString text{};
        std::size_t id = 0;
    };
    const TableColumn& column = columns_[static_cast<std::size_t>(section)];
    std::vector<Keyed> keyed;
    keyed.reserve(shown_.size());
    for (const std::size_t id : shown_) {
        keyed.push_back(column.key ? Keyed{column.key(id), {}, id} : Keyed{0, column.cell(id).text.toCaseFolded(), id});
    }
    const auto isBefore = [](const Keyed& a, const Keyed& b) {
        return a.number != b.number ? a.number < b.number : a.text < b.text;
    };
    const bool rises = horizontalHeader()->sortIndicatorOrder() == Qt::AscendingOrder;
    std::ranges::stable_sort(keyed,
                             [&](const Keyed& a, const Keyed& b) { return rises ? isBefore(a, b) : isBefore(b, a); });
    std::ranges::transform(keyed, shown_.begin(), &Keyed::id);
}

void RowTable::arrange() {
    const std::optional<std::size_t> current = currentId();
    shown_ = ids_;
    std::erase_if(shown_, [&](std::size_t id) {
        QString text;
        for (std::size_t i = 0; !words_.isEmpty() && std::cmp_less(i, textColumns_); ++i) {
            text += columns_.at(i).cell(id).text + ' ';
        }
        return !std::ranges::all_of(words_,
                                    [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    });
    sortShown();
    QStringList headers;
    std::ranges::transform(columns_, std::back_inserter(headers), &TableColumn::header);
    {
        const QSignalBlocker quiet(this);
        setContents(headers, static_cast<int>(shown_.size()), [this](int row, int column) {
            return std::cmp_less(row, shown_.size())
                       ? columns_.at(static_cast<std::size_t>(column)).cell(shown_[static_cast<std::size_t>(row)])
                       : TextCell();
        });
        if (!shown_.empty()) {
            setCurrentId(current && std::ranges::count(shown_, *current) > 0 ? *current : shown_.front());
        }
    }
    emit currentIdChanged();
}

void RowTable::setEditedColumn(int column, const std::function<void(std::size_t, const QString&)>& take) {
    setEditor(column, [this, take](int row, const QString& text) {
        takeTyped_ = [take, id = shown_.at(static_cast<std::size_t>(row)), text] { take(id, text); };
    });
}

std::optional<std::size_t> RowTable::currentId() const {
    const int row = currentIndex().row();
    return row >= 0 && std::cmp_less(row, shown_.size()) ? std::optional(shown_[static_cast<std::size_t>(row)])
                                                         : std::nullopt;
}

void RowTable::setCurrentId(std::size_t id) {
    if (const auto place = std::ranges::find(shown_, id); place != shown_.end()) {
        setCurrentIndex(model()->index(static_cast<int>(place - shown_.begin()), std::max(currentIndex().column(), 0)));
    }
}

void RowTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    TextTable::currentChanged(current, previous);
    if (current.row() != previous.row()) {
        emit currentIdChanged();
    }
}

void RowTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    TextTable::closeEditor(editor, hint);
    // No sooner, since this may show a dialog or change the rows; and no later, or the click that ended the typing
    // could act on the old figure.
    if (const std::function<void()> take = std::exchange(takeTyped_, nullptr)) {
        take();
    }
}

bool RowTable::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    const bool isEditing = TextTable::edit(index, trigger, event);
    if (auto* field = qobject_cast<QLineEdit*>(indexWidget(index)); isEditing && field != nullptr) {
        connect(field, &QLineEdit::textEdited, this, &RowTable::typing, Qt::UniqueConnection);
        emit typing(field->text());
    }
    return isEditing;
}

} // namespace pricelot
