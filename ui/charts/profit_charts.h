#pragma once

#include "ui/document/exploration.h"
#include "ui/plots/plot_view.h"

// Charts of profit against the decisions. Each computes only what its view shows.
namespace pricelot {

/// A scene, with what the profit charts need to frame it.
struct Landscape {
    explicit Landscape(Scene shown);

    Scene scene;
    std::vector<Outcome> lesserPeaks;
};

/// Dragging the best policy, or the what-if, emits the view's `handleDragged`.
void showProfitMap(PlotView& view, const Landscape& landscape, const Plane& plane);

void showProfitCurve(PlotView& view, const Landscape& landscape, Decision decision);

/// Makes the point on the map the what-if, unless there is no such policy.
void tryPolicy(Exploration& exploration, const Item& item, const Plane& plane, Point point);

} // namespace pricelot
