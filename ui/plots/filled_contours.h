#pragma once

#include "ui/plots/projection.h"

#include <QPainter>
#include <QPalette>

namespace pricelot {

// A map as outlines, for SVG and PDF. Each labelled level of its colour scale is the edge of a band.

void drawFilledContours(QPainter& painter, const Heat& heat, const Projection& projection, const QPalette& palette);
void drawColourBands(QPainter& painter, const ColourScale& colours, const QRectF& bar);

} // namespace pricelot
