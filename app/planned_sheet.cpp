#include "app/planned_sheet.h"

#include "app/console.h"
#include "core/items/catalogue/shared_values.h"
#include "core/items/value_list.h"

namespace pricelot {
namespace {

ItemBatch wholeSheet(ItemSource& source) {
    ItemBatch sheet{source.layout(), {}};
    while (std::optional<ItemBatch> batch = source.next()) {
        sheet.layout = std::move(batch->layout);
        std::ranges::move(batch->rows, std::back_inserter(sheet.rows));
        if (sheet.rows.size() > mostRowsInPlan) {
            throw SheetError("the sheet has more than " + countInWords(mostRowsInPlan) +
                             " rows (1 million), which is the limit of a plan; pricelot solve has none");
        }
    }
    return sheet;
}

void applySharedFlags(ItemBatch& sheet, const CommandLine& commandLine) {
    for (const FillIn& flag : commandLine.fillIns()) {
        if (flag.field.role != Role::Input || std::ranges::count(linkingInputs, flag.field.parameter) == 0) {
            continue;
        }
        const std::string name = "--" + flagOf(flag.field);
        const SharedFill fill = fillInShared(sheet, flag);
        if (fill == SharedFill::Replaced) {
            tell(name + " takes the place of the sheet's own " + std::string(columnOf(flag.field)));
        } else if (fill == SharedFill::NoSupplier) {
            throw UsageError(name + " is given, but no row names a supplier; --supplier NAME names one for all");
        }
    }
}

} // namespace

PlannedSheet readAndPlan(ItemSource& source, const CommandLine& commandLine) {
    ItemBatch sheet = wholeSheet(source);
    applySharedFlags(sheet, commandLine);
    Progress progress;
    std::future<SheetPlan> planning = std::async(std::launch::async | std::launch::deferred, [&] {
        std::vector<EntryPtr> entries(sheet.rows.size());
        Progress ofSolves;
        parallelFor(entries.size(), ofSolves, [&](std::size_t i) {
            Row& row = sheet.rows[i];
            entries[i] = std::make_shared<const Entry>(solveRow(sheet.layout, std::move(row.cells), row.damage));
        });
        return planSheet(sheet.layout, entries, progress);
    });
    ProgressLine line;
    while (planning.wait_for(std::chrono::milliseconds(100)) == std::future_status::timeout) {
        line.show(sheet.rows.size(), progress.fraction());
    }
    return {sheet.layout, planning.get()};
}

} // namespace pricelot
