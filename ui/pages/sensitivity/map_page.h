#pragma once

#include "ui/pages/sensitivity/study_page.h"

class QComboBox;

namespace pricelot {

class Label;
class ParameterBox;
class PlotView;

/// Any result over two inputs. Zooming and panning choose their ranges.
class MapPage : public StudyPage {
    Q_OBJECT

public:
    MapPage(Document& document, Exploration& exploration);

protected:
    void refresh() override;
    void exportFigures() override;

private:
    QComboBox* result_;
    ParameterBox* across_;
    ParameterBox* up_;
    Label* notice_;
    PlotView* plot_;
};

} // namespace pricelot
