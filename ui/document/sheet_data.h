#pragma once

#include "core/items/item_reader.h"
#include "core/numeric/parallel.h"
#include "core/table/csv_style.h"

#include <QDateTime>
#include <QString>

namespace pricelot {

inline constexpr std::size_t mostItemsInWindow = 1'000'000;

/// Solved items, and the layout of their cells.
struct SheetData {
    Layout layout;
    std::vector<EntryPtr> entries{};

    static SheetData of(ItemBatch batch);
    static SheetData of(std::string_view name, const Item& item);
};

/// Where a sheet came from, and so how to save it again.
struct Origin {
    QString path{};
    std::optional<CsvStyle> style{};         ///< Empty for the user's locale's.
    std::vector<std::string> lostOnSaving{}; ///< What of the file's form a save would not reproduce.
    QDateTime lastWritten{};                 ///< By which a later change from outside shows.
};

struct LoadedSheet {
    SheetData data;
    Origin origin{};
    std::vector<Notice> notices{};
    bool usesEarlierChoices = false;
};

/// Throws `SheetError`.
LoadedSheet loadSheet(QIODevice& device, const ImportOptions& options, Progress& progress);

/// Inputs and results, as `pricelot solve` writes them.
std::string sheetText(const SheetData& data, CsvStyle style);
/// Throws `WriteError`. If it is cancelled, the file stays as it was.
void saveSheet(const SheetData& data, const QString& path, CsvStyle style, Progress& progress);

} // namespace pricelot
