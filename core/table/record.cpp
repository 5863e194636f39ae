#include "core/table/record.h"

#include "core/table/detail/text.h"

#include <algorithm>

namespace pricelot {

Record::Record(std::initializer_list<std::string_view> cells) {
    for (const std::string_view cell : cells) {
        append(cell);
    }
}

std::string_view Record::operator[](std::size_t index) const {
    if (index < size()) {
        return std::string_view(text_).substr(startOf(index), ends_[index] - startOf(index));
    }
    return std::string_view();
}

bool Record::isBlank() const { return detail::trimmed(text_).empty(); }

void Record::append(std::string_view cell) {
    text_ += cell;
    ends_.push_back(static_cast<std::uint32_t>(text_.size()));
}

void Record::set(std::size_t index, std::string_view cell) {
    while (size() <= index) {
        append({});
    }
    const std::size_t oldSize = (*this)[index].size();
    text_.replace(startOf(index), oldSize, cell);
    for (std::size_t i = index; i < size(); ++i) {
        ends_[i] = static_cast<std::uint32_t>(ends_[i] + cell.size() - oldSize);
    }
}

void Record::clear() {
    text_.clear();
    ends_.clear();
}

bool Record::operator==(const Record& other) const {
    const auto shared = static_cast<std::ptrdiff_t>(std::min(size(), other.size()));
    return text_ == other.text_ && std::equal(ends_.begin(), ends_.begin() + shared, other.ends_.begin());
}

} // namespace pricelot
