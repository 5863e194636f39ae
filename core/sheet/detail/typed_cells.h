#pragma once

#include <cstdint>
#include <cstring>
#include <string>

// Rows on their way to a workbook. Like CSV they can be built in pieces on any thread, but a cell keeps its type.
namespace pricelot::detail {

struct TypedCell {
    enum class Kind : char { Text, Number, Percentage, Date, RowEnd };

    Kind kind = Kind::Text;
    std::string_view text{};
    double number = 0;

    void appendTo(std::string& out) const {
        const Head head{number, static_cast<std::uint32_t>(text.size()), kind};
        out.append(reinterpret_cast<const char*>(&head), sizeof head).append(text);
    }

    static TypedCell takeFrom(std::string_view& bytes) {
        Head head{};
        std::memcpy(&head, bytes.data(), sizeof head);
        const std::string_view text = bytes.substr(sizeof head, head.length);
        bytes.remove_prefix(sizeof head + head.length);
        return {head.kind, text, head.number};
    }

private:
    struct Head {
        double number;
        std::uint32_t length;
        Kind kind;
    };
};

} // namespace pricelot::detail
