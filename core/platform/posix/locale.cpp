#include "core/platform/platform.h"
#include "core/platform/qt_decoder.h"

#include <clocale>

namespace pricelot::platform {

struct PointLocale::Saved {
    locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t before = uselocale(plain);
};

PointLocale::PointLocale() : saved_(std::make_unique<Saved>()) {}

PointLocale::~PointLocale() {
    uselocale(saved_->before);
    freelocale(saved_->plain);
}

std::unique_ptr<Decoder> Decoder::of(const std::string& encoding) { return QtDecoder::of(encoding); }

std::optional<char> listSeparator() { return std::nullopt; }

} // namespace pricelot::platform
