#include "core/lists/detail/list_columns.h"

#include "core/items/detail/aliases.h"
#include "core/items/sheet_reading.h"
#include "core/lists/detail/list_cells.h"
#include "core/sales/detail/cells.h"
#include "core/table/date_text.h"
#include "core/table/detail/glossary.h"
#include "core/table/detail/header_row.h"
#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot::detail {
namespace {

/// The lower the better; empty if the header names no code.
std::optional<int> codeRank(const Wording& wording) {
    constexpr std::array kinds{"sku", "code plu", "ref reference", "number", "id"};
    const bool isOwn =
        !wording.words.contains("supplier") &&
        (namesItems(wording) || matchesAny(wording.words, "ref, reference, internal reference, plu, variant sku"));
    for (int rank = 0; isOwn && rank < std::ssize(kinds); ++rank) {
        if (std::ranges::any_of(partsOf(kinds.at(static_cast<std::size_t>(rank)), " "),
                                [&](std::string_view word) { return wording.words.contains(word); })) {
            return rank;
        }
    }
    return std::nullopt;
}

std::optional<int> nameRank(const Wording& wording) {
    if (!namesItems(wording) || codeRank(wording)) {
        return std::nullopt;
    }
    if (wording.words.contains("name") || wording.words.contains("title")) {
        return 0;
    }
    return wording.words.contains("description") ? 2 : 1;
}

bool namesAttribute(const Wording& wording, const AttributeInfo& info) {
    const Words& words = wording.words;
    // These words are fillers in other headers.
    if (info.id == Attribute::SupplierCode && words.contains("supplier") && !words.contains("name") &&
        (words.contains("sku") ||
         ((words.contains("item") || words.contains("product")) && words.contains("number")))) {
        return true;
    }
    if (info.id == Attribute::StockUnit && (words == Words{"unit"} || words == Words{"stock", "unit"})) {
        return true;
    }
    if (info.id == Attribute::PurchaseUnit && (words == Words{"purchase", "unit"} || words == Words{"order", "unit"})) {
        return true;
    }
    if (info.id == Attribute::OrderDays && words == Words{"order", "period"} && wording.unit.days == 1) {
        return true;
    }
    return matchesAny(words, info.aliases) ||
           (info.id == Attribute::CostCurrency && words == Words{"supplier", "currency"});
}

class ListColumnFinder {
public:
    ListColumnFinder(TableReader& table, const ListOptions& options)
        : header_(table.header()), sample_(table.peek(200)), options_(options), isTaken_(header_.size()) {
        for (std::size_t i = 0; i < header_.size(); ++i) {
            wordings_.push_back(fullWordingOf(header_[i]));
        }
    }

    ListColumns run() {
        applyChoices();
        for (const AttributeInfo& info : attributes()) {
            take(info.id, [&](std::size_t i) { return trimmed(header_[i]) == info.column; });
        }
        askAboutExpiry();
        findStatuses();
        for (const AttributeInfo& info : attributes()) {
            take(info.id, [&](std::size_t i) {
                const bool isNamed = info.id != Attribute::Description && attributeNamed(header_[i]) == info.id &&
                                     info.id != Attribute::ExpectedSales;
                return (isNamed || namesAttribute(wordings_[i], info)) && suits(info.id, i);
            });
        }
        findItem();
        for (std::size_t i = 0; i < header_.size(); ++i) {
            if (!isTaken_[i] &&
                matchesAny(wordings_[i].words, "variant, variant name, variant title, variation, variation name, "
                                               "option, option value, size, colour, color, flavour, flavor") &&
                !wordings_[i].unit.isPacks && !wordings_[i].words.contains("supplier")) {
                found_.options.push_back(i);
            }
        }
        return found_;
    }

private:
    void applyChoices() {
        for (const ColumnChoice& choice : options_.import.columns) {
            if (!choice.header.empty() || choice.cell) {
                const bool hasPlace =
                    choice.cell && *choice.cell < header_.size() && header_[*choice.cell] == choice.header;
                const std::size_t cell = hasPlace ? *choice.cell : findHeader(header_, choice.header);
                isTaken_[cell] = true;
                hasChosenItem_ = hasChosenItem_ || choice.field.role == Role::Name;
            }
        }
        for (const auto& [attribute, header] : options_.columns) {
            if (!header.empty()) {
                isTaken_[found_.attributes[attribute] = findHeader(header_, header)] = true;
            }
        }
    }

    template <typename Test> [[nodiscard]] bool anyCell(std::size_t i, Test test) const {
        return std::ranges::any_of(
            sample_, [&](const Record& row) { return !trimmed(row[i]).empty() && test(trimmed(row[i])); });
    }

    [[nodiscard]] bool isFilled(std::size_t i) const {
        return anyCell(i, [](std::string_view) { return true; });
    }

    [[nodiscard]] bool hasDates(std::size_t i) const {
        return anyCell(i, [](std::string_view cell) {
            return parseDay(cell, DateOrder::DayFirst) || parseDay(cell, DateOrder::MonthFirst);
        });
    }

    [[nodiscard]] bool suits(Attribute attribute, std::size_t i) const {
        using enum Attribute;
        const bool hasText =
            anyCell(i, [](std::string_view cell) { return !parseTypedNumber(cell, DecimalMark::Point); });
        if (attribute == OnOrderDate || attribute == SellBy) {
            return hasDates(i);
        }
        if (attribute == SupplierCode) {
            // Alone, it may as well stand for the supplier.
            return wordings_[i].words != Words{"supplier", "code"} ||
                   std::ranges::any_of(wordings_, [](const Wording& each) {
                       return each.words == Words{"supplier"} || each.words == Words{"supplier", "name"};
                   });
        }
        return hasText ||
               (attribute != StockUnit && attribute != PurchaseUnit && attribute != OrderDays && attribute != Location);
    }

