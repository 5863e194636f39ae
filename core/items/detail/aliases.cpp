#include "core/items/detail/aliases.h"

#include "core/items/detail/dimensions.h"

#include <QByteArray>
#include <QList>

#include <utility>

namespace pricelot::detail {
namespace {

const std::vector<Words>& namesOf(Parameter parameter) {
    static const auto all = [] {
        std::vector<std::vector<Words>> names;
        for (const ParameterInfo& info : parameters()) {
            names.push_back({wordingOf(info.column).words, wordingOf(info.label).words});
            for (const QByteArray& alias : QByteArray(info.aliases.data(), std::ssize(info.aliases)).split(',')) {
                if (!alias.isEmpty()) {
                    names.back().push_back(wordingOf(alias.toStdString()).words);
                }
            }
        }
        return names;
    }();
    return all[static_cast<std::size_t>(parameter)];
}

bool matches(const Words& words, const Words& name) {
    return std::ranges::includes(words, name) &&
           std::ranges::all_of(words, [&](const std::string& word) { return name.contains(word) || isFiller(word); });
}

} // namespace

std::vector<Parameter> inputsNamed(const Wording& wording) {
    std::vector<Parameter> found;
    std::size_t fullest = 0;
    for (const ParameterInfo& info : parameters()) {
        for (const Words& name : namesOf(info.id)) {
            if (name.size() < fullest || !matches(wording.words, name) || !fits(wording.unit, info.id)) {
                continue;
            }
            if (std::exchange(fullest, name.size()) < name.size()) {
                found.clear();
            }
            if (found.empty() || found.back() != info.id) {
                found.push_back(info.id);
            }
        }
    }
    return found;
}

bool mentions(const Words& words, Parameter parameter, std::size_t leastWords) {
    return std::ranges::any_of(namesOf(parameter), [&](const Words& name) {
        return name.size() >= leastWords && std::ranges::includes(words, name);
    });
}

std::optional<Parameter> inputTaking(const Unit& unit, Parameter parameter) {
    if (fits(unit, parameter)) {
        return parameter;
    }
    Wording wording{namesOf(parameter).front(), unit};
    wording.words.insert("percent");
    const std::vector<Parameter> others = unit.isPercent ? inputsNamed(wording) : std::vector<Parameter>();
    if (others.size() == 1) {
        return others.front();
    }
    return std::nullopt;
}

bool namesItems(const Wording& wording) {
    static const Words nouns = wordingOf("item sku product article part material name description title code id").words;
    static const Words others = wordingOf("number ref reference stock our").words;
    const auto isNoun = [](const std::string& word) { return nouns.contains(word); };
    return std::ranges::any_of(wording.words, isNoun) &&
           std::ranges::all_of(wording.words,
                               [&](const std::string& word) { return isNoun(word) || others.contains(word); });
}

} // namespace pricelot::detail
