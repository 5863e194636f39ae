#include "core/solver/completion.h"

#include "core/solver/detail/general/local_completion.h"
#include "core/solver/detail/ridge/paper_form.h"
#include "core/solver/detail/ridge/ridge_completion.h"

namespace pricelot {

Choice Choice::with(Decision decision, double value) const {
    Choice choice = *this;
    if (decision == Decision::Price) {
        choice.price = value;
    } else if (decision == Decision::Stockout) {
        choice.stockout = value;
    } else {
        choice.cycle = value;
    }
    return choice;
}

std::unique_ptr<Completion> Completion::of(const Item& item) {
    const detail::Region region = detail::regionOf(withoutLadders(item));
    // A picture also shows what lies outside the limits, so the paper's form must hold there too.
    detail::Region everywhere{.fillRate = region.fillRate};
    if (!allowsShortage(item)) {
        everywhere.wait.high = 0;
    }
    if (const std::optional<Item> paperForm = detail::paperFormOf(item, everywhere)) {
        return std::make_unique<detail::RidgeCompletion>(*paperForm, region);
    }
    return std::make_unique<detail::LocalCompletion>(item, region);
}

} // namespace pricelot
