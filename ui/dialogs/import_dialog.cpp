#include "ui/dialogs/import_dialog.h"

#include "core/items/typed_input.h"
#include "core/table/sheet_error.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/dialogs/column_list.h"
#include "ui/document/remembered_choices.h"
#include "ui/forms/fields.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

#include <QGridLayout>
#include <QIODevice>
#include <QLocale>
#include <QPushButton>

namespace pricelot {
namespace {

QString exampleFor(Parameter parameter) {
    switch (describe(parameter).dimension) {
    case Dimension::GoodsRate:
        return Text::tr("such as 120 a week");
    case Dimension::Money:
        return Text::tr("such as 25 for delivery and paperwork");
    case Dimension::ShareRate:
    case Dimension::PriceRate:
        return Text::tr("such as 25% a year");
    default:
        return {};
    }
}

/// What is wrong in the first item with the values that the user gave, whose cells come after the file's.
QString faultInValues(const ItemBatch& batch, std::size_t fileColumns) {
    for (const Problem& problem : problemsIn(batch.layout, batch.rows.front().cells)) {
        const Column* column = batch.layout.find(Field::of(problem.parameter));
        if (column != nullptr && column->cell >= fileColumns) {
            return sentenceOf(problem.phrase);
        }
    }
    return {};
}

} // namespace

ImportDialog::ImportDialog(QWidget* parent, const QString& name, const Opener& open, bool isStockList)
    : QDialog(parent), isStockList_(isStockList), open_(open),
      preview_(new FilePreview(open, isItemHeader, listsItems)), columns_(new ColumnList),
      valuesTitle_(
          (new Label(tr("The file has no column for these. Give one value for all items:")))->emphasised(1, true)),
      valueGrid_(new QGridLayout), verdict_(named((new Label)->wrapped(2), tr("Import verdict"))),
      import_(new QPushButton(tr("Import"))) {
    setWindowTitle(tr("Match the columns of %1").arg(name));
    preview_->hideRows();
    QBoxLayout* foot = row({{verdict_, 1}});
    setContents(this, column({preview_, {columns_, 1}, valuesTitle_, valueGrid_, foot}), 12);
    foot->addWidget(dialogButtons(*this, import_));
    resize(900, 640);
    connect(preview_, &FilePreview::headerChanged, this, &ImportDialog::startAfresh);
    connect(preview_, &FilePreview::optionsChanged, this, &ImportDialog::readFile);
    connect(columns_, &ColumnList::fieldChosen, this, &ImportDialog::chooseField);
    connect(columns_, &ColumnList::unitChosen, this, &ImportDialog::chooseUnit);
    startAfresh();
    readFile();
}

ImportOptions ImportDialog::options() const {
    ImportOptions options{
        .file = preview_->options(), .columns = columnChoices_, .units = unitChoices_, .isStockList = isStockList_};
    for (const ValueRow& each : values_) {
        const std::optional<FillIn> fillIn = typedFillIn(each.parameter, each.field->text().toStdString(), localMark());
        if (each.isAsked && fillIn) {
            options.fillIns.push_back(*fillIn);
        }
    }
    return options;
}

void ImportDialog::accept() {
    rememberChoices(preview_->header(), options());
    QDialog::accept();
}

void ImportDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    QMetaObject::invokeMethod(columns_, &ColumnList::revealQuestion, Qt::QueuedConnection);
}

void ImportDialog::startAfresh() {
    const ImportOptions remembered = rememberedChoices(preview_->header()).value_or(ImportOptions());
    columnChoices_ = remembered.columns;
    unitChoices_ = remembered.units;
    for (const FillIn& fillIn : remembered.fillIns) {
        TextField* field = valueRow(fillIn.field.parameter).field;
        const QSignalBlocker quiet(field);
        field->display(qText(fillIn.text).replace('.', QLocale().decimalPoint()));
    }
}

void ImportDialog::chooseField(std::size_t cell, Field field) {
    const bool isText = field.role == Role::Text;
    const Field before = reading_.columns.at(cell).field;
    if (before == field && !isText) {
        return;
    }
    std::erase_if(columnChoices_,
                  [&](const ColumnChoice& each) { return each.cell == cell || (each.field == field && !isText); });
    std::erase_if(unitChoices_, [&](const UnitChoice& each) { return each.field == field || each.field == before; });
    columnChoices_.push_back({field, reading_.columns[cell].header, cell});
    check();
}

