#pragma once

#include <chrono>
#include <string>

// Standard error: all that is meant for a person and not for the next program.
namespace pricelot {

void tell(const std::string& message);
/// The same, about a file or an item.
void tell(std::string_view subject, std::string_view message);

/// A line that counts rows while a long run lasts. It appears only on a terminal.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine() { clear(); }
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    /// `fraction` is 0 if the total is unknown.
    void show(std::size_t rows, double fraction);
    void clear();

private:
    bool isTerminal_;
    std::size_t width_ = 0;
    std::chrono::steady_clock::time_point shownAt_ = std::chrono::steady_clock::now();
};

} // namespace pricelot
