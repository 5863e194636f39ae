#include "app/fit_into.h"

#include "app/console.h"
#include "app/item_source.h"
#include "core/items/fitted/demand_update.h"
#include "core/items/fitted/own_table.h"
#include "core/items/sheet_reading.h"
#include "core/table/files.h"

#include <QFileDevice>

namespace pricelot {

SheetToUpdate::SheetToUpdate(const QString& path, const CommandLine& commandLine)
    : path_(path), name_(nameOfInput(path)), options_(importOptionsOf(commandLine)) {
    using enum Parameter;
    options_.file = {};
    // The flags fill in afterwards. Only these two bear on how the sheet is read.
    std::erase_if(options_.fillIns, [](const FillIn& each) {
        return each.field.role != Role::TimeUnit && each.field != Field::of(PackSize);
    });
    naming(name_, [&] {
        bytes_ = openToRead(path)->readAll();
        try {
            read();
            return;
        } catch (const SheetError& error) {
            if (error.remedy() != Remedy::Columns) {
                throw;
            }
        }
        // A stock list need not have any demand yet, and its costs may be left to the flags of `solve`.
        for (const Parameter parameter : {CurrentDemand, CurrentPrice, OrderCost, UnitCost, HoldingRate}) {
            options_.fillIns.push_back({Field::of(parameter), ""});
        }
        read();
    });
    original_ = sheet_;
}

void SheetToUpdate::read() {
    const std::unique_ptr<QIODevice> file = openBytes(bytes_);
    ItemReader reader(*file, options_);
    ItemBatch& list = sheet_ = {};
    while (std::optional<ItemBatch> batch = reader.next()) {
        std::ranges::move(batch->rows, std::back_inserter(list.rows));
    }
    // Written out again, such a row could pass for a sound one.
    if (const auto row = std::ranges::find_if(list.rows, [](const Row& each) { return !each.damage.empty(); });
        row != list.rows.end()) {
        throw SheetError(row->damage);
    }
    list.layout = reader.layout();
    for (Column& column : list.layout.columns) {
        column.isSpare = column.field.role != Role::Name && column.cell >= reader.table().header().size();
    }
    for (const std::string& notice : reader.table().notices()) {
        tell(name_, notice);
    }
}

bool SheetToUpdate::takeDemand(const ItemBatch& fitted) {
    ItemBatch& list = sheet_;
    std::vector<const Record*> rows;
    rows.reserve(list.rows.size());
    for (const Row& row : list.rows) {
        rows.push_back(&row.cells);
    }
    DemandUpdate update = updateDemand(list.layout, rows, fitted);
    list.layout = update.layout;
    for (UpdatedRow& updated : update.rows) {
        list.rows[updated.row].cells = std::move(updated.cells);
    }
    for (const std::string& notice : update.notices) {
        tell(name_, notice);
    }
    return !update.rows.empty();
}

void SheetToUpdate::writeBack() const {
    naming(name_, [&] {
        writeEdited(bytes_, options_.file, isItemHeader, editsBetween(bytes_, options_, original_, sheet_),
                    sheet_.layout.mark, path_);
    });
}

} // namespace pricelot
