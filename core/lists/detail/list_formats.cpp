#include "core/lists/detail/list_formats.h"

#include "core/items/detail/aliases.h"
#include "core/lists/detail/format_table.h"
#include "core/lists/detail/list_cells.h"
#include "core/table/detail/text.h"
#include "core/table/numbers.h"
#include "core/table/row_writer.h"

#include <cmath>
#include <set>
#include <unordered_map>

namespace pricelot::detail {
namespace {

using Places = std::vector<std::size_t>;

Places placesOf(std::string_view headers, const Record& header) {
    Places places;
    for (const std::string_view wanted : partsOf(headers, "|")) {
        const bool isStart = wanted.ends_with('*');
        const bool isBefore = wanted.ends_with('>');
        const std::string key = keyOf(wanted.substr(0, wanted.size() - static_cast<std::size_t>(isStart || isBefore)));
        bool isPast = false;
        for (std::size_t i = 0; i < header.size(); ++i) {
            const bool fits = isStart ? keyOf(header[i]).starts_with(key) : keyOf(header[i]) == key;
            if (isBefore ? isPast : fits) {
                places.push_back(i);
            }
            isPast = isPast || fits;
        }
    }
    return places;
}

const ListFormat* formatOf(const Record& header) {
    const auto found = std::ranges::find_if(listFormats(), [&](const ListFormat& format) {
        return std::ranges::none_of(format.signature,
                                    [&](std::string_view each) { return placesOf(each, header).empty(); });
    });
    // A list that Pricelot wrote from an export still has some of its columns.
    const Places named = placesOf("time_unit", header);
    const bool isOurs = header[0] == "item" && !named.empty();
    return found == listFormats().end() || isOurs ? nullptr : &*found;
}

std::optional<std::size_t> firstFilled(const Places& places, const Record& cells) {
    const auto found = std::ranges::find_if(places, [&](std::size_t place) {
        const std::string_view text = trimmed(cells[place]);
        return !text.empty() && keyOf(text) != "notstocked";
    });
    return found == places.end() ? std::nullopt : std::optional(*found);
}

/// A web shop writes an apostrophe before a barcode or a negative number.
std::string_view firstText(const Places& places, const Record& cells) {
    const std::optional<std::size_t> place = firstFilled(places, cells);
    const std::string_view text = place ? trimmed(cells[*place]) : std::string_view();
    return text.substr(
        static_cast<std::size_t>(text.size() > 1 && text[0] == '\'' && (isDigit(text[1]) || text[1] == '-')));
}

class Rewriter {
public:
    Rewriter(const ListFormat& format, TableReader& table)
        : format_(format), header_(table.header()), delimiter_(table.form().delimiter) {
        for (std::vector<Row> batch; !(batch = table.nextRows()).empty();) {
            std::ranges::move(batch, std::back_inserter(rows_));
        }
        for (const Row& row : rows_) {
            for (const std::size_t place : places(format.productKey)) {
                products_.try_emplace(std::string(trimmed(row.cells[place])), &row.cells);
            }
        }
    }

    RewrittenList run() {
        RewrittenList list{format_.name};
        RowWriter csv({delimiter_});
        std::vector<FormatColumn> columns = format_.columns;
        std::erase_if(columns, [&](const FormatColumn& column) { return places(column.headers).empty(); });
        const Places carried = carriedPlaces();
        for (const FormatColumn& column : columns) {
            csv.text(column.ours);
        }
        csv.text("discontinued");
        for (const std::size_t place : carried) {
            csv.text(oneLine(header_[place]));
            if (!addsAnInput(header_[place], columns)) {
                list.unused.push_back(
                    {{},
                     oneLine(header_[place]),
                     columns.size() + 1 +
                         static_cast<std::size_t>(std::ranges::find(carried, place) - carried.begin())});
            }
        }
        csv.endRow();
        const auto price = std::ranges::find(columns, "current_price", &FormatColumn::ours);
        for (const Row& row : rows_) {
            const Record& product = productOf(row.cells);
            if (passesAny(format_.noItem, row.cells, row.cells) && row.damage.empty()) {
                continue;
            }
            const bool isUntracked = passesAny(format_.untracked, row.cells, row.cells);
            for (const FormatColumn& column : columns) {
                csv.text(isUntracked && column.ours == "stock_on_hand" ? ""
                                                                       : oneLine(valueOf(column, row.cells, product)));
            }
            const bool isOver = passesAny(format_.discontinued, row.cells, product) ||
                                passesAny(format_.discontinued, product, product);
            csv.text(isOver || isUntracked ? "yes" : "no");
            std::ranges::for_each(carried, [&](std::size_t place) { csv.text(oneLine(row.cells[place])); });
            csv.endRow();
            list.sources.push_back({{}, row.line, row.damage, row.damageFacts});
            list.priceCells.push_back(price == columns.end() ? std::nullopt
                                                             : firstFilled(places(price->headers), row.cells));
        }
        list.csv = QByteArray::fromStdString(csv.take());
        return list;
    }

private:
    static std::string oneLine(std::string_view cell) {
        std::string text(cell);
        std::ranges::replace_if(
            text, [](char each) { return each == '\n' || each == '\r'; }, ' ');
        return text;
    }

