#pragma once

#include "core/model/policy.h"
#include "core/model/validation.h"

#include <string>
#include <vector>

namespace pricelot {

enum class Status {
    Optimal,      ///< The best policy; it does not lose money.
    Unprofitable, ///< The best policy loses money.
    DoNotStock,   ///< Selling nothing is possible, and no policy earns more.
    Infeasible,   ///< No policy obeys the rules.
    Invalid,      ///< An input is missing or not allowed.
};

/// "optimal", "do_not_stock", ...
std::string_view nameOf(Status status);

/// False for `Infeasible` and `Invalid`.
bool isAnswered(Status status);

/// How the bound was proved.
enum class Proof {
    Ridge, ///< Along the one curve that the paper's formulas leave.
    Boxes, ///< Over boxes of all the decisions.
};

struct Solution {
    Status status = Status::Invalid;
    std::optional<Outcome> best{};     ///< Present for `Optimal` and `Unprofitable`.
    double profitBound = 0;            ///< No allowed policy earns more.
    std::string message{};             ///< Why there is no policy, or why the bound is loose.
    std::vector<Parameter> culprits{}; ///< The inputs that are invalid, or the rules that clash.
    std::vector<Phrase> reasons{};     ///< The message as facts.
    Proof proof = Proof::Ridge;

    /// Adds to both the message and the reasons.
    void explain(Phrase reason);
};

/// The global optimum under the item's rules. Any input ends in an answer or a status; nothing is thrown.
Solution solve(const Item& item);

/// What selling ever less earns in the limit; −∞ if the item must be stocked.
double profitIfNotStocked(const Item& item);

/// The answer for inputs that have these problems.
Solution invalidSolution(const std::vector<Problem>& problems);

/// Empty where there is no such figure. An item that is not stocked has a profit, 0, and nothing else.
std::optional<double> valueOf(const Solution& solution, Result result);

/// Whether the price is held at α/β, so that only the pattern demand is served.
bool isAtChokePrice(const Item& item, const Solution& solution);

} // namespace pricelot
