#include "ui/plots/annotations.h"

#include <QApplication>
#include <QPainter>

namespace pricelot {
namespace {

constexpr int swatchWidth = 18;
constexpr int roomForMenu = 24;

QFont bold(QFont font) {
    font.setBold(true);
    return font;
}

void drawSymbol(QPainter& painter, Symbol symbol, QPointF at, const QColor& colour, const QColor& outline) {
    // Twice: a wide outline first, so that it shows on any background.
    for (const QPen& pen :
         {QPen(outline, 5, Qt::SolidLine, Qt::RoundCap), QPen(colour, 2.2, Qt::SolidLine, Qt::RoundCap)}) {
        painter.setPen(pen);
        painter.setBrush(symbol == Symbol::Ring ? QBrush() : QBrush(colour));
        if (symbol == Symbol::Cross) {
            painter.drawLine(at - QPointF(6, 0), at + QPointF(6, 0));
            painter.drawLine(at - QPointF(0, 6), at + QPointF(0, 6));
        } else if (symbol == Symbol::Diamond) {
            painter.drawPolygon(
                QPolygonF({at + QPointF(4, 0), at + QPointF(0, 4), at - QPointF(4, 0), at - QPointF(0, 4)}));
        } else {
            const double radius = symbol == Symbol::Ring ? 5.5 : 2.2;
            painter.drawEllipse(at, radius, radius);
        }
    }
}

QRectF labelBox(QPointF at, QSizeF size, Qt::Alignment side, double gap) {
    const auto offset = [&](bool isBefore, bool isAfter, double length) {
        if (isBefore) {
            return -length - gap;
        }
        return isAfter ? gap : -length / 2;
    };
    return {at + QPointF(offset(side.testFlag(Qt::AlignLeft), side.testFlag(Qt::AlignRight), size.width()),
                         offset(side.testFlag(Qt::AlignTop), side.testFlag(Qt::AlignBottom), size.height())),
            size};
}

std::optional<QRectF> findRoom(const Marker& marker, QPointF at, QSizeF size, const QRectF& area,
                               const std::vector<QRectF>& taken) {
    const auto isFree = [&](const QRectF& box) {
        return area.contains(box) &&
               std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); });
    };
    if (marker.symbol == Symbol::None) {
        const QRectF box = labelBox(at, size, marker.side, 1);
        if (isFree(box)) {
            return box;
        }
        return std::nullopt;
    }
    const std::initializer_list<Qt::Alignment> sides{marker.side,
                                                     Qt::AlignTop | Qt::AlignRight,
                                                     Qt::AlignBottom | Qt::AlignRight,
                                                     Qt::AlignTop | Qt::AlignLeft,
                                                     Qt::AlignBottom | Qt::AlignLeft,
                                                     Qt::AlignTop,
                                                     Qt::AlignBottom};
    for (const double gap : {6.0, 14.0}) {
        for (const Qt::Alignment side : sides) {
            if (const QRectF box = labelBox(at, size, side, gap); isFree(box)) {
                return box;
            }
        }
    }
    return std::nullopt;
}

} // namespace

QFont plotFont() {
    QFont font = QApplication::font();
    font.setPointSizeF(0.92 * font.pointSizeF());
    return font;
}

QPen penFor(Ink ink, Stroke stroke, const QPalette& palette) {
    QColor colour = colourOf(ink, palette);
    if (stroke == Stroke::Hairline) {
        colour.setAlphaF(0.6F);
        return {colour, 1};
    }
    if (stroke == Stroke::Dashed) {
        return {colour, 1.5, Qt::DashLine, Qt::FlatCap, Qt::BevelJoin};
    }
    return {colour, 2, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin};
}

