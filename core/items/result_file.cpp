#include "core/items/result_file.h"

namespace pricelot {

ResultFile::ResultFile(const QString& path, CsvStyle style, const Layout& layout,
                       std::span<const std::string_view> moreColumns)
    : layout_(layout), output_(path, style), rows_(output_.writer()) {
    writeHeaderWith(rows_, layout, moreColumns);
}

void ResultFile::write(const Entry& entry, std::span<const std::optional<double>> moreFigures) {
    writeResultsWith(rows_, layout_, entry, moreFigures);
    if (++rowCount_ % 1000 == 0) {
        output_.write(rows_.take());
    }
}

void ResultFile::commit() {
    output_.write(rows_.take());
    output_.commit();
}

} // namespace pricelot
