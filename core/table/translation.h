#pragma once

#include "core/model/phrase.h"

#include <cstdint>
#include <span>

// What the user is told about a file is in the window's language. The commands load no translation, and so stay
// English. Text that goes into a file must not come through here: it stays a `Phrase` until it is shown.
namespace pricelot {

/// A text of `core/`, or the same text if there is no translation of it.
std::string translated(std::string_view english);

/// Chooses the forms in "%n row(s) (was|were) read".
std::string englishPlural(std::string_view pattern, std::int64_t count);

/// The sheet's names for inputs, in translated patterns.
class TranslatedVocabulary : public Vocabulary {
public:
    [[nodiscard]] std::string pattern(std::string_view english) const override { return translated(english); }
};

namespace detail {

std::string translatedPlural(std::string_view english, std::size_t count);

inline Phrase::Term textTerm(std::string_view text) { return std::string(text); }
inline Phrase::Term textTerm(std::size_t number) { return std::to_string(number); }

/// The translated pattern, with these texts or whole numbers for %1, %2, ...
template <typename... Terms> std::string say(std::string_view pattern, const Terms&... terms) {
    return inWords(Phrase{translated(pattern), {textTerm(terms)...}});
}

/// The same for a pattern with a count, %n, and the forms that go with it.
template <typename... Terms> std::string sayCount(std::string_view pattern, std::size_t count, const Terms&... terms) {
    return inWords(Phrase{translatedPlural(pattern, count), {textTerm(terms)...}});
}

/// "a, b and c"
std::string sayList(std::span<const std::string> parts);

/// The same for users' names, in quotes. Of a long list it gives the start and the count of the rest.
std::string sayNames(std::span<const std::string> names);

} // namespace detail
} // namespace pricelot
