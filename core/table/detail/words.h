#pragma once

#include <optional>
#include <set>
#include <string>

namespace pricelot::detail {

inline constexpr double daysInYear = 365;

/// What the words round a number say that it is counted in.
struct Unit {
    std::optional<double> days{}; ///< The length of the period that is named.
    bool isPerPeriod = false;     ///< "a week" or "weekly", and not just "weeks".
    bool isPercent = false;
    bool isSingles = false;   ///< "pcs", "each"
    bool isPacks = false;     ///< "per case", "cartons"
    bool countsPacks = false; ///< "cartons"
    std::string currency{};
    bool isTonnes = false; ///< Of emissions, which are otherwise in kg.

    /// Whether a number in this unit needs any arithmetic.
    [[nodiscard]] bool scales() const { return days || isPercent || isPacks || isTonnes; }
    /// This unit, with what it leaves open taken from a wider one, such as its column's.
    [[nodiscard]] Unit within(const Unit& wider) const;
    /// Words that read back as the same arithmetic: "% per year", "days", "per pack".
    [[nodiscard]] std::string text() const;
    /// A number followed by this unit.
    [[nodiscard]] std::string after(std::string_view number) const;
};

/// Each word stands for its synonyms and its plural. A period leaves "period" behind, and a % sign "percent".
using Words = std::set<std::string, std::less<>>;

/// What a header says of the tax in its prices.
enum class Tax { Unsaid, Included, Excluded };

struct Wording {
    Words words;
    Unit unit;
    Tax tax = Tax::Unsaid;

    /// Whether the words are a unit and nothing else.
    [[nodiscard]] bool isOnlyAUnit() const;
};

/// Takes a header, or the words after a number, apart.
Wording wordingOf(std::string_view text);

/// The same in any language that the glossary has, and with what the header says of tax taken out of its words.
Wording fullWordingOf(std::string_view header);

/// Empty unless the text is a unit and nothing else.
std::optional<Unit> onlyUnitIn(std::string_view text);

/// Whether a word can be added to a header without changing what it names: "average", "our", "per".
bool isFiller(std::string_view word);

/// Whether these words after a number name a period, a percentage or packs.
bool bearsOnValue(std::string_view words);

/// The longest period with a name of which this length is a whole number: "week" for 7 or 28, and "day" for 30.
std::string_view periodWithin(double days);

} // namespace pricelot::detail
