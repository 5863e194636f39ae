#pragma once

#include "core/table/table_reader.h"

#include <QWidget>

class QComboBox;

namespace pricelot {

class TextTable;

/// Opens a file, or pasted text, from its start. Throws `SheetError`.
using Opener = std::function<std::unique_ptr<QIODevice>()>;

/// The first rows of a file, with the choice of its encoding or its tab, and of its decimal mark.
class FilePreview : public QWidget {
    Q_OBJECT

public:
    FilePreview(Opener open, HeaderTest isKnownHeader, TableTest isUsable = {});

    /// Leaves only the choices, for a dialog that shows the values itself.
    void hideRows();

    [[nodiscard]] FileOptions options() const;
    /// Empty if the file cannot be read with these options.
    [[nodiscard]] const Record& header() const { return header_; }

signals:
    void headerChanged();
    void optionsChanged();

private:
    void reload();

    Opener open_;
    HeaderTest isKnownHeader_;
    TableTest isUsable_;
    QComboBox* tab_;
    QComboBox* encoding_;
    QComboBox* mark_;
    TextTable* table_;
    Record header_;
};

/// A choice among a file's headers, or of none.
void fillWithHeaders(QComboBox& box, const Record& header, const std::string& chosen);
std::string chosenHeader(const QComboBox& box);

} // namespace pricelot
