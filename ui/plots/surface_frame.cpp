#include "ui/plots/surface_frame.h"

#include "ui/plots/ticks.h"

#include <QPainter>

namespace pricelot {
namespace {

constexpr QVector3D alongX(1, 0, 0);
constexpr QVector3D alongY(0, 1, 0);
constexpr QVector3D upwards(0, 0, 1);
constexpr int mostTicks = 6;
constexpr double tickLength = 4;
constexpr double labelGap = 6;

double widestTick(const Axis& axis, const QFontMetricsF& metrics) {
    double widest = 0;
    for (const double tick : ticksIn(axis.range, axis.scale, mostTicks)) {
        widest = std::max(widest, metrics.horizontalAdvance(tickText(tick)));
    }
    return widest;
}

QRectF roomForBox(const SurfaceMesh& mesh, const QRectF& area, const QFontMetricsF& metrics) {
    const double side = std::max(widestTick(mesh.grid().x, metrics), widestTick(mesh.grid().y, metrics)) + labelGap;
    const double left = std::max(side, widestTick({mesh.heights()}, metrics) + labelGap);
    return area.adjusted(left, 1.3 * metrics.height(), -side, -2.3 * metrics.height() - labelGap);
}

} // namespace

SurfaceFrame::SurfaceFrame(const Chart& chart, const SurfaceMesh& mesh, const Camera& camera, const QRectF& area,
                           const QFont& font)
    : metrics_(font), area_(area), projection_(camera, roomForBox(mesh, area, metrics_)) {
    for (const QVector3D corner : {QVector3D(), alongX, alongX + alongY, alongY}) {
        floor_ << projection_.pixelOf(corner);
    }
    const Edge x = floorEdge(mesh.grid().x, projection_.nearCorner() * alongY, alongX);
    const Edge y = floorEdge(mesh.grid().y, projection_.nearCorner() * alongX, alongY);
    const Edge z{{mesh.heights()}, leftCorner(), upwards, {-1, 0}};
    for (const Edge& edge : {x, y, z}) {
        axisLines_ << QLineF(projection_.pixelOf(edge.start), projection_.pixelOf(edge.start + edge.along));
        addGridLines(edge.start, edge.along);
        addGridLines(edge.start + edge.along, edge.along);
        addTicks(edge);
    }
    addTitle(chart.x.title, x);
    addTitle(chart.y.title, y);

    PlacedText height =
        textBeside(chart.heat.value().title, projection_.pixelOf(z.start + upwards), {0, -1}, labelGap + 2);
    height.box.moveLeft(std::max(height.box.left(), area_.left()));
    height.ink = Ink::Text;
    texts_.push_back(height);
}

SurfaceFrame::Edge SurfaceFrame::floorEdge(const Axis& axis, QVector3D start, QVector3D along) const {
    const QLineF line(projection_.pixelOf(start), projection_.pixelOf(start + along));
    const QLineF normal = line.normalVector().unitVector();
    QPointF outward(normal.dx(), normal.dy());
    if (QPointF::dotProduct(outward, line.center() - projection_.pixelOf({0.5, 0.5, 0})) < 0) {
        outward = -outward;
    }
    return {axis, start, along, outward};
}

QVector3D SurfaceFrame::leftCorner() const {
    // Of two that are as far to the left, the farther, so that no axis of the floor runs behind this one.
    return std::ranges::min({QVector3D(), alongX, alongY, alongX + alongY}, {}, [&](QVector3D corner) {
        return projection_.pixelOf(corner).x() - 0.01 * projection_.distanceOf(corner);
    });
}

SurfaceFrame::PlacedText SurfaceFrame::textBeside(const QString& words, QPointF anchor, QPointF outward,
                                                  double gap) const {
    QRectF box(0, 0, metrics_.horizontalAdvance(words), metrics_.height());
    const double reach = (std::abs(outward.x()) * box.width() + std::abs(outward.y()) * box.height()) / 2;
    box.moveCenter(anchor + outward * (gap + reach));
    return {words, box};
}

bool SurfaceFrame::isTaken(const QRectF& box) const {
    return std::ranges::any_of(texts_,
                               [&](const PlacedText& text) { return text.box.adjusted(-3, 0, 3, 0).intersects(box); });
}

std::vector<double> SurfaceFrame::ticksThatFit(const Edge& edge) const {
    const Axis& axis = edge.axis;
    const auto boxOf = [&](double tick) {
        const auto share = static_cast<float>(axis.range.fractionOf(tick, axis.scale));
        return textBeside(tickText(tick), projection_.pixelOf(edge.start + edge.along * share), edge.outward, labelGap)
            .box;
    };
    const auto crowd = [&](double tick, double next) {
        return boxOf(tick).adjusted(-5, -1, 5, 1).intersects(boxOf(next));
    };
    std::vector<double> fewest;
    for (int wanted = mostTicks; wanted >= 2; --wanted) {
        // At a corner, another axis's label may be there first.
        std::vector<double> ticks = ticksIn(axis.range, axis.scale, wanted);
        std::erase_if(ticks, [&](double tick) { return isTaken(boxOf(tick)); });
        if (ticks.size() < 2) {
            continue;
        }
        if (std::ranges::adjacent_find(ticks, crowd) == ticks.end()) {
            return ticks;
        }
        fewest = {ticks.front(), ticks.back()};
    }
    return fewest;
}

void SurfaceFrame::addTicks(const Edge& edge) {
    for (const double tick : ticksThatFit(edge)) {
        const QVector3D place =
            edge.start + edge.along * static_cast<float>(edge.axis.range.fractionOf(tick, edge.axis.scale));
        const QPointF pixel = projection_.pixelOf(place);
        axisLines_ << QLineF(pixel, pixel + tickLength * edge.outward);
        texts_.push_back(textBeside(tickText(tick), pixel, edge.outward, labelGap));
        addGridLines(place, edge.along);
    }
}

void SurfaceFrame::addGridLines(QVector3D place, QVector3D along) {
    // They start where the floor or a far wall meets another, and run across both.
    const QVector3D farCorner = alongX + alongY - projection_.nearCorner();
    const QVector3D start = place * along + farCorner * (QVector3D(1, 1, 1) - along);
    for (const QVector3D across : {alongX, alongY, upwards}) {
        if (across != along) {
            const QVector3D end = start + across - 2 * start * across;
            gridLines_ << QLineF(projection_.pixelOf(start), projection_.pixelOf(end));
        }
    }
}

void SurfaceFrame::addTitle(const QString& title, const Edge& edge) {
    const QPointF middle = projection_.pixelOf(edge.start + edge.along / 2);
    PlacedText text = textBeside(title, middle, edge.outward, labelGap + metrics_.height() + 3);
    text.ink = Ink::Text;
    QRectF& box = text.box;
    if (area_.contains(middle)) {
        box.moveLeft(Interval{area_.left(), area_.right() - box.width()}.clamp(box.left()));
        box.moveBottom(std::min(box.bottom(), area_.bottom()));
    }
    while ((isTaken(box) || floor_.intersects(box)) && box.bottom() + 1 <= area_.bottom()) {
        box.translate(0, 1);
    }
    texts_.push_back(text);
}

void SurfaceFrame::drawWalls(QPainter& painter, const QPalette& palette) const {
    painter.setPen(colourOf(Ink::Grid, palette).darker(104));
    painter.drawLines(gridLines_);
}

void SurfaceFrame::drawAxes(QPainter& painter, const QPalette& palette) const {
    painter.setPen(colourOf(Ink::Pinned, palette));
    painter.drawLines(axisLines_);
    for (const PlacedText& text : texts_) {
        if (text.ink == Ink::Text) {
            painter.fillRect(text.box, palette.color(QPalette::Active, QPalette::Base));
        }
        painter.setPen(colourOf(text.ink, palette));
        painter.drawText(text.box.topLeft() + QPointF(0, metrics_.ascent()), text.words);
    }
}

} // namespace pricelot
