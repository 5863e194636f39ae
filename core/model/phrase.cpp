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
        std::vector<std::string> parts;
        parts.reserve(list.size());
        for (const Phrase& phrase : list) {
            parts.push_back(inWords(phrase, vocabulary));
        }
        return listInWords(parts);
    }
};

} // namespace

std::string Vocabulary::name(Parameter parameter) const { return std::string(describe(parameter).column); }

std::string Vocabulary::number(double value) const { return exactText(value); }

std::string Vocabulary::amount(Amount figure) const {
    std::string text = roundedText(figure.value);
    if (figure.dimension == Dimension::MoneyRate) {
        text += " a period";
    }
    return text;
}

std::string inWords(const Phrase& phrase, const Vocabulary& vocabulary) {
    const std::string_view pattern = phrase.pattern;
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (pattern[i] == '%' && i + 1 < pattern.size() && pattern[i + 1] >= '1' && pattern[i + 1] <= '9') {
            text += std::visit(TermWriter{vocabulary}, phrase.terms.at(static_cast<std::size_t>(pattern[++i] - '1')));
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
