#pragma once

#include "ui/document/items_model.h"
#include "ui/pages/page.h"

class QCheckBox;
class QLineEdit;

namespace pricelot {

class ItemsTable;
class Label;

/// Every item with its results, a filter, and the totals.
class ItemsPage : public Page {
    Q_OBJECT

public:
    ItemsPage(Document& document, Exploration& exploration);
    ~ItemsPage() override;

    /// Rows of the document, rising. While the page is hidden or nothing is selected, that is the current item.
    [[nodiscard]] std::vector<std::size_t> selectedRows() const;
    /// Puts buttons for the window's own commands above the table.
    void addCommands(const QList<QAction*>& commands);

signals:
    /// The user has pasted a sheet with headers.
    void sheetPasted(const QByteArray& text);

protected:
    void refresh() override;
    void stopWork() override { model_.setActive(false); }

private:
    ItemsModel model_;
    ItemsTable* table_;
    QLineEdit* search_;
    QCheckBox* problemsOnly_;
    QCheckBox* allColumns_;
    QLayout* commands_;
    Label* totals_;
};

} // namespace pricelot
