#include "ui/dialogs/fit_dialog.h"

#include "core/sheet/files.h"
#include "core/sheet/sheet_error.h"
#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/dialogs/file_preview.h"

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
    FittedSales fitted{};
    QString problem{};
};

Reading readAndFit(const QString& path, const SalesOptions& options, Progress& progress) {
    try {
        Sales sales = readSales(*openToRead(path), options, progress);
        if (sales.items.size() == 1 && sales.items.front().name.empty()) {
            sales.items.front().name = QFileInfo(path).completeBaseName().toStdString();
        }
        std::vector<DemandFit> fits = fitAll(sales.items, progress);
        return {{std::move(sales), std::move(fits)}};
    } catch (const SheetError& error) {
        return {.problem = withoutFlags(error.what()) + (error.remedy() == Remedy::None ? "" : " Choose above.")};
    }
}

} // namespace

FitDialog::FitDialog(QWidget* parent, const QString& path)
    : QDialog(parent), path_(path), preview_(new FilePreview([path] { return openToRead(path); }, isSalesHeader)),
      dateOrder_(named(new QComboBox, "Date order")), panel_(new FitPanel), tabs_(new QTabWidget),
      verdict_(named((new Label)->wrapped(3), "Reading")), add_(new QPushButton) {
    setWindowTitle("Fit the demand in " + QFileInfo(path).fileName());
    tabs_->addTab(columnsTab(), "1. &Columns");
    tabs_->addTab(panel_, "2. &Fit and costs");
    auto* status = new JobStatus(reading_);
    QBoxLayout* foot = row({{verdict_, 1}, status});
    setContents(this, column({{tabs_, 1}, foot}), 10);
    foot->addWidget(dialogButtons(*this, add_));
    resize(1000, 640);
    connect(status, &JobStatus::resumed, this, [this] { read(true); });
    connect(panel_, &FitPanel::changed, this, &FitDialog::updateButton);
    connect(preview_, &FilePreview::headerChanged, this, &FitDialog::guessColumns);
    connect(preview_, &FilePreview::optionsChanged, this, [this] { read(true); });
    guessColumns();
    read(false);
}

QWidget* FitDialog::columnsTab() {
    auto* grid = new QGridLayout;
    int place = 0;
    const auto add = [&](const QString& label, QComboBox* box) {
        grid->addLayout(column({new Label(label), box}), place / 4, place % 4);
        grid->setColumnStretch(place++ % 4, 1);
        connect(box, &QComboBox::activated, this, [this] { read(true); });
    };
    for (const SalesFieldInfo& field : salesFields()) {
        const QString label = sentenceOf(std::string(field.label)).chopped(1);
        add(label + (field.required ? " (needed)" : ""), columns_[field.id] = named(new QComboBox, label + " column"));
    }
    dateOrder_->addItems({"Automatic", "Day first: 3 April", "Month first: March 4"});
    add("03/04 means", dateOrder_);
    return panelOf(column({grid, {preview_, 1}}), 8);
}

void FitDialog::guessColumns() {
    SalesColumns guessed = guessSalesColumns(preview_->header());
    for (const auto& [field, box] : columns_) {
        fillWithHeaders(*box, preview_->header(), guessed[field]);
    }
}

void FitDialog::read(bool usesChoices) {
    SalesOptions options{.file = preview_->options()};
    if (usesChoices) {
        for (const auto& [field, box] : columns_) {
            options.columns[field] = chosenHeader(*box);
        }
    }
    if (dateOrder_->currentIndex() > 0) {
        options.dateOrder = static_cast<DateOrder>(dateOrder_->currentIndex() - 1);
    }
    panel_->setFits({});
    tabs_->setTabEnabled(Fit, false);
    verdict_->setInk(Ink::Muted);
    verdict_->setText("Reading…");
    reading_.request([path = path_, options](Progress& progress) { return readAndFit(path, options, progress); },
                     [this, usesChoices](Reading reading) {
                         QStringList notices;
                         for (const std::string& notice : reading.fitted.sales.notices) {
                             notices << withoutFlags(notice);
                         }
                         const bool isRead = reading.problem.isEmpty();
                         verdict_->setText(isRead ? notices.join(' ') : reading.problem);
                         verdict_->setInk(isRead ? (reading.fitted.sales.unreadableRows > 0 ? Ink::Caution : Ink::Muted)
                                                 : Ink::Loss);
                         panel_->setFits(std::move(reading.fitted));
                         tabs_->setTabEnabled(Fit, isRead);
                         tabs_->setCurrentIndex(isRead && !usesChoices ? Fit : Columns);
                     });
}

void FitDialog::updateButton() {
    const std::size_t count = panel_->itemCount();
    add_->setText(count > 1 ? QString("Add %L1 items").arg(count) : "Add the item");
    add_->setEnabled(count > 0 && panel_->isComplete());
}

} // namespace pricelot
