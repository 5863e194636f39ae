#include "core/sheet/detail/row_stream.h"

#include "core/sheet/detail/text.h"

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

RowStream::RowStream(QIODevice& device, const std::string& encoding, const HeaderTest& isKnownHeader,
                     std::vector<std::string>& notices)
    : source_(device, encoding, notices), text_(source_.next()), dialect_(findDialect(text_, isKnownHeader)),
      position_(dialect_.hintLength), parser_(dialect_.delimiter) {}

bool RowStream::has(std::size_t count) {
    // Small bites keep a file of very short rows from filling the memory.
    constexpr std::size_t bite = std::size_t{32} * 1024;
    while (rows_.size() < count && !hasEnded_) {
        if (position_ == text_.size()) {
            text_ = source_.next();
            position_ = 0;
        }
        const std::string_view text = std::string_view(text_).substr(position_, bite);
        position_ += text.size();
        hasEnded_ = text.empty();
        hasEnded_ ? parser_.finish(rows_) : parser_.feed(text, rows_);
    }
    return rows_.size() >= count;
}

std::vector<Row> RowStream::take(std::size_t count) {
    const auto end = rows_.begin() + static_cast<std::ptrdiff_t>(count);
    std::vector<Row> taken(std::make_move_iterator(rows_.begin()), std::make_move_iterator(end));
    rows_.erase(rows_.begin(), end);
    for (Row& row : taken) {
        removeApostrophes(row.cells);
    }
    return taken;
}

} // namespace pricelot::detail
