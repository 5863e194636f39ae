#include "core/model/phrase.h"

#include "core/model/wording.h"

namespace pricelot {
namespace {

struct TermWriter {
    const Vocabulary& vocabulary;

    std::string operator()(Parameter parameter) const { return vocabulary.name(parameter); }
    std::string operator()(double value) const { return vocabulary.number(value); }
    std::string operator()(Amount figure) const { return vocabulary.amount(figure); }
    std::string operator()(const std::string& text) const { return text; }
    std::string operator()(const std::vector<Phrase>& list) const {
        std::string text;
        for (std::size_t i = 0; i < list.size(); ++i) {
            const std::string part = inWords(list[i], vocabulary);
            if (i == 0) {
                text = part;
            } else if (i + 1 < list.size()) {
                text += ", " + part;
            } else {
                text = inWords({translatable("%1 and %2"), {text, part}}, vocabulary);
            }
        }
        return text;
    }
};

} // namespace

bool Amount::isTrifle() const {
    using enum Dimension;
    const bool isCounted = dimension == Money || dimension == MoneyRate || dimension == Goods ||
                           dimension == GoodsRate || dimension == EmissionsRate;
    return isCounted && value != 0 && std::abs(value) < smallest;
}

std::string Vocabulary::name(Parameter parameter) const { return std::string(describe(parameter).column); }

std::string Vocabulary::number(double value) const { return exactText(value); }

std::string Vocabulary::amount(Amount figure) const {
    std::string text = figure.isTrifle() ? "under " + exactText(Amount::smallest) : roundedText(figure.value);
    if (figure.dimension == Dimension::MoneyRate) {
        text += " a period";
    } else if (figure.dimension == Dimension::Time) {
        text += text == "1" ? " period" : " periods";
    }
    return text;
}

std::string Vocabulary::pattern(std::string_view english) const { return std::string(english); }

std::string inWords(const Phrase& phrase, const Vocabulary& vocabulary) {
    const std::string pattern = vocabulary.pattern(phrase.pattern);
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (pattern[i] == '%' && i + 1 < pattern.size() && pattern[i + 1] >= '1' && pattern[i + 1] <= '9') {
            // A slip in a translation must not end the program.
            if (const auto place = static_cast<std::size_t>(pattern[++i] - '1'); place < phrase.terms.size()) {
                text += std::visit(TermWriter{vocabulary}, phrase.terms[place]);
            }
        } else {
            text += pattern[i];
        }
    }
    return text;
}

std::string messageOf(const std::vector<Phrase>& phrases) {
    std::string text;
    for (const Phrase& phrase : phrases) {
        if (!text.empty()) {
            text += "; ";
        }
        text += inWords(phrase);
    }
    return text;
}

Phrase withValue(const Item& item, Parameter parameter) {
    return {"%1 %2", {parameter, valueOf(item, parameter).value_or(0)}};
}

} // namespace pricelot
