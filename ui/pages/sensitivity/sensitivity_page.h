#pragma once

#include "core/studies/studies.h"
#include "ui/document/exploration.h"

#include <QTabWidget>

class QMenu;

namespace pricelot {

class SweepPage;

/// The three ways of asking how the answer depends on the inputs.
class SensitivityPage : public QTabWidget {
    Q_OBJECT

public:
    SensitivityPage(Document& document, Exploration& exploration);

    /// Puts the menu of the paper's studies beside the tabs.
    void setStudiesMenu(QMenu* menu);
    void showPreset(const PaperStudy& preset);

private:
    SweepPage* sweep_;
};

} // namespace pricelot
