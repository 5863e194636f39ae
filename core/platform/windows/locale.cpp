#include "core/platform/platform.h"

#include <array>
#include <clocale>
#include <windows.h>

namespace pricelot::platform {

struct PointLocale::Saved {
    int sharing = _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
    std::string before = std::setlocale(LC_NUMERIC, nullptr);
};

PointLocale::PointLocale() : saved_(std::make_unique<Saved>()) {
    if (saved_->before != "C") {
        std::setlocale(LC_NUMERIC, "C");
    }
}

PointLocale::~PointLocale() {
    if (saved_->before != "C") {
        std::setlocale(LC_NUMERIC, saved_->before.c_str());
    }
    _configthreadlocale(saved_->sharing);
}

std::optional<char> listSeparator() {
    std::array<wchar_t, 2> separator{};
    if (GetLocaleInfoW(LOCALE_USER_DEFAULT, LOCALE_SLIST, separator.data(), separator.size()) == 0 ||
        separator[0] > 0x7F) {
        return std::nullopt;
    }
    return static_cast<char>(separator[0]);
}

} // namespace pricelot::platform
