#pragma once

#include "ui/common/theme.h"

#include <QTableView>

#include <functional>

namespace pricelot {

struct TextCell {
    QString text{};
    Ink ink = Ink::Text;
    bool isBold = false;
    QString tip{};
    double bar = 0; ///< The share of the cell that a bar behind the text fills.
};

/// A table that asks for each cell only when it is on screen. Ctrl+C copies the selection.
class TextTable : public QTableView {
    Q_OBJECT

public:
    using CellAt = std::function<TextCell(int row, int column)>;

    /// The first `textColumns` hold words and are aligned left; the rest hold numbers.
    TextTable(const QString& name, int textColumns);

    void setContents(const QStringList& headers, int rows, CellAt cellAt);
    void setContents(const QStringList& headers, std::vector<std::vector<TextCell>> rows);
    /// Lets the user type over the cells of a column.
    void setEditor(int column, std::function<void(int row, const QString& text)> take);

    /// Draws each cell's `bar` there.
    void showBarsIn(int column);
    /// The height that shows every row.
    [[nodiscard]] int fullHeight() const;

protected:
    void fitColumns();
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;

    void shareWidth();

    Model* model_;
    std::vector<int> neededWidths_;
};

/// Rows of the height of their text, and Tab leaves the table.
void makeCompact(QTableView& table);

/// The selected cells as a spreadsheet pastes them, with the values that the model gives for this role.
QString selectionAsText(const QTableView& table, Qt::ItemDataRole role);

} // namespace pricelot
