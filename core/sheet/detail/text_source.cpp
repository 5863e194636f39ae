#include "core/sheet/detail/text_source.h"

#include "core/sheet/detail/text.h"
#include "core/sheet/sheet_error.h"

#include <QIODevice>
#include <uchardet/uchardet.h>

#include <array>
#include <memory>
#include <utility>

namespace pricelot::detail {
namespace {

constexpr qsizetype pieceSize = qsizetype{256} * 1024;

struct BinaryFormat {
    std::string_view signature;
    std::string_view message;
};

constexpr auto binaryFormats = std::to_array<BinaryFormat>({
    {"PK\x03\x04", "this is an Excel workbook (.xlsx) or another zip archive, not a CSV file; open it in the "
                   "spreadsheet and save the sheet as CSV"},
    {"\xD0\xCF\x11\xE0",
     "this is an Excel workbook (.xls), not a CSV file; open it in the spreadsheet and save the sheet as CSV"},
    {"%PDF-", "this is a PDF document, not a CSV file; save the sheet that it was made from as CSV"},
    {"\x1F\x8B", "this is a compressed (gzip) file, not a CSV file; unpack it first"},
    {"\x89PNG", "this is a PNG image, not a CSV file; save the sheet from the spreadsheet as CSV"},
});

bool isHigh(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

/// UTF-16 without a byte-order mark shows as a zero in every other byte.
std::string unmarkedUtf16(const QByteArray& bytes) {
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        zeros.at(static_cast<std::size_t>(i % 2)) += bytes[i] == 0 ? 1 : 0;
    }
    const auto [even, odd] = zeros;
    if (std::max(even, odd) < bytes.size() / 4 || std::min(even, odd) * 10 > std::max(even, odd)) {
        return {};
    }
    return odd > even ? "UTF-16LE" : "UTF-16BE";
}

/// A few accents among plain letters are too little for statistics, and are nearly always Western European.
std::string likelyCodePage(const QByteArray& text) {
    const auto high = std::ranges::count_if(text, isHigh);
    const bool hasForeignWords = !std::ranges::search_n(text, 3, true, {}, isHigh).empty();
    const bool hasUnassignedByte =
        std::ranges::any_of(text, [](char byte) { return QByteArrayView("\x81\x8D\x8F\x90\x9D").contains(byte); });
    if (hasForeignWords || hasUnassignedByte || high > 200) {
        const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), &uchardet_delete);
        uchardet_handle_data(detector.get(), text.constData(), static_cast<std::size_t>(text.size()));
        uchardet_data_end(detector.get());
        const QByteArray name = QByteArray(uchardet_get_charset(detector.get())).toLower();
        const bool isWestern =
            name == "iso-8859-1" || name == "iso-8859-15" || name == "iso-8859-3" || name == "iso-8859-9";
        if (!name.isEmpty() && !isWestern && !name.startsWith("utf") && QStringDecoder(name.constData()).isValid()) {
            return name.toStdString();
        }
    }
    return "windows-1252";
}

template <typename Visit> void forEachLine(QByteArrayView text, Visit visit) {
    while (!text.isEmpty()) {
        const auto* end = std::ranges::find_if(text, [](char byte) { return byte == '\n' || byte == '\r'; });
        const qsizetype length = std::min<qsizetype>(end - text.begin() + 1, text.size());
        visit(text.first(length));
        text = text.sliced(length);
    }
}

} // namespace

TextSource::TextSource(QIODevice& device, std::string encoding, std::vector<std::string>& notices)
    : device_(device), encoding_(std::move(encoding)), notices_(notices) {}

std::string TextSource::next() {
    const bool isFirst = !std::exchange(hasStarted_, true);
    if (isFirst) {
        pending_ = readBytes();
        inspectStart(pending_);
    }
    QByteArray text;
    for (QByteArray bytes; text.isEmpty() && !(bytes = readLines()).isEmpty();) {
        if (!decoder_ && !bytes.isValidUtf8()) {
            guessCodePage(bytes);
        }
        hasSeenMultibyte_ = hasSeenMultibyte_ || std::ranges::any_of(bytes, isHigh);
        text = decoder_ ? decode(bytes) : bytes;
        if (isFirst && text.startsWith("\xEF\xBB\xBF")) {
            text.remove(0, 3);
        }
    }
    if (text.contains('\0')) {
        // Written out again, it would make the export a binary file.
        text.replace('\0', "\uFFFD");
        warnOfBadBytes();
    }
    return text.toStdString();
}

