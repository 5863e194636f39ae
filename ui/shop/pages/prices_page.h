#pragma once

#include "core/calendar/priced_line.h"
#include "core/shop/price_outcomes.h"
#include "ui/shop/shop_page.h"

class QPushButton;

namespace pricelot {

class Label;
class PlotView;
class RowTable;

/// The prices worth changing, the trials worth making, and what earlier changes brought.
class PricesPage : public ShopPage {
    Q_OBJECT

public:
    explicit PricesPage(ShopSession& session);

protected:
    void refresh() override;

private:
    struct Advised {
        std::shared_ptr<const ShopWeek> week{};
        std::vector<PriceAdvice> advice{};
        std::vector<PriceOutcome> outcomes{};
    };

    void listChanges();
    void listOutcomes();
    void showReason();
    [[nodiscard]] std::string itemAt(std::size_t row) const;
    [[nodiscard]] bool isTyped(std::size_t row) const { return typed_.contains(itemAt(row)); }
    [[nodiscard]] double priceOf(std::size_t row) const;
    void decide(PriceRecord::Kind kind);
    void exportPrices();

    LatestJob job_{this};
    std::shared_ptr<const Advised> advised_;
    std::map<std::string, double> typed_; ///< By item, so that they outlast a decision on another.
    Label* summary_;
    RowTable* changes_;
    Label* reason_;
    PlotView* prices_;
    PlotView* stock_;
    QPushButton* accept_;
    QPushButton* reject_;
    QPushButton* export_;
    RowTable* outcomes_;
    QWidget* past_;
};

} // namespace pricelot
