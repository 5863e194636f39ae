#pragma once

#include "ui/document/items_model.h"

#include <QTableView>

namespace pricelot {

/// The grid of items. It keeps its current row and the document's in step, and copies and pastes like a spreadsheet.
class ItemsTable : public QTableView {
    Q_OBJECT

public:
    ItemsTable(Document& document, ItemsModel& model);

    /// In the order shown.
    [[nodiscard]] std::vector<std::size_t> selectedDocumentRows() const;
    void followCurrentItem();

signals:
    void sheetPasted(const QByteArray& text);

protected:
    // As in a spreadsheet, Return moves down and Ctrl+Return fills the selection.
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void keepNamesInView();
    void onReset();
    void copy() const;
    void paste();
    void pasteCells(const std::vector<Record>& block);
    void fillSelection(const QString& description, const QString& text);

    Document& document_;
    ItemsModel& model_;
    QStringList headers_;
    int lastColumn_ = 0;
};

} // namespace pricelot
