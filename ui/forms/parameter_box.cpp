#include "ui/forms/parameter_box.h"

#include "ui/common/format.h"

namespace pricelot {

ParameterBox::ParameterBox(const QString& name, std::optional<Parameter> chosen, const QString& noneText)
    : first_(noneText.isEmpty() ? 0 : 1) {
    setAccessibleName(name);
    setMaxVisibleItems(25);
    if (!noneText.isEmpty()) {
        addItem(noneText);
    }
    for (const ParameterInfo& info : parameters()) {
        // What is true today has no effect on the best policy.
        if (info.group != ParameterGroup::Today && !isAfterFirstFormat(info.id)) {
            addItem(labelOf(info.id));
        }
    }
    setParameter(chosen);
}

std::optional<Parameter> ParameterBox::parameter() const {
    return currentIndex() < first_ ? std::nullopt : std::optional(static_cast<Parameter>(currentIndex() - first_));
}

void ParameterBox::setParameter(std::optional<Parameter> parameter) {
    setCurrentIndex(parameter ? first_ + static_cast<int>(*parameter) : 0);
}

} // namespace pricelot
