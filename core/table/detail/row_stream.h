#pragma once

#include "core/table/file_options.h"

#include <deque>

namespace pricelot::detail {

/// A file's rows, header and titles included, read only as far as they are asked for.
class RowStream {
public:
    virtual ~RowStream() = default;

    /// Reads until this many rows are waiting; false if the file ends first.
    bool has(std::size_t count);
    [[nodiscard]] const std::deque<Row>& waiting() const { return rows_; }
    std::vector<Row> take(std::size_t count);

    /// The rows above the header that are not blank.
    [[nodiscard]] virtual std::size_t titleRows() const = 0;
    [[nodiscard]] virtual FileForm form() const = 0;
    [[nodiscard]] virtual double fractionRead() const = 0;
    [[nodiscard]] virtual std::string currencyShownIn(std::size_t /*column*/) const { return {}; }

private:
    /// Adds any number of rows; false at the end.
    virtual bool readMore(std::deque<Row>& rows) = 0;

    std::deque<Row> rows_;
    bool hasEnded_ = false;
};

} // namespace pricelot::detail
