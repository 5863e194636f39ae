#include "core/items/detail/fit_warning_cell.h"

#include <algorithm>

namespace pricelot::detail {
namespace {

constexpr std::string_view separator = "; ";

} // namespace

std::string fitWarningCell(const std::vector<FitWarning>& warnings) {
    std::string cell;
    for (const FitWarning warning : warnings) {
        cell.append(cell.empty() ? "" : separator).append(inWords(warning));
    }
    return cell;
}

std::vector<Phrase> fitDoubtsIn(std::string_view cell) {
    std::vector<Phrase> doubts;
    while (!cell.empty()) {
        const std::string_view part = cell.substr(0, cell.find(separator));
        cell.remove_prefix(std::min(cell.size(), part.size() + separator.size()));
        const auto* known = std::ranges::find(fitWarnings, part, [](FitWarning each) { return inWords(each); });
        doubts.push_back(known == fitWarnings.end() ? Phrase{"%1", {std::string(part)}} : Phrase{inWords(*known)});
    }
    return doubts;
}

} // namespace pricelot::detail
