#pragma once

#include <stdexcept>

namespace pricelot {

/// A shop that cannot be read or changed. It is then as it was. The message does not name the file.
class ShopError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace pricelot
