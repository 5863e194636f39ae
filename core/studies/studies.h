#pragma once

#include "core/studies/sweep.h"

namespace pricelot {

/// A sweep of one input, with a curve for each value of a second and a step for each value of a third.
struct Study {
    Variation along;
    std::optional<Variation> curves{};
    std::optional<Variation> steps{};

    bool operator==(const Study&) const = default;
};

enum class StudyView { Plots, Table, NetStock };

/// The inputs of one of the paper's tables or groups of figures. The results are computed, never stored.
struct PaperStudy {
    std::string_view title;
    std::string_view note{};
    Item item;
    Study study;
    StudyView view = StudyView::Plots;
};

std::span<const PaperStudy> paperStudies();

/// One curve of a study.
struct StudyCurve {
    std::optional<double> curveValue;
    std::optional<double> stepValue;
    Item item; ///< With those two values set.
    std::vector<SweepPoint> points;
};

/// Every curve of every step: the curves of the first step, then those of the second.
std::vector<StudyCurve> runStudy(const Item& item, const Study& study, Progress& progress);

} // namespace pricelot
