#pragma once

#include "core/table/detail/workbook/archive.h"

#include <vector>

struct XML_ParserStruct;

namespace pricelot::detail {

/// Walks through the XML of a workbook's part with Expat, in bounded memory. Names are without their prefixes.
/// What it returns lasts until the next step. Throws `SheetError`.
class XmlReader {
public:
    enum class Token { Start, End, Text, EndOfFile };

    explicit XmlReader(ArchivePart part);
    XmlReader(const XmlReader&) = delete;
    XmlReader& operator=(const XmlReader&) = delete;

    Token next();
    /// Goes to the next element, however deep, inside the one at this depth; false at the end of that one.
    bool nextInside(int depth);
    /// Goes to the end of the element that has just started.
    void skip();
    /// The same, and adds the text inside it.
    void appendText(std::string& out);

    /// The number of open elements.
    [[nodiscard]] int depth() const { return depth_; }
    /// The name of an element that starts, or a piece of text.
    [[nodiscard]] std::string_view content() const { return piece(events_[current_].firstPiece); }
    [[nodiscard]] bool is(std::string_view name) const { return content() == name; }
    /// Empty if there is none.
    [[nodiscard]] std::string_view attribute(std::string_view name) const;
    /// `fallback` if there is none.
    [[nodiscard]] std::size_t wholeAttribute(std::string_view name, std::size_t fallback) const;

    [[nodiscard]] double fractionRead() const { return part_.fractionRead(); }

private:
    struct Event {
        Token token;
        std::size_t firstPiece; ///< Its name or text. The names and values of attributes follow.
        std::size_t endPiece;
    };

    void parseMore();
    void addPiece(std::string_view text);
    void addEvent(Token token);
    [[nodiscard]] std::string_view piece(std::size_t index) const {
        return {text_.data() + pieceStarts_[index], pieceStarts_[index + 1] - pieceStarts_[index]};
    }

    ArchivePart part_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
    std::vector<Event> events_;
    std::string text_;
    std::vector<std::size_t> pieceStarts_;
    std::size_t current_ = 0;
    int depth_ = 0;
    bool hasEnded_ = false;
};

/// Adds text to a cell, and throws if that makes it longer than a row may be.
void appendToCell(std::string& cell, std::string_view text);

} // namespace pricelot::detail
