#pragma once

#include "core/numeric/days.h"

#include <QString>

namespace pricelot {

/// Makes a shop of the example sheet, with two years of made-up daily sales up to yesterday. Throws `ShopError`.
void makeExampleShop(const QString& path, Day today);

} // namespace pricelot
