#include "app/console.h"

#include "core/items/value_list.h"
#include "core/platform/platform.h"

#include <algorithm>
#include <iostream>

namespace pricelot {

void tell(const std::string& message) {
    // Names from a file must not send control codes to the terminal.
    std::string line = "pricelot: " + message;
    std::ranges::replace_if(
        line, [](unsigned char byte) { return byte < ' '; }, ' ');
    std::cerr << line + '\n';
}

void tell(std::string_view subject, std::string_view message) {
    tell(std::string(subject).append(": ").append(message));
}

ProgressLine::ProgressLine() : isTerminal_(platform::errorsGoToTerminal()) {}

void ProgressLine::show(std::size_t rows, double fraction) {
    const auto now = std::chrono::steady_clock::now();
    if (!isTerminal_ || now - shownAt_ < std::chrono::milliseconds(200)) {
        return;
    }
    shownAt_ = now;
    const std::string share = fraction > 0 ? " (" + std::to_string(static_cast<int>(100 * fraction)) + "%)" : "";
    const std::string line = countInWords(rows) + " rows" + share;
    std::cerr << '\r' + line;
    width_ = std::max(width_, line.size());
}

void ProgressLine::clear() {
    if (width_ > 0) {
        std::cerr << '\r' + std::string(width_, ' ') + '\r';
        width_ = 0;
    }
}

} // namespace pricelot
