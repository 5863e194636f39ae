#include "core/platform/platform.h"
#include "core/platform/qt_decoder.h"

#include <QRegularExpression>

#include <array>
#include <windows.h>

namespace pricelot::platform {
namespace {

struct NamedCodePage {
    UINT number;
    QStringView names; ///< Without punctuation, each between spaces.
};

/// Of two with one name, the first that the system has is taken. Names that hold the number need no entry.
constexpr auto namedCodePages = std::to_array<NamedCodePage>({
    {874, u" tis620 iso885911 "},
    {932, u" shiftjis sjis windows31j "},
    {54936, u" gb18030 "},
    {936, u" gb18030 gbk gb2312 "},
    {950, u" big5 "},
    {10000, u" macintosh macroman mac "},
    {10007, u" xmaccyrillic "},
    {10029, u" xmaccentraleurroman "},
    {20127, u" ascii usascii "},
    {20866, u" koi8r "},
    {20932, u" eucjp "},
    {21866, u" koi8u "},
    {28592, u" latin2 "},
    {28605, u" latin9 "},
});

std::optional<UINT> codePageNamed(const std::string& encoding) {
    static const QRegularExpression punctuation("[^a-z0-9]");
    static const QRegularExpression numbered("^(windows|cp|ibm|ms|iso8859)([1-9][0-9]*)$");
    const QString name = QString::fromStdString(encoding).toLower().remove(punctuation);
    for (const NamedCodePage& page : namedCodePages) {
        if (page.names.contains(' ' + name + ' ') && IsValidCodePage(page.number)) {
            return page.number;
        }
    }
    const QRegularExpressionMatch match = numbered.match(name);
    const UINT number = match.captured(2).toUInt() + (match.captured(1) == "iso8859" ? 28590 : 0);
    if (match.hasMatch() && IsValidCodePage(number)) {
        return number;
    }
    return std::nullopt;
}

class CodePageDecoder : public Decoder {
public:
    explicit CodePageDecoder(UINT page) : page_(page) { GetCPInfo(page, &info_); }

    QString decode(QByteArrayView piece) override {
        const QByteArray bytes = std::exchange(unfinished_, {}).append(piece);
        // A piece may end within a character, though not at a byte below the digits.
        for (qsizetype cut = 0; cut < info_.MaxCharSize && cut <= bytes.size(); ++cut) {
            if (cut > 0 && static_cast<unsigned char>(bytes[bytes.size() - cut]) < '0') {
                break;
            }
            if (const QString text = converted(bytes.chopped(cut), MB_ERR_INVALID_CHARS);
                !text.isEmpty() || cut == bytes.size()) {
                unfinished_ = bytes.last(cut);
                return text;
            }
        }
        hasError_ = true;
        return converted(bytes, 0);
    }

    [[nodiscard]] bool hasError() const override { return hasError_; }

private:
    /// Empty if it fails.
    [[nodiscard]] QString converted(const QByteArray& bytes, DWORD flags) const {
        const auto size = static_cast<int>(bytes.size());
        std::wstring text(static_cast<std::size_t>(size), L'\0');
        return QString::fromWCharArray(text.data(),
                                       MultiByteToWideChar(page_, flags, bytes.constData(), size, text.data(), size));
    }

    UINT page_;
    CPINFO info_{};
    QByteArray unfinished_;
    bool hasError_ = false;
};

} // namespace

std::unique_ptr<Decoder> Decoder::of(const std::string& encoding) {
    if (const std::optional<UINT> page = codePageNamed(encoding)) {
        return std::make_unique<CodePageDecoder>(*page);
    }
    return QtDecoder::of(encoding);
}

} // namespace pricelot::platform
