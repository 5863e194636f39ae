#include "ui/document/document.h"

#include "core/sheet/typed_input.h"
#include "ui/document/commands.h"

#include <map>

namespace pricelot {

Document::Document(SheetData data) { load(std::move(data)); }

// The history would announce its own clearing to views that are already gone.
Document::~Document() { history_.disconnect(); }

void Document::load(SheetData data, Origin origin) {
    data_ = std::move(data);
    data_.layout.addSpares();
    claimSpareColumns({{0, data_.entries.at(0)}});
    announceReshape(0);
    history_.clear();
    markSaved(std::move(origin));
}

void Document::markSaved(Origin origin) {
    origin_ = std::move(origin);
    history_.setClean();
    emit originChanged();
}

SheetData Document::subset(const std::vector<std::size_t>& rows) const {
    SheetData part{layout()};
    for (const std::size_t row : rows) {
        part.entries.push_back(data_.entries.at(row));
    }
    return part;
}

Units Document::currentUnits() const {
    return {text(currentRow_, {Role::Currency}).simplified(), text(currentRow_, {Role::TimeUnit}).simplified()};
}

void Document::setCurrentRow(std::size_t row) {
    if (row < size() && std::exchange(currentRow_, row) != row) {
        emit currentSwitched();
        emit currentChanged();
    }
}

std::string Document::cellText(std::size_t row, Field field, const QString& typed) const {
    std::string text = typed.toStdString();
    if (field.role == Role::Input) {
        return typedCell(field.parameter, text, localMark(), layout(), at(row).cells);
    }
    const std::optional<double> value = field.holdsNumber() ? parseTypedNumber(text, localMark()) : std::nullopt;
    return value ? numberText(*value, layout().mark) : text;
}

void Document::setTyped(Field field, const QString& typed) {
    const QString what = field.role == Role::Input ? wordsFor(field.parameter) : labelOf(field).toLower();
    edit("change " + what, {{currentRow_, data_.layout.ensure(field), cellText(currentRow_, field, typed)}});
}

void Document::setValue(Parameter parameter, std::optional<double> value) {
    setTyped(Field::of(parameter), value ? QString::fromStdString(numberText(*value, localMark())) : QString());
}

void Document::edit(const QString& description, const std::vector<CellEdit>& edits) {
    std::map<std::size_t, Record> records;
    for (const CellEdit& each : edits) {
        records.try_emplace(each.row, at(each.row).cells).first->second.set(each.cell, each.text);
    }
    std::vector<PlacedEntry> entries;
    for (auto& [row, cells] : records) {
        if (cells != at(row).cells) {
            entries.push_back({row, std::make_shared<const Entry>(solveRow(layout(), std::move(cells)))});
        }
    }
    if (!entries.empty()) {
        history_.push(new ReplaceEntries(*this, description, std::move(entries), gesture_));
    }
}

void Document::insert(const QString& description, std::size_t row, const SheetData& items) {
    const bool hasOurLayout = items.layout == layout();
    const std::size_t oldColumns = layout().columns.size();
    std::vector<PlacedEntry> entries;
    for (const EntryPtr& entry : items.entries) {
        auto copy = std::make_shared<Entry>(*entry);
        if (!hasOurLayout) {
            copy->cells = data_.layout.adopt(items.layout, entry->cells);
        }
        entries.push_back({row++, std::move(copy)});
    }
    for (std::size_t i = oldColumns; i < layout().columns.size(); ++i) {
        data_.layout.columns[i].isSpare = true;
    }
    history_.push(new SpliceEntries(*this, description, std::move(entries), SpliceEntries::Direction::Insert));
}

void Document::remove(const std::vector<std::size_t>& rows, const SheetData& replacement) {
    if (rows.empty()) {
        return;
    }
    std::vector<PlacedEntry> entries;
    entries.reserve(rows.size());
    for (const std::size_t row : rows) {
        entries.push_back({row, data_.entries.at(row)});
    }
    history_.beginMacro(rows.size() == 1 ? "delete item" : "delete items");
    if (rows.size() == size()) {
        insert({}, size(), replacement);
    }
    history_.push(new SpliceEntries(*this, {}, std::move(entries), SpliceEntries::Direction::Remove));
    history_.endMacro();
}

void Document::exchange(std::vector<PlacedEntry>& entries) {
    const bool hasNewColumn = claimSpareColumns(entries);
    for (PlacedEntry& each : entries) {
        std::swap(each.entry, data_.entries.at(each.row));
    }
    if (hasNewColumn) {
        emit reshaped();
    }
    for (const PlacedEntry& each : entries) {
        emit rowEdited(each.row);
    }
    if (std::ranges::count(entries, currentRow_, &PlacedEntry::row) > 0) {
        emit currentChanged();
    } else {
        // An undo that changed something out of sight would seem to have done nothing.
        setCurrentRow(entries.front().row);
    }
}

void Document::putIn(const std::vector<PlacedEntry>& entries) {
    std::vector<EntryPtr> merged(size() + entries.size());
    for (const PlacedEntry& each : entries) {
        merged.at(each.row) = each.entry;
    }
    auto old = data_.entries.begin();
    for (EntryPtr& slot : merged) {
        slot = slot ? slot : std::move(*old++);
    }
    data_.entries = std::move(merged);
    claimSpareColumns(entries);
    announceReshape(entries.front().row);
}

void Document::takeOut(const std::vector<PlacedEntry>& entries) {
    for (const PlacedEntry& each : entries) {
        data_.entries.at(each.row) = nullptr;
    }
    std::erase(data_.entries, nullptr);
    announceReshape(std::min(entries.front().row, size() - 1));
}

bool Document::claimSpareColumns(const std::vector<PlacedEntry>& entries) {
    bool hasClaimed = false;
    for (Column& column : data_.layout.columns) {
        if (column.isSpare && std::ranges::any_of(entries, [&](const PlacedEntry& each) {
                return !each.entry->cells[column.cell].empty();
            })) {
            column.isSpare = false;
            hasClaimed = true;
        }
    }
    return hasClaimed;
}

void Document::announceReshape(std::size_t currentRow) {
    currentRow_ = currentRow;
    emit reshaped();
    emit currentSwitched();
    emit currentChanged();
}

} // namespace pricelot
