#pragma once

#include "core/sheet/item_reader.h"
#include "ui/dialogs/file_preview.h"

#include <QDialog>

class QPushButton;

namespace pricelot {

class Label;
class TextField;

/// Shows the start of a file, and lets the user say which column holds each input or give one value for all rows.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, const QString& name, const Opener& open);

    [[nodiscard]] ImportOptions options() const;

private:
    struct FieldRow {
        Field field;
        QComboBox* column;
        TextField* value;
    };

    QWidget* fieldRows();
    void guessColumns();
    void check();
    /// What keeps the file from being read with the present choices; empty if nothing does.
    [[nodiscard]] QString obstacle() const;

    Opener open_;
    FilePreview* preview_;
    std::vector<FieldRow> rows_;
    Label* verdict_;
    QPushButton* import_;
};

} // namespace pricelot
