#include "ui/plots/chart.h"

#include "core/model/item.h"
#include "core/table/date_text.h"
#include "ui/common/language.h"

namespace pricelot {

Table tableOf(const Chart& chart) {
    if (chart.table) {
        return *chart.table;
    }
    const std::string x = chart.x.title.toStdString();
    const std::string y = (chart.y.title.isEmpty() ? chart.title : chart.y.title).toStdString();
    if (chart.heat) {
        const Heat& heat = *chart.heat;
        Table table{{x, y, heat.title.toStdString(), Text::tr("Allowed").toStdString()}};
        const std::vector<double> columns = heat.grid.x.values();
        const std::vector<double> rows = heat.grid.y.values();
        const std::string yes = Text::tr("yes").toStdString();
        const std::string no = Text::tr("no").toStdString();
        for (std::size_t i = 0; i < heat.grid.values.size(); ++i) {
            const double value = heat.grid.values[i];
            const bool isAllowed = !std::isnan(value) && !heat.isForbidden(i);
            table.rows.push_back({columns[i % columns.size()], rows[i / columns.size()], value, isAllowed ? yes : no});
        }
        return table;
    }
    Table table{{Text::tr("Series").toStdString(), x, y}};
    for (const Series& series : chart.series) {
        for (const Point& point : series.points) {
            if (!series.name.isEmpty() && !std::isnan(point.y)) {
                table.rows.push_back({series.name.toStdString(),
                                      chart.x.isDate ? Table::Cell(isoText(dayAt(point.x))) : point.x, point.y});
            }
        }
    }
    return table;
}

Interval valueRange(const std::vector<Series>& series, Interval x) {
    Interval range{infinity, -infinity};
    for (const Series& each : series) {
        for (const Point& point : each.points) {
            if (x.contains(point.x) && std::isfinite(point.y)) {
                range = range.including(point.y);
            }
        }
    }
    return range.low <= range.high ? range : Interval{0, 1};
}

std::vector<Marker> withoutLabels(std::vector<Marker> markers) {
    for (Marker& marker : markers) {
        marker.label.clear();
    }
    return markers;
}

Polyline joined(const std::vector<Polyline>& lines) {
    Polyline all;
    for (const Polyline& line : lines) {
        all.insert(all.end(), line.begin(), line.end());
        all.push_back({line.back().x, noValue});
    }
    return all;
}

} // namespace pricelot
