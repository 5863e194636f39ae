#pragma once

#include "ui/pages/page.h"

class QPushButton;

namespace pricelot {

struct SheetSummary;
class Label;
class TextTable;

/// The catalogue at a glance: totals, where the gain is, price changes, and what needs attention.
class SummaryPage : public Page {
    Q_OBJECT

public:
    SummaryPage(Document& document, Exploration& exploration);

protected:
    void refresh() override;

private:
    /// A list of items under a title and a sentence. A click on a line goes to its item.
    struct Pane {
        Label* title;
        Label* sentence;
        TextTable* table;

        [[nodiscard]] QLayout* layout() const;
    };

    Pane paneNamed(const QString& name, int textColumns, std::function<std::size_t(std::size_t line)> rowOf);
    void showTotals();
    void showContributions();
    void showPriceChanges();
    void showAttention();

    std::shared_ptr<const SheetSummary> summary_;
    Label* headline_;
    Label* totals_;
    QPushButton* exportPrices_;
    Pane contributions_;
    Pane prices_;
    Pane attention_;
};

} // namespace pricelot
