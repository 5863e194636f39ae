#pragma once

#include "ui/common/text_table.h"

#include <optional>

namespace pricelot {

struct TableColumn {
    QString header;
    std::function<TextCell(std::size_t id)> cell;
    /// What it is sorted by; its text if there is none.
    std::function<double(std::size_t id)> key{};
};

/// A table of things that have ids, which the user can sort and search.
class RowTable : public TextTable {
    Q_OBJECT

public:
    RowTable(const QString& name, int textColumns);

    /// The current row stays so, if its id is still there.
    void setRows(std::vector<TableColumn> columns, std::vector<std::size_t> ids);
    /// Keeps the rows that have all these words in their columns of text.
    void search(const QString& words);
    void setEditedColumn(int column, const std::function<void(std::size_t id, const QString& text)>& take);

    [[nodiscard]] std::optional<std::size_t> currentId() const;
    void setCurrentId(std::size_t id);
    [[nodiscard]] const std::vector<std::size_t>& shownIds() const { return shown_; }

signals:
    void currentIdChanged();
    void idActivated(std::size_t id);
    /// With each key, before the text counts.
    void typing(const QString& text);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;

private:
    void arrange();
    void sortShown();

    int textColumns_;
    std::vector<TableColumn> columns_;
    std::vector<std::size_t> ids_;
    std::vector<std::size_t> shown_;
    QStringList words_;
    std::function<void()> takeTyped_;
};

} // namespace pricelot
