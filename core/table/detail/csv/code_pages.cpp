#include "core/table/detail/csv/code_pages.h"

#include "core/platform/platform.h"

#include <QLocale>
#include <uchardet/uchardet.h>

#include <array>
#include <memory>

namespace pricelot::detail {
namespace {

/// With fewer bytes beyond ASCII than this, statistics are often wrong.
constexpr qsizetype enoughForStatistics = 200;

struct CodePage {
    const char* name;
    QByteArrayView locales; ///< Languages, or whole locales, each between spaces.
    bool isLatin = false;
};

constexpr auto codePages = std::to_array<CodePage>({
    {"big5", " zh_TW zh_HK zh_MO "},
    {"gb18030", " zh "},
    {"shift_jis", " ja "},
    {"windows-949", " ko "},
    {"windows-874", " th "},
    {"windows-1250", " pl cs sk hu sl hr ro sq bs ", true},
    {"windows-1251", " ru uk be bg mk sr kk "},
    {"windows-1253", " el "},
    {"windows-1254", " tr az ", true},
    {"windows-1255", " he "},
    {"windows-1256", " ar fa ur "},
    {"windows-1257", " et lv lt ", true},
    {"windows-1258", " vi ", true},
});

bool hasAnyOf(const QByteArray& text, QByteArrayView bytes) {
    return std::ranges::find_first_of(text, bytes) != text.end();
}

/// Other scripts fill whole words with such bytes, while an accent mostly stands alone.
bool looksLatin(const QByteArray& text) {
    qsizetype paired = 0;
    for (qsizetype i = 1; i < text.size(); ++i) {
        paired += static_cast<qsizetype>(isHigh(text[i - 1]) && isHigh(text[i]));
    }
    return 3 * paired < std::ranges::count_if(text, isHigh);
}

bool canDecode(const std::string& name, const QByteArray& text) {
    const std::unique_ptr<platform::Decoder> decoder = platform::Decoder::of(name);
    return decoder && !decoder->decode(text).contains(QChar::ReplacementCharacter) && !decoder->hasError();
}

/// Empty if the system's language has none of its own, or the text cannot be in it.
std::string systemCodePage(const QByteArray& text) {
    const QByteArray locale = QLocale().name().toLatin1();
    const auto* page = std::ranges::find_if(codePages, [&](const CodePage& each) {
        return each.locales.contains(' ' + locale + ' ') || each.locales.contains(' ' + locale.split('_')[0] + ' ');
    });
    const bool fits = page != codePages.end() && (page->isLatin || !looksLatin(text)) && canDecode(page->name, text);
    return fits ? page->name : "";
}

/// Where Turkish has ğ, ı and ş, Western Europe has letters of Icelandic, which never goes long without an acute.
bool looksTurkish(const QByteArray& text) {
    const auto isTurkish = [](char byte) {
        return QByteArrayView("\xF0\xFD\xFE\xD0\xDD\xDE\xE7\xC7\xF6\xD6\xFC\xDC\xE2\xEE\xFB").contains(byte);
    };
    return hasAnyOf(text, "\xF0\xFD\xFE\xD0\xDD\xDE") &&
           10 * std::ranges::count_if(text, isTurkish) >= 9 * std::ranges::count_if(text, isHigh);
}

/// Empty if it has no answer that can be used.
std::string detectedCodePage(const QByteArray& text) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), &uchardet_delete);
    uchardet_handle_data(detector.get(), text.constData(), static_cast<std::size_t>(text.size()));
    uchardet_data_end(detector.get());
    const std::string name = decoderNameOf(QByteArray(uchardet_get_charset(detector.get())).toLower().toStdString());
    const bool isWestern = name == "iso-8859-1" || name == "iso-8859-15" || name == "iso-8859-3";
    const bool isUsable = !name.empty() && !name.starts_with("utf") && platform::Decoder::of(name);
    return isUsable && !isWestern ? name : "";
}

} // namespace

std::string likelyCodePage(const QByteArray& text) {
    const bool isShort = std::ranges::count_if(text, isHigh) <= enoughForStatistics;
    std::string name;
    if (looksTurkish(text)) {
        name = "windows-1254";
    } else if (isShort) {
        name = systemCodePage(text);
    }
    // A few accents among plain letters are nearly always Western European.
    const bool hasForeignWords = !std::ranges::search_n(text, 3, true, {}, isHigh).empty();
    if (name.empty() && (!isShort || hasForeignWords || hasAnyOf(text, "\x81\x8D\x8F\x90\x9D"))) {
        name = detectedCodePage(text);
    }
    if (name.empty() && !looksLatin(text)) {
        name = systemCodePage(text);
    }
    return name.empty() ? westernCodePage : name;
}

std::string decoderNameOf(const std::string& name) {
    QByteArray lower = QByteArray::fromStdString(name).toLower();
    if (lower == "uhc" || lower == "euc-kr" || lower == "cp949") {
        return "windows-949";
    }
    if (lower == "mac-cyrillic" || lower == "mac-centraleurope") {
        return "x-" + lower.replace("centraleurope", "centraleurroman").toStdString();
    }
    return lower == "iso-8859-9" ? "windows-1254" : name;
}

} // namespace pricelot::detail
