#pragma once

#include "core/platform/platform.h"
#include "core/table/notice.h"

#include <QByteArray>

#include <string>
#include <vector>

class QIODevice;

namespace pricelot::detail {

/// The text of a file in any encoding, as pieces of valid UTF-8.
class TextSource {
public:
    /// An empty `encoding` is worked out from the bytes; what is assumed goes to `notices`.
    TextSource(QIODevice& device, std::string encoding, std::vector<Notice>& notices);

    /// Empty at the end of the file.
    std::string next();

    /// Whether all the text so far was UTF-8 already.
    [[nodiscard]] bool isUtf8() const { return isUtf8_; }

private:
    QByteArray readBytes();
    QByteArray readLines();
    void inspectStart(const QByteArray& bytes);
    void useDecoder(const std::string& name);
    void guessCodePage(const QByteArray& lines);
    QByteArray decode(const QByteArray& bytes);
    void warnOfBadBytes();

    QIODevice& device_;
    std::string encoding_;
    std::vector<Notice>& notices_;
    QByteArray pending_;
    QString halfCharacter_; ///< The first of a surrogate pair, where a piece ended between the two.
    std::unique_ptr<platform::Decoder> decoder_;
    bool hasStarted_ = false;
    bool isUtf8_ = true;
    bool hasSeenMultibyte_ = false;
    bool isMixed_ = false; ///< The decoder is only for the words that are not UTF-8.
    bool hasWarned_ = false;
};

} // namespace pricelot::detail
