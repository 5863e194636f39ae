#pragma once

#include "core/items/sheet_reading.h"

#include <QScrollArea>

class QComboBox;

namespace pricelot {

class Label;

/// A row for each of a file's columns: its header, its first values, what it is read as and in which unit.
class ColumnList : public QScrollArea {
    Q_OBJECT

public:
    ColumnList();

    void display(const SheetReading& sheet);
    /// Scrolls to the first column that has a question.
    void revealQuestion();

signals:
    void fieldChosen(std::size_t cell, Field field);
    void unitChosen(Field field, const QString& unit);

private:
    struct ColumnRow {
        Label* samples;
        QComboBox* field;
        QComboBox* unit;
        Label* note;
    };

    void rebuild(const SheetReading& sheet);
    static void displayRow(const ColumnRow& row, const ColumnReading& column, const QString& timeUnit);

    std::vector<ColumnReading> columns_;
    std::vector<ColumnRow> rows_;
};

} // namespace pricelot
