#include "ui/common/text_table.h"

#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

#include <numeric>

namespace pricelot {

namespace {

constexpr int barRole = Qt::UserRole;

class BarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        QRectF bar = option.rect.adjusted(0, 2, 0, -2);
        bar.setWidth(bar.width() * index.data(barRole).toDouble());
        QColor colour = colourOf(Ink::Best, option.palette);
        colour.setAlphaF(0.25F);
        painter->fillRect(bar, colour);
    }
};

} // namespace

class TextTable::Model : public QAbstractTableModel {
public:
    Model(QObject* parent, int textColumns) : QAbstractTableModel(parent), textColumns_(textColumns) {}

    /// True if the shape changed. Otherwise the selection and the scroll position stay.
    bool replace(const QStringList& headers, int rows, CellAt cellAt) {
        const bool isNewShape = headers != headers_ || rows != rows_;
        if (isNewShape) {
            beginResetModel();
        }
        headers_ = headers;
        rows_ = rows;
        cellAt_ = std::move(cellAt);
        if (isNewShape) {
            endResetModel();
        }
        return isNewShape;
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        if (parent.isValid()) {
            return 0;
        }
        return static_cast<int>(headers_.size());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
            return alignmentOf(section);
        }
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
            return headers_.value(section);
        }
        return QVariant();
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == editedColumn);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        if (value.toString() != index.data(Qt::EditRole).toString()) {
            takeEdit(index.row(), value.toString());
        }
        return true;
    }

    int editedColumn = -1;
    std::function<void(int, const QString&)> takeEdit;

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto cell = [&] { return cellAt_(index.row(), index.column()); };
        switch (role) {
        case Qt::DisplayRole:
            return cell().text;
        case Qt::EditRole:
            return cell().text.replace(u'−', '-');
        case Qt::ToolTipRole:
            return plainTip(cell().tip);
        case Qt::ForegroundRole:
            return colourOf(cell().ink, QApplication::palette());
        case barRole:
            return cell().bar;
        case Qt::FontRole: {
            QFont font;
            font.setBold(cell().isBold);
            return font;
        }
        case Qt::TextAlignmentRole:
            return alignmentOf(index.column());
        default:
            return {};
        }
    }

private:
    [[nodiscard]] int alignmentOf(int column) const {
        return static_cast<int>(Qt::AlignVCenter | (column < textColumns_ ? Qt::AlignLeft : Qt::AlignRight));
    }

    int textColumns_;
    QStringList headers_;
    int rows_ = 0;
    CellAt cellAt_;
};

TextTable::TextTable(const QString& name, int textColumns) : model_(new Model(this, textColumns)) {
    setAccessibleName(name);
    QTableView::setModel(model_);
    makeCompact(*this);
    setShowGrid(false);
    verticalHeader()->hide();
    horizontalHeader()->setResizeContentsPrecision(50);
}

void TextTable::setContents(const QStringList& headers, int rows, CellAt cellAt) {
    if (model_->replace(headers, rows, std::move(cellAt))) {
        neededWidths_.assign(static_cast<std::size_t>(headers.size()), 0);
    }
    fitColumns();
}

void TextTable::fitColumns() {
    // Columns only grow, so that they hold still during a drag.
    int column = 0;
    for (int& width : neededWidths_) {
        width = isColumnHidden(column)
                    ? 0
                    : std::max({width, sizeHintForColumn(column) + 6, horizontalHeader()->sectionSizeHint(column)});
        ++column;
    }
    shareWidth();
    viewport()->update();
}

void TextTable::setContents(const QStringList& headers, std::vector<std::vector<TextCell>> rows) {
    const auto count = static_cast<int>(rows.size());
    setContents(headers, count, [rows = std::move(rows)](int row, int column) {
        return rows.at(static_cast<std::size_t>(row)).at(static_cast<std::size_t>(column));
    });
}

void TextTable::setEditor(int column, std::function<void(int, const QString&)> take) {
    model_->editedColumn = column;
    model_->takeEdit = std::move(take);
    // With SelectedClicked, Qt would drop the keys that come just after the click.
    setEditTriggers(AnyKeyPressed | DoubleClicked | EditKeyPressed);
}

void TextTable::showBarsIn(int column) { setItemDelegateForColumn(column, new BarDelegate(this)); }

void TextTable::shareWidth() {
    int spare = std::max(0, viewport()->width() - std::reduce(neededWidths_.begin(), neededWidths_.end()));
    if (horizontalHeader()->stretchLastSection()) {
        spare = 0;
    }
    int column = 0;
    for (const int width : neededWidths_) {
        setColumnWidth(column++, width + spare / std::max(static_cast<int>(neededWidths_.size()) -
                                                              horizontalHeader()->hiddenSectionCount(),
                                                          1));
    }
}

void TextTable::resizeEvent(QResizeEvent* event) {
    shareWidth();
    QTableView::resizeEvent(event);
}

int TextTable::fullHeight() const {
    return horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth();
}

void TextTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        QApplication::clipboard()->setText(selectionAsText(*this, Qt::EditRole));
    } else {
        // A figure that is typed anywhere in a row goes to the cell that takes one.
        if (model_->editedColumn >= 0 && currentIndex().isValid() && event->text().size() == 1 &&
            event->text().front().isDigit()) {
            setCurrentIndex(currentIndex().siblingAtColumn(model_->editedColumn));
        }
        QTableView::keyPressEvent(event);
    }
}

void makeCompact(QTableView& table) {
    table.setAlternatingRowColors(true);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.horizontalHeader()->setHighlightSections(false);
    table.verticalHeader()->setHighlightSections(false);
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 6);
    table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
}

QString selectionAsText(const QTableView& table, Qt::ItemDataRole role) {
    const QItemSelection selection = table.selectionModel()->selection();
    QRect block;
    for (const QItemSelectionRange& range : selection) {
        block |= QRect(range.left(), range.top(), range.width(), range.height());
    }
    RowWriter csv({.delimiter = '\t', .mark = localMark()});
    for (int row = block.top(); row <= block.bottom(); ++row) {
        for (int column = block.left(); column <= block.right(); ++column) {
            const QModelIndex index = table.model()->index(row, column);
            csv.text(selection.contains(index) ? index.data(role).toString().toStdString() : "");
        }
        csv.endRow();
    }
    return QString::fromStdString(csv.take());
}

} // namespace pricelot
