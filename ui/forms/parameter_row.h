#pragma once

#include "ui/document/document.h"
#include "ui/forms/form_part.h"

class QToolButton;

namespace pricelot {

class InputField;
class Label;
class OptionRow;
class ValueSlider;

/// One input: its name and unit, a field, a way to remove it, a slider, any option, and what is wrong with it.
class ParameterRow : public FormPart {
    Q_OBJECT

public:
    ParameterRow(Document& document, const ParameterInfo& info);

    void refresh(const std::vector<Problem>& problems) override;

private:
    void showRemark(std::optional<double> value);

    Document& document_;
    const ParameterInfo& info_;
    Label* remark_;
    InputField* field_;
    QToolButton* remove_;
    ValueSlider* slider_;
    OptionRow* option_ = nullptr;
    Label* problem_;
};

} // namespace pricelot
