#pragma once

#include "core/table/detail/dialect.h"
#include "core/table/detail/row_stream.h"
#include "core/table/detail/workbook/workbook.h"
#include "core/table/notice.h"

namespace pricelot::detail {

/// The rows of one tab: the one named, or else the first visible one with a usable table.
class WorkbookRows : public RowStream {
public:
    WorkbookRows(QIODevice& device, const std::string& tab, const HeaderTest& isKnownHeader, const TableTest& isUsable,
                 std::vector<Notice>& notices);

    [[nodiscard]] std::size_t titleRows() const override { return header_.row; }
    [[nodiscard]] FileForm form() const override;
    [[nodiscard]] double fractionRead() const override { return workbook_->fractionRead(); }
    [[nodiscard]] std::string currencyShownIn(std::size_t column) const override;

private:
    bool readMore(std::deque<Row>& rows) override;
    void openNamedTab(const std::string& name, const HeaderTest& isKnownHeader);
    void openBestTab(const HeaderTest& isKnownHeader, const TableTest& isUsable);
    void sample(const Tab& tab, const HeaderTest& isKnownHeader);

    std::unique_ptr<Workbook> workbook_;
    std::vector<Notice>& notices_;
    std::string tab_;
    std::deque<Row> sample_;
    HeaderPlace header_;
    bool hasToldOfFormulas_ = false;
};

} // namespace pricelot::detail
