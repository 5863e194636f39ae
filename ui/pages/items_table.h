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
    /// Fill down, and set an input for the selected rows.
    [[nodiscard]] const QList<QAction*>& fillCommands() const { return fillCommands_; }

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
    void fillDown();
    void setInput();
    /// One undo step. Where many rows must be solved, that shows its progress and can be cancelled.
    void apply(const QString& description, const std::vector<CellEdit>& edits);

    Document& document_;
    ItemsModel& model_;
    QList<QAction*> fillCommands_;
    QStringList headers_;
    int lastColumn_ = 0;
};

} // namespace pricelot
