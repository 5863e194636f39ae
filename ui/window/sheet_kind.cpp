#include "ui/window/sheet_kind.h"

#include "core/items/sheet_reading.h"
#include "core/lists/list_reader.h"
#include "core/sales/recognition.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"

#include <QFileDevice>

namespace pricelot {

SheetKind sheetKindOf(const QString& path) {
    try {
        const std::unique_ptr<QFileDevice> file = openToRead(path);
        const FileKind kind = kindOfFile(*file);
        file->seek(0);
        if (kind == FileKind::Sales) {
            const auto isKnown = [](std::string_view header) {
                return isSalesHeader(header) || isPeriodHeader(header);
            };
            const Record header =
                TableReader(*openToRead(path), {.mostColumns = mostWideColumns}, isKnown, isDatedSales).header();
            if (hasDatesAcross(header) && !listsItems(header)) {
                return SheetKind::ForShop;
            }
            if (TableReader table = itemTable(*file, {}); listsItems(table.header())) {
                return holdsSales(table) ? SheetKind::SalesWithPrices : SheetKind::Items;
            }
            return isSalesHistory(header) ? SheetKind::SalesWithPrices : SheetKind::ForShop;
        }
        if (kind == FileKind::Unknown) {
            return SheetKind::Items;
        }
        TableReader table = itemTable(*file, {});
        const SheetReading reading = readColumns(table, {});
        if (reading.missing.empty() || (kind == FileKind::StockList && listsItems(table.header()) &&
                                        reading.find(Field::of(Parameter::StockOnHand)) == nullptr)) {
            return SheetKind::Items;
        }
        return listsItems(table.header()) ? SheetKind::ItemsWithStock : SheetKind::ForShop;
    } catch (const SheetError&) {
        return SheetKind::Items;
    }
}

} // namespace pricelot
