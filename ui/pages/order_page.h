#pragma once

#include "ui/document/order_texts.h"
#include "ui/pages/page.h"

class QComboBox;
class QPushButton;

namespace pricelot {

class Label;
class TextTable;

/// What to order today, for the whole sheet and by supplier.
class OrderPage : public Page {
    Q_OBJECT

public:
    OrderPage(Document& document, Exploration& exploration, Planning& planning);

protected:
    void refresh() override;

private:
    void listSuppliers();
    /// The chosen supplier's, or all.
    [[nodiscard]] std::span<const OrderGroup> chosenGroups() const;
    void present();
    void print();

    Planning& planning_;
    std::shared_ptr<const DocumentPlan> plan_;
    std::vector<OrderGroup> groups_;
    std::vector<std::optional<std::size_t>> sheetRows_; ///< For each row of the table; empty for a heading.
    QComboBox* supplier_;
    Label* summary_;
    QPushButton* export_;
    QPushButton* print_;
    TextTable* table_;
};

} // namespace pricelot
