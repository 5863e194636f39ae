#include "core/items/detail/aliases.h"

#include "core/items/detail/dimensions.h"

#include <QByteArray>
#include <QList>

#include <map>
#include <utility>

namespace pricelot::detail {
namespace {

std::vector<Words> wordsOfEach(std::string_view names) {
    std::vector<Words> found;
    for (const QByteArray& name : QByteArray(names.data(), std::ssize(names)).split(',')) {
        if (!name.isEmpty()) {
            found.push_back(wordingOf(name.toStdString()).words);
        }
    }
    return found;
}

const std::vector<Words>& namesOf(Parameter parameter) {
    static const auto all = [] {
        std::vector<std::vector<Words>> names;
        for (const ParameterInfo& info : parameters()) {
            names.push_back({wordingOf(info.column).words, wordingOf(info.label).words});
            std::ranges::move(wordsOfEach(info.aliases), std::back_inserter(names.back()));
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

bool namesAvailableStock(const Wording& wording) {
    return !wording.unit.days &&
           matchesAny(wording.words, "available, available stock, available inventory, available to sell, available "
                                     "for sale, free stock, free to use, avail, sellable");
}

bool matchesAny(const Words& words, std::string_view names) {
    thread_local std::map<std::string, std::vector<Words>, std::less<>> known;
    auto found = known.find(names);
    if (found == known.end()) {
        found = known.emplace(names, wordsOfEach(names)).first;
    }
    return std::ranges::any_of(found->second, [&](const Words& name) { return matches(words, name); });
}

} // namespace pricelot::detail
