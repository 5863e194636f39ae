#include "ui/dialogs/import_dialog.h"

#include "core/sheet/sheet_error.h"
#include "ui/common/format.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/forms/fields.h"

#include <QComboBox>
#include <QGridLayout>
#include <QIODevice>
#include <QPushButton>
#include <QScrollArea>

namespace pricelot {

ImportDialog::ImportDialog(QWidget* parent, const QString& name, const Opener& open)
    : QDialog(parent), open_(open), preview_(new FilePreview(open, isItemHeader)),
      verdict_(named((new Label)->wrapped(2), "Import verdict")), import_(new QPushButton("Import")) {
    setWindowTitle("Match the columns of " + name);
    QBoxLayout* foot = row({{verdict_, 1}});
    setContents(this, column({{preview_, 2}, {fieldRows(), 3}, foot}), 12);
    foot->addWidget(dialogButtons(*this, import_));
    resize(820, 640);
    connect(preview_, &FilePreview::headerChanged, this, &ImportDialog::guessColumns);
    connect(preview_, &FilePreview::optionsChanged, this, &ImportDialog::check);
    guessColumns();
    check();
}

QWidget* ImportDialog::fieldRows() {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(3);
    grid->addWidget((new Label("Column in the file"))->emphasised(1, true), 0, 1);
    grid->addWidget((new Label("Value for rows without one"))->emphasised(1, true), 0, 2);
    for (const Field field : namedFields()) {
        const QString name = labelOf(field);
        const FieldRow each{field, named(new QComboBox, name + " column"), new TextField(name + " value")};
        const bool isRequired = field.role == Role::Input && describe(field.parameter).required;
        auto* label = new QLabel(name + (isRequired ? " (needed)" : ""));
        label->setToolTip(field.role == Role::Input ? plainTip(qText(describe(field.parameter).help)) : QString());
        const int line = grid->rowCount();
        grid->addWidget(label, line, 0);
        grid->addWidget(each.column, line, 1);
        grid->addWidget(each.value, line, 2);
        connect(each.column, &QComboBox::activated, this, &ImportDialog::check);
        connect(each.value, &QLineEdit::textChanged, this, &ImportDialog::check);
        rows_.push_back(each);
    }
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(2, 1);
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(panelOf(grid, 8));
    return area;
}

void ImportDialog::guessColumns() {
    const Record& header = preview_->header();
    for (const FieldRow& each : rows_) {
        std::vector<std::string> matches;
        for (std::size_t i = 0; i < header.size(); ++i) {
            if (fieldNamed(header[i]) == each.field) {
                matches.emplace_back(header[i]);
            }
        }
        fillWithHeaders(*each.column, header, matches.empty() ? "" : matches.front());
    }
}

ImportOptions ImportDialog::options() const {
    ImportOptions options{.file = preview_->options()};
    for (const FieldRow& each : rows_) {
        options.columns.push_back({each.field, chosenHeader(*each.column)});
        const std::string text = each.value->text().trimmed().toStdString();
        const std::optional<double> number =
            each.field.role == Role::Input ? parseTypedNumber(text, localMark()) : std::nullopt;
        if (!text.empty()) {
            options.fillIns.push_back({each.field, number ? numberText(*number, DecimalMark::Point) : text});
        }
    }
    return options;
}

QString ImportDialog::obstacle() const {
    const ImportOptions chosen = options();
    for (const FillIn& fillIn : chosen.fillIns) {
        const Parameter parameter = fillIn.field.parameter;
        const double value = parseNumber(fillIn.text, DecimalMark::Point).value_or(-1);
        if (fillIn.field.role == Role::Input && !isAllowed(parameter, value)) {
            return "The " + wordsFor(parameter) + " must be a number, " + qText(allowedValues(parameter, value)) + '.';
        }
    }
    try {
        const std::unique_ptr<QIODevice> file = open_();
        ItemReader(*file, chosen).next();
    } catch (const SheetError& error) {
        const QString hint = error.remedy() == Remedy::DecimalMark ? " Choose the decimal mark above."
                                                                   : " Choose a column, or give one value.";
        return sentenceOf(error.notice().fact) + (error.remedy() == Remedy::None ? "" : hint);
    }
    return {};
}

void ImportDialog::check() {
    const QString problem = obstacle();
    verdict_->setText(problem.isEmpty() ? "Ready. Columns that are not matched are kept as text." : problem);
    verdict_->setInk(problem.isEmpty() ? Ink::Gain : Ink::Loss);
    import_->setEnabled(problem.isEmpty());
}

} // namespace pricelot
