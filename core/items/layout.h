#pragma once

#include "core/model/options.h"
#include "core/table/numbers.h"
#include "core/table/record.h"

namespace pricelot {

enum class Role {
    Name,
    Input,
    TimeUnit,
    Currency,
    Statistic, ///< A number that `fit` wrote and the model does not use.
    Text,      ///< Any other column, carried through.
    Option,    ///< An input that is one of a few words.
    Supplier,
};

/// What a column holds.
struct Field {
    Role role = Role::Text;
    Parameter parameter{}; ///< For `Role::Input`.
    Option option{};       ///< For `Role::Option`.

    static Field of(Option option) { return {Role::Option, {}, option}; }
    static Field of(Parameter parameter) { return {Role::Input, parameter}; }

    [[nodiscard]] bool holdsNumber() const { return role == Role::Input || role == Role::Statistic; }

    bool operator==(const Field&) const = default;
};

/// Every field that has a fixed column name, in the usual order.
const std::vector<Field>& namedFields();
/// "item", "base_demand", ...
std::string_view columnOf(Field field);
/// The field that a header names, whatever its case and spacing, by its column name, its label or its symbol.
std::optional<Field> fieldNamed(std::string_view header);

struct Column {
    std::string header;
    Field field;
    std::size_t cell = 0;        ///< Its place in each record.
    bool isSpare = false;        ///< It was not in the file, and is written only if some row uses it.
    bool followsResults = false; ///< It is written last, so that an older sheet's results keep their places.

    bool operator==(const Column&) const = default;
};

/// What the cells of an item sheet's records mean.
struct Layout {
    std::vector<Column> columns; ///< In the order in which they are written.
    std::size_t cellCount = 0;
    DecimalMark mark = DecimalMark::Point;

    /// Null if there is no such column.
    [[nodiscard]] const Column* find(Field field) const;
    [[nodiscard]] std::string_view text(const Record& cells, Field field) const;

    /// Gives the field a column if it has none, and returns its cell.
    std::size_t ensure(Field field);
    /// Adds a spare column for every named field that has none.
    void addSpares();
    /// The record of an item. Every field that the item sets needs a column.
    [[nodiscard]] Record recordOf(std::string_view name, const Item& item) const;
    /// The same row under this layout, which gains any column that the row needs.
    Record adopt(const Layout& source, const Record& cells);

    bool operator==(const Layout&) const = default;
};

/// The name and the nine inputs of the model, with spares for the rest.
Layout standardLayout();

} // namespace pricelot
