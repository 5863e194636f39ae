#include "core/numeric/grid.h"

#include <array>
#include <span>
#include <utility>

namespace pricelot {
namespace {

/// Marching squares. An edge is named by twice the index of its lower or left end, plus one if it is upright.
class ContourTracer {
public:
    ContourTracer(const Grid& grid, double level) : grid_(grid), level_(level) {}

    std::vector<Polyline> trace() {
        const std::size_t width = grid_.x.count;
        const std::span values(grid_.values);
        const auto isAbove = [level = level_](double value) { return static_cast<int>(value > level); };
        for (std::size_t start = 0; start + width < values.size(); start += width) {
            // How many of a cell's two left corners, and of its two right ones, are above the level.
            int left = isAbove(values[start]) + isAbove(values[start + width]);
            for (std::size_t corner = start; corner + 1 < start + width; ++corner) {
                const int right = isAbove(values[corner + 1]) + isAbove(values[corner + 1 + width]);
                if (((std::exchange(left, right) + right) & 3) != 0) {
                    addSegments(corner);
                }
            }
        }
        return joinSegments();
    }

private:
    /// It runs with the higher ground on its left, so each edge starts at most one segment and ends at most one.
    struct Segment {
        std::size_t from = 0;
        std::size_t to = 0;
        bool continuesAnother = false;
        bool isUsed = false;
    };

    void addSegments(std::size_t corner) {
        const std::size_t width = grid_.x.count;
        const auto& all = grid_.values;
        const std::array values{all[corner], all[corner + 1], all[corner + width + 1], all[corner + width]};
        if (!std::isfinite(values[0] + values[1] + values[2] + values[3])) {
            return;
        }
        const std::array edges{2 * corner, 2 * (corner + 1) + 1, 2 * (corner + width), 2 * corner + 1};
        const auto isAbove = [&](std::size_t index) { return values.at(index % 4) > level_; };
        for (std::size_t side = 0; side < 4; ++side) {
            if (isAbove(side) && !isAbove(side + 1)) {
                std::size_t exit = side + 1;
                while (!isAbove(exit + 1)) {
                    ++exit;
                }
                segments_.push_back({edges.at(side), edges.at(exit % 4)});
            }
        }
    }

    [[nodiscard]] Point crossingOn(std::size_t edge) const {
        const std::size_t start = edge / 2;
        const std::size_t row = start / grid_.x.count;
        const bool isUpright = edge % 2 == 1;
        const double from = grid_.values[start];
        const double share = (level_ - from) / (grid_.values[start + (isUpright ? grid_.x.count : 1)] - from);
        return {grid_.x.at(static_cast<double>(start % grid_.x.count) + (isUpright ? 0 : share)),
                grid_.y.at(static_cast<double>(row) + (isUpright ? share : 0))};
    }

    Segment* segmentFrom(std::size_t edge) {
        const auto found = std::ranges::lower_bound(segments_, edge, {}, &Segment::from);
        if (found != segments_.end() && found->from == edge) {
            return &*found;
        }
        return nullptr;
    }

    std::vector<Polyline> joinSegments() {
        std::ranges::sort(segments_, {}, &Segment::from);
        for (const Segment& segment : segments_) {
            if (Segment* next = segmentFrom(segment.to)) {
                next->continuesAnother = true;
            }
        }
        std::vector<Polyline> lines;
        // Open lines first, each from its start; what is left are loops.
        for (const bool loops : {false, true}) {
            for (Segment& first : segments_) {
                if (first.isUsed || first.continuesAnother != loops) {
                    continue;
                }
                Polyline& line = lines.emplace_back(1, crossingOn(first.from));
                for (Segment* next = &first; next != nullptr && !next->isUsed; next = segmentFrom(next->to)) {
                    next->isUsed = true;
                    line.push_back(crossingOn(next->to));
                }
            }
        }
        return lines;
    }

    const Grid& grid_;
    double level_;
    std::vector<Segment> segments_;
};

} // namespace

std::vector<double> Axis::values() const {
    std::vector<double> all(count);
    for (std::size_t i = 0; i < count; ++i) {
        all[i] = at(static_cast<double>(i));
    }
    return all;
}

std::vector<Polyline> contours(const Grid& grid, double level) { return ContourTracer(grid, level).trace(); }

} // namespace pricelot
