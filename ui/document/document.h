#pragma once

#include "core/studies/inputs.h"
#include "ui/common/language.h"
#include "ui/document/background_solver.h"
#include "ui/text/units.h"

#include <QUndoStack>

#include <set>

namespace pricelot {

/// New text for one cell, in the sheet's own number style.
struct CellEdit {
    std::size_t row = 0;
    std::size_t cell = 0;
    std::string text;
};

/// An entry and the row that it has, or is to have.
struct PlacedEntry {
    std::size_t row = 0;
    EntryPtr entry;
};

/// The rows that these edits change, solved on all cores. `Document::replace` takes them.
std::vector<PlacedEntry> solveEdits(const SheetData& items, const std::vector<CellEdit>& edits, Progress& progress);

/// The open item sheet. It always has an item, and a column for every named field. Each change is an undo step.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(SheetData data);
    ~Document() override;

    /// Starts afresh, with no history.
    void load(SheetData data, Origin origin = {});
    void markSaved(Origin origin);

    /// With every answer up to date, as `subset` is.
    [[nodiscard]] const SheetData& data() const;
    [[nodiscard]] const Layout& layout() const { return data_.layout; }
    [[nodiscard]] std::size_t size() const { return data_.entries.size(); }
    [[nodiscard]] const Entry& at(std::size_t row) const { return *data_.entries.at(row); }
    [[nodiscard]] SheetData subset(const std::vector<std::size_t>& rows) const;
    [[nodiscard]] QString text(std::size_t row, Field field) const {
        return qText(layout().text(at(row).cells, field));
    }

    [[nodiscard]] std::size_t currentRow() const { return currentRow_; }
    [[nodiscard]] const Entry& current() const { return at(currentRow_); }
    /// While a slow solve runs, the current entry has the new cells but the last item and answer.
    [[nodiscard]] bool isSolving() const { return outdated_.contains(data_.entries.at(currentRow_)); }
    [[nodiscard]] bool hasText(Parameter parameter) const;
    [[nodiscard]] QString currentName() const { return text(currentRow_, {Role::Name}); }
    [[nodiscard]] Units currentUnits() const;
    void setCurrentRow(std::size_t row);

    [[nodiscard]] const Origin& origin() const { return origin_; }
    [[nodiscard]] bool isModified() const { return !history_.isClean(); }
    QUndoStack& history() { return history_; }

    /// What the user typed for a field, in the row's own units. Text that is no number is kept as it is.
    [[nodiscard]] std::string cellText(std::size_t row, Field field, const QString& typed) const;

    void setTyped(Field field, const QString& typed);
    /// An empty value clears the cell.
    void setValue(Parameter parameter, std::optional<double> value);
    void change(const QString& description, const std::vector<InputChange>& changes);
    void edit(const QString& description, const std::vector<CellEdit>& edits);
    void replace(const QString& description, std::vector<PlacedEntry> entries);
    /// Takes on a layout that is ours and then some spare columns, which appear once a row uses them.
    void addSpareColumns(const Layout& wider) { data_.layout = wider; }
    /// Inserts items before a row, and makes the first of them current.
    void insert(const QString& description, std::size_t row, const SheetData& items);
    /// The rows must be in rising order. Removing them all leaves `replacement`.
    void remove(const std::vector<std::size_t>& rows, const SheetData& replacement);

    /// Edits from now until `endGesture` make a single undo step.
    void beginGesture() { gesture_ = ++gestureCount_; }
    void endGesture() { gesture_ = 0; }
    [[nodiscard]] bool isInGesture() const { return gesture_ != 0; }

signals:
    /// Rows or columns have come or gone.
    void reshaped();
    void rowEdited(std::size_t row);
    /// Another item is now current. `currentChanged` follows.
    void currentSwitched();
    /// The current item's inputs are different, for whatever reason.
    void currentChanged();
    void originChanged();

private:
    friend class ReplaceEntries;
    friend class SpliceEntries;

    /// An item's costs are in the currency of its price, and its cells in the supplier's.
    [[nodiscard]] std::optional<double> asWritten(Parameter parameter, std::optional<double> value) const;
    EntryPtr solveCurrent(Record cells);
    EntryPtr outdatedEntry(Entry entry, Record cells);
    void takeAnswer(const EntryPtr& solved);
    void catchUp(std::size_t row) const;
    void exchange(std::vector<PlacedEntry>& entries);
    void putIn(const std::vector<PlacedEntry>& entries);
    void takeOut(const std::vector<PlacedEntry>& entries);
    bool claimSpareColumns(const std::vector<PlacedEntry>& entries);
    void announceReshape(std::size_t currentRow);

    mutable SheetData data_; ///< Bringing an answer up to date changes nothing that the user made.
    BackgroundSolver solver_;
    std::set<std::weak_ptr<const Entry>, std::owner_less<>> outdated_;
    Origin origin_;
    std::size_t currentRow_ = 0;
    QUndoStack history_;
    int gesture_ = 0;
    int gestureCount_ = 0;
};

} // namespace pricelot
