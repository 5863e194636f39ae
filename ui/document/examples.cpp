#include "ui/document/examples.h"

#include "core/sheet/files.h"

#include <QFileDevice>

#include <array>

namespace pricelot {

std::vector<SheetData> examples(ExampleSet set) {
    static constexpr std::array names{"paper", "classical", "special"};
    Progress progress;
    const SheetData all =
        loadSheet(*openToRead(QString(":/examples/%1.csv").arg(names.at(static_cast<std::size_t>(set)))), {}, progress)
            .data;
    std::vector<SheetData> sheets;
    sheets.reserve(all.entries.size());
    for (const EntryPtr& entry : all.entries) {
        sheets.push_back(SheetData::of(all.layout.text(entry->cells, {Role::Name}), entry->item));
    }
    return sheets;
}

SheetData startingItem(std::string_view name) {
    static const SheetData first = examples(ExampleSet::Paper).at(0);
    return name.empty() ? first : SheetData::of(name, first.entries.at(0)->item);
}

} // namespace pricelot