void drawMarkers(QPainter& painter, const std::vector<Marker>& markers, const Projection& projection,
                 const QPalette& palette, bool isOnMap, std::vector<QRectF> taken) {
    const QRectF reach = projection.area.adjusted(-2, -2, 2, 2);
    QColor paper = palette.color(QPalette::Base);
    for (const Marker& marker : markers) {
        if (const QPointF at = projection.pixelOf(marker.at); marker.symbol != Symbol::None && reach.contains(at)) {
            drawSymbol(painter, marker.symbol, at, colourOf(marker.ink, palette), paper);
            taken.emplace_back(at - QPointF(5, 5), QSizeF(10, 10));
        }
    }
    paper.setAlphaF(isOnMap ? 0.85F : 0.75F);
    for (const Marker& marker : markers) {
        const QPointF at = projection.pixelOf(marker.at);
        if (marker.label.isEmpty() || !reach.contains(at)) {
            continue;
        }
        const QSizeF size = painter.fontMetrics().size(Qt::TextSingleLine, marker.label) + QSize(6, 0);
        if (const std::optional<QRectF> box = findRoom(marker, at, size, reach, taken)) {
            painter.fillRect(*box, marker.ink == Ink::OnMap ? QColor(0, 0, 0, 130) : paper);
            painter.setPen(colourOf(marker.ink, palette));
            painter.drawText(box->topLeft() + QPointF(3, painter.fontMetrics().ascent()), marker.label);
            taken.push_back(*box);
        }
    }
}

Heading Heading::of(const Chart& chart) {
    Heading heading{chart.title};
    const auto add = [&](const Key& key) {
        if (!chart.isCompact && !key.name.isEmpty() && std::ranges::count(heading.keys, key.name, &Key::name) == 0) {
            heading.keys.push_back(key);
        }
    };
    for (const Series& series : chart.series) {
        add({series.isInLegend ? series.name : QString(), series.ink, series.stroke});
    }
    for (const Block& block : chart.blocks) {
        add({block.name, block.ink, Stroke::Area});
    }
    return heading;
}

std::vector<QRect> Heading::arrange(const QFont& font, int width) const {
    const QFontMetrics metrics(font);
    std::vector<QRect> places;
    QPoint next(QFontMetrics(bold(font)).horizontalAdvance(title) + 16, 0);
    for (const Key& key : keys) {
        const QSize size(swatchWidth + 5 + metrics.horizontalAdvance(key.name), metrics.height());
        if (isStacked || next.x() + size.width() > width - (next.y() == 0 ? roomForMenu : 0)) {
            next = {0, next.y() + metrics.height() + (isStacked ? 3 : 0)};
        }
        places.emplace_back(next, size);
        next.rx() += size.width() + 12;
    }
    return places;
}

int Heading::heightFor(const QFont& font, int width) const {
    return QFontMetrics(font).height() + (keys.empty() ? 0 : arrange(font, width).back().top());
}

void Heading::draw(QPainter& painter, const QRect& area, const QPalette& palette) const {
    const QFont font = painter.font();
    const QPoint baseline(0, painter.fontMetrics().ascent());
    painter.setFont(bold(font));
    painter.setPen(colourOf(Ink::Text, palette));
    painter.drawText(area.topLeft() + baseline,
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, area.width() - roomForMenu));
    painter.setFont(font);
    const std::vector<QRect> places = arrange(font, area.width());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const Key& key = keys[i];
        const QRect place = places[i].translated(area.topLeft());
        const QRectF swatch(place.left(), place.center().y() - 4, swatchWidth, 10);
        if (key.stroke == Stroke::Area) {
            painter.fillRect(swatch.adjusted(6, 0, 0, 0), colourOf(key.ink, palette));
        } else if (key.stroke == Stroke::Dots) {
            drawSymbol(painter, Symbol::Dot, swatch.center(), colourOf(key.ink, palette), Qt::transparent);
        } else {
            // A white line is meant for a map, so it gets a piece of one.
            painter.fillRect(swatch, key.ink == Ink::OnMap ? QColor(rampColour(0.45)) : QColor(Qt::transparent));
            painter.setPen(penFor(key.ink, key.stroke, palette));
            painter.drawLine(QLineF(swatch.left(), swatch.center().y(), swatch.right(), swatch.center().y()));
        }
        painter.setPen(colourOf(Ink::Text, palette));
        painter.drawText(place.topLeft() + baseline + QPoint(swatchWidth + 5, 0), key.name);
    }
}

} // namespace pricelot
