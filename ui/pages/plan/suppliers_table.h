#pragma once

#include "ui/document/planning.h"

#include <QTableWidget>

namespace pricelot {

/// Each supplier's terms, which can be edited, and its schedule.
class SuppliersTable : public QTableWidget {
    Q_OBJECT

public:
    explicit SuppliersTable(Document& document);

    /// Null empties it.
    void display(std::shared_ptr<const DocumentPlan> plan);

private:
    void setCell(int row, int column, const QString& text);

    std::shared_ptr<const DocumentPlan> plan_;
};

} // namespace pricelot
