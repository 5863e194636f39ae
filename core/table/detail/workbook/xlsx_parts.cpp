#include "core/table/detail/workbook/xlsx_parts.h"

#include "core/table/detail/workbook/xml_reader.h"
#include "core/table/translation.h"

#include <QDir>
#include <QRegularExpression>

namespace pricelot::detail {
namespace {

/// Of tabs, styles or links between parts. Excel allows 65,490 styles.
constexpr std::size_t mostListed = 200'000;

} // namespace

void limitList(std::size_t size) {
    if (size > mostListed) {
        refuseDamagedWorkbook(say("it lists more than 200,000 tabs, styles or parts"));
    }
}

Relationships relationshipsOf(const Archive& archive, const std::string& part) {
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    XmlReader xml(archive.open(folder + "_rels/" + part.substr(folder.size()) + ".rels"));
    Relationships found;
    while (xml.nextInside(0)) {
        const std::string_view type = xml.attribute("Type");
        QString path = QString::fromUtf8(xml.attribute("Target").substr(0, 1000));
        if (!path.startsWith(u'/')) {
            path.prepend(u'/' + QString::fromStdString(folder));
        }
        found[std::string(xml.attribute("Id").substr(0, 100))] = {std::string(type.substr(type.rfind('/') + 1, 100)),
                                                                  QDir::cleanPath(path).mid(1).toStdString()};
        limitList(found.size());
    }
    return found;
}

std::string partOfType(const Relationships& relationships, std::string_view type) {
    const auto found = std::ranges::find(relationships, type, [](const auto& each) { return each.second.type; });
    if (found == relationships.end()) {
        return "";
    }
    return found->second.target;
}

std::size_t columnOfReference(std::string_view reference) {
    std::size_t column = 0;
    for (const char letter : reference.substr(0, 4)) {
        if ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z') {
            column = 26 * column + static_cast<std::size_t>((letter | 0x20) - 'a' + 1);
        }
    }
    return column - 1;
}

/// They stand after all the rows. A search of the bytes takes a fraction of the time of parsing those twice.
MergedCells mergedCellsIn(ArchivePart part) {
    static const QRegularExpression range(
        R"(^mergeCell\s[^>]*?\bref=["']([A-Z]{1,3})(\d{1,8}):[A-Z]{1,3}(\d{1,8})["'])");
    constexpr std::size_t longestElement = 200;
    MergedCells merged;
    std::size_t count = 0;
    std::string text;
    std::vector<char> buffer(std::size_t{1} << 16);
    for (bool hasMore = true; hasMore;) {
        const std::size_t size = part.read(buffer);
        hasMore = size > 0;
        text.append(buffer.data(), size);
        const std::size_t whole = hasMore ? text.size() - std::min(text.size(), longestElement) : text.size();
        for (std::size_t at = text.find("mergeCell"); at < whole; at = text.find("mergeCell", at + 1)) {
            const QRegularExpressionMatch match =
                range.match(QString::fromLatin1(std::string_view(text).substr(at, longestElement)));
            if (match.hasMatch() && at > 0 && (text[at - 1] == '<' || text[at - 1] == ':') &&
                match.captured(2) != match.captured(3)) {
                merged.add(columnOfReference(match.captured(1).toStdString()), match.captured(2).toUInt(),
                           match.captured(3).toUInt());
                limitList(++count / 10);
            }
        }
        // The byte before an element is needed too.
        text.erase(0, whole - std::min<std::size_t>(whole, 1));
    }
    return merged;
}

} // namespace pricelot::detail
