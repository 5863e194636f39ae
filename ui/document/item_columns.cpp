#include "ui/document/item_columns.h"

#include "ui/common/language.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"
#include "ui/text/units.h"

#include <array>

namespace pricelot {
namespace {

QString headerOf(const Column& column) {
    QString label = labelOf(column.field);
    if (label.isEmpty()) {
        return qText(column.header).simplified();
    }
    return label;
}

} // namespace

Dimension ItemColumn::dimension() const {
    if (further != nullptr) {
        return further->dimension;
    }
    return describe(result).dimension;
}

bool ItemColumn::holdsNumbers() const {
    if (kind == Kind::Cell) {
        return source.field.holdsNumber();
    }
    return kind != Kind::Status;
}

std::optional<double> ItemColumn::number(const Layout& layout, const Entry& entry) const {
    const Advice& advice = entry.advice;
    switch (kind) {
    case Kind::Cell:
        return holdsNumbers() ? parseNumber(entry.cells[source.cell], layout.mark) : std::nullopt;
    case Kind::Figure:
        return valueOf(advice.solution, result);
    case Kind::FurtherFigure:
        return further->of(advice);
    case Kind::Status:
        break;
    }
    return std::nullopt;
}

std::optional<double> ItemColumn::roundedNumber(const Layout& layout, const Entry& entry) const {
    const std::optional<double> value = number(layout, entry);
    if (!value) {
        return std::nullopt;
    }
    if (kind == Kind::Cell) {
        const Field field = source.field;
        return roundedInput(*value, field.role == Role::Input ? describe(field.parameter).dimension : Dimension::Pure);
    }
    const Units units = Units::ofRow(layout, entry);
    if (dimension() == Dimension::Goods || dimension() == Dimension::GoodsRate) {
        return units.roundedGoods(*value);
    }
    return Units::rounded(dimension() == Dimension::MoneyRate ? units.roundedRate(*value) : *value, dimension());
}

QString ItemColumn::text(const Layout& layout, const Entry& entry) const {
    if (kind == Kind::Status) {
        const Status status = entry.advice.solution.status;
        if (!isAnswered(status)) {
            return "⚠ " + problemOf(entry);
        }
        if (!entry.fitDoubts.empty()) {
            return Text::tr("%1 ⚠ doubtful fit").arg(statusText(status));
        }
        return statusText(status);
    }
    const std::optional<double> value = roundedNumber(layout, entry);
    if (kind == Kind::Cell) {
        if (value) {
            return numberText(*value, 12);
        }
        return qText(entry.cells[source.cell]);
    }
    if (value) {
        return Units::figure(*value, dimension());
    }
    return QString();
}

Ink ItemColumn::ink(const Layout& layout, const Entry& entry) const {
    const Status status = entry.advice.solution.status;
    if (kind == Kind::Status && (status != Status::Optimal || !entry.fitDoubts.empty())) {
        return isAnswered(status) ? Ink::Caution : Ink::Loss;
    }
    if (kind == Kind::Cell) {
        return isAtFault(entry) ? Ink::Loss : Ink::Text;
    }
    if (dimension() == Dimension::MoneyRate && number(layout, entry).value_or(0) < 0) {
        return Ink::Loss;
    }
    return Ink::Best;
}

bool ItemColumn::isAtFault(const Entry& entry) const {
    return kind == Kind::Cell && source.field.role == Role::Input &&
           std::ranges::count(entry.advice.solution.culprits, source.field.parameter) > 0;
}

std::vector<ItemColumn> itemColumns(const Layout& layout, bool includesUnused) {
    using enum ItemColumn::Kind;
    const auto isUsed = [&](Parameter parameter) { return !layout.find(Field::of(parameter))->isSpare; };
    std::vector<ItemColumn> columns{{Text::tr("Status"), Status}};
    const auto addFigures = [&](std::initializer_list<Result> figures) {
        for (const Result result : figures) {
            columns.push_back({.header = labelOf(result), .kind = Figure, .result = result});
        }
    };
    addFigures({Result::Price, Result::OrderQuantity, Result::CycleTime, Result::Profit});
    for (const FigureInfo& figure : furtherFigures()) {
        if (std::ranges::any_of(figure.inputs, isUsed)) {
            columns.push_back({.header = coreText(figure.label), .kind = FurtherFigure, .further = &figure});
        }
    }
    if (isUsed(Parameter::BackorderCost) || includesUnused) {
        addFigures({Result::BackorderLevel, Result::MaxInventory, Result::StockoutTime});
    } else {
        addFigures({Result::MaxInventory});
    }
    for (const Column& column : layout.columns) {
        if (!column.isSpare || includesUnused) {
            columns.insert(column.field.role == Role::Name ? columns.begin() : columns.end(),
                           {headerOf(column), Cell, column});
        }
    }
    return columns;
}

QString problemOf(const Entry& entry) {
    return (doubtsText(entry.fitDoubts) + ' ' + sentencesOf(remarksOf(entry))).trimmed();
}

QString statusText(Status status) {
    const std::array texts{Text::tr("Optimal"), Text::tr("Loses money"), Text::tr("Do not stock"),
                           Text::tr("Infeasible"), Text::tr("Invalid")};
    return texts.at(static_cast<std::size_t>(status));
}

} // namespace pricelot
