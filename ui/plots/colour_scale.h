#pragma once

#include "core/numeric/grid.h"

#include <QRgb>

namespace pricelot {

/// Places values on a colour bar that runs from 0 to 1.
class ColourScale {
public:
    /// Evenly from the lowest value to the highest.
    static ColourScale even(const Grid& grid);
    /// Profit plunges at short cycles, so this is logarithmic in the distance below the top, and ignores the deepest
    /// part. Differences of about `detail` near the top stay visible.
    static ColourScale belowPeak(const Grid& grid, double peak, double detail);

    /// Values beyond the ends get the ends' places.
    [[nodiscard]] double placeOf(double value) const;
    [[nodiscard]] double valueAt(double place) const;
    /// A few round values, spread evenly along the bar.
    [[nodiscard]] std::vector<double> levels() const;
    [[nodiscard]] Interval range() const { return range_; }

private:
    ColourScale(Interval range, double knee);

    [[nodiscard]] double warped(double depth) const;

    Interval range_;
    double knee_; ///< The depth at which the scale turns logarithmic; 0 if it is even.
    double warpedWidth_ = 1;
};

/// A perceptually even ramp, through the colours of viridis.
QRgb rampColour(double place);

} // namespace pricelot
