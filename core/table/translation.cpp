#include "core/table/translation.h"
#include "core/table/detail/text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <limits>

namespace pricelot {
namespace {

constexpr const char* coreContext = "core";

} // namespace

std::string translated(std::string_view english) {
    return QCoreApplication::translate(coreContext, std::string(english).c_str()).toStdString();
}

std::string englishPlural(std::string_view pattern, std::int64_t count) {
    static const QRegularExpression forms(R"(\((?:([^()|]*)\|([^()|]*)|(s))\))");
    return QString::fromUtf8(pattern).replace(forms, count == 1 ? R"(\1)" : R"(\2\3)").toStdString();
}

std::string detail::translatedPlural(std::string_view english, std::size_t count) {
    const int number = static_cast<int>(std::min<std::size_t>(count, std::numeric_limits<int>::max()));
    // Without the window, no translator has chosen the English form.
    const QString text = QCoreApplication::translate(coreContext, std::string(english).c_str(), nullptr, number);
    return englishPlural(text.toStdString(), number);
}

std::string detail::sayList(std::span<const std::string> parts) {
    std::vector<Phrase> list;
    for (const std::string& part : parts) {
        list.push_back({"%1", {part}});
    }
    return inWords(Phrase{"%1", {list}}, TranslatedVocabulary());
}

std::string detail::sayNames(std::span<const std::string> names) {
    constexpr std::size_t mostListed = 30;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < std::min(names.size(), mostListed); ++i) {
        parts.push_back(inQuotes(names[i]));
    }
    if (names.size() > mostListed) {
        parts.push_back(say("%1 more", names.size() - mostListed));
    }
    return sayList(parts);
}

} // namespace pricelot
