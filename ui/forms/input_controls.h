#pragma once

#include "core/model/options.h"
#include "ui/document/document.h"
#include "ui/forms/fields.h"

#include <QComboBox>
#include <QToolButton>

// Controls that each edit one input of the current item.
namespace pricelot {

class InputField : public NumberField {
    Q_OBJECT

public:
    InputField(Document& document, Parameter parameter);

    /// Shows the cell, and returns its number if it has one.
    std::optional<double> refresh();

protected:
    // As in a spreadsheet, a long number is rounded until it is edited.
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    Document& document_;
    Parameter parameter_;
};

/// An option's label and its list.
class OptionRow : public QWidget {
    Q_OBJECT

public:
    OptionRow(Document& document, const OptionInfo& info);

    void refresh();

private:
    Document& document_;
    const OptionInfo& info_;
    QComboBox* box_;
};

/// A small × that keeps its room while hidden, so that the fields stay in one column.
QToolButton* removeButton(const QString& what);

/// The sentences of those problems that concern one of these inputs.
QString problemText(const std::vector<Problem>& problems, const std::function<bool(Parameter)>& concerns);

} // namespace pricelot
