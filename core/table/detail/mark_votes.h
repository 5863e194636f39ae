#pragma once

#include "core/table/numbers.h"
#include "core/table/record.h"

namespace pricelot::detail {

/// Gathers what a file's numbers say about its decimal mark.
class MarkVotes {
public:
    explicit MarkVotes(char delimiter) : delimiter_(delimiter) {}

    void count(std::string_view cell, std::size_t line);

    /// The mark that most cells need; empty if no cell needs either.
    [[nodiscard]] std::optional<DecimalMark> winner() const;
    /// Whether some cell, such as 1,250, means one number with one mark and another with the other.
    [[nodiscard]] bool hasDoubt() const { return !doubt_.empty(); }
    /// The first such cell, with its two meanings.
    [[nodiscard]] const std::string& doubt() const { return doubt_; }
    /// In a file separated by commas, an unquoted 1.250 has a decimal point unless other cells say otherwise.
    [[nodiscard]] bool mayAssumePoint() const { return delimiter_ == ',' && !doubtsComma_; }

private:
    char delimiter_;
    std::size_t points_ = 0;
    std::size_t commas_ = 0;
    std::string doubt_;
    bool doubtsComma_ = false;
};

} // namespace pricelot::detail
