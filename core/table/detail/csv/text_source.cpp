#include "core/table/detail/csv/text_source.h"

#include "core/table/detail/csv/code_pages.h"
#include "core/table/detail/open_databases.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QIODevice>

#include <QSet>
#include <QStringConverter>
#include <array>
#include <bit>
#include <utility>

namespace pricelot::detail {
namespace {

constexpr qsizetype pieceSize = qsizetype{256} * 1024;

struct BinaryFormat {
    std::string_view signature;
    std::string_view message;
};

constexpr auto binaryFormats = std::to_array<BinaryFormat>({
    {databaseSignature, databaseRefusal},
    {"%PDF-", translatable("this is a PDF document, not a CSV file; save the sheet that it was made from as CSV")},
    {"\x1F\x8B", translatable("this is a compressed (gzip) file, not a CSV file; unpack it first")},
    {"\x89PNG", translatable("this is a PNG image, not a CSV file; save the sheet from the spreadsheet as CSV")},
});

constexpr const char* encodingAdvice = "if names look wrong, give --encoding";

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

/// Cuts text after each byte that passes the test.
template <typename Test, typename Visit> void forEachPart(QByteArrayView text, Test isEnd, Visit visit) {
    while (!text.isEmpty()) {
        const qsizetype length = std::min<qsizetype>(std::ranges::find_if(text, isEnd) - text.begin() + 1, text.size());
        visit(text.first(length));
        text = text.sliced(length);
    }
}

bool endsLine(char byte) { return byte == '\n' || byte == '\r'; }

/// No code page has these bytes inside a longer character.
bool endsWord(char byte) { return byte == ';' || (!isHigh(byte) && byte < '0'); }

/// The length of the UTF-8 character that starts the text; 0 if none does.
qsizetype utf8Length(QByteArrayView text) {
    const qsizetype length = std::max(1, std::countl_one(static_cast<unsigned char>(text.front())));
    if (length <= text.size() && text.first(length).isValidUtf8()) {
        return length;
    }
    return 0;
}

/// Whether a word is UTF-8, but for at most one stray byte among longer characters.
bool isNearlyUtf8(QByteArrayView word) {
    int strays = 0;
    bool hasLongCharacter = false;
    while (!word.isEmpty()) {
        const qsizetype length = utf8Length(word);
        strays += static_cast<int>(length == 0);
        hasLongCharacter = hasLongCharacter || length > 1;
        word = word.sliced(std::max<qsizetype>(length, 1));
    }
    return strays == 0 || (strays == 1 && hasLongCharacter);
}

QString decodedWord(QByteArrayView word, platform::Decoder& decoder) {
    if (!isNearlyUtf8(word)) {
        return decoder.decode(word);
    }
    QString text;
    while (!word.isEmpty()) {
        if (const qsizetype length = utf8Length(word); length > 0) {
            text += QString::fromUtf8(word.first(length));
            word = word.sliced(length);
        } else {
            text += platform::Decoder::of(westernCodePage)->decode(word.first(1));
            word = word.sliced(1);
        }
    }
    return text;
}

} // namespace

TextSource::TextSource(QIODevice& device, std::string encoding, std::vector<Notice>& notices)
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
            throw SheetError(say("cannot be read: %1", device_.errorString().toStdString()));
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
        qsizetype end = bytes.crend() - std::find_if(bytes.crbegin(), bytes.crend(), endsLine);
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
            throw SheetError(translated(format.message));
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
            throw SheetError(say("this is a binary file, not a CSV file; save the sheet from the spreadsheet as CSV"));
        }
        notices_.push_back({say("the text was read as %1", name), encodingAdvice});
        useDecoder(name);
    }
}

void TextSource::useDecoder(const std::string& name) {
    decoder_ = platform::Decoder::of(decoderNameOf(name));
    if (!decoder_) {
        throw SheetError(
            say("the encoding %1 is unknown; try utf-8, utf-16, windows-1252 or shift_jis", inQuotes(name)));
    }
    encoding_ = name;
    isUtf8_ = false;
}

void TextSource::guessCodePage(const QByteArray& lines) {
    QByteArray foreign; // Each word once: a sales history repeats a few names, which would pass for statistics.
    QSet<QByteArray> seen;
    qsizetype foreignBytes = 0;
    qsizetype unicodeBytes = 0;
    qsizetype unicodeLineBytes = 0;
    forEachPart(lines, endsLine, [&](QByteArrayView line) {
        if (line.isValidUtf8()) {
            unicodeLineBytes += std::ranges::count_if(line, isHigh);
            return;
        }
        forEachPart(line, endsWord, [&](QByteArrayView word) {
            if (isNearlyUtf8(word)) {
                unicodeBytes += std::ranges::count_if(word, isHigh);
                return;
            }
            foreignBytes += std::ranges::count_if(word, isHigh);
            if (!seen.contains(word.toByteArray())) {
                foreign += *seen.insert(word.toByteArray());
            }
        });
    });
    // A short word in a code page may be valid UTF-8 by chance; a good share of the text will not.
    isMixed_ = hasSeenMultibyte_ || 4 * unicodeLineBytes + unicodeBytes >= foreignBytes;
    useDecoder(likelyCodePage(foreign));
    const std::string_view pattern = isMixed_ ? translatable("some lines are not UTF-8 and were read as %1")
                                              : translatable("the text is not UTF-8 and was read as %1");
    notices_.push_back({say(pattern, encoding_), encodingAdvice});
}

QByteArray TextSource::decode(const QByteArray& bytes) {
    platform::Decoder& decoder = *decoder_;
    QString text = std::exchange(halfCharacter_, {});
    if (isMixed_) {
        forEachPart(bytes, endsLine, [&](QByteArrayView line) {
            if (line.isValidUtf8()) {
                text += QString::fromUtf8(line);
            } else {
                forEachPart(line, endsWord, [&](QByteArrayView word) { text += decodedWord(word, decoder); });
            }
        });
    } else {
        text += decoder.decode(bytes);
    }
    if (decoder.hasError()) {
        warnOfBadBytes();
    }
    if (!text.isEmpty() && text.back().isHighSurrogate()) {
        halfCharacter_ = text.last(1);
        text.chop(1);
    }
    return text.toUtf8();
}

void TextSource::warnOfBadBytes() {
    if (!std::exchange(hasWarned_, true)) {
        notices_.push_back(
            {say("some bytes are not valid %1 text and are shown as �", encoding_.empty() ? "UTF-8" : encoding_),
             "give the right --encoding"});
    }
}

} // namespace pricelot::detail
