#include "ui/dialogs/fit_dialog.h"

#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/dialogs/file_preview.h"
#include "ui/document/document.h"

#include <QComboBox>
#include <QFileDevice>
#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>
#include <QTabWidget>

namespace pricelot {
namespace {

enum Tab { Columns, Fit };

struct Reading {
    Sales sales{};
    QString problem{};
};

Reading readFile(const QString& path, const SalesOptions& options, Progress& progress) {
    try {
        Sales sales = readSales(*openToRead(path), options, progress);
        if (sales.items.size() == 1 && sales.items.front().name.empty()) {
            sales.items.front().name = QFileInfo(path).completeBaseName().toStdString();
        }
        return {std::move(sales)};
    } catch (const SheetError& error) {
        const QString hint = error.remedy() == Remedy::None ? QString() : ' ' + Text::tr("Choose above.");
        return {.problem = sentenceOf(error.notice()) + hint};
    }
}

/// The choices follow "Automatic" in the order of the enumeration.
template <typename Enum> std::optional<Enum> choiceIn(const QComboBox& box) {
    if (box.currentIndex() == 0) {
        return std::nullopt;
    }
    return static_cast<Enum>(box.currentIndex() - 1);
}

} // namespace

FitDialog::FitDialog(QWidget* parent, const QString& path, SheetData list)
    : QDialog(parent), path_(path),
      preview_(new FilePreview([path] { return openToRead(path); }, isSalesHeader, isSalesHistory)),
      dateOrder_(named(new QComboBox, tr("Date order"))), gaps_(named(new QComboBox, tr("Gaps"))),
      discountKind_(named(new QComboBox, tr("Discount kind"))), panel_(new FitPanel(std::move(list))),
      tabs_(new QTabWidget), verdict_(named((new Label)->wrapped(3), tr("Reading"))), accept_(new QPushButton) {
    setWindowTitle(tr("Fit the demand in %1").arg(QFileInfo(path).fileName()));
    tabs_->addTab(columnsTab(), tr("1. &Columns"));
    tabs_->addTab(panel_, tr("2. &Fit and costs"));
    auto* status = new JobStatus(reading_);
    QBoxLayout* foot = row({{verdict_, 1}, status});
    setContents(this, column({{tabs_, 1}, foot}), 10);
    foot->addWidget(dialogButtons(*this, accept_));
    resize(1180, 660);
    connect(status, &JobStatus::resumed, this, &FitDialog::read);
    connect(panel_, &FitPanel::changed, this, &FitDialog::updateButton);
    const auto startAfresh = [this] {
        chosen_.clear();
        showColumns(guessSalesColumns(preview_->header()));
    };
    connect(preview_, &FilePreview::headerChanged, this, startAfresh);
    connect(preview_, &FilePreview::optionsChanged, this, &FitDialog::read);
    startAfresh();
    read();
}

QWidget* FitDialog::columnsTab() {
    constexpr int perRow = 5;
    auto* grid = new QGridLayout;
    int place = 0;
    const auto add = [&](const QString& label, QComboBox* box) {
        grid->addLayout(column({new Label(label), box}), place / perRow, place % perRow);
        grid->setColumnStretch(place++ % perRow, 1);
        connect(box, &QComboBox::activated, this, &FitDialog::read);
    };
    for (const SalesFieldInfo& field : salesFields()) {
        const QString label = asSentence(coreText(field.label)).chopped(1);
        QComboBox* box = columns_[field.id] = named(new QComboBox, tr("%1 column").arg(label));
        connect(box, &QComboBox::activated, this, [this, id = field.id] { chosen_.insert(id); });
        add(field.required ? tr("%1 (or the revenue)").arg(label) : label, box);
    }
    dateOrder_->addItems({tr("Automatic"), tr("Day first: 3 April 2005"), tr("Month first: March 4, 2005"),
                          tr("Year first: 5 April 2003")});
    gaps_->addItems({tr("Automatic"), tr("None was sold"), tr("Missing data")});
    discountKind_->addItems(
        {tr("Automatic"), tr("Percent: 20"), tr("Share: 0.2"), tr("Money off the line"), tr("Money off each unit")});
    add(tr("03/04/05 means"), dateOrder_);
    add(tr("A period without a row means"), gaps_);
    add(tr("The discount is in"), discountKind_);
    return panelOf(column({grid, {preview_, 1}}), 8);
}

void FitDialog::showColumns(SalesColumns columns) {
    for (const auto& [field, box] : columns_) {
        if (!chosen_.contains(field)) {
            fillWithHeaders(*box, preview_->header(), columns[field]);
        }
    }
}

SalesOptions FitDialog::chosenOptions() const {
    SalesOptions options{.file = preview_->options(),
                         .dateOrder = choiceIn<DateOrder>(*dateOrder_),
                         .gaps = choiceIn<Gaps>(*gaps_),
                         .discountKind = choiceIn<DiscountKind>(*discountKind_)};
    for (const SalesField field : chosen_) {
        options.columns[field] = chosenHeader(*columns_.at(field));
    }
    return options;
}

void FitDialog::read() {
    panel_->setSales({});
    tabs_->setTabEnabled(Fit, false);
    verdict_->setInk(Ink::Muted);
    verdict_->setText(tr("Reading…"));
    reading_.cancel();
    reading_.request(
        [path = path_, options = chosenOptions()](Progress& progress) { return readFile(path, options, progress); },
        [this, opensFit = std::exchange(isFirstReading_, false)](Reading reading) {
            if (!reading.problem.isEmpty()) {
                verdict_->setText(reading.problem);
                verdict_->setInk(Ink::Loss);
                return;
            }
            QStringList notices;
            for (const Notice& notice : reading.sales.noticeList) {
                notices << sentenceOf(notice);
            }
            verdict_->setText(notices.join(' '));
            verdict_->setInk(reading.sales.unreadableRows > 0 ? Ink::Caution : Ink::Muted);
            showColumns(reading.sales.columns);
            panel_->setSales(std::move(reading.sales));
            tabs_->setTabEnabled(Fit, true);
            tabs_->setCurrentIndex(opensFit ? Fit : Columns);
        });
}

void FitDialog::updateButton() {
    const std::size_t updated = panel_->listUpdate().rows.size();
    const std::size_t added = panel_->newItems().size();
    QString text = added > 1 ? tr("Add %1").arg(countOfItems(added)) : tr("Add the item");
    if (updated > 0 && added > 0) {
        text = tr("Update %1 and add %L2").arg(countOfItems(updated)).arg(added);
    } else if (updated > 0) {
        text = tr("Update %1").arg(countOfItems(updated));
    }
    accept_->setText(text);
    accept_->setEnabled(panel_->isComplete());
}

QString FitDialog::updateDemandIn(Document& document) const {
    const DemandUpdate& update = panel_->listUpdate();
    std::vector<CellEdit> edits;
    for (const UpdatedRow& row : update.rows) {
        for (std::size_t cell = 0; cell < row.cells.size(); ++cell) {
            if (row.cells[cell] != document.at(row.row).cells[cell]) {
                edits.push_back({row.row, cell, std::string(row.cells[cell])});
            }
        }
    }
    document.addSpareColumns(update.layout);
    document.edit(tr("update the demand"), edits);
    return panel_->matchesText();
}

} // namespace pricelot
