#pragma once

#include "ui/plots/projection.h"

#include <QPalette>

class QPainter;

// The parts of a chart that are drawn by hand.
namespace pricelot {

QFont plotFont();
QPen penFor(Ink ink, Stroke stroke, const QPalette& palette);

/// Labels keep inside the area and off each other and what is taken. One without a symbol is left out if it finds no
/// room.
void drawMarkers(QPainter& painter, const std::vector<Marker>& markers, const Projection& projection,
                 const QPalette& palette, bool isOnMap, std::vector<QRectF> taken = {});

/// A title, and a legend that flows after it.
struct Heading {
    struct Key {
        QString name;
        Ink ink{};
        Stroke stroke{};

        bool operator==(const Key&) const = default;
    };

    QString title{};
    std::vector<Key> keys{};
    bool isStacked = false; ///< One key to a line.

    static Heading of(const Chart& chart);

    /// The place of each key, from the top left corner.
    [[nodiscard]] std::vector<QRect> arrange(const QFont& font, int width) const;
    [[nodiscard]] int heightFor(const QFont& font, int width) const;
    void draw(QPainter& painter, const QRect& area, const QPalette& palette) const;

    bool operator==(const Heading&) const = default;
};

} // namespace pricelot
