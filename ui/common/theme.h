#pragma once

#include <QColor>

class QPalette;

namespace pricelot {

enum class Theme { System, Light, Dark };

/// Sets the whole application's style and palette.
void applyTheme(Theme theme);

/// What a colour means. Each has a light and a dark form, and the set suits colour-blind readers.
enum class Ink {
    Text,
    Muted,
    Grid,
    Best,
    Backlog,
    WhatIf,
    Pinned,
    Today,
    Gain,
    Loss,
    Caution,
    OnMap,
    Interest,
    Defects,
    Carbon,
    Advertising,
    Warehouse
};

QColor colourOf(Ink ink, const QPalette& palette);

/// The ink of one curve of a family.
Ink familyInk(std::size_t index);

} // namespace pricelot
