#include "core/table/detail/text.h"
#include "core/table/detail/workbook/cell_format.h"
#include "core/table/detail/workbook/workbook.h"
#include "core/table/detail/workbook/xml_reader.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QDir>

#include <charconv>
#include <cmath>

namespace pricelot::detail {
namespace {

constexpr std::uint64_t mostSharedTextBytes = 500'000'000;
/// Of tabs, styles or links between parts. Excel allows 65,490 styles.
constexpr std::size_t mostListed = 200'000;

void limitList(std::size_t size) {
    if (size > mostListed) {
        refuseDamagedWorkbook(say("it lists more than 200,000 tabs, styles or parts"));
    }
}

template <typename Number> std::optional<Number> wholly(std::string_view text, auto... base) {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base...);
    if (error == std::errc() && end == text.data() + text.size()) {
        return value;
    }
    return std::nullopt;
}

/// Excel writes a character that XML cannot hold as _x000D_.
void unescape(std::string& text) {
    if (text.find("_x") == std::string::npos) {
        return;
    }
    const QString escaped = QString::fromStdString(text);
    QString plain;
    for (qsizetype i = 0; i < escaped.size(); ++i) {
        const QStringView next = QStringView(escaped).mid(i, 7);
        std::optional<std::uint16_t> code;
        if (next.size() == 7 && next.startsWith(u"_x") && next.endsWith(u'_')) {
            code = wholly<std::uint16_t>(next.mid(2, 4).toString().toStdString(), 16);
        }
        if (code) {
            plain += *code == 0 ? QChar(QChar::ReplacementCharacter) : QChar(*code);
            i += 6;
        } else {
            plain += escaped[i];
        }
    }
    text = plain.toStdString();
}

/// The runs of a text, without the phonetic guides of Japanese.
void readRichText(XmlReader& xml, std::string& text) {
    for (const int depth = xml.depth(); xml.nextInside(depth);) {
        if (xml.is("t")) {
            xml.appendText(text);
        } else if (xml.is("rPh")) {
            xml.skip();
        }
    }
    unescape(text);
}

struct Relationship {
    std::string type; ///< The last word of its URI, which the strict and the usual format share.
    std::string target;
};

using Relationships = std::map<std::string, Relationship, std::less<>>;

/// By id. An empty name stands for the whole package.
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

/// Empty if there is none.
std::string partOfType(const Relationships& relationships, std::string_view type) {
    const auto found = std::ranges::find(relationships, type, [](const auto& each) { return each.second.type; });
    if (found == relationships.end()) {
        return "";
    }
    return found->second.target;
}

/// 27 for "AB7".
std::size_t columnOfReference(std::string_view reference) {
    std::size_t column = 0;
    for (const char letter : reference.substr(0, 4)) {
        if ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z') {
            column = 26 * column + static_cast<std::size_t>((letter | 0x20) - 'a' + 1);
        }
    }
    return column - 1;
}

class Xlsx : public Workbook {
public:
    explicit Xlsx(Archive archive) : archive_(std::move(archive)) {
        const std::string main = partOfType(relationshipsOf(archive_, ""), "officeDocument");
        const Relationships parts = archive_.has(main) ? relationshipsOf(archive_, main) : Relationships();
        if (partOfType(parts, "worksheet").empty()) {
            throw SheetError(say("this is an Office document without a worksheet, or a damaged workbook"));
        }
        readTabs(main, parts);
        if (const std::string styles = partOfType(parts, "styles"); archive_.has(styles)) {
            readFormats(styles);
        }
        sharedTextsPart_ = partOfType(parts, "sharedStrings");
    }

    std::optional<Tab> nextTab() override {
        sheet_.reset();
        findings_ = {};
        line_ = 0;
        if (tabsTaken_ < tabs_.size()) {
            return tabs_[tabsTaken_++].tab;
        }
        return std::nullopt;
    }

    void rewind() override { tabsTaken_ = 0; }

