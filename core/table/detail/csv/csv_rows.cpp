#include "core/table/detail/csv/csv_rows.h"

#include "core/table/detail/text.h"

#include <QIODevice>

namespace pricelot::detail {

void removeApostrophes(Record& cells) {
    if (!cells.contains('\'')) {
        return;
    }
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (cells[i].starts_with('\'') && needsApostrophe(cells[i])) {
            cells.set(i, std::string(cells[i].substr(1)));
        }
    }
}

CsvRows::CsvRows(QIODevice& device, const std::string& encoding, const HeaderTest& isKnownHeader,
                 std::vector<Notice>& notices)
    : device_(device), source_(device, encoding, notices), text_(source_.next()),
      dialect_(findDialect(text_, isKnownHeader)), position_(dialect_.hintLength), parser_(dialect_.delimiter) {}

FileForm CsvRows::form() const {
    return {dialect_.delimiter, source_.isUtf8(), dialect_.titleRows > 0, dialect_.hintLength > 0};
}

double CsvRows::fractionRead() const {
    const bool hasSize = !device_.isSequential() && device_.size() > 0;
    if (hasSize) {
        return static_cast<double>(device_.pos()) / static_cast<double>(device_.size());
    }
    return 0;
}

bool CsvRows::readMore(std::deque<Row>& rows) {
    // Small bites keep a file of very short rows from filling the memory.
    constexpr std::size_t bite = std::size_t{32} * 1024;
    if (position_ == text_.size()) {
        text_ = source_.next();
        position_ = 0;
    }
    const std::string_view text = std::string_view(text_).substr(position_, bite);
    position_ += text.size();
    const std::size_t before = rows.size();
    if (text.empty()) {
        parser_.finish(rows);
    } else {
        parser_.feed(text, rows);
    }
    for (std::size_t i = before; i < rows.size(); ++i) {
        removeApostrophes(rows[i].cells);
    }
    return !text.empty();
}

} // namespace pricelot::detail
