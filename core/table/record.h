#pragma once

#include "core/model/phrase.h"

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace pricelot {

/// The cells of one row, as UTF-8 text in a single buffer.
class Record {
public:
    Record() = default;
    Record(std::initializer_list<std::string_view> cells);

    [[nodiscard]] std::size_t size() const { return ends_.size(); }
    /// The length of all cells together.
    [[nodiscard]] std::size_t bytes() const { return text_.size(); }
    /// Empty beyond the last cell.
    std::string_view operator[](std::size_t index) const;
    /// Whether every cell is empty or white space.
    [[nodiscard]] bool isBlank() const;
    [[nodiscard]] bool contains(char character) const { return text_.find(character) != std::string::npos; }

    void append(std::string_view cell);
    /// Adds empty cells if the record is too short.
    void set(std::size_t index, std::string_view cell);
    void clear();

    /// Trailing empty cells make no difference.
    bool operator==(const Record& other) const;

private:
    [[nodiscard]] std::size_t startOf(std::size_t index) const { return index == 0 ? 0 : ends_[index - 1]; }

    std::string text_;
    std::vector<std::uint32_t> ends_;
};

/// A record and where it came from.
struct Row {
    Record cells;
    std::size_t line = 0;
    std::string damage{}; ///< Why its cells cannot be trusted to sit under their headers.
    Phrase damageFacts{}; ///< The same, to be put in another language.

    void markDamaged(Phrase why) {
        damage = inWords(why);
        damageFacts = std::move(why);
    }
    /// The cells of a workbook that are text, such as "4,20", and so may have either decimal mark.
    std::vector<std::size_t> numbersAsText{};
};

} // namespace pricelot
