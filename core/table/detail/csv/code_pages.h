#pragma once

#include <QByteArray>

#include <string>

namespace pricelot::detail {

inline constexpr const char* westernCodePage = "windows-1252";

inline bool isHigh(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

/// The encoding of text that is not UTF-8: by its statistics, or by the system's language where it is too short.
std::string likelyCodePage(const QByteArray& text);

/// The decoder's name for an encoding that is known by another.
std::string decoderNameOf(const std::string& name);

} // namespace pricelot::detail
