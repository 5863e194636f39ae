#include "core/table/detail/workbook/xml_reader.h"

#include "core/table/detail/csv/csv_parser.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <expat.h>

#include <charconv>

namespace pricelot::detail {
namespace {

constexpr int xmlChunkBytes = 64 * 1024;
constexpr int deepestElement = 200;

std::string_view localName(std::string_view name) { return name.substr(name.find(':') + 1); }

} // namespace

void appendToCell(std::string& cell, std::string_view text) {
    if (cell.size() + text.size() > mostRowBytes) {
        throw SheetError(say("a cell of the workbook is longer than 1 MB, which is the limit for a row"));
    }
    cell += text;
}

XmlReader::XmlReader(ArchivePart part) : part_(std::move(part)), parser_(XML_ParserCreate(nullptr), XML_ParserFree) {
    if (!parser_) {
        throw std::bad_alloc();
    }
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* name, const char** attributes) {
            XmlReader& reader = *static_cast<XmlReader*>(self);
            reader.addPiece(localName(name));
            for (; *attributes != nullptr; attributes += 2) {
                reader.addPiece(localName(attributes[0]));
                reader.addPiece(attributes[1]);
            }
            reader.addEvent(Token::Start);
        },
        [](void* self, const char*) { static_cast<XmlReader*>(self)->addEvent(Token::End); });
    XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
        static_cast<XmlReader*>(self)->addPiece({text, static_cast<std::size_t>(length)});
        static_cast<XmlReader*>(self)->addEvent(Token::Text);
    });
    // No workbook defines entities, and they can swell without end.
    XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto...) {
        XML_StopParser(static_cast<XmlReader*>(self)->parser_.get(), XML_FALSE);
    });
}

void XmlReader::addPiece(std::string_view text) {
    text_ += text;
    pieceStarts_.push_back(text_.size());
}

void XmlReader::addEvent(Token token) {
    events_.push_back({token, events_.empty() ? 0 : events_.back().endPiece, pieceStarts_.size() - 1});
}

void XmlReader::parseMore() {
    events_.clear();
    text_.clear();
    pieceStarts_ = {0};
    current_ = 0;
    for (std::size_t bytes = 0; events_.empty() && !hasEnded_;) {
        auto* buffer = static_cast<char*>(XML_GetBuffer(parser_.get(), xmlChunkBytes));
        if (buffer == nullptr) {
            throw std::bad_alloc();
        }
        const std::size_t count = part_.read({buffer, xmlChunkBytes});
        hasEnded_ = count == 0;
        if (XML_ParseBuffer(parser_.get(), static_cast<int>(count), static_cast<int>(hasEnded_)) != XML_STATUS_OK) {
            refuseDamagedWorkbook(inQuotes(part_.name()) + ": " + XML_ErrorString(XML_GetErrorCode(parser_.get())));
        }
        bytes += count;
        if (bytes > 4 * mostRowBytes) {
            refuseDamagedWorkbook(say("%1 has a tag of over 4 MB", inQuotes(part_.name())));
        }
    }
    if (hasEnded_) {
        addEvent(Token::EndOfFile);
    }
}

XmlReader::Token XmlReader::next() {
    if (++current_ >= events_.size()) {
        parseMore();
    }
    const Token token = events_[current_].token;
    if (token == Token::Start && ++depth_ > deepestElement) {
        refuseDamagedWorkbook(say("%1 is nested too deeply", inQuotes(part_.name())));
    }
    if (token == Token::End) {
        --depth_;
    }
    return token;
}

bool XmlReader::nextInside(int depth) {
    Token token = Token::Text;
    while (depth_ >= depth && token != Token::Start && token != Token::EndOfFile) {
        token = next();
    }
    return token == Token::Start;
}

void XmlReader::skip() {
    for (const int depth = depth_; nextInside(depth);) {
    }
}

void XmlReader::appendText(std::string& out) {
    for (const int depth = depth_; depth_ >= depth;) {
        if (next() == Token::Text) {
            appendToCell(out, content());
        }
    }
}

std::string_view XmlReader::attribute(std::string_view name) const {
    const Event& event = events_[current_];
    for (std::size_t i = event.firstPiece + 1; i < event.endPiece; i += 2) {
        if (piece(i) == name) {
            return piece(i + 1);
        }
    }
    return {};
}

std::size_t XmlReader::wholeAttribute(std::string_view name, std::size_t fallback) const {
    const std::string_view text = attribute(name);
    std::uint32_t value = 0;
    if (text.empty()) {
        return fallback;
    }
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
        refuseDamagedWorkbook(say("%1 has %2 for a count", inQuotes(part_.name()), inQuotes(text)));
    }
    return value;
}

} // namespace pricelot::detail
