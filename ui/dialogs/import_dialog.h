#pragma once

#include "core/items/sheet_reading.h"
#include "ui/dialogs/file_preview.h"

#include <QDialog>

class QGridLayout;
class QPushButton;

namespace pricelot {

class ColumnList;
class Label;
class TextField;

/// Shows how each of a file's columns is read, lets the user correct that, and asks for what the file lacks.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, const QString& name, const Opener& open, bool isStockList = false);

    [[nodiscard]] ImportOptions options() const;
    /// Remembers the choices.
    void accept() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// One value for all rows, of an input that has no column.
    struct ValueRow {
        Parameter parameter;
        QWidget* label;
        TextField* field;
        bool isAsked = false;
    };

    void startAfresh();
    void chooseField(std::size_t cell, Field field);
    void chooseUnit(Field field, const QString& unit);
    ValueRow& valueRow(Parameter parameter);
    void askFor(const std::vector<MissingInput>& missing);
    void readFile();
    void check();
    /// What keeps the file from being read with the present choices; empty if nothing does.
    [[nodiscard]] QString obstacle() const;

    bool isStockList_;
    Opener open_;
    FilePreview* preview_;
    ColumnList* columns_;
    Label* valuesTitle_;
    QGridLayout* valueGrid_;
    Label* verdict_;
    QPushButton* import_;

    std::vector<ColumnChoice> columnChoices_;
    std::vector<UnitChoice> unitChoices_;
    std::vector<ValueRow> values_;
    std::unique_ptr<QIODevice> file_;
    std::unique_ptr<TableReader> table_; ///< Null if the file cannot be read, and `failure_` says why.
    QString failure_;
    SheetReading reading_;
};

} // namespace pricelot
