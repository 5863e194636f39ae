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

/// Which of the three decisions an item leaves open.
enum class Freedom { PriceGiven, NoShortage, All };

/// An item from today's price and sales, with at least one effect that the paper lacks, and no ladders.
Item randomGoods(const Uniform& uniform, Freedom freedom);
/// The same with any freedom, and at times with rules, price steps and packs as shops have them.
Item randomRuledGoods(const Uniform& uniform);
/// Takes away any pattern, and gives it random demand, a lead time, and at times a target or a schedule.
Item withRandomDemand(Item item, const Uniform& uniform);

/// Gives it credit, production, defects, carbon, a cap, advertising and a warehouse, each with this chance. Production
/// takes away what it cannot be combined with, so it has half the chance.
Item withFurtherEffects(Item item, const Uniform& uniform, double chance);
/// Any mixture of all effects and rules.
Item randomMixture(const Uniform& uniform);
/// Such a mixture that hardly pays, if at all, and whose customers often leave an empty shelf.
Item randomPoorSeller(const Uniform& uniform);

/// Any allowed values of the paper's inputs and the first rules, the most extreme included.
Item extremeItem(const Uniform& uniform);
/// The same with some of the later inputs too.
Item extremeGoods(const Uniform& uniform);

} // namespace pricelot::test
