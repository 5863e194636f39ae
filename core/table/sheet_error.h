#pragma once

#include "core/table/notice.h"

#include <stdexcept>

namespace pricelot {

/// What the user can supply to make a file readable.
enum class Remedy { None, Columns, DecimalMark, DateOrder, Tab, LastDay, ExchangeRate };

/// A file that cannot be read at all. The message names the place and the cause, but not the file.
class SheetError : public std::runtime_error {
public:
    explicit SheetError(const std::string& message, Remedy remedy = Remedy::None)
        : SheetError(Notice{message}, remedy) {}
    /// `what` is the fact and then the advice.
    SheetError(Notice notice, Remedy remedy)
        : std::runtime_error(notice.withAdvice()), notice_(std::move(notice)), remedy_(remedy) {}

    [[nodiscard]] const Notice& notice() const { return notice_; }
    [[nodiscard]] Remedy remedy() const { return remedy_; }

private:
    Notice notice_;
    Remedy remedy_;
};

/// A file that cannot be written. The message names it.
class WriteError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace pricelot
