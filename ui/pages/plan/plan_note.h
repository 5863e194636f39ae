#pragma once

#include "ui/document/exploration.h"
#include "ui/document/planning.h"

#include <QWidget>

namespace pricelot {

class Label;

/// Under an item's own answer: its policy in the plan, and why that differs. It also puts that policy on the plots.
class PlanNote : public QWidget {
    Q_OBJECT

public:
    PlanNote(const Document& document, Exploration& exploration, const Planning& planning);

private:
    void refresh();

    const Document& document_;
    Exploration& exploration_;
    const Planning& planning_;
    Label* note_;
};

} // namespace pricelot