    /// Such as a lead time that the user has added.
    static bool addsAnInput(std::string_view header, std::span<const FormatColumn> columns) {
        const std::vector<Parameter> inputs = inputsNamed(fullWordingOf(header));
        const auto isGiven = [&](Parameter input) {
            return input == Parameter::Reserved || input == Parameter::TaxRate ||
                   std::ranges::count(columns, describe(input).column, &FormatColumn::ours) > 0;
        };
        return (!inputs.empty() && std::ranges::none_of(inputs, isGiven)) || header == "tax_rate" ||
               header == "order_days" || header == "sell_by" || keyOf(header) == "supplier";
    }

    const Places& places(std::string_view headers) {
        const auto [found, isNew] = places_.try_emplace(headers);
        if (isNew) {
            found->second = placesOf(headers, header_);
        }
        return found->second;
    }

    Places carriedPlaces() {
        std::set<std::size_t> used(places(format_.dropped).begin(), places(format_.dropped).end());
        for (const FormatColumn& column : format_.columns) {
            used.insert(places(column.headers).begin(), places(column.headers).end());
        }
        for (const RowTest& test : format_.discontinued) {
            used.insert(places(test.headers).begin(), places(test.headers).end());
        }
        Places carried;
        for (std::size_t place = 0; place < header_.size(); ++place) {
            if (!used.contains(place)) {
                carried.push_back(place);
            }
        }
        return carried;
    }

    const Record& productOf(const Record& cells) {
        std::string_view key = firstText(places(format_.productOf), cells);
        key.remove_prefix(key.starts_with("id:") ? 3 : 0);
        const auto found = key.empty() ? products_.end() : products_.find(std::string(key));
        return found == products_.end() ? cells : *found->second;
    }

    bool passesAny(std::span<const RowTest> tests, const Record& cells, const Record& product) {
        return std::ranges::any_of(tests, [&](const RowTest& test) {
            const Places& tested = places(test.headers);
            if (tested.empty() || test.words.empty()) {
                return !tested.empty() && !firstFilled(tested, cells);
            }
            const std::string text =
                foldedName(trimmed(cells[tested.front()]).empty() ? product[tested.front()] : cells[tested.front()]);
            return std::ranges::any_of(partsOf(text, " ,'"), [&](std::string_view word) {
                return std::ranges::count(partsOf(test.words, " "), word) > 0;
            });
        });
    }

    std::string valueOf(const FormatColumn& column, const Record& cells, const Record& product) {
        const Places& sources = places(column.headers);
        if (column.join == FormatColumn::Join::Sum && sources.size() > 1) {
            return sumOf(sources, cells);
        }
        std::string text(firstText(sources, cells));
        if (text.empty() && column.join == FormatColumn::Join::Inherited) {
            text = firstText(sources, product);
        }
        if (column.ours == "description") {
            std::vector<std::string_view> options;
            std::ranges::transform(places(format_.options), std::back_inserter(options),
                                   [&](std::size_t place) { return cells[place]; });
            return withOptions(text, options);
        }
        if (column.ours == "pack_size") {
            const std::optional<double> units = unitsInPack(text);
            return units > 1 ? std::to_string(std::llround(*units)) : "";
        }
        return text;
    }

    /// A cell that is no number stands for the sum, so that its row is refused.
    [[nodiscard]] std::string sumOf(const Places& sources, const Record& cells) const {
        const DecimalMark mark = delimiter_ == ';' ? DecimalMark::Comma : DecimalMark::Point;
        double sum = 0;
        for (const std::size_t place : sources) {
            const std::string_view text = firstText({place}, cells);
            const std::optional<double> units = text.empty() || keyOf(text) == "no" ? 0 : parseTypedNumber(text, mark);
            if (!units) {
                return std::string(text);
            }
            sum += *units;
        }
        return numberText(sum, mark);
    }

    const ListFormat& format_;
    Record header_;
    char delimiter_;
    std::vector<Row> rows_;
    std::unordered_map<std::string, const Record*> products_;
    std::unordered_map<std::string_view, Places> places_;
};

} // namespace

bool isKnownExport(const Record& header) { return formatOf(header) != nullptr; }

std::optional<RewrittenList> rewriteKnownExport(TableReader& table) {
    const ListFormat* format = formatOf(table.header());
    return format == nullptr ? std::nullopt : std::optional(Rewriter(*format, table).run());
}

} // namespace pricelot::detail
