#pragma once

namespace pricelot {

/// The values origin + k·step for whole k, each the double nearest to its decimal: 84.99, not 84.99000000000001.
class Ladder {
public:
    Ladder(double origin, double step);

    [[nodiscard]] double atOrBelow(double value) const;
    [[nodiscard]] double atOrAbove(double value) const;
    [[nodiscard]] bool hasRungAt(double value) const;
    [[nodiscard]] double nearest(double value) const;

private:
    [[nodiscard]] double indexOf(double value) const { return (value * scale_ - origin_) / step_; }
    [[nodiscard]] double rung(double index) const { return (origin_ + index * step_) / scale_; }

    // The origin and the step times `scale_`, a power of ten that makes them whole numbers if any does.
    double origin_;
    double step_;
    double scale_ = 1;
};

} // namespace pricelot
