#pragma once

#include "core/table/numbers.h"

#include <cstdint>
#include <cstring>
#include <string>
#include <utility>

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

class TypedRows {
public:
    void startFile() {}
    void text(std::string_view cell) { TypedCell{TypedCell::Kind::Text, cell}.appendTo(out_); }
    void number(double value);
    /// As a number or a date if that loses nothing.
    void carried(std::string_view cell, DecimalMark mark);
    void endRow() { TypedCell{TypedCell::Kind::RowEnd}.appendTo(out_); }
    std::string take() { return std::exchange(out_, {}); }

private:
    std::string out_;
};

} // namespace pricelot::detail
