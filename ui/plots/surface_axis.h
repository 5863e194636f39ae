#pragma once

#include "core/analysis/grid.h"

#include <QtDataVisualization/QValue3DAxisFormatter>

namespace pricelot {

/// Labels an axis that runs from 0 to 1 with the values that it stands for. Qt's own logarithmic axis would stretch
/// the surface but not its texture, and its coordinates have only single precision.
class SurfaceAxis : public QValue3DAxisFormatter {
public:
    explicit SurfaceAxis(const Axis& values) : values_(values) {}

protected:
    [[nodiscard]] QValue3DAxisFormatter* createNewInstance() const override { return new SurfaceAxis(values_); }
    void populateCopy(QValue3DAxisFormatter& copy) const override;
    void recalculate() override;

private:
    Axis values_;
};

} // namespace pricelot