QByteArray TextSource::readBytes() {
    QByteArray bytes(pieceSize, Qt::Uninitialized);
    qsizetype size = 0;
    for (qint64 count = 1; count > 0 && size < pieceSize; size += count) {
        count = device_.read(bytes.data() + size, pieceSize - size);
        if (count < 0) {
            throw SheetError("cannot be read: " + device_.errorString().toStdString());
        }
    }
    bytes.resize(size);
    return bytes;
}

/// Ends at a byte that is never part of a longer character, so that each piece can be checked alone.
QByteArray TextSource::readLines() {
    const QByteArray more = readBytes();
    QByteArray bytes = std::exchange(pending_, {}) + more;
    if (more.size() == pieceSize) {
        qsizetype end = std::max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
        if (end <= bytes.size() - pieceSize) {
            // Within a very long line, stop before the last character.
            for (end = bytes.size() - 1; end > bytes.size() - 4 && (bytes[end] & 0xC0) == 0x80;) {
                --end;
            }
        }
        pending_ = bytes.sliced(end);
        bytes.truncate(end);
    }
    return bytes;
}

void TextSource::inspectStart(const QByteArray& bytes) {
    for (const BinaryFormat& format : binaryFormats) {
        if (bytes.startsWith(QByteArrayView(format.signature.data(), std::ssize(format.signature)))) {
            throw SheetError(std::string(format.message));
        }
    }
    const auto marked = QStringConverter::encodingForData(bytes);
    if (!encoding_.empty()) {
        useDecoder(encoding_);
    } else if (marked && marked != QStringConverter::Utf8) {
        useDecoder(QStringConverter::nameForEncoding(*marked));
    } else if (bytes.contains('\0')) {
        const std::string name = unmarkedUtf16(bytes);
        if (name.empty()) {
            throw SheetError("this is a binary file, not a CSV file; save the sheet from the spreadsheet as CSV");
        }
        notices_.push_back("the text was read as " + name + "; if names look wrong, give --encoding");
        useDecoder(name);
    }
}

void TextSource::useDecoder(const std::string& name) {
    if (!decoder_.emplace(name.c_str()).isValid()) {
        throw SheetError("the encoding " + inQuotes(name) +
                         " is unknown; try utf-8, utf-16, windows-1252 or shift_jis");
    }
    encoding_ = name;
    isUtf8_ = false;
}

void TextSource::guessCodePage(const QByteArray& lines) {
    QByteArray foreign;
    qsizetype unicodeBytes = 0;
    forEachLine(lines, [&](QByteArrayView line) {
        if (!line.isValidUtf8()) {
            foreign += line;
        } else if (std::ranges::any_of(line, isHigh)) {
            unicodeBytes += line.size();
        }
    });
    isMixed_ = hasSeenMultibyte_ || unicodeBytes * 4 > foreign.size();
    useDecoder(likelyCodePage(foreign));
    notices_.push_back(
        (isMixed_ ? "some lines are not UTF-8 and were read as " : "the text is not UTF-8 and was read as ") +
        encoding_ + "; if names look wrong, give --encoding");
}

QByteArray TextSource::decode(const QByteArray& bytes) {
    QStringDecoder& decoder = decoder_.value();
    QString text;
    if (isMixed_) {
        forEachLine(bytes, [&](QByteArrayView line) {
            text += line.isValidUtf8() ? QString::fromUtf8(line) : QString(decoder(line));
        });
    } else {
        text = decoder(bytes);
    }
    if (decoder.hasError()) {
        warnOfBadBytes();
    }
    return text.toUtf8();
}

void TextSource::warnOfBadBytes() {
    if (!std::exchange(hasWarned_, true)) {
        notices_.push_back("some bytes are not valid " + (encoding_.empty() ? "UTF-8" : encoding_) +
                           " text and are shown as \uFFFD; give the right --encoding");
    }
}

} // namespace pricelot::detail
