#pragma once

#include "core/model/parameters.h"

#include <string>
#include <vector>

// A message is kept as its facts, so that the command line can name columns and the window can name its fields.
namespace pricelot {

/// A computed figure, which may be rounded for display.
struct Amount {
    double value = 0;
    Dimension dimension = Dimension::Pure;

    /// Money or goods so near 0 that their digits would say nothing. They are worded as under `smallest`.
    [[nodiscard]] bool isTrifle() const;
    static constexpr double smallest = 0.01;
};

/// A clause in lower case and without a full stop. %1 to %9 in the pattern stand for the terms.
struct Phrase {
    /// An input's name; a number as it was given; a figure; text to show as it is; or a list, "a, b and c".
    using Term = std::variant<Parameter, double, Amount, std::string, std::vector<Phrase>>;

    std::string_view pattern{}; ///< A literal.
    std::vector<Term> terms{};

    /// One phrase as a term of another.
    [[nodiscard]] Term asTerm() const { return std::vector{*this}; }
};

/// How terms are written. This one suits a sheet: column names, decimal points and no units.
class Vocabulary {
public:
    virtual ~Vocabulary() = default;

    [[nodiscard]] virtual std::string name(Parameter parameter) const;
    [[nodiscard]] virtual std::string number(double value) const;
    [[nodiscard]] virtual std::string amount(Amount figure) const;
    /// A chance to translate a phrase's pattern.
    [[nodiscard]] virtual std::string pattern(std::string_view english) const;
};

std::string inWords(const Phrase& phrase, const Vocabulary& vocabulary = Vocabulary());

/// One line for a sheet's `message`, with semicolons between the phrases.
std::string messageOf(const std::vector<Phrase>& phrases);

/// "order_cost 200"
Phrase withValue(const Item& item, Parameter parameter);

} // namespace pricelot
