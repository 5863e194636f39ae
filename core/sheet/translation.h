#pragma once

#include "core/model/phrase.h"

#include <cstdint>

// What the user is told about a file is in the window's language. The commands load no translation, and so stay
// English. Text that goes into a file must not come through here.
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

} // namespace pricelot