    template <typename Test> void take(Attribute attribute, Test test) {
        for (std::size_t i = 0;
             i < header_.size() && !found_.attributes.contains(attribute) && !options_.columns.contains(attribute);
             ++i) {
            if (!isTaken_[i] && test(i)) {
                found_.attributes[attribute] = i;
                isTaken_[i] = true;
            }
        }
    }

    void askAboutExpiry() const {
        if (found_.attributes.contains(Attribute::SellBy) || options_.columns.contains(Attribute::SellBy)) {
            return;
        }
        for (std::size_t i = 0; i < header_.size(); ++i) {
            if (!isTaken_[i] && hasDates(i) &&
                matchesAny(wordings_[i].words,
                           "expiry, expiry date, expiration, expiration date, expires, expires on, exp date, sell by, "
                           "sell by date, use by, use by date, best before, best before date, bbd, bbe")) {
                // The last term is for whoever asks.
                const Phrase doubt{
                    translatable("%1 may be the last day that each line is sold, or only the date of one batch"),
                    {inQuotes(header_[i]), std::string(header_[i])}};
                throw SheetError(Notice::of(doubt, "give --column sell_by=" + inQuotes(header_[i]) +
                                                       " if nothing is sold after it, or else --column sell_by="),
                                 Remedy::LastDay);
            }
        }
    }

    void findStatuses() {
        using enum StatusColumn::Kind;
        if (const auto own = found_.attributes.find(Attribute::Discontinued); own != found_.attributes.end()) {
            found_.statuses.push_back({own->second, YesIsOver});
        }
        for (std::size_t i = 0; i < header_.size() && !options_.columns.contains(Attribute::Discontinued); ++i) {
            const Words& words = wordings_[i].words;
            std::optional<StatusColumn::Kind> kind;
            if (matchesAny(words, "discontinued, is discontinued, archived, is archived, inactive, is inactive, "
                                  "obsolete, delisted, draft, do not order, do not reorder")) {
                kind = YesIsOver;
            } else if (matchesAny(words, "active, is active, tracked, track stock, track inventory, stock tracked, "
                                         "inventory tracked, manage stock")) {
                kind = NoIsOver;
            } else if (matchesAny(words, "status, state, lifecycle, status yours")) {
                kind = Word;
            }
            if (kind && !isTaken_[i]) {
                found_.statuses.push_back({i, *kind});
                isTaken_[i] = true;
            }
        }
    }

    /// The best of the columns that are left, and have anything in them.
    template <typename Rank> std::optional<std::size_t> takeBest(Rank rankOf) {
        std::optional<std::size_t> best;
        for (std::size_t i = 0; i < header_.size(); ++i) {
            if (!isTaken_[i] && rankOf(wordings_[i]) && isFilled(i) &&
                (!best || rankOf(wordings_[i]) < rankOf(wordings_[*best]))) {
                best = i;
            }
        }
        if (best) {
            isTaken_[*best] = true;
        }
        return best;
    }

    void findItem() {
        for (std::size_t i = 0; i < header_.size() && !hasChosenItem_ && !found_.item; ++i) {
            if (header_[i] == "item" && !isTaken_[i]) {
                found_.item = i;
                isTaken_[i] = true;
            }
        }
        if (!hasChosenItem_ && !found_.item) {
            found_.item = takeBest(codeRank);
            found_.item = found_.item ? found_.item : takeBest(nameRank);
        }
        if (!found_.attributes.contains(Attribute::Description) && !options_.columns.contains(Attribute::Description)) {
            if (const std::optional<std::size_t> name = takeBest(nameRank)) {
                found_.attributes[Attribute::Description] = *name;
            }
        }
    }

    Record header_;
    std::vector<Record> sample_;
    const ListOptions& options_;
    std::vector<Wording> wordings_;
    std::vector<bool> isTaken_;
    bool hasChosenItem_ = false;
    ListColumns found_;
};

} // namespace

bool StatusColumn::endsItem(std::string_view text) const {
    if (trimmed(text).empty()) {
        return false;
    }
    if (const std::optional<bool> answer = parseYesOrNo(text, DecimalMark::Point); answer && kind != Kind::Word) {
        return *answer == (kind == Kind::YesIsOver);
    }
    return matchesAny(fullWordingOf(text).words,
                      "discontinued, archived, inactive, draft, obsolete, delisted, deleted, disabled, end of life, "
                      "eol, not tracked, untracked, entwurf, brouillon, borrador");
}

std::vector<ColumnChoice> ListColumns::choices(const Record& header) const {
    std::vector<ColumnChoice> chosen;
    const auto choose = [&](Role role, std::size_t cell) {
        chosen.push_back({{role}, std::string(header[cell]), cell});
    };
    if (item) {
        choose(Role::Name, *item);
    }
    for (const auto& [attribute, cell] : attributes) {
        choose(Role::Text, cell);
    }
    for (const StatusColumn& status : statuses) {
        choose(Role::Text, status.cell);
    }
    return chosen;
}

ListColumns findListColumns(TableReader& table, const ListOptions& options) {
    return ListColumnFinder(table, options).run();
}

bool isListHeader(std::string_view header) {
    if (isItemHeader(header)) {
        return true;
    }
    const Words words = fullWordingOf(header).words;
    return header.size() < 30 && (namesAvailableStock({words, {}}) || matchesAny(words, "handle, token, supplier") ||
                                  attributeNamed(header) || matchesAny(words, describe(Attribute::Barcode).aliases) ||
                                  matchesAny(words, describe(Attribute::Category).aliases));
}

} // namespace pricelot::detail
