#pragma once

#include "core/items/layout.h"
#include "core/model/validation.h"
#include "core/solver/advice.h"

#include <memory>

namespace pricelot {

/// One row of an item sheet: its cells as typed, what they mean, and the answer.
struct Entry {
    Record cells;
    Item item; ///< A cell that cannot be read leaves its default here.
    Advice advice;
    bool isAtEdgeOfData = false;       ///< The item was fitted, and its best price is the lowest or highest seen.
    std::string fitWarning{};          ///< The cell that `fitDoubts` were read from.
    bool isDamaged = false;            ///< Its cells cannot be trusted to sit under their headers.
    std::vector<Phrase> planRemarks{}; ///< Why a plan gave it another policy than it would have alone.
    std::vector<Phrase> fitDoubts{};   ///< Why its fitted demand is in doubt.
};

/// Entries never change, so the undo history and background work can share them.
using EntryPtr = std::shared_ptr<const Entry>;

/// `damage`, if any, makes the row invalid for that reason.
Entry solveRow(const Layout& layout, Record cells, const std::string& damage = {});

/// Takes a row's answer away, for this reason.
void refuse(Entry& entry, Phrase reason, Status status = Status::Invalid);

/// The facts of the row's message.
std::vector<Phrase> remarksOf(const Entry& entry);

/// Every cell that is missing, is not a number or is not allowed.
std::vector<Problem> problemsIn(const Layout& layout, const Record& cells);

/// The same for the calendar, which requires no input. It fills in `item`.
std::vector<Problem> readGivenInputs(const Layout& layout, const Record& cells, Item& item);

} // namespace pricelot
