#include "core/calendar/priced_line.h"

#include "core/model/formulas.h"

#include <algorithm>

namespace pricelot {

double PricedLine::elasticity() const {
    if (hasDemandLine()) {
        return line->item.priceSensitivity * price / meanDemand(line->item, price);
    }
    return line->item.elasticity.value_or(response.elasticity);
}

PriceResponse PricedLine::curve(double errors) const {
    DemandCurve shape = line->item.elasticity ? line->item.demandCurve : DemandCurve::ConstantElasticity;
    shape = hasDemandLine() ? DemandCurve::Linear : shape;
    return PriceResponse::through(shape, price, 1, std::max(elasticity() + errors * elasticityError(), 1e-6));
}

} // namespace pricelot
