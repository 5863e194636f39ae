#include "core/table/detail/text.h"
#include "core/table/detail/workbook/cell_format.h"
#include "core/table/detail/workbook/workbook.h"
#include "core/table/detail/workbook/xlsx_parts.h"
#include "core/table/detail/workbook/xml_reader.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <charconv>
#include <cmath>

namespace pricelot::detail {
namespace {

constexpr std::uint64_t mostSharedTextBytes = 500'000'000;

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

bool isTrue(std::string_view attribute) { return attribute == "1" || attribute == "true"; }

/// A library that writes a formula stores 0 or nothing as its result. One other result shows that all are real.
bool hasRealResult(ArchivePart part) {
    XmlReader xml(std::move(part));
    bool isFormula = false;
    while (xml.nextInside(0)) {
        isFormula = xml.is("f") || (isFormula && !xml.is("c"));
        if (std::string value; isFormula && xml.is("v")) {
            xml.appendText(value);
            if (!trimmed(value).empty() && wholly<double>(trimmed(value)) != 0) {
                return true;
            }
        }
    }
    return false;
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
            merged_ = mergedCellsIn(archive_.open(tabs_.at(tabsTaken_ - 1).part));
            hasPlaceholders_ = asksForCalculation_ && !hasRealResult(archive_.open(tabs_.at(tabsTaken_ - 1).part));
        }
        while (sheet_->nextInside(0)) {
            if (sheet_->is("row") && sheet_->depth() == 3) {
                const bool isHidden = isTrue(sheet_->attribute("hidden"));
                readRow(*sheet_);
                if (!builder_.row().cells.isBlank()) {
                    findings_.hiddenRows += static_cast<std::size_t>(isHidden);
                    Row row = builder_.row();
                    merged_.fill(row);
                    return row;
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
            asksForCalculation_ = asksForCalculation_ || isTrue(xml.attribute("fullCalcOnLoad"));
            if (isTrue(xml.attribute("date1904"))) {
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
        bool hasResult = false;
        for (const int depth = xml.depth(); xml.nextInside(depth);) {
            if (xml.is("v") && type != "inlineStr") {
                hasResult = true;
                xml.appendText(value_);
                unescape(value_);
            } else if (xml.is("is")) {
                readRichText(xml, value_);
            } else if (xml.is("f")) {
                formula_ += '=';
                xml.appendText(formula_);
            }
        }
        const bool isUncalculated =
            !formula_.empty() && (hasPlaceholders_ || (value_.empty() && !(hasResult && type == "str")));
        if (!isUncalculated && (type == "str" || type == "inlineStr")) {
            builder_.addText(column, value_);
        } else if (!isUncalculated && !value_.empty()) {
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
    bool asksForCalculation_ = false;
    bool hasPlaceholders_ = false;
    MergedCells merged_;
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
