#include "ui/dialogs/column_list.h"

#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"
#include "ui/text/units.h"

#include <QComboBox>
#include <QGridLayout>

namespace pricelot {
namespace {

/// The first entry of the list of fields keeps a column as text.
int entryOf(Field field) {
    const auto found = std::ranges::find(namedFields(), field);
    if (found == namedFields().end()) {
        return 0;
    }
    return static_cast<int>(found - namedFields().begin()) + 1;
}

Field fieldAt(int entry) {
    if (entry > 0) {
        return namedFields().at(static_cast<std::size_t>(entry - 1));
    }
    return Field();
}

QComboBox* narrowBox(const QString& name, int characters) {
    auto* box = named(new QComboBox, name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(characters);
    box->setMaxVisibleItems(20);
    return box;
}

QString titleOf(const ColumnReading& column, std::size_t cell) {
    const QString header = qText(column.header).simplified();
    if (header.isEmpty()) {
        return Text::tr("Column %1").arg(cell + 1);
    }
    return header.left(60);
}

} // namespace

ColumnList::ColumnList() {
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
}

void ColumnList::display(const SheetReading& sheet) {
    if (!std::ranges::equal(sheet.columns, columns_, {}, &ColumnReading::header, &ColumnReading::header)) {
        rebuild(sheet);
    }
    columns_ = sheet.columns;
    for (std::size_t cell = 0; cell < rows_.size(); ++cell) {
        displayRow(rows_[cell], columns_[cell], qText(sheet.timeUnit).simplified());
    }
}

void ColumnList::revealQuestion() {
    const auto asked =
        std::ranges::find_if(columns_, [](const ColumnReading& each) { return each.question.has_value(); });
    if (asked != columns_.end()) {
        ensureWidgetVisible(rows_[static_cast<std::size_t>(asked - columns_.begin())].note);
    }
}

void ColumnList::rebuild(const SheetReading& sheet) {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    for (int place = 0; const QString& title : {tr("Column"), tr("First values"), tr("Read as"), tr("Unit")}) {
        grid->addWidget((new Label(title))->emphasised(1, true), 0, place);
        grid->setColumnStretch(place++, 1);
    }
    QStringList fields{tr("Keep as text")};
    for (const Field field : namedFields()) {
        fields << labelOf(field);
    }
    rows_.clear();
    for (std::size_t cell = 0; cell < sheet.columns.size(); ++cell) {
        const QString title = titleOf(sheet.columns[cell], cell);
        const ColumnRow row{named(new Label({}, Ink::Muted), tr("%1 values").arg(title)),
                            narrowBox(tr("%1 read as").arg(title), 18), narrowBox(tr("%1 unit").arg(title), 14),
                            named((new Label)->wrapped(0), tr("%1 note").arg(title))};
        row.field->addItems(fields);
        row.field->setPlaceholderText(tr("Choose…"));
        row.unit->setPlaceholderText(tr("Choose…"));
        const int line = grid->rowCount();
        grid->addWidget(new Label(title), line, 0);
        grid->addWidget(row.samples, line, 1);
        grid->addWidget(row.field, line, 2);
        grid->addWidget(row.unit, line, 3);
        grid->addWidget(row.note, line + 1, 1, 1, 3);
        connect(row.field, &QComboBox::activated, this,
                [this, cell](int entry) { emit fieldChosen(cell, fieldAt(entry)); });
        connect(row.unit, &QComboBox::activated, this,
                [this, cell, row] { emit unitChosen(columns_[cell].field, row.unit->currentData().toString()); });
        rows_.push_back(row);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    setWidget(panelOf(grid, 8));
}

void ColumnList::displayRow(const ColumnRow& row, const ColumnReading& column, const QString& timeUnit) {
    QStringList samples;
    for (const std::string& sample : std::span(column.samples).first(std::min<std::size_t>(column.samples.size(), 3))) {
        samples << qText(sample).simplified().left(20);
    }
    row.samples->setText(samples.join("  ·  "));

    const bool isInput = column.field.role == Role::Input;
    row.field->setItemText(0, column.isOurResult ? tr("Computed again") : tr("Keep as text"));
    row.field->setCurrentIndex(column.question && !isInput ? -1 : entryOf(column.field));
    row.field->setToolTip(isInput ? plainTip(coreText(describe(column.field.parameter).help)) : QString());

    row.unit->clear();
    if (isInput) {
        const QString plain = Units{.time = timeUnit}.of(describe(column.field.parameter).dimension);
        const bool isSelfEvident = column.needsPeriod || plain.isEmpty();
        row.unit->addItem(isSelfEvident ? tr("as in the cells") : plain, QString());
        for (const std::string& unit : unitsFor(column.field.parameter)) {
            row.unit->addItem(coreText(unit), qText(unit));
        }
        if (row.unit->findData(qText(column.unit)) < 0 && !column.unit.empty()) {
            row.unit->addItem(coreText(column.unit), qText(column.unit));
        }
        row.unit->setCurrentIndex(column.question ? -1 : std::max(0, row.unit->findData(qText(column.unit))));
    }
    row.unit->setVisible(row.unit->count() > 1);

    const std::optional<Notice>& note = column.question ? column.question : column.remark;
    row.note->setText(note ? sentenceOf(*note) : QString());
    row.note->setInk(column.question ? Ink::Loss : Ink::Caution);
    row.note->setVisible(note.has_value());
}

} // namespace pricelot
