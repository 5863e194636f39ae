#include "core/sales/detail/money.h"

#include "core/table/translation.h"

#include <array>
#include <numeric>
#include <set>
#include <unordered_map>
#include <utility>

namespace pricelot::detail {
namespace {

bool isWhole(double value) { return std::abs(value - std::round(value)) < 1e-6; }

/// Evidence that sums of money are whole units at a price in cents.
class Divisibility {
public:
    void add(double money, double units) {
        if (!isWhole(units) || units < 2 || units > 1e6) {
            return;
        }
        // Round sums divide by 2 and 5 anyway.
        const std::int64_t whole = std::llround(units);
        const std::int64_t odds = whole / std::gcd<std::int64_t>(whole, 1'000'000);
        if (odds == 1) {
            return;
        }
        ++rows_;
        if (!isWhole(100 * money / units)) {
            ++misses_;
        } else if (seen_.insert(whole).second) {
            odds_ *= static_cast<double>(odds);
        }
    }

    /// Against their dividing by chance.
    [[nodiscard]] double odds() const { return misses_ <= 0.05 * rows_ ? odds_ : 1; }

private:
    double rows_ = 0;
    double misses_ = 0;
    double odds_ = 1;
    std::set<std::int64_t> seen_;
};

} // namespace

Scaling scalingOf(const Figures& money, const Figures& units, const std::vector<std::string_view>& items) {
    double pairs = 0;
    double sameMoney = 0;
    double sameRatio = 0;
    double together = 0;
    Divisibility divisibility;
    bool hasSingles = false;
    std::unordered_map<std::string_view, std::size_t> lastRows;
    for (std::size_t row = 0; row < money.size(); ++row) {
        if (!(money[row] > 0 && units[row] > 0)) {
            continue;
        }
        hasSingles = hasSingles || units[row] == 1;
        divisibility.add(money[row], units[row]);
        const std::size_t last = std::exchange(lastRows.try_emplace(items[row], row).first->second, row);
        if (units[row] != units[last]) {
            ++pairs;
            const double difference = money[row] * units[last] - money[last] * units[row];
            const bool isSame = money[row] == money[last];
            sameMoney += static_cast<double>(isSame);
            sameRatio += static_cast<double>(!isSame && std::abs(difference) <= halfACent * (units[row] + units[last]));
            together += static_cast<double>((money[row] - money[last]) * (units[row] - units[last]) > 0);
        }
    }
    if (pairs < 4) {
        return Scaling::Unknown;
    }
    if (hasSingles && sameMoney >= 0.6 * pairs) {
        return Scaling::PerUnit;
    }
    const bool keepsRatio = sameRatio >= 0.25 * pairs && sameRatio > 2 * sameMoney;
    // Sales in proportion to the price look the same as totals at one price, unless a single unit is sold.
    if (keepsRatio && sameRatio == pairs && !hasSingles) {
        return Scaling::PerhapsWithUnits;
    }
    const bool divides = sameMoney < 0.3 * pairs && divisibility.odds() >= (together > pairs / 2 ? 50 : 1e5);
    if (keepsRatio || divides) {
        return Scaling::WithUnits;
    }
    return Scaling::Unknown;
}

bool areMultiples(const Figures& figures, const Figures& prices) {
    double telling = 0;
    double multiples = 0;
    for (std::size_t row = 0; row < figures.size(); ++row) {
        if (prices[row] > 0 && std::abs(figures[row]) > 0 && !isWhole(1 / prices[row])) {
            ++telling;
            multiples += static_cast<double>(std::abs(std::remainder(figures[row], prices[row])) < halfACent);
        }
    }
    return telling >= 4 && multiples >= 0.9 * telling;
}

bool looksLikeCents(const Figures& figures) {
    const auto withCents = std::ranges::count_if(figures, [](double each) { return each > 0 && !isWhole(10 * each); });
    return 3 * withCents > std::ssize(figures) &&
           std::ranges::none_of(figures, [](double each) { return each > 0 && !isWhole(100 * each); });
}

Agreement agreementOf(const Figures& totals, const Figures& prices, const Figures& units) {
    Agreement agreement;
    for (std::size_t row = 0; row < totals.size(); ++row) {
        const double excess = std::abs(totals[row]) - std::abs(prices[row] * units[row]);
        // The price may be rounded too.
        if (std::abs(excess) <= halfACent * (1 + std::abs(units[row]))) {
            ++agreement.equal;
        } else if (excess < 0) {
            ++agreement.below;
        } else if (excess > 0) {
            ++agreement.above;
        }
    }
    return agreement;
}

bool explains(const Figures& discounts, const Figures& totals, const Figures& prices, const Figures& units) {
    using enum DiscountKind;
    return std::ranges::any_of(std::array{Percent, Share, Amount, UnitAmount}, [&](DiscountKind kind) {
        Figures paid = prices;
        for (std::size_t row = 0; row < paid.size(); ++row) {
            if (!std::isnan(discounts[row])) {
                paid[row] = discounted(prices[row], units[row], discounts[row], kind);
            }
        }
        return agreementOf(totals, paid, units).isExact();
    });
}

double discounted(double price, double units, double discount, DiscountKind kind) {
    const double size = std::abs(discount);
    switch (kind) {
    case DiscountKind::Percent:
        return price * (1 - size / 100);
    case DiscountKind::Share:
        return price * (1 - size);
    case DiscountKind::Amount:
        if (units == 0) {
            return price;
        }
        return price - size / std::abs(units);
    case DiscountKind::UnitAmount:
        break;
    }
    return price - size;
}

std::string_view inWords(DiscountKind kind) {
    switch (kind) {
    case DiscountKind::Percent:
        return translatable("a percentage");
    case DiscountKind::Share:
        return translatable("a share of the price, 0.2 for 20%");
    case DiscountKind::Amount:
        return translatable("an amount for the whole line");
    case DiscountKind::UnitAmount:
        break;
    }
    return translatable("an amount for each unit");
}

} // namespace pricelot::detail
