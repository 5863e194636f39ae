#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pricelot::detail {

// German, Spanish and French. Headers are put into English word by word, and then matched as English ones are.

/// A header with its foreign words in English. Any other text stays as it is.
std::string inEnglish(std::string_view header);

/// In lower case and without accents.
std::string plainLetters(std::string_view text);

// These take plain letters: a name in any of the four languages, or its start.
/// From 1.
std::optional<int> monthNamed(std::string_view word);
/// 0 for Monday.
std::optional<std::size_t> weekdayNamed(std::string_view word);

} // namespace pricelot::detail
