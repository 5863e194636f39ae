#include "ui/document/examples.h"

#include "ui/common/language.h"

#include <QFile>

#include <array>

namespace pricelot {
namespace {

/// A row as a sheet of its own, with only the columns that it uses.
SheetData sheetOf(const Layout& source, const Entry& entry, std::string_view name) {
    Layout layout;
    layout.addSpares();
    Record cells = layout.recordOf(name, entry.item);
    cells.set(layout.find({Role::TimeUnit})->cell, source.text(entry.cells, {Role::TimeUnit}));
    return SheetData::of({layout, {{cells}}});
}

SheetData builtInSheet(const QString& name) {
    Progress progress;
    QFile file(":/examples/" + name + ".csv");
    file.open(QIODevice::ReadOnly);
    return loadSheet(file, {}, progress).data;
}

} // namespace

std::vector<SheetData> examples(ExampleSet set) {
    static constexpr std::array names{"paper", "classical", "special", "goods"};
    const SheetData all = builtInSheet(names.at(static_cast<std::size_t>(set)));
    std::vector<SheetData> sheets;
    sheets.reserve(all.entries.size());
    for (const EntryPtr& entry : all.entries) {
        sheets.push_back(sheetOf(all.layout, *entry, all.layout.text(entry->cells, {Role::Name})));
    }
    return sheets;
}

SheetData exampleShop() { return builtInSheet("shop"); }

SheetData startingItem() { return examples(ExampleSet::Paper).at(0); }

SheetData newItem() {
    const SheetData first = examples(ExampleSet::Goods).at(0);
    return sheetOf(first.layout, *first.entries.at(0), Text::tr("New item").toStdString());
}

} // namespace pricelot
