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

    /// Rows of the document, rising. With nothing selected that is the current item, unless the filter hides it.
    [[nodiscard]] std::vector<std::size_t> selectedRows() const;
    /// Puts buttons for the window's own commands above the table.
    void addCommands(const QList<QAction*>& commands);

signals:
    /// Whether `selectedRows` has any.
    void selectionAvailable(bool isAvailable);
    /// The user has pasted a sheet with headers.
    void sheetPasted(const QByteArray& text);

protected:
    void refresh() override;
    void stopWork() override;

private:
    [[nodiscard]] bool hidesCurrentItem() const;
    void onReshaped();

    ItemsModel model_;
    ItemsTable* table_;
    QLineEdit* search_;
    QCheckBox* problemsOnly_;
    QCheckBox* allColumns_;
    QLayout* commands_;
    Label* totals_;
    std::size_t itemCount_;
};

} // namespace pricelot
