#pragma once

#include "app/command_line.h"
#include "core/items/item_reader.h"

namespace pricelot {

/// The sheet that `fit --into` names.
class SheetToUpdate {
public:
    SheetToUpdate(const QString& path, const CommandLine& commandLine);

    /// Returns whether any item matched.
    bool takeDemand(const ItemBatch& fitted);
    [[nodiscard]] ItemBatch& sheet() { return sheet_; }
    /// Changes only those of its cells that differ from `sheet`, and adds new columns last.
    void writeBack() const;

private:
    void read();

    QString path_;
    std::string name_;
    QByteArray bytes_;
    ImportOptions options_;
    ItemBatch original_;
    ItemBatch sheet_;
};

} // namespace pricelot
