#include "core/table/detail/csv/csv_parser.h"
#include "core/table/detail/number_text.h"
#include "core/table/detail/text.h"
#include "core/table/detail/words.h"
#include "core/table/detail/workbook/cell_format.h"
#include "core/table/detail/workbook/workbook.h"
#include "core/table/detail/workbook/xml_reader.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>
#include <utility>

namespace pricelot::detail {
namespace {

/// No spreadsheet has more, while a few bytes can repeat a row without end.
constexpr std::size_t mostOdsRows = std::size_t{1} << 24;

void readParagraph(XmlReader& xml, std::string& text) {
    for (const int depth = xml.depth(); xml.depth() >= depth;) {
        const XmlReader::Token token = xml.next();
        if (token == XmlReader::Token::Text) {
            appendToCell(text, xml.content());
        } else if (token != XmlReader::Token::Start) {
            continue;
        } else if (xml.is("s")) {
            appendToCell(text, std::string(std::min(xml.wholeAttribute("c", 1), mostRowBytes + 1), ' '));
        } else if (xml.is("tab")) {
            appendToCell(text, "\t");
        } else if (xml.is("line-break")) {
            appendToCell(text, "\n");
        } else if (xml.is("annotation") || xml.is("ruby-text")) {
            xml.skip();
        }
    }
}

/// What a cell shows, without its comments and drawings.
std::string shownText(XmlReader& xml) {
    std::string text;
    bool isFirst = true;
    for (const int depth = xml.depth(); xml.nextInside(depth);) {
        if (!xml.is("p")) {
            xml.skip();
            continue;
        }
        if (!std::exchange(isFirst, false)) {
            appendToCell(text, "\n");
        }
        readParagraph(xml, text);
    }
    return text;
}

/// The stored number, unless what is shown says more: an error, leading zeros or a unit.
std::string odsNumberText(const std::string& stored, const std::string& shown, bool isPercentage,
                          std::size_t leastDigits) {
    const std::optional<double> value = parseNumber(stored, DecimalMark::Point);
    const bool isError = shown.starts_with("Err:") || (shown.starts_with('#') && !shown.starts_with("##"));
    if (!value || isError) {
        return shown;
    }
    if (leastDigits > 1 && !isPercentage) {
        return cellTextOf(*value, {CellFormat::Kind::Code, std::string(leastDigits, '\0')});
    }
    // A code such as 00-17 or A0017, which shows the same digits as its number.
    std::string digits = shown;
    std::erase_if(digits, [](char each) { return !isDigit(each); });
    if (digits.size() > 1 && digits.front() == '0' && shown.find_first_of(".,%:") == std::string::npos &&
        parseNumber(digits, DecimalMark::Point) == value) {
        return shown;
    }
    CellFormat format{isPercentage ? CellFormat::Kind::Percentage : CellFormat::Kind::Number};
    if (const std::string_view unit = trimmed(std::string_view(shown).substr(shown.find_last_of("0123456789") + 1));
        unit != "%" && bearsOnValue(unit)) {
        format.unit = trimmed(unit.substr(static_cast<std::size_t>(isPercentage && unit.starts_with('%'))));
    }
    return cellTextOf(*value, format);
}

/// PT36H30M00S
std::optional<double> daysInDuration(const std::string& stored) {
    static const QRegularExpression parts(R"(^P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$)");
    const QRegularExpressionMatch match = parts.match(QString::fromStdString(stored));
    const auto part = [&](int place) { return match.captured(place).toDouble(); };
    return match.hasMatch() ? std::optional(part(1) + (part(2) + (part(3) + part(4) / 60) / 60) / 24) : std::nullopt;
}

class Ods : public Workbook {
public:
    explicit Ods(Archive archive) : archive_(std::move(archive)) {
        if (!archive_.has("META-INF/manifest.xml")) {
            return;
        }
        for (XmlReader manifest(archive_.open("META-INF/manifest.xml")); manifest.nextInside(0);) {
            if (manifest.is("encryption-data")) {
                throw SheetError(say("the workbook is protected by a password; save a copy without one"));
            }
        }
    }

    std::optional<Tab> nextTab() override {
        if (!xml_) {
            if (archive_.has("styles.xml")) {
                for (XmlReader styles(archive_.open("styles.xml")); styles.nextInside(0);) {
                    noteStyle(styles);
                }
            }
            xml_.emplace(archive_.open("content.xml"));
        }
        findings_ = {};
        line_ = 0;
        repeats_ = 0;
        merged_ = {};
        columnStyles_.clear();
        for (std::string style; xml_->nextInside(0);) {
            if (noteStyle(*xml_)) {
                continue;
            }
            if (xml_->is("style")) {
                style = xml_->attribute("name").substr(0, 100);
            } else if (xml_->is("table-properties") && xml_->attribute("display") == "false") {
                hiddenStyles_.insert(style);
            } else if (xml_->is("table") && xml_->depth() == tableDepth) {
                isInTable_ = true;
                return Tab{std::string(xml_->attribute("name")),
                           !hiddenStyles_.contains(xml_->attribute("style-name"))};
            }
        }
        return std::nullopt;
    }

    void rewind() override { xml_.reset(); }

    std::optional<Row> nextRow() override {
        while (repeats_ == 0) {
            isInTable_ = isInTable_ && xml_->nextInside(tableDepth);
            if (!isInTable_) {
                return std::nullopt;
            }
            if (xml_->is("table-row")) {
                readRow(*xml_);
            } else if (xml_->is("table-column")) {
                const std::size_t count =
                    std::min(columnStyles_.size() + xml_->wholeAttribute("number-columns-repeated", 1), mostColumns);
                columnStyles_.resize(count, std::string(xml_->attribute("default-cell-style-name").substr(0, 100)));
            } else if (xml_->is("shapes")) {
                xml_->skip();
            }
        }
        Row row = builder_.row();
        row.line = ++line_;
        --repeats_;
        findings_.hiddenRows += static_cast<std::size_t>(isHidden_);
        merged_.fill(row);
        return row;
    }

