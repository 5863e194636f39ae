#pragma once

#include "core/model/item.h"

#include <cstdint>
#include <functional>

namespace pricelot::test {

/// The paper's Examples 1 to 5.
Item example(int number);
/// Its best cycle is the shorter of two peaks' if `which` is 0, and the longer if it is 1.
Item twoPeakItem(int which);
/// Priced near 500 and ordered in tens of thousands.
Item largeItem();

/// Gives numbers from 0 up to 1.
using Uniform = std::function<double()>;

Uniform seeded(std::uint64_t seed);
double logUniform(const Uniform& uniform, double low, double high);

/// An item that might be sold, from a wide range of sizes, with a finite backorder cost and pattern demand.
Item randomItem(const Uniform& uniform);
/// The same, and at times without backorders, without pattern demand, or with a fixed price.
Item randomItemOrLimit(const Uniform& uniform);
/// A few rules, sized so that they tend to bind, and now and then to clash.
Item withRandomRules(Item item, const Uniform& uniform);
/// Any allowed values, the most extreme included.
Item extremeItem(const Uniform& uniform);

} // namespace pricelot::test
