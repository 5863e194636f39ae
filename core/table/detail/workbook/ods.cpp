#include "core/table/detail/csv/csv_parser.h"
#include "core/table/detail/number_text.h"
#include "core/table/detail/text.h"
#include "core/table/detail/words.h"
#include "core/table/detail/workbook/cell_format.h"
#include "core/table/detail/workbook/workbook.h"
#include "core/table/detail/workbook/xml_reader.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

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
std::string odsNumberText(const std::string& stored, const std::string& shown, bool isPercentage) {
    const std::optional<double> value = parseNumber(stored, DecimalMark::Point);
    const bool isError = shown.starts_with("Err:") || (shown.starts_with('#') && !shown.starts_with("##"));
    if (!value || isError) {
        return shown;
    }
    if (shown.starts_with('0') && std::ranges::all_of(shown, isDigit) &&
        parseNumber(shown, DecimalMark::Point) == value) {
        return shown;
    }
    CellFormat format{isPercentage ? CellFormat::Kind::Percentage : CellFormat::Kind::Number};
    if (const std::string_view unit = trimmed(std::string_view(shown).substr(shown.find_last_of("0123456789") + 1));
        unit != "%" && bearsOnValue(unit)) {
        format.unit = trimmed(unit.substr(static_cast<std::size_t>(isPercentage && unit.starts_with('%'))));
    }
    return cellTextOf(*value, format);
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
            xml_.emplace(archive_.open("content.xml"));
        }
        findings_ = {};
        line_ = 0;
        repeats_ = 0;
        for (std::string style; xml_->nextInside(0);) {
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
            } else if (xml_->is("shapes")) {
                xml_->skip();
            }
        }
        Row row = builder_.row();
        row.line = ++line_;
        --repeats_;
        return row;
    }

    [[nodiscard]] bool mayHaveSeveralTabs() const override { return true; }
    [[nodiscard]] double fractionRead() const override { return xml_ ? xml_->fractionRead() : 0; }
    [[nodiscard]] const TabFindings& findings() const override { return findings_; }

private:
    static constexpr int tableDepth = 4;

    void readRow(XmlReader& xml) {
        repeats_ = xml.wholeAttribute("number-rows-repeated", 1);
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
        std::string text = shownText(xml);
        if (type == "currency" && column < mostColumns && !findings_.currencies.contains(column)) {
            const std::string_view sign = currencyIn(text);
            findings_.currencies[column] = sign.empty() ? currencyCode : sign;
        }
        if (isNumber) {
            text = odsNumberText(stored, text, type == "percentage");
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
    bool isInTable_ = false;
    TabFindings findings_;
    RowBuilder builder_;
    std::size_t line_ = 0;
    std::size_t repeats_ = 0; ///< Of the row in `builder_`, still to be given.
};

} // namespace

std::unique_ptr<Workbook> openOds(Archive archive) { return std::make_unique<Ods>(std::move(archive)); }

} // namespace pricelot::detail