void ImportDialog::chooseUnit(Field field, const QString& unit) {
    // The choice of a unit is for this column, whatever else comes to be read as what.
    const auto cell = static_cast<std::size_t>(reading_.find(field) - reading_.columns.data());
    std::erase_if(columnChoices_, [&](const ColumnChoice& each) { return each.cell == cell; });
    columnChoices_.push_back({field, reading_.columns.at(cell).header, cell});
    std::erase_if(unitChoices_, [&](const UnitChoice& each) { return each.field == field; });
    unitChoices_.push_back({field, unit.toStdString()});
    check();
}

ImportDialog::ValueRow& ImportDialog::valueRow(Parameter parameter) {
    if (const auto found = std::ranges::find(values_, parameter, &ValueRow::parameter); found != values_.end()) {
        return *found;
    }
    const ValueRow row{parameter, new QLabel(labelOf(parameter)),
                       new TextField(tr("%1 value").arg(labelOf(parameter)))};
    row.field->setPlaceholderText(exampleFor(parameter));
    row.field->setToolTip(plainTip(coreText(describe(parameter).help)));
    connect(row.field, &QLineEdit::textChanged, this, &ImportDialog::check);
    return values_.emplace_back(row);
}

void ImportDialog::askFor(const std::vector<MissingInput>& missing) {
    const auto isMissing = [&](const ValueRow& row) {
        return std::ranges::count(missing, row.parameter, &MissingInput::parameter) > 0;
    };
    for (const MissingInput& each : missing) {
        valueRow(each.parameter);
    }
    int place = 0;
    for (ValueRow& row : values_) {
        row.isAsked = isMissing(row);
        valueGrid_->addWidget(row.label, place / 2, 2 * (place % 2));
        valueGrid_->addWidget(row.field, place / 2, 2 * (place % 2) + 1);
        row.label->setVisible(row.isAsked);
        row.field->setVisible(row.isAsked);
        place += static_cast<int>(row.isAsked);
    }
    valuesTitle_->setVisible(place > 0);
}

void ImportDialog::readFile() {
    table_.reset();
    try {
        file_ = open_();
        table_ = std::make_unique<TableReader>(*file_, preview_->options(), isItemHeader, listsItems);
    } catch (const SheetError& error) {
        failure_ = sentenceOf(error.notice());
    }
    check();
}

void ImportDialog::check() {
    QString problem = failure_;
    try {
        ImportOptions withoutValues = options();
        withoutValues.fillIns.clear();
        askFor(table_ ? readColumns(*table_, withoutValues).missing : std::vector<MissingInput>());
        reading_ = table_ ? readColumns(*table_, options()) : SheetReading();
        columns_->display(reading_);
        if (table_) {
            problem = obstacle();
        }
    } catch (const SheetError& error) {
        problem = sentenceOf(error.notice());
        if (error.remedy() == Remedy::DecimalMark) {
            problem += ' ' + tr("Choose the decimal mark above.");
        }
    }
    verdict_->setText(problem.isEmpty() ? tr("Ready. Your choices are kept for the next file with these headers.")
                                        : problem);
    verdict_->setInk(problem.isEmpty() ? Ink::Gain : Ink::Loss);
    import_->setEnabled(problem.isEmpty());
}

QString ImportDialog::obstacle() const {
    for (const ValueRow& each : values_) {
        const std::string text = each.field->text().trimmed().toStdString();
        if (each.isAsked && !text.empty() && !typedFillIn(each.parameter, text, localMark())) {
            return tr("The %1 must be a number, with a unit that fits it or with none.").arg(wordsFor(each.parameter));
        }
    }
    if (const std::optional<Notice> open = obstacleTo(reading_)) {
        return sentenceOf(*open);
    }
    const std::unique_ptr<QIODevice> file = open_();
    const std::optional<ItemBatch> batch = ItemReader(*file, options()).next();
    if (batch) {
        return faultInValues(*batch, reading_.columns.size());
    }
    return tr("The table has a header but no items.");
}

} // namespace pricelot
