#pragma once

#include <limits>
#include <optional>

namespace pricelot {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Everything that is known about one product. `parameters.h` describes each field.
struct Item {
    double baseDemand = 0;           ///< α
    double priceSensitivity = 0;     ///< β
    double patternDemand = 0;        ///< γ
    double patternIndex = 1;         ///< n
    double orderCost = 0;            ///< K
    double unitCost = 0;             ///< p
    double holdingCost = 0;          ///< h
    double holdingExponent = 1;      ///< δ
    double backorderCost = infinity; ///< w; infinity forbids backorders

    std::optional<double> fixedPrice{};
    std::optional<double> minPrice{};
    std::optional<double> maxPrice{};
    std::optional<double> priceStep{};
    std::optional<double> priceEnding{};
    std::optional<double> minOrder{};
    std::optional<double> maxOrder{};
    std::optional<double> packSize{};
    std::optional<double> minCycle{};
    std::optional<double> maxCycle{};
    std::optional<double> shelfLife{};
    std::optional<double> maxWait{};

    std::optional<double> leadTime{};
    std::optional<double> currentPrice{};
    std::optional<double> currentOrderQuantity{};

    bool operator==(const Item&) const = default;
};

} // namespace pricelot
