#include "core/items/catalogue/shared_values.h"

#include "core/table/detail/number_text.h"
#include "core/table/detail/text.h"

#include <set>

namespace pricelot {

SharedFill fillInShared(ItemBatch& sheet, const FillIn& fillIn) {
    using namespace detail;
    const std::size_t cell = sheet.layout.ensure(fillIn.field);
    const std::string text = restyled(fillIn.text, DecimalMark::Point, sheet.layout.mark);
    const auto hasValue = [&](const Row& row) { return !trimmed(row.cells[cell]).empty(); };
    if (fillIn.field.parameter == Parameter::StockBudget || fillIn.field.parameter == Parameter::SpaceLimit) {
        bool hasReplaced = false;
        for (Row& row : sheet.rows) {
            hasReplaced = hasReplaced || (hasValue(row) && parseNumber(row.cells[cell], sheet.layout.mark) !=
                                                               parseNumber(text, sheet.layout.mark));
            row.cells.set(cell, text);
        }
        return hasReplaced ? SharedFill::Replaced : SharedFill::Filled;
    }
    const auto supplierOf = [&](const Row& row) { return foldedName(sheet.layout.text(row.cells, {Role::Supplier})); };
    std::set<std::string> settled{""};
    for (const Row& row : sheet.rows) {
        if (hasValue(row)) {
            settled.insert(supplierOf(row));
        }
    }
    bool hasSupplier = sheet.rows.empty();
    for (Row& row : sheet.rows) {
        const std::string supplier = supplierOf(row);
        hasSupplier = hasSupplier || !supplier.empty();
        if (!settled.contains(supplier)) {
            row.cells.set(cell, text);
        }
    }
    return hasSupplier ? SharedFill::Filled : SharedFill::NoSupplier;
}

} // namespace pricelot
