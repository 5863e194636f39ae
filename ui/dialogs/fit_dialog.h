#pragma once

#include "ui/dialogs/fit_panel.h"
#include "ui/dialogs/sales_columns.h"

#include <QDialog>

#include <set>

class QPushButton;
class QTabWidget;

namespace pricelot {

class Document;

/// From a sales file to items: one tab for how the file is read, and one for the fit.
class FitDialog : public QDialog {
    Q_OBJECT

public:
    /// `list` is the open stock list; it has no entries if there is none.
    FitDialog(QWidget* parent, const QString& path, SheetData list);

    [[nodiscard]] bool updatesList() const { return !panel_->listUpdate().rows.empty(); }
    /// Gives the list's matching items their new demand, and says which items did not match.
    QString updateDemandIn(Document& document) const;
    [[nodiscard]] SheetData newItems() const { return panel_->itemsOf(panel_->newItems()); }
    [[nodiscard]] SalesOptions salesOptions() const { return columns_->options(); }

private:
    void read();
    void updateButton();

    QString path_;
    SalesColumnsPanel* columns_;
    FitPanel* panel_;
    QTabWidget* tabs_;
    Label* verdict_;
    QPushButton* accept_;
    bool isFirstReading_ = true;
    LatestJob reading_{this};
};

} // namespace pricelot
