#pragma once

#include "core/items/entry.h"
#include "core/solver/figures.h"
#include "ui/common/theme.h"

#include <QString>

namespace pricelot {

/// One column of the table of items: a cell of the sheet, or something computed.
struct ItemColumn {
    enum class Kind { Cell, Status, Figure, FurtherFigure };

    QString header;
    Kind kind = Kind::Cell;
    Column source{}; ///< For `Cell`.
    Result result{}; ///< For `Figure`.
    const FigureInfo* further = nullptr;

    /// Of a computed figure.
    [[nodiscard]] Dimension dimension() const;
    [[nodiscard]] bool holdsNumbers() const;
    [[nodiscard]] std::optional<double> number(const Layout& layout, const Entry& entry) const;
    /// The same with the digits that are shown.
    [[nodiscard]] std::optional<double> roundedNumber(const Layout& layout, const Entry& entry) const;
    [[nodiscard]] QString text(const Layout& layout, const Entry& entry) const;
    [[nodiscard]] Ink ink(const Layout& layout, const Entry& entry) const;
    /// Whether this cell is a reason why the item has no answer.
    [[nodiscard]] bool isAtFault(const Entry& entry) const;
};

/// The name, the status and the results, and then the sheet's other columns.
std::vector<ItemColumn> itemColumns(const Layout& layout, bool includesUnused);

/// Any doubt about the fit, and then the message of the answer.
QString problemOf(const Entry& entry);

/// "Optimal", "Loses money", ...
QString statusText(Status status);

} // namespace pricelot
