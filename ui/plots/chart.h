#pragma once

#include "core/table/table.h"
#include "ui/common/theme.h"
#include "ui/plots/colour_scale.h"

#include <QStringList>

// What a plot shows, as plain data. Pages build these, and `PlotView` draws, reads out and exports them.
namespace pricelot {

struct ChartAxis {
    QString title{};
    Interval range{0, 1};
    Scale scale = Scale::Linear;
    /// The axis holds still for as long as this part is in view and the range is of a similar size.
    /// If it is empty, all of the range must be in view.
    std::optional<Interval> core{};
    /// Names for the whole numbers from 0. Such an axis shows its range exactly.
    QStringList categories{};
    bool isExact = false;
    bool isDate = false; ///< Its values are moments, as `momentOf` gives them.
};

enum class Stroke { Solid, Dashed, Hairline, Area, Dots };

struct Series {
    QString name{};    ///< It is read out and exported only if it has one.
    Polyline points{}; ///< `noValue` breaks the line.
    Ink ink = Ink::Best;
    Stroke stroke = Stroke::Solid;
    bool isInLegend = true;
};

enum class Symbol { None, Cross, Ring, Dot, Diamond };

struct Marker {
    Point at;
    QString label{};
    Symbol symbol = Symbol::Dot;
    Ink ink = Ink::Best;
    Qt::Alignment side = Qt::AlignTop | Qt::AlignRight; ///< Where the label goes if there is room.
    std::optional<double> height{};                     ///< In 3-D. Without one, it lies on the surface.
};

/// A bar, or a shaded stretch of the plot.
struct Block {
    Interval x;
    Interval y;
    Ink ink = Ink::Best;
    QString name{}; ///< For the legend.
    QString readout{};
    bool isFaint = false;
};

struct Heat {
    QString title;
    Grid grid;
    ColourScale colours;
    std::vector<bool> forbidden{}; ///< Empty if nothing is.

    [[nodiscard]] bool isForbidden(std::size_t index) const { return !forbidden.empty() && forbidden[index]; }
};

struct Chart {
    QString title{};
    ChartAxis x{};
    ChartAxis y{};
    std::optional<Heat> heat{};
    std::vector<Series> series{};
    std::vector<Block> blocks{};
    std::vector<Marker> markers{};
    std::vector<Point> handles{}; ///< Points that can be dragged.
    QString note{};               ///< Added to a compact chart's title in exports.
    std::optional<Table> table{}; ///< Its data, where the heat or the series are not.
    bool isCompact = false;       ///< One of many small plots: its legend and labels appear only in exports.
};

/// The numbers behind a chart.
Table tableOf(const Chart& chart);

/// The span of the series' values within a range of x.
Interval valueRange(const std::vector<Series>& series, Interval x);

std::vector<Marker> withoutLabels(std::vector<Marker> markers);

/// Several lines as one, with breaks between them.
Polyline joined(const std::vector<Polyline>& lines);

} // namespace pricelot
