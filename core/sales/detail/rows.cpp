#include "core/sales/detail/rows.h"

#include "core/table/translation.h"

#include <QString>

namespace pricelot::detail {

void SalesRows::refuse(const std::string& problem, std::size_t count) {
    constexpr std::size_t mostTold = 10;
    unreadable += count;
    if (problems.size() < mostTold) {
        problems.push_back(problem + "; " + sayCount("(the row was|%n rows were) left out", count));
    }
}

SalesRowReader::SalesRowReader(Record header, const SalesLayout& layout, SalesRows& rows)
    : header_(std::move(header)), layout_(layout), rows_(rows), states_(layout.statuses.size()) {
    for (const SalesFieldInfo& field : salesFields()) {
        cells_.push_back(layout_.cellOf(field.id).value_or(absent));
    }
}

void SalesRowReader::add(const Row& row, DecimalMark mark) {
    row_ = &row;
    mark_ = mark;
    problem_.clear();
    if (!row.damage.empty()) {
        rows_.refuse(inWords(row.damageFacts, TranslatedVocabulary()));
        return;
    }
    if (isTotal()) {
        ++rows_.omitted[Omission::Total];
        return;
    }
    if (repeatsHeader(row.cells, header_) || takeHeading()) {
        ++rows_.omitted[Omission::Heading];
        return;
    }
    followOrder();
    Sale sale{.date = has(Date) ? date() : 0};
    std::string_view name = text(Item);
    if (layout_.fillsItemDown && !name.empty()) {
        itemAbove_ = name;
    } else if (layout_.fillsItemDown || layout_.hasItemHeadings) {
        name = itemAbove_;
    }
    if (state_ == OrderState::Cancelled) {
        ++rows_.omitted[Omission::Cancelled];
        return;
    }
    for (const std::size_t cell : layout_.otherNames) {
        // A variant may have no code, and is then known by its name.
        name = name.empty() ? text(cell) : name;
    }
    if (name.empty() && (has(Item) || layout_.hasItemHeadings)) {
        rows_.refuse(say("line %1: the item has no name", row.line));
        return;
    }
    SoldItem& item = itemNamed(name);
    readMarks(sale);
    const std::optional<Omission> omission = readFigures(sale, item.latestPrice);
    if (!problem_.empty()) {
        ++item.unreadableRows;
        rows_.refuse(problem_);
    } else if (omission) {
        ++rows_.omitted[*omission];
    } else {
        if (!has(Date)) {
            sale.date = static_cast<std::int32_t>(item.sales.size() + item.unreadableRows);
        }
        rows_.returns += static_cast<std::size_t>(sale.units < 0);
        item.latestPrice = sale.price;
        readLabels(item);
        // Doubling would waste a fifth of the memory of a large file.
        if (item.sales.size() == item.sales.capacity()) {
            item.sales.reserve(item.sales.size() + item.sales.size() / 6 + 16);
        }
        item.sales.push_back(&rows_.sales.emplace_back(sale));
    }
}

void SalesRowReader::readLabels(SoldItem& item) const {
    // Where rows differ, the first in the alphabet is kept, so that their order does not matter.
    const auto keep = [](std::string& kept, std::string_view label) {
        if (!label.empty() && (kept.empty() || label < kept)) {
            kept = label;
        }
    };
    keep(item.category, text(Category));
    item.otherNames.resize(layout_.otherNames.size());
    for (std::size_t i = 0; i < item.otherNames.size(); ++i) {
        keep(item.otherNames[i], text(layout_.otherNames[i]));
    }
}

bool SalesRowReader::takeHeading() {
    const std::optional<std::size_t> cell = headingIn(row_->cells);
    if (!cell || *cell == cellOf(Price) || *cell == cellOf(Units)) {
        return false;
    }
    if (isClearlyADate(text(*cell))) {
        if (!has(Date) || !layout_.fillsDateDown) {
            return false;
        }
        dateAbove_ = rows_.dates.add(text(*cell), {}, {}, row_->line);
    } else if (layout_.hasItemHeadings || *cell == cellOf(Item)) {
        itemAbove_ = text(*cell);
    }
    return true;
}

bool SalesRowReader::isTotal() const {
    const std::string_view item = text(Item);
    const std::string_view date = text(Date);
    if (totalLabelOf(item) == TotalLabel::Certain || totalLabelOf(date) != TotalLabel::None) {
        return true;
    }
    if (!date.empty()) {
        return false;
    }
    const bool lacksPrice = text(Price).empty() && (has(Price) || item.empty());
    for (std::size_t cell = 0; cell < row_->cells.size(); ++cell) {
        const std::string_view label = text(cell);
        const TotalLabel total = totalLabelOf(label);
        const bool repeatsName = !itemAbove_.empty() && label != itemAbove_ && label.find(itemAbove_) != label.npos;
        if (total == TotalLabel::Certain ||
            (total == TotalLabel::Possible && (lacksPrice || repeatsName || (has(Date) && !layout_.fillsDateDown)))) {
            return !repeatsHeader(row_->cells, header_);
        }
    }
    // A sum that has no label.
    return has(Date) && item.empty() && lacksPrice && !(text(Units).empty() && text(Revenue).empty()) &&
           (has(Price) || !layout_.fillsDateDown || has(Item));
}

OrderState SalesRowReader::stateInRow() {
    OrderState state = OrderState::Sold;
    for (std::size_t i = 0; i < layout_.statuses.size(); ++i) {
        const std::string_view cell = text(layout_.statuses[i]);
        if (cell.empty()) {
            continue;
        }
        state = std::max(state, remembered(states_[i], cell, [&] {
                             // "Cancelled at" and "Voided" hold a time or a mark, and no word for it.
                             const bool isMark = orderStateOf(header_[layout_.statuses[i]]) == OrderState::Cancelled;
                             if (isMark && parseYesOrNo(cell, mark_).value_or(isClearlyADate(cell))) {
                                 return OrderState::Cancelled;
                             }
                             return orderStateOf(cell);
                         }));
    }
    return state;
}

void SalesRowReader::followOrder() {
    continuesOrder_ = has(Date) && layout_.fillsDateDown && text(Date).empty();
    if (layout_.order) {
        const std::string_view order = text(*layout_.order);
        continuesOrder_ = order.empty() ? text(Date).empty() : order == orderAbove_;
        if (!order.empty() && !continuesOrder_) {
            orderAbove_ = order;
        }
    }
    const OrderState state = stateInRow();
    // An order's status may stand on its first row only, beside a status of each line.
    if (continuesOrder_ && has(Status) && text(Status).empty()) {
        state_ = std::max(state, orderState_);
    } else {
        state_ = orderState_ = state;
    }
}

void SalesRowReader::fault(SalesField field, std::string_view wanted) {
    if (problem_.empty()) {
        problem_ = say("line %1: %2 is %3 but must be %4", row_->line, inQuotes(header_[cellOf(field)]),
                       inQuotes(text(field)), wanted);
    }
}

std::int32_t SalesRowReader::date() {
    const std::string_view cell = text(Date);
    if (cell.empty() && dateAbove_ && (continuesOrder_ || layout_.fillsDateDown)) {
        return *dateAbove_;
    }
    if (layout_.year && !text(*layout_.year).empty()) {
        yearAbove_ = text(*layout_.year);
    }
    dateAbove_ = rows_.dates.add(cell, yearAbove_, text(layout_.month.value_or(absent)), row_->line);
    if (!rows_.dates.texts()[static_cast<std::size_t>(*dateAbove_)].mayBeADate) {
        fault(Date, say("a date or a period number"));
    }
    return *dateAbove_;
}

std::uint32_t& SalesRowReader::slotOf(std::string_view name) {
    const std::size_t mask = itemSlots_.size() - 1;
    std::size_t slot = std::hash<std::string_view>()(name) & mask;
    while (itemSlots_[slot] != 0 && rows_.items[itemSlots_[slot] - 1].name != name) {
        slot = (slot + 1) & mask;
    }
    return itemSlots_[slot];
}

SoldItem& SalesRowReader::itemNamed(std::string_view name) {
    // A table of periods lists its items in the same order each time, and the next one is quicker to reach.
    if (nextItem_ < rows_.items.size() && rows_.items[nextItem_].name == name) {
        return rows_.items[nextItem_++];
    }
    if (const std::uint32_t place = slotOf(name); place != 0) {
        nextItem_ = place;
        return rows_.items[place - 1];
    }
    const std::string plain = plainName(name);
    if (2 * rows_.items.size() >= itemSlots_.size()) {
        itemSlots_.assign(4 * itemSlots_.size(), 0);
        for (std::uint32_t place = 0; place < rows_.items.size(); ++place) {
            slotOf(rows_.items[place].name) = place + 1;
        }
    }
    std::uint32_t& place = slotOf(plain);
    if (place == 0) {
        rows_.items.push_back({plain});
        place = static_cast<std::uint32_t>(rows_.items.size());
    }
    return rows_.items[place - 1];
}

} // namespace pricelot::detail
