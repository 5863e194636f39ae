#include "core/table/detail/row_stream.h"

namespace pricelot::detail {

bool RowStream::has(std::size_t count) {
    while (rows_.size() < count && !hasEnded_) {
        hasEnded_ = !readMore(rows_);
    }
    return rows_.size() >= count;
}

std::vector<Row> RowStream::take(std::size_t count) {
    const auto end = rows_.begin() + static_cast<std::ptrdiff_t>(count);
    std::vector<Row> taken(std::make_move_iterator(rows_.begin()), std::make_move_iterator(end));
    rows_.erase(rows_.begin(), end);
    return taken;
}

} // namespace pricelot::detail
