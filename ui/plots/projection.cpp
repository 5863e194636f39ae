#include "ui/plots/projection.h"

#include "core/model/item.h"
#include "ui/common/language.h"
#include "ui/text/number_format.h"

#include <QLineF>

namespace pricelot {
namespace {

QString line(const QString& title, double value) { return title + ": " + numberText(value, 5); }

QString placeText(const Chart& chart, Point point) {
    const QString x = chart.x.isDate ? dateText(dayAt(point.x + 0.5)) : line(chart.x.title, point.x);
    return x + '\n' + line(chart.y.title.isEmpty() ? chart.title : chart.y.title, point.y);
}

QPointF nearestOn(QPointF from, QPointF to, QPointF pixel) {
    const QPointF along = to - from;
    const double length = QPointF::dotProduct(along, along);
    if (length > 0) {
        return from + along * std::clamp(QPointF::dotProduct(pixel - from, along) / length, 0.0, 1.0);
    }
    return from;
}

QString seriesReadout(const Chart& chart, const Projection& projection, QPointF pixel) {
    const Series* nearest = nullptr;
    Point found;
    double distance = infinity;
    for (const Series& series : chart.series) {
        for (std::size_t i = 0; i < series.points.size() && !series.name.isEmpty(); ++i) {
            const bool isAlone = i == 0 || series.stroke == Stroke::Dots || std::isnan(series.points[i - 1].y);
            const QPointF candidate = nearestOn(projection.pixelOf(series.points[isAlone ? i : i - 1]),
                                                projection.pixelOf(series.points[i]), pixel);
            if (const double length = QLineF(candidate, pixel).length();
                length < distance && !std::isnan(series.points[i].y)) {
                distance = length;
                nearest = &series;
                found = projection.pointAt(candidate);
            }
        }
    }
    if (nearest != nullptr) {
        return nearest->name + '\n' + placeText(chart, found);
    }
    return QString();
}

} // namespace

QString heatReadout(const Chart& chart, Point point) {
    const Heat& heat = chart.heat.value();
    const Grid& grid = heat.grid;
    if (!grid.x.range.contains(point.x) || !grid.y.range.contains(point.y)) {
        return {};
    }
    const double column = std::round(grid.x.indexOf(point.x));
    const double row = std::round(grid.y.indexOf(point.y));
    const auto index = static_cast<std::size_t>(row) * grid.x.count + static_cast<std::size_t>(column);
    const QString place = placeText(chart, {grid.x.at(column), grid.y.at(row)}) + '\n';
    if (std::isnan(grid.values[index])) {
        return place + Text::tr("No policy here");
    }
    QString text = place + line(heat.title, grid.values[index]);
    if (heat.isForbidden(index)) {
        text += '\n' + Text::tr("Not allowed");
    }
    return text;
}

QString readoutAt(const Chart& chart, const Projection& projection, QPointF pixel) {
    if (!projection.area.contains(pixel)) {
        return {};
    }
    const Point point = projection.pointAt(pixel);
    if (chart.heat) {
        return heatReadout(chart, point);
    }
    // A thin bar is hard to hit, so the nearest one in the cursor's row answers.
    const Block* nearest = nullptr;
    double distance = chart.series.empty() ? infinity : 3;
    for (const Block& block : chart.blocks) {
        const double gap = std::abs(projection.pixelOf({block.x.clamp(point.x), point.y}).x() - pixel.x());
        if (block.y.contains(point.y) && gap < distance) {
            distance = gap;
            nearest = &block;
        }
    }
    if (nearest != nullptr) {
        return nearest->readout;
    }
    return seriesReadout(chart, projection, pixel);
}

} // namespace pricelot
