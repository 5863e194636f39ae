#pragma once

#include <vector>

namespace pricelot {

/// The demand of some span of time. In whole units it is negative binomial if the variance is above the mean, Poisson
/// if they are equal, and normal below. In fractions it is gamma. With no variance it is certain.
struct DemandDistribution {
    double mean = 0;
    double variance = 0;
    bool isWhole = true;

    [[nodiscard]] double deviation() const;
    /// At another price, at which the mean is so many times this one.
    [[nodiscard]] DemandDistribution scaled(double factor) const;
    /// The least demand that is not exceeded with this chance.
    [[nodiscard]] double quantile(double chance) const;
    /// The chance of each multiple of `step` from 0, as far as any is worth counting. A demand between two multiples
    /// is shared between them, so that the mean is kept.
    [[nodiscard]] std::vector<double> onGrid(double step) const;
};

} // namespace pricelot
