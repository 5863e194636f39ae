#pragma once

#include "ui/document/document.h"

namespace pricelot {

/// Puts other entries in some rows. The steps of one gesture merge, and vanish if they end where they began.
class ReplaceEntries : public QUndoCommand {
public:
    ReplaceEntries(Document& document, const QString& description, std::vector<PlacedEntry> entries, int gesture)
        : QUndoCommand(description), document_(document), others_(std::move(entries)), gesture_(gesture) {}

    void redo() override { document_.exchange(others_); }
    void undo() override { document_.exchange(others_); }
    [[nodiscard]] int id() const override { return gesture_ == 0 ? -1 : gesture_; }

    bool mergeWith(const QUndoCommand* next) override {
        const auto& later = static_cast<const ReplaceEntries*>(next)->others_;
        if (!std::ranges::equal(others_, later, {}, &PlacedEntry::row, &PlacedEntry::row)) {
            return false;
        }
        setObsolete(std::ranges::all_of(
            others_, [&](const PlacedEntry& old) { return old.entry->cells == document_.at(old.row).cells; }));
        return true;
    }

private:
    Document& document_;
    std::vector<PlacedEntry> others_; ///< Whichever of the old and the new entries are not in the document.
    int gesture_;
};

/// Adds or removes rows.
class SpliceEntries : public QUndoCommand {
public:
    enum class Direction { Insert, Remove };

    SpliceEntries(Document& document, const QString& description, std::vector<PlacedEntry> entries, Direction direction)
        : QUndoCommand(description), document_(document), entries_(std::move(entries)), direction_(direction) {}

    void redo() override { apply(direction_ == Direction::Insert); }
    void undo() override { apply(direction_ == Direction::Remove); }

private:
    void apply(bool inserts) {
        if (inserts) {
            document_.putIn(entries_);
        } else {
            document_.takeOut(entries_);
        }
    }

    Document& document_;
    std::vector<PlacedEntry> entries_;
    Direction direction_;
};

} // namespace pricelot
