#include "ui/dialogs/set_input_dialog.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/text/names.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace pricelot {
namespace {

CellEdit editSetting(const Document& document, std::size_t row, Parameter parameter, const QString& typed) {
    const Field field = Field::of(parameter);
    return {row, document.layout().find(field)->cell, document.cellText(row, field, typed)};
}

/// What this row would make of the value: its fault, or the value in the row's own units.
struct TypedReading {
    QString text;
    bool isFault = false;
};

TypedReading readingIn(const Document& document, std::size_t row, Parameter parameter, const QString& typed) {
    const CellEdit edit = editSetting(document, row, parameter, typed);
    const std::optional<double> value = parseNumber(edit.text, document.layout().mark);
    Record cells = document.at(row).cells;
    cells.set(edit.cell, edit.text);
    const Units units = Units::ofRow(document.layout(), document.at(row));
    for (const Problem& problem : problemsIn(document.layout(), cells)) {
        if (problem.parameter == parameter) {
            return {sentenceOf(problem.phrase, units), !typed.trimmed().isEmpty()};
        }
    }
    if (!value) {
        return {Text::tr("With no value, the input is cleared.")};
    }
    return {Text::tr("For %1, that is %2.")
                .arg(document.text(row, {Role::Name}).left(40).simplified(),
                     units.amount(*value, describe(parameter).dimension))};
}

} // namespace

std::vector<CellEdit> askToSetInput(QWidget* parent, const Document& document, const std::vector<std::size_t>& rows,
                                    Parameter suggestion) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Set an input for %1").arg(countOfItems(rows.size())));
    auto* input = named(new QComboBox, Text::tr("Input"));
    for (const ParameterInfo& info : parameters()) {
        input->addItem(labelOf(info.id), static_cast<int>(info.id));
    }
    input->model()->sort(0);
    input->setCurrentIndex(input->findData(static_cast<int>(suggestion)));
    auto* value = named(new QLineEdit, Text::tr("Value"));
    auto* help = (new Label({}, Ink::Muted))->wrapped(4);
    auto* reading = named((new Label)->wrapped(2), Text::tr("Reading"));
    auto* accept = new QPushButton(Text::tr("Set for %1").arg(countOfItems(rows.size())));
    auto* form = new QFormLayout;
    form->addRow(Text::tr("Input"), input);
    form->addRow(Text::tr("Value"), value);
    setContents(&dialog, column({form, reading, help, dialogButtons(dialog, accept)}), 14);
    dialog.setMinimumWidth(76 * dialog.fontMetrics().averageCharWidth());

    const auto chosen = [input] { return static_cast<Parameter>(input->currentData().toInt()); };
    const auto check = [&] {
        const TypedReading first = readingIn(document, rows.front(), chosen(), value->text());
        help->setText(coreText(describe(chosen()).help));
        reading->setText(first.text);
        reading->setInk(first.isFault ? Ink::Loss : Ink::Text);
        accept->setEnabled(!first.isFault);
    };
    QObject::connect(input, &QComboBox::currentIndexChanged, &dialog, check);
    QObject::connect(value, &QLineEdit::textChanged, &dialog, check);
    check();
    value->setFocus();
    std::vector<CellEdit> edits;
    if (dialog.exec() == QDialog::Accepted) {
        for (const std::size_t row : rows) {
            edits.push_back(editSetting(document, row, chosen(), value->text()));
        }
    }
    return edits;
}

} // namespace pricelot