    std::optional<Row> nextRow() override {
        if (!sheet_) {
            sheet_.emplace(archive_.open(tabs_.at(tabsTaken_ - 1).part));
            readSharedTexts();
        }
        while (sheet_->nextInside(0)) {
            if (sheet_->is("row") && sheet_->depth() == 3) {
                readRow(*sheet_);
                if (!builder_.row().cells.isBlank()) {
                    return builder_.row();
                }
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] bool mayHaveSeveralTabs() const override { return tabs_.size() > 1; }
    [[nodiscard]] double fractionRead() const override { return sheet_ ? sheet_->fractionRead() : 0; }
    [[nodiscard]] const TabFindings& findings() const override { return findings_; }

private:
    struct Worksheet {
        Tab tab;
        std::string part;
    };

    void readTabs(const std::string& main, const Relationships& parts) {
        XmlReader xml(archive_.open(main));
        while (xml.nextInside(0)) {
            if (const std::string_view is1904 = xml.attribute("date1904"); is1904 == "1" || is1904 == "true") {
                dates_ = DateSystem::From1904;
            }
            const auto part = parts.find(xml.attribute("id"));
            if (xml.is("sheet") && part != parts.end() && part->second.type == "worksheet") {
                Tab tab{std::string(xml.attribute("name").substr(0, 1000)), !xml.attribute("state").ends_with("idden")};
                unescape(tab.name);
                tabs_.push_back({tab, part->second.target});
                limitList(tabs_.size());
            }
        }
    }

    void readFormats(const std::string& styles) {
        XmlReader xml(archive_.open(styles));
        std::map<std::size_t, CellFormat> custom;
        std::string list;
        while (xml.nextInside(0)) {
            if (xml.depth() == 2) {
                list = xml.content();
            } else if (list == "numFmts" && xml.is("numFmt")) {
                custom[xml.wholeAttribute("numFmtId", 0)] = CellFormat::ofCode(xml.attribute("formatCode"));
            } else if (list == "cellXfs" && xml.is("xf")) {
                const std::size_t id = xml.wholeAttribute("numFmtId", 0);
                formats_.push_back(custom.contains(id) ? custom[id] : CellFormat::builtIn(id));
            }
            limitList(custom.size() + formats_.size());
        }
    }

    void readSharedTexts() {
        if (sharedTexts_.size() > 0 || !archive_.has(sharedTextsPart_)) {
            return;
        }
        ArchivePart part = archive_.open(sharedTextsPart_);
        if (part.size() > mostSharedTextBytes) {
            throw SheetError(say("the workbook's shared texts pass 500 MB, which is the limit; save the tab as CSV"));
        }
        XmlReader xml(std::move(part));
        while (xml.nextInside(0)) {
            if (xml.is("si")) {
                value_.clear();
                readRichText(xml, value_);
                sharedTexts_.append(value_);
            }
        }
    }

    void readRow(XmlReader& xml) {
        line_ = xml.wholeAttribute("r", line_ + 1);
        builder_.start(line_);
        std::size_t column = 0;
        for (const int depth = xml.depth(); xml.nextInside(depth);) {
            if (xml.is("c")) {
                if (const std::string_view reference = xml.attribute("r"); !reference.empty()) {
                    column = columnOfReference(reference);
                }
                readCell(xml, column++);
            }
        }
    }

    void readCell(XmlReader& xml, std::size_t column) {
        const std::string type(xml.attribute("t"));
        const std::size_t style = xml.wholeAttribute("s", 0);
        value_.clear();
        formula_.clear();
        for (const int depth = xml.depth(); xml.nextInside(depth);) {
            if (xml.is("v") && type != "inlineStr") {
                xml.appendText(value_);
                unescape(value_);
            } else if (xml.is("is")) {
                readRichText(xml, value_);
            } else if (xml.is("f")) {
                formula_ += '=';
                xml.appendText(formula_);
            }
        }
        if (type == "str" || type == "inlineStr") {
            builder_.addText(column, value_);
        } else if (!value_.empty()) {
            addStoredValue(column, type, style);
        } else if (!formula_.empty()) {
            // An empty cell would let a default stand in for the result.
            builder_.addValue(column, formula_);
            if (findings_.lineWithoutResult == 0) {
                findings_.lineWithoutResult = line_;
            }
        }
    }

    void addStoredValue(std::size_t column, std::string_view type, std::size_t style) {
        if (type == "s") {
            const std::optional<std::size_t> index = wholly<std::size_t>(trimmed(value_));
            if (!index || *index >= sharedTexts_.size()) {
                refuseDamagedWorkbook(say("line %1 refers to a text that is not there", line_));
            }
            builder_.addText(column, sharedTexts_[*index]);
        } else if (type == "b") {
            builder_.addValue(column, value_ == "0" || value_ == "false" ? "FALSE" : "TRUE");
        } else if (type == "d") {
            builder_.addValue(column, tidyIsoDate(value_));
        } else if (const auto number = wholly<double>(trimmed(value_)); number && std::isfinite(*number)) {
            static const CellFormat general;
            const CellFormat& format = style < formats_.size() ? formats_[style] : general;
            builder_.addValue(column, cellTextOf(*number, format, dates_));
            if (!format.currency.empty()) {
                findings_.currencies.try_emplace(column, format.currency);
            }
        } else {
            builder_.addValue(column, value_);
        }
    }

    Archive archive_;
    std::vector<Worksheet> tabs_;
    std::vector<CellFormat> formats_;
    DateSystem dates_ = DateSystem::From1900;
    std::string sharedTextsPart_;
    Record sharedTexts_;

    std::size_t tabsTaken_ = 0;
    std::optional<XmlReader> sheet_;
    TabFindings findings_;
    std::size_t line_ = 0;
    RowBuilder builder_;
    std::string value_;
    std::string formula_;
};

} // namespace

std::unique_ptr<Workbook> openXlsx(Archive archive) { return std::make_unique<Xlsx>(std::move(archive)); }

} // namespace pricelot::detail
