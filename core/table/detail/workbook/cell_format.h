#pragma once

#include <string>
#include <string_view>

namespace pricelot::detail {

/// What a workbook's number format says about the meaning of a number. Rounding for show is no part of that.
struct CellFormat {
    enum class Kind { Number, Percentage, Date, Duration, Code };

    Kind kind = Kind::Number;
    std::string pattern{}; ///< Of a code such as 0017, with a zero byte for each digit.
    std::string unit{};    ///< Words after the number, as in 0 "days".
    std::string currency{};

    static CellFormat ofCode(std::string_view code);
    /// The formats that Excel knows by number.
    static CellFormat builtIn(std::size_t id);
};

enum class DateSystem { From1900, From1904 };

/// A number as the cell of a CSV file would hold it.
std::string cellTextOf(double value, const CellFormat& format, DateSystem dates = DateSystem::From1900);

/// 2024-12-31T00:00:00 as 2024-12-31, and with any other time after a space.
std::string tidyIsoDate(std::string_view text);

} // namespace pricelot::detail
