#pragma once

#include "ui/document/document.h"
#include "ui/forms/form_part.h"

class QToolButton;

namespace pricelot {

class InputField;
class Label;
class OptionRow;

/// The price breaks, a line for each: from so many units, at such a cost.
class BreaksTable : public FormPart {
    Q_OBJECT

public:
    explicit BreaksTable(Document& document);

    void refresh(const std::vector<Problem>& problems) override;

private:
    struct Line {
        BreakInputs inputs;
        QWidget* panel;
        Label* mark;
        InputField* quantity;
        InputField* cost;
    };

    Line lineFor(const BreakInputs& inputs);
    /// The later breaks move up.
    void remove(std::size_t place);

    Document& document_;
    std::vector<Line> lines_;
    QToolButton* add_;
    OptionRow* type_;
    Label* problem_;
};

} // namespace pricelot
