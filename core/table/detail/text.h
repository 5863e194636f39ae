#pragma once

#include <string>
#include <string_view>

namespace pricelot::detail {

inline bool isDigit(char character) { return character >= '0' && character <= '9'; }

/// The length of the space, plain or non-breaking or thin, that starts the text; 0 if there is none.
std::size_t leadingSpace(std::string_view text);
std::string_view trimmed(std::string_view text);

/// A header without its case, spacing and punctuation: "Base demand" and "BASE_DEMAND" have the same key.
std::string keyOf(std::string_view header);

/// A name without its case and its stray spaces.
std::string foldedName(std::string_view name);

/// Whether one key could be a slip for the other.
bool isNearly(std::string_view key, std::string_view other);

/// A user's text for a message: in quotes, on one line and not too long.
std::string inQuotes(std::string_view text);

/// Whether a spreadsheet would run this cell, or reading it back would strip its apostrophe.
/// Such a cell is written after an apostrophe, which is removed again on reading.
bool needsApostrophe(std::string_view cell);

} // namespace pricelot::detail
