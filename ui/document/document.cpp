#include "ui/document/document.h"

#include "core/items/typed_input.h"
#include "core/model/effects.h"
#include "core/model/wording.h"
#include "ui/document/commands.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

#include <map>

namespace pricelot {
namespace {

/// By row, without those that stay as they are.
std::map<std::size_t, Record> editedRecords(const SheetData& items, const std::vector<CellEdit>& edits) {
    std::map<std::size_t, Record> records;
    for (const CellEdit& each : edits) {
        records.try_emplace(each.row, items.entries.at(each.row)->cells).first->second.set(each.cell, each.text);
    }
    std::erase_if(records, [&](const auto& record) { return record.second == items.entries[record.first]->cells; });
    return records;
}

} // namespace

std::vector<PlacedEntry> solveEdits(const SheetData& items, const std::vector<CellEdit>& edits, Progress& progress) {
    const std::map<std::size_t, Record> records = editedRecords(items, edits);
    std::vector<PlacedEntry> entries;
    entries.reserve(records.size());
    for (const auto& [row, cells] : records) {
        entries.push_back({row, nullptr});
    }
    parallelFor(entries.size(), progress, [&](std::size_t i) {
        entries[i].entry = std::make_shared<const Entry>(solveRow(items.layout, records.at(entries[i].row)));
    });
    return entries;
}

Document::Document(SheetData data) {
    connect(&solver_, &BackgroundSolver::finished, this, &Document::takeAnswer);
    load(std::move(data));
}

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

const SheetData& Document::data() const {
    catchUp(currentRow_);
    return data_;
}

bool Document::hasText(Parameter parameter) const {
    return layout().text(current().cells, Field::of(parameter)).find_first_not_of(" \t") != std::string_view::npos;
}

SheetData Document::subset(const std::vector<std::size_t>& rows) const {
    catchUp(currentRow_);
    SheetData part{layout()};
    for (const std::size_t row : rows) {
        part.entries.push_back(data_.entries.at(row));
    }
    return part;
}

Units Document::currentUnits() const { return Units::ofRow(layout(), current()); }

void Document::setCurrentRow(std::size_t row) {
    if (row < size() && row != currentRow_) {
        catchUp(std::exchange(currentRow_, row));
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
    edit(tr("change %1").arg(what), {{currentRow_, data_.layout.ensure(field), cellText(currentRow_, field, typed)}});
}

std::optional<double> Document::asWritten(Parameter parameter, std::optional<double> value) const {
    const std::optional<double> rate = current().item.exchangeRate;
    return value && rate > 0 && isInSuppliersCurrency(parameter) ? roundToDigits(*value / *rate, 12) : value;
}

void Document::setValue(Parameter parameter, std::optional<double> value) {
    value = asWritten(parameter, value);
    setTyped(Field::of(parameter), value ? QString::fromStdString(numberText(*value, localMark())) : QString());
}

void Document::change(const QString& description, const std::vector<InputChange>& changes) {
    std::vector<CellEdit> edits;
    edits.reserve(changes.size());
    for (const InputChange& each : changes) {
        edits.push_back({currentRow_, data_.layout.ensure(Field::of(each.parameter)),
                         each.value ? numberText(asWritten(each.parameter, each.value).value(), layout().mark) : ""});
    }
    edit(description, edits);
}

EntryPtr Document::solveCurrent(Record cells) {
    using Cause = BackgroundSolver::Cause;
    // The ridge takes less time than starting a thread.
    if (isInGesture() && current().advice.solution.proof == Proof::Ridge && current().advice.solution.best) {
        return std::make_shared<const Entry>(solveRow(layout(), std::move(cells)));
    }
    if (EntryPtr solved = solver_.solve(layout(), cells, isInGesture() ? Cause::Drag : Cause::Edit)) {
        return solved;
    }
    return outdatedEntry(current(), std::move(cells));
}

EntryPtr Document::outdatedEntry(Entry entry, Record cells) {
    std::erase_if(outdated_, [](const std::weak_ptr<const Entry>& each) { return each.expired(); });
    entry.cells = std::move(cells);
    auto outdated = std::make_shared<const Entry>(std::move(entry));
    outdated_.insert(outdated);
    return outdated;
}

void Document::takeAnswer(const EntryPtr& solved) {
    if (isSolving() && solved->cells == current().cells) {
        data_.entries[currentRow_] = solved;
    } else if (isSolving()) {
        // The hand has moved on. This answer is still nearer than the last, so it shows until the next one comes.
        EntryPtr latest = solver_.solve(layout(), current().cells, BackgroundSolver::Cause::Drag);
        if (!latest) {
            latest = outdatedEntry(isInGesture() ? *solved : current(), current().cells);
        }
        data_.entries[currentRow_] = latest;
    }
    emit rowEdited(currentRow_);
    emit currentChanged();
}

void Document::catchUp(std::size_t row) const {
    if (row < size() && outdated_.contains(data_.entries[row])) {
        data_.entries[row] = std::make_shared<const Entry>(solveRow(layout(), at(row).cells));
    }
}

void Document::edit(const QString& description, const std::vector<CellEdit>& edits) {
    std::vector<PlacedEntry> entries;
    for (auto& [row, cells] : editedRecords(data_, edits)) {
        if (row == currentRow_) {
            entries.push_back({row, solveCurrent(std::move(cells))});
        } else {
            entries.push_back({row, std::make_shared<const Entry>(solveRow(layout(), std::move(cells)))});
        }
    }
    replace(description, std::move(entries));
}

void Document::replace(const QString& description, std::vector<PlacedEntry> entries) {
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
    catchUp(currentRow_);
    std::vector<PlacedEntry> entries;
    entries.reserve(rows.size());
    for (const std::size_t row : rows) {
        entries.push_back({row, data_.entries.at(row)});
    }
    history_.beginMacro(rows.size() == 1 ? tr("delete item") : tr("delete items"));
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
        // An outdated entry may come back from the history, when no solve is running for it.
        if (each.row != currentRow_ || !solver_.isBusy()) {
            catchUp(each.row);
        }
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
    catchUp(currentRow_);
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
    catchUp(currentRow_);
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
