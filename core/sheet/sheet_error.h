#pragma once

#include <stdexcept>
#include <string>

namespace pricelot {

/// What the user can supply to make a file readable.
enum class Remedy { None, Columns, DecimalMark, DateOrder };

/// A file that cannot be read at all. The message names the place and the cause, but not the file.
class SheetError : public std::runtime_error {
public:
    explicit SheetError(const std::string& message, Remedy remedy = Remedy::None)
        : std::runtime_error(message), remedy_(remedy) {}

    [[nodiscard]] Remedy remedy() const { return remedy_; }

private:
    Remedy remedy_;
};

/// A file that cannot be written. The message names it.
class WriteError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace pricelot
