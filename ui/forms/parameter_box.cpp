#include "ui/forms/parameter_box.h"

#include "core/studies/inputs.h"
#include "ui/text/names.h"

namespace pricelot {

ParameterBox::ParameterBox(const QString& name, std::optional<Parameter> chosen, QString noneText)
    : noneText_(std::move(noneText)) {
    setAccessibleName(name);
    setMaxVisibleItems(25);
    // It gives way to a progress bar beside it, which must not widen the window.
    setMinimumWidth(14 * fontMetrics().averageCharWidth());
    list(variableInputs({}));
    setParameter(chosen);
}

void ParameterBox::list(const std::vector<Parameter>& inputs) {
    std::vector<std::optional<Parameter>> entries(inputs.begin(), inputs.end());
    if (!noneText_.isEmpty()) {
        entries.emplace(entries.begin());
    }
    if (entries == entries_) {
        return;
    }
    entries_ = std::move(entries);
    clear();
    for (const std::optional<Parameter> entry : entries_) {
        addItem(entry ? labelOf(*entry) : noneText_);
    }
}

bool ParameterBox::listInputsOf(const Item& item) {
    const std::optional<Parameter> chosen = parameter();
    const std::vector<Parameter> inputs = variableInputs(item);
    list(inputs);
    if (std::ranges::count(entries_, chosen) > 0) {
        setParameter(chosen);
        return true;
    }
    const auto used = std::ranges::find_if(inputs, [&](Parameter each) { return isSet(item, each); });
    setParameter(used == inputs.end() ? inputs.front() : *used);
    return false;
}

std::optional<Parameter> ParameterBox::parameter() const {
    return entries_.at(static_cast<std::size_t>(currentIndex()));
}

void ParameterBox::setParameter(std::optional<Parameter> parameter) {
    if (std::ranges::count(entries_, parameter) == 0) {
        list(variableInputs({}));
    }
    setCurrentIndex(static_cast<int>(std::ranges::find(entries_, parameter) - entries_.begin()));
}

} // namespace pricelot
