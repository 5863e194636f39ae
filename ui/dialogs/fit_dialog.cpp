#include "ui/dialogs/fit_dialog.h"

#include "core/sales/sales_reader.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/document/document.h"

#include <QFileDevice>
#include <QFileInfo>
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

} // namespace

FitDialog::FitDialog(QWidget* parent, const QString& path, SheetData list)
    : QDialog(parent), path_(path), columns_(new SalesColumnsPanel(path)), panel_(new FitPanel(std::move(list))),
      tabs_(new QTabWidget), verdict_(named((new Label)->wrapped(3), tr("Reading"))), accept_(new QPushButton) {
    setWindowTitle(tr("Fit the demand in %1").arg(QFileInfo(path).fileName()));
    tabs_->addTab(columns_, tr("1. &Columns"));
    tabs_->addTab(panel_, tr("2. &Fit and costs"));
    auto* status = new JobStatus(reading_);
    QBoxLayout* foot = row({{verdict_, 1}, status});
    setContents(this, column({{tabs_, 1}, foot}), 10);
    foot->addWidget(dialogButtons(*this, accept_));
    resize(1180, 660);
    connect(status, &JobStatus::resumed, this, &FitDialog::read);
    connect(panel_, &FitPanel::changed, this, &FitDialog::updateButton);
    connect(columns_, &SalesColumnsPanel::changed, this, &FitDialog::read);
    read();
}

void FitDialog::read() {
    panel_->setSales({});
    tabs_->setTabEnabled(Fit, false);
    verdict_->setInk(Ink::Muted);
    verdict_->setText(tr("Reading…"));
    reading_.cancel();
    reading_.request(
        [path = path_, options = salesOptions()](Progress& progress) { return readFile(path, options, progress); },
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
            columns_->showColumns(reading.sales.columns);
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
