#pragma once

#include "core/sheet/detail/csv_parser.h"
#include "core/sheet/detail/dialect.h"
#include "core/sheet/detail/text_source.h"

namespace pricelot::detail {

/// Undoes what `needsApostrophe` did on writing.
void removeApostrophes(Record& cells);

/// A file's rows, header and titles included, read only as far as they are asked for.
class RowStream {
public:
    RowStream(QIODevice& device, const std::string& encoding, const HeaderTest& isKnownHeader,
              std::vector<std::string>& notices);

    /// Reads until this many rows are waiting; false if the file ends first.
    bool has(std::size_t count);
    [[nodiscard]] const std::deque<Row>& waiting() const { return rows_; }
    std::vector<Row> take(std::size_t count);

    [[nodiscard]] const Dialect& dialect() const { return dialect_; }
    [[nodiscard]] bool isUtf8() const { return source_.isUtf8(); }

private:
    TextSource source_;
    std::string text_;
    Dialect dialect_;
    std::size_t position_;
    CsvParser parser_;
    std::deque<Row> rows_;
    bool hasEnded_ = false;
};

} // namespace pricelot::detail
