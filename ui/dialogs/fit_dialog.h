#pragma once

#include "ui/dialogs/fit_panel.h"

#include <QDialog>

class QPushButton;
class QTabWidget;

namespace pricelot {

class FilePreview;

/// From a sales file to items: one tab for how the file is read, and one for the fit.
class FitDialog : public QDialog {
    Q_OBJECT

public:
    FitDialog(QWidget* parent, const QString& path);

    [[nodiscard]] SheetData items() const { return panel_->items(); }

private:
    QWidget* columnsTab();
    void guessColumns();
    /// `usesChoices` is false at first, when doubtful columns are to be asked about.
    void read(bool usesChoices);
    void updateButton();

    QString path_;
    FilePreview* preview_;
    std::map<SalesField, QComboBox*> columns_;
    QComboBox* dateOrder_;
    FitPanel* panel_;
    QTabWidget* tabs_;
    Label* verdict_;
    QPushButton* add_;
    LatestJob reading_{this};
};

} // namespace pricelot
