#include "ui/pages/items_table.h"

#include "core/items/sheet_reading.h"
#include "core/table/sheet_error.h"
#include "ui/common/prompts.h"
#include "ui/common/text_table.h"
#include "ui/dialogs/set_input_dialog.h"
#include "ui/text/number_format.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace pricelot {
namespace {

/// An editor that is opened and left alone changes nothing, though it cannot hold every text exactly.
class TypedOnlyDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        if (const auto* field = qobject_cast<QLineEdit*>(editor); field != nullptr && field->isModified()) {
            model->setData(index, field->text());
        }
    }
};

/// Whether one of the first lines has several headers that we know, between any of the usual delimiters.
bool startsWithHeaders(const QString& text) {
    static const QRegularExpression delimiters(R"([\t,;"\r]+)");
    return std::ranges::any_of(text.left(20000).split('\n').mid(0, 5), [](const QString& line) {
        return std::ranges::count_if(line.split(delimiters),
                                     [](const QString& word) { return isItemHeader(word.toStdString()); }) >= 2;
    });
}

} // namespace

ItemsTable::ItemsTable(Document& document, ItemsModel& model) : document_(document), model_(model) {
    setAccessibleName(tr("Items"));
    QTableView::setModel(&model);
    setItemDelegate(new TypedOnlyDelegate(this));
    makeCompact(*this);
    verticalHeader()->setTextElideMode(Qt::ElideRight);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto add = [this](const QString& text, const QKeySequence& key, auto act) {
        QAction* action = addAction(text, key, this, act);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    add(tr("&Copy"), QKeySequence::Copy, [this] { copy(); });
    add(tr("&Paste"), QKeySequence::Paste, [this] { paste(); });
    add(tr("C&lear cells"), QKeySequence::Delete, [this] { fillSelection(tr("clear cells"), {}); });
    fillCommands_ = {add(tr("&Fill down"), Qt::CTRL | Qt::Key_D, [this] { fillDown(); }),
                     add(tr("Set an &input…"), Qt::CTRL | Qt::Key_I, [this] { setInput(); })};
    fillCommands_.front()->setToolTip(plainTip(tr("Copy the top selected cell into the selected cells below it.")));
    fillCommands_.back()->setToolTip(plainTip(tr("Give all the selected items one value of an input.")));
    add(tr("&Sort by this column"), Qt::CTRL | Qt::Key_R, [this] {
        const QHeaderView& header = *horizontalHeader();
        const bool isRising =
            header.sortIndicatorSection() == lastColumn_ && header.sortIndicatorOrder() == Qt::AscendingOrder;
        sortByColumn(lastColumn_, isRising ? Qt::DescendingOrder : Qt::AscendingOrder);
    });
    connect(&model, &ItemsModel::modelReset, this, &ItemsTable::onReset);
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &ItemsTable::keepNamesInView);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (index.isValid()) {
            lastColumn_ = index.column();
            document_.setCurrentRow(model_.documentRow(index.row()));
        }
    });
}

void ItemsTable::keepNamesInView() {
    const bool areOutOfView = horizontalScrollBar()->value() > columnWidth(0) / 2;
    model_.setNamesRows(areOutOfView);
    verticalHeader()->setMaximumWidth(areOutOfView ? 150 : QWIDGETSIZE_MAX);
}

void ItemsTable::commitData(QWidget* editor) {
    const auto* field = qobject_cast<QLineEdit*>(editor);
    if (field != nullptr && QApplication::keyboardModifiers() == Qt::ControlModifier) {
        fillSelection(tr("fill cells"), field->text());
    } else {
        QTableView::commitData(editor);
    }
}

void ItemsTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // An edit that adds a column resets the model, which closes the editor already.
    if (state() == EditingState) {
        QTableView::closeEditor(editor, hint);
    }
    if (hint == QAbstractItemDelegate::SubmitModelCache && QApplication::keyboardModifiers() != Qt::ControlModifier) {
        followCurrentItem();
        setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
    }
}

void ItemsTable::onReset() {
    if (model_.rowCount() == 0) {
        return;
    }
    QStringList headers;
    for (int column = 0; column < model_.columnCount(); ++column) {
        headers << model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    }
    // The widths that the user chose stay for as long as the columns do.
    const bool areNew = std::exchange(headers_, headers) != headers;
    for (int column = 0; column < headers.size(); ++column) {
        const int needed = std::max(sizeHintForColumn(column) + 10, horizontalHeader()->sectionSizeHint(column));
        setColumnWidth(column, std::max(std::min(needed, 220), areNew ? 0 : columnWidth(column)));
    }
    const QSignalBlocker silence(horizontalHeader());
    horizontalHeader()->setSortIndicator(model_.sortColumn(), horizontalHeader()->sortIndicatorOrder());
}

void ItemsTable::followCurrentItem() {
    const int row = model_.tableRow(document_.currentRow());
    if (row >= 0 && row != currentIndex().row()) {
        const int across = horizontalScrollBar()->value();
        selectionModel()->setCurrentIndex(model_.index(row, std::min(lastColumn_, model_.columnCount() - 1)),
                                          QItemSelectionModel::ClearAndSelect);
        horizontalScrollBar()->setValue(across);
    }
}

