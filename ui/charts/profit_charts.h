#pragma once

#include "ui/document/exploration.h"
#include "ui/plots/plot_view.h"

// Charts of profit against the decisions. Each computes only what its view shows.
namespace pricelot {

/// A scene, with what the profit charts need to frame it.
struct Landscape {
    Landscape(Scene shown, Detail wanted);

    Scene scene;
    Detail detail;
    std::vector<Outcome> lesserPeaks;
};

/// Dragging the best policy, or the what-if, emits the view's `handleDragged`.
void showProfitMap(PlotView& view, const Landscape& landscape, const Plane& plane);

void showProfitCurve(PlotView& view, const Landscape& landscape, Decision decision);

/// The textbook picture for a given price: ordering falls with the cycle, holding rises, and their sum has a lowest
/// point.
void showCostCurves(PlotView& view, const Landscape& landscape);

/// Makes a point dragged on a plot the what-if, unless there is no such policy.
void tryPolicy(Exploration& exploration, const Item& item, const Choice& dragged);

} // namespace pricelot
