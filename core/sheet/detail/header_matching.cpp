#include "core/sheet/detail/header_matching.h"

#include "core/model/wording.h"
#include "core/sheet/detail/columns.h"
#include "core/sheet/detail/text.h"
#include "core/sheet/sheet_error.h"
#include "core/solver/figures.h"

namespace pricelot::detail {
namespace {

template <typename Names> bool isOneOf(const std::string& key, const Names& names) {
    return std::ranges::any_of(names, [&](std::string_view name) { return keyOf(name) == key; });
}

/// The field of each of the file's columns, by the user's choices and then by name.
std::vector<Field> assignFields(const Record& header, const std::vector<ColumnChoice>& choices) {
    std::vector<Field> fields(header.size());
    for (const ColumnChoice& choice : choices) {
        if (choice.header.empty()) {
            continue;
        }
        Field& field = fields[findHeader(header, choice.header)];
        if (field.role != Role::Text) {
            throw SheetError("the column " + inQuotes(choice.header) + " is matched to both " +
                                 std::string(columnOf(field)) + " and " + std::string(columnOf(choice.field)),
                             Remedy::Columns);
        }
        if (std::ranges::count(choices, choice.field, &ColumnChoice::field) > 1) {
            throw SheetError(std::string(columnOf(choice.field)) + " is matched twice", Remedy::Columns);
        }
        field = choice.field;
    }
    // A sheet may have both a code and a name: "item" itself comes first, and then the leftmost.
    for (const bool takesNameAliases : {false, true}) {
        for (std::size_t i = 0; i < header.size(); ++i) {
            const std::optional<Field> field = fields[i].role == Role::Text ? fieldNamed(header[i]) : std::nullopt;
            if (!field || std::ranges::count(choices, *field, &ColumnChoice::field) > 0 ||
                (field->role == Role::Name && keyOf(header[i]) != "item") != takesNameAliases) {
                continue;
            }
            const auto rival = std::ranges::find(fields, *field);
            if (rival == fields.end()) {
                fields[i] = *field;
            } else if (!takesNameAliases) {
                throw SheetError("the columns " + inQuotes(header[static_cast<std::size_t>(rival - fields.begin())]) +
                                     " and " + inQuotes(header[i]) + " are the same input, " +
                                     std::string(columnOf(*field)) + "; remove one, or choose with --column " +
                                     std::string(columnOf(*field)) + "=HEADER",
                                 Remedy::Columns);
            }
        }
    }
    return fields;
}

Column carriedColumn(std::string_view header, std::size_t cell) {
    const std::string key = keyOf(header);
    for (const std::string_view name : statisticColumns) {
        if (key == keyOf(name)) {
            return {std::string(name), {Role::Statistic}, cell};
        }
    }
    // Under its own header, a column that the user passed over would be an input again in the exported file.
    const std::optional<Field> field = fieldNamed(header);
    const bool wouldBeRead = field && (field->role != Role::Name || key == "item");
    return {(wouldBeRead ? "unused " : "") + std::string(header), {Role::Text}, cell};
}

std::string nearMissInWords(const std::string& header, const std::string& name) {
    return "the column " + inQuotes(header) + " is not used; if it means " + name + ", rename it or give --column " +
           name + "=" + inQuotes(header);
}

} // namespace

bool isResultHeader(std::string_view header) {
    const std::string key = keyOf(header);
    const auto hasKey = [&](const auto& result) { return keyOf(result.column) == key; };
    return isOneOf(key, adviceColumns) || std::ranges::any_of(results(), hasKey) ||
           std::ranges::any_of(furtherFigures(), hasKey);
}

Layout matchHeaders(TableReader& table, const std::vector<ColumnChoice>& choices) {
    const Record& header = table.header();
    const std::vector<Field> fields = assignFields(header, choices);
    Layout layout{.columns = {}, .cellCount = header.size()};
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (fields[i].role != Role::Text) {
            layout.columns.push_back({std::string(columnOf(fields[i])), fields[i], i});
        } else if (!isResultHeader(header[i]) && !(trimmed(header[i]).empty() && table.isKnownToBeEmpty(i))) {
            layout.columns.push_back(carriedColumn(header[i], i));
        }
    }
    return layout;
}

std::vector<std::string> nearMisses(const Layout& layout) {
    std::vector<std::string> notices;
    for (const Column& column : layout.columns) {
        const std::string key = column.field.role == Role::Text ? keyOf(column.header) : "";
        for (const Field field : namedFields()) {
            if (const std::string name(columnOf(field)); isNearly(key, keyOf(name)) && layout.find(field) == nullptr) {
                notices.push_back(nearMissInWords(column.header, name));
                break;
            }
        }
    }
    return notices;
}

void requireInputs(const Layout& layout, const std::vector<std::string>& hints) {
    std::vector<std::string> columns;
    std::vector<std::string> flags;
    std::vector<std::string> alternatives;
    for (const MissingInput& missing :
         missingInputs([&](Parameter parameter) { return layout.find(Field::of(parameter)) != nullptr; })) {
        columns.emplace_back(describe(missing.parameter).column);
        flags.push_back("--" + flagOf(Field::of(missing.parameter)));
        std::vector<std::string> others;
        for (const Parameter parameter : missing.alternative) {
            others.push_back("--" + flagOf(Field::of(parameter)));
        }
        if (!others.empty()) {
            alternatives.push_back(listInWords(others) + " can stand in for " + flags.back());
        }
    }
    if (columns.empty()) {
        return;
    }
    std::string message = listInWords(columns) + (columns.size() == 1 ? " is" : " are") + " missing: give " +
                          listInWords(flags) + ", or a sheet with such a column (--column " + columns.front() +
                          "=HEADER if it has another name)";
    for (const std::string& alternative : alternatives) {
        message += "; " + alternative;
    }
    for (const std::string& hint : hints) {
        message += "; " + hint;
    }
    throw SheetError(message, Remedy::Columns);
}

std::size_t findHeader(const Record& header, std::string_view wanted) {
    for (const bool exactly : {true, false}) {
        for (std::size_t i = 0; i < header.size(); ++i) {
            if (exactly ? header[i] == wanted : keyOf(header[i]) == keyOf(wanted)) {
                return i;
            }
        }
    }
    throw SheetError("there is no column " + inQuotes(wanted) + "; the columns are " + headersInWords(header),
                     Remedy::Columns);
}

std::string headersInWords(const Record& header) {
    constexpr std::size_t mostListed = 30;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(header.size(), mostListed); ++i) {
        names.push_back(inQuotes(header[i]));
    }
    if (header.size() > mostListed) {
        names.emplace_back("more");
    }
    return listInWords(names);
}

} // namespace pricelot::detail
