#pragma once

#include "core/table/detail/csv/csv_parser.h"
#include "core/table/detail/csv/text_source.h"
#include "core/table/detail/dialect.h"
#include "core/table/detail/row_stream.h"

namespace pricelot::detail {

/// Undoes what `needsApostrophe` did on writing.
void removeApostrophes(Record& cells);

class CsvRows : public RowStream {
public:
    CsvRows(QIODevice& device, const std::string& encoding, const HeaderTest& isKnownHeader,
            std::vector<Notice>& notices);

    [[nodiscard]] std::size_t titleRows() const override { return dialect_.titleRows; }
    [[nodiscard]] FileForm form() const override;
    [[nodiscard]] double fractionRead() const override;

private:
    bool readMore(std::deque<Row>& rows) override;

    QIODevice& device_;
    TextSource source_;
    std::string text_;
    Dialect dialect_;
    std::size_t position_;
    CsvParser parser_;
};

} // namespace pricelot::detail
