#pragma once

#include "core/model/interval.h"

#include <QString>

#include <vector>

namespace pricelot {

/// Round values within a range: about as many as wanted, but two at least, since one gives no scale.
/// On a logarithmic axis they go 1, 2, 5, 10.
std::vector<double> ticksIn(Interval range, Scale scale, int wanted);

QString tickText(double tick);

/// Days, Mondays, or the first days of months, and at most so many.
std::vector<double> dateTicksIn(Interval range, int most);
QString dateTickText(double tick, double daysShown);

} // namespace pricelot
