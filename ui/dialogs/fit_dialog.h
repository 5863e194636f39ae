#pragma once

#include "ui/dialogs/fit_panel.h"

#include <QDialog>

#include <set>

class QPushButton;
class QTabWidget;

namespace pricelot {

class Document;
class FilePreview;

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

private:
    QWidget* columnsTab();
    void showColumns(SalesColumns columns);
    [[nodiscard]] SalesOptions chosenOptions() const;
    void read();
    void updateButton();

    QString path_;
    FilePreview* preview_;
    std::map<SalesField, QComboBox*> columns_;
    std::set<SalesField> chosen_; ///< By the user. The others are found anew on each reading.
    QComboBox* dateOrder_;
    QComboBox* gaps_;
    QComboBox* discountKind_;
    FitPanel* panel_;
    QTabWidget* tabs_;
    Label* verdict_;
    QPushButton* accept_;
    bool isFirstReading_ = true;
    LatestJob reading_{this};
};

} // namespace pricelot
