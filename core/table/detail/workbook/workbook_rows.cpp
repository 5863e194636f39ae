#include "core/table/detail/workbook/workbook_rows.h"

#include "core/table/detail/csv/csv_parser.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <utility>

namespace pricelot::detail {

WorkbookRows::WorkbookRows(QIODevice& device, const std::string& tab, const HeaderTest& isKnownHeader,
                           const TableTest& isUsable, std::vector<Notice>& notices)
    : notices_(notices) {
    try {
        workbook_ = openWorkbook(device);
        if (tab.empty()) {
            openBestTab(isKnownHeader, isUsable);
        } else {
            openNamedTab(tab, isKnownHeader);
        }
    } catch (const std::bad_alloc&) {
        workbook_.reset();
        throw SheetError(say("the workbook is too large for the memory that is free; save the tab as CSV"));
    }
}

void WorkbookRows::openNamedTab(const std::string& name, const HeaderTest& isKnownHeader) {
    constexpr std::size_t mostNamed = 30;
    std::vector<std::string> names;
    for (const bool exactly : {true, false}) {
        workbook_->rewind();
        while (const std::optional<Tab> tab = workbook_->nextTab()) {
            if (exactly ? tab->name == name : keyOf(tab->name) == keyOf(name)) {
                sample(*tab, isKnownHeader);
                return;
            }
            if (exactly && names.size() < mostNamed) {
                names.push_back(inQuotes(tab->name));
            }
        }
    }
    throw SheetError(say("there is no tab %1; the workbook has %2", inQuotes(name), sayList(names)), Remedy::Tab);
}

void WorkbookRows::openBestTab(const HeaderTest& isKnownHeader, const TableTest& isUsable) {
    constexpr std::size_t enoughHeaders = 5;
    std::optional<Tab> best;
    std::size_t bestScore = 0;
    bool isFound = false;
    std::optional<TooLargeError> refusal;
    for (std::optional<Tab> tab; !isFound && (tab = workbook_->nextTab());) {
        if (!tab->isVisible) {
            continue;
        }
        try {
            sample(*tab, isKnownHeader);
        } catch (const TooLargeError& error) {
            // It may be a tab that is not needed.
            refusal = refusal.value_or(error);
            continue;
        }
        const bool hasRows = sample_.size() > header_.row + 1;
        isFound = hasRows && (isUsable ? isUsable(sample_[header_.row].cells) : header_.known >= enoughHeaders);
        if (const std::size_t score = hasRows ? 2 + header_.known : 1; !sample_.empty() && score > bestScore) {
            best = tab;
            bestScore = score;
        }
    }
    if (!isFound && refusal && bestScore <= 3) {
        throw TooLargeError(*refusal);
    }
    if (!isFound && !best) {
        throw SheetError(say("the workbook is empty: no visible tab has a header row"));
    }
    if (!isFound) {
        openNamedTab(best->name, isKnownHeader);
    }
    if (workbook_->mayHaveSeveralTabs()) {
        notices_.push_back({say("the tab %1 was read", inQuotes(tab_)), "--sheet NAME picks another"});
    }
}

void WorkbookRows::sample(const Tab& tab, const HeaderTest& isKnownHeader) {
    tab_ = tab.name;
    sample_.clear();
    for (std::optional<Row> row; sample_.size() <= mostTitleRows + 1 && (row = workbook_->nextRow());) {
        sample_.push_back(std::move(*row));
    }
    header_ = findHeaderRow(sample_, isKnownHeader);
}

FileForm WorkbookRows::form() const { return {.hasTitleRows = header_.row > 0, .isWorkbook = true, .tab = tab_}; }

std::string WorkbookRows::currencyShownIn(std::size_t column) const {
    const auto& currencies = workbook_->findings().currencies;
    if (currencies.contains(column)) {
        return currencies.at(column);
    }
    return "";
}

bool WorkbookRows::readMore(std::deque<Row>& rows) {
    if (const std::size_t line = workbook_->findings().lineWithoutResult;
        line > 0 && !std::exchange(hasToldOfFormulas_, true)) {
        notices_.push_back({say(
            "line %1 has a formula that was never calculated; open the workbook in a spreadsheet and save it", line)});
    }
    std::optional<Row> row;
    if (sample_.empty()) {
        row = workbook_->nextRow();
    } else {
        row = std::move(sample_.front());
        sample_.pop_front();
    }
    if (row) {
        rows.push_back(std::move(*row));
    } else if (const std::size_t hidden = workbook_->findings().hiddenRows; hidden > 0) {
        notices_.push_back(
            {sayCount("%n row(s) (is|are) hidden or filtered out, and (was|were) read all the same", hidden)});
    }
    return row.has_value();
}

} // namespace pricelot::detail