std::vector<std::size_t> ItemsTable::selectedDocumentRows() const {
    std::vector<bool> isSelected(static_cast<std::size_t>(model_.rowCount()));
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        std::fill(isSelected.begin() + range.top(), isSelected.begin() + range.bottom() + 1, true);
    }
    std::vector<std::size_t> rows;
    for (int row = 0; row < model_.rowCount(); ++row) {
        if (isSelected[static_cast<std::size_t>(row)]) {
            rows.push_back(model_.documentRow(row));
        }
    }
    return rows;
}

void ItemsTable::copy() const {
    const QItemSelection selection = selectionModel()->selection();
    const bool isWholeRows = std::ranges::all_of(
        selection, [&](const QItemSelectionRange& range) { return range.width() == model_.columnCount(); });
    if (!selection.isEmpty()) {
        QApplication::clipboard()->setText(
            isWholeRows ? qText(sheetText(document_.subset(selectedDocumentRows()), {'\t', localMark()}))
                        : selectionAsText(*this, Qt::EditRole));
    }
}

void ItemsTable::paste() {
    const QString text = QApplication::clipboard()->text();
    if (startsWithHeaders(text)) {
        emit sheetPasted(text.toUtf8());
        return;
    }
    try {
        const std::vector<Record> block = splitCopiedCells(text.toStdString());
        if (block.size() == 1 && block[0].size() == 1) {
            fillSelection(tr("paste"), qText(block[0][0]));
        } else {
            pasteCells(block);
        }
    } catch (const SheetError& error) {
        showError(this, tr("Nothing was pasted."), asSentence(error.what()));
    }
}

void ItemsTable::pasteCells(const std::vector<Record>& block) {
    const QItemSelection selection = selectionModel()->selection();
    const QModelIndex corner = selection.isEmpty() ? currentIndex() : QModelIndex(selection.first().topLeft());
    if (!corner.isValid() || std::ssize(block) > model_.rowCount() - corner.row()) {
        throw SheetError(
            tr("The copied rows do not fit below the selected cell. To add items, copy them with their header row.")
                .toStdString());
    }
    std::vector<CellEdit> edits;
    int row = corner.row();
    for (const Record& cells : block) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const std::optional<CellEdit> edit =
                model_.editOf(model_.documentRow(row), corner.column() + static_cast<int>(i), qText(cells[i]));
            if (!edit) {
                throw SheetError(tr("The copied cells would land on results, which cannot be edited. To add items, "
                                    "copy them with their header row.")
                                     .toStdString());
            }
            edits.push_back(*edit);
        }
        ++row;
    }
    apply(tr("paste"), edits);
}

void ItemsTable::fillSelection(const QString& description, const QString& text) {
    std::vector<CellEdit> edits;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int column = range.left(); column <= range.right(); ++column) {
            for (int row = range.top(); row <= range.bottom(); ++row) {
                if (const std::optional<CellEdit> edit = model_.editOf(model_.documentRow(row), column, text)) {
                    edits.push_back(*edit);
                }
            }
        }
    }
    apply(description, edits);
}

void ItemsTable::fillDown() {
    const QItemSelection selection = selectionModel()->selection();
    std::vector<CellEdit> edits;
    for (int column = 0; column < model_.columnCount(); ++column) {
        std::vector<int> rows;
        for (const QItemSelectionRange& range : selection) {
            for (int row = range.top(); range.left() <= column && column <= range.right() && row <= range.bottom();
                 ++row) {
                rows.push_back(row);
            }
        }
        const Column* source = model_.sourceOf(column);
        if (rows.empty() || source == nullptr) {
            continue;
        }
        // As in a spreadsheet, a single cell takes the one above it.
        const int top = std::max(0, std::ranges::min(rows) - static_cast<int>(rows.size() == 1));
        const std::string text(document_.at(model_.documentRow(top)).cells[source->cell]);
        for (const int row : rows) {
            edits.push_back({model_.documentRow(row), source->cell, text});
        }
    }
    apply(tr("fill down"), edits);
}

void ItemsTable::setInput() {
    const std::vector<std::size_t> rows = selectedDocumentRows();
    if (rows.empty()) {
        return;
    }
    const Column* source = model_.sourceOf(lastColumn_);
    const bool isOnInput = source != nullptr && source->field.role == Role::Input;
    apply(tr("set an input"),
          askToSetInput(this, document_, rows, isOnInput ? source->field.parameter : Parameter::OrderCost));
}

void ItemsTable::apply(const QString& description, const std::vector<CellEdit>& edits) {
    std::vector<PlacedEntry> entries;
    if (runWithProgress(this, tr("Solving…"), [&, items = document_.data()](Progress& progress) {
            entries = solveEdits(items, edits, progress);
        })) {
        document_.replace(description, std::move(entries));
    }
}

} // namespace pricelot