    [[nodiscard]] bool mayHaveSeveralTabs() const override { return true; }
    [[nodiscard]] double fractionRead() const override { return xml_ ? xml_->fractionRead() : 0; }
    [[nodiscard]] const TabFindings& findings() const override { return findings_; }

private:
    static constexpr int tableDepth = 4;

    /// True if it has gone to the end of the element.
    bool noteStyle(XmlReader& xml) {
        const std::string name(xml.attribute("name").substr(0, 100));
        if (xml.is("style") && !xml.attribute("data-style-name").empty()) {
            dataStyles_[name] = xml.attribute("data-style-name").substr(0, 100);
        }
        if (!xml.is("number-style") && !xml.is("time-style")) {
            return false;
        }
        if (xml.attribute("truncate-on-overflow") == "false") {
            durationStyles_.insert(name);
        }
        for (const int depth = xml.depth(); xml.nextInside(depth);) {
            if (xml.is("number") && xml.wholeAttribute("decimal-places", 0) == 0 &&
                xml.attribute("grouping") != "true") {
                leastDigits_[name] = std::min<std::size_t>(xml.wholeAttribute("min-integer-digits", 1), 30);
            }
        }
        return true;
    }

    [[nodiscard]] std::string dataStyleOf(const std::string& style, std::size_t column) const {
        const auto found =
            dataStyles_.find(style.empty() && column < columnStyles_.size() ? columnStyles_[column] : style);
        return found == dataStyles_.end() ? "" : found->second;
    }

    [[nodiscard]] std::size_t digitsOf(const std::string& style, std::size_t column) const {
        const auto found = leastDigits_.find(dataStyleOf(style, column));
        return found == leastDigits_.end() ? 1 : found->second;
    }

    void readRow(XmlReader& xml) {
        repeats_ = xml.wholeAttribute("number-rows-repeated", 1);
        isHidden_ = xml.attribute("visibility") == "collapse" || xml.attribute("visibility") == "filter";
        builder_.start(line_ + 1);
        std::size_t column = 0;
        for (const int depth = xml.depth(); xml.nextInside(depth);) {
            const std::size_t count = xml.wholeAttribute("number-columns-repeated", 1);
            readCell(xml, column, count);
            column += count;
        }
        if (builder_.row().cells.isBlank()) {
            line_ += std::exchange(repeats_, 0);
        } else if (line_ + repeats_ > mostOdsRows) {
            throw SheetError(say("the tab has more than 16,777,216 rows, which is the limit of the format"));
        }
    }

    void readCell(XmlReader& xml, std::size_t column, std::size_t count) {
        const std::string type(xml.attribute("value-type"));
        const bool isNumber = type == "float" || type == "percentage" || type == "currency";
        const std::string stored(xml.attribute(isNumber ? "value" : type + "-value"));
        const std::string formula(xml.attribute("formula"));
        const std::string currencyCode(xml.attribute("currency"));
        const bool hasContent = xml.is("table-cell");
        if (const std::size_t rows = xml.wholeAttribute("number-rows-spanned", 1); rows > 1 && column < mostColumns) {
            merged_.add(column, line_ + 1, line_ + rows);
        }
        const std::string style(xml.attribute("style-name"));
        std::string text = shownText(xml);
        if (type == "currency" && column < mostColumns && !findings_.currencies.contains(column)) {
            const std::string_view sign = currencyIn(text);
            findings_.currencies[column] = sign.empty() ? currencyCode : sign;
        }
        if (isNumber) {
            text = odsNumberText(stored, text, type == "percentage", digitsOf(style, column));
        } else if (const std::optional<double> days = type == "time" ? daysInDuration(stored) : std::nullopt;
                   days && (*days >= 1 || durationStyles_.contains(dataStyleOf(style, column)))) {
            text = cellTextOf(*days, {CellFormat::Kind::Duration});
        } else if (type == "date") {
            text = tidyIsoDate(stored);
        } else if (type == "boolean") {
            text = stored == "true" ? "TRUE" : "FALSE";
        } else if (text.empty() && type.empty() && !formula.empty()) {
            text = formula.substr(std::min(formula.find('='), formula.size()));
            if (findings_.lineWithoutResult == 0) {
                findings_.lineWithoutResult = line_ + 1;
            }
        } else if (text.empty()) {
            text = stored;
        }
        for (std::size_t i = 0; i < count && hasContent && !text.empty(); ++i) {
            if (isNumber) {
                builder_.addValue(column + i, text);
            } else {
                builder_.addText(column + i, text);
            }
        }
    }

    Archive archive_;
    std::optional<XmlReader> xml_;
    std::set<std::string, std::less<>> hiddenStyles_;
    std::map<std::string, std::string> dataStyles_; ///< Of each cell style.
    std::map<std::string, std::size_t> leastDigits_;
    std::set<std::string> durationStyles_;
    std::vector<std::string> columnStyles_;
    MergedCells merged_;
    bool isHidden_ = false;
    bool isInTable_ = false;
    TabFindings findings_;
    RowBuilder builder_;
    std::size_t line_ = 0;
    std::size_t repeats_ = 0; ///< Of the row in `builder_`, still to be given.
};

} // namespace

std::unique_ptr<Workbook> openOds(Archive archive) { return std::make_unique<Ods>(std::move(archive)); }

} // namespace pricelot::detail
