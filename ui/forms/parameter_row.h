#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;

namespace pricelot {

class Label;
class NumberField;
class ValueSlider;

/// One input of the current item: its name and unit, a field, a slider, and what is wrong with it.
/// A rule also has a switch, and so has the backorder cost.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    ParameterRow(Document& document, const ParameterInfo& info);

    /// `problems` are those of the whole item.
    void refresh(const std::vector<Problem>& problems);

private:
    void connectControls();
    [[nodiscard]] bool isOptional() const { return info_.group > ParameterGroup::Costs; }

    Document& document_;
    const ParameterInfo& info_;
    QCheckBox* switch_ = nullptr;
    Label* remark_;
    NumberField* field_;
    ValueSlider* slider_;
    Label* problem_;
    std::optional<double> valueBeforeSwitch_;
};

} // namespace pricelot
