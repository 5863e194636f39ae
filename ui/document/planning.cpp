#include "ui/document/planning.h"

#include "ui/text/names.h"

namespace pricelot {
namespace {

std::shared_ptr<const DocumentPlan> planOfSheet(const SheetData& sheet, Progress& progress) {
    return std::make_shared<const DocumentPlan>(DocumentPlan{sheet, planSheet(sheet.layout, sheet.entries, progress)});
}

} // namespace

Planning::Planning(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Planning::start);
    connect(&document, &Document::rowEdited, this, &Planning::outdate);
    connect(&document, &Document::reshaped, this, [this] {
        ++shape_;
        latest_.reset();
        job_.cancel();
        outdate();
    });
}

void Planning::outdate() {
    ++revision_;
    isUpToDate_ = false;
    // Edits that come together are planned once, and a drag keeps most of the processor.
    if (mayLinkRows(document_.layout()) && !pause_.isActive()) {
        pause_.start(document_.isInGesture() ? 60 : 0);
    }
    emit changed();
}

void Planning::start() {
    if (document_.isSolving() || !mayLinkRows(document_.layout())) {
        return; // The answer brings another edit.
    }
    job_.request([sheet = document_.data()](Progress& progress) { return planOfSheet(sheet, progress); },
                 [this, revision = revision_, shape = shape_](std::shared_ptr<const DocumentPlan> plan) {
                     if (shape == shape_) {
                         latest_ = std::move(plan);
                         isUpToDate_ = revision == revision_;
                         emit changed();
                     }
                 });
}

std::shared_ptr<const DocumentPlan> Planning::latest() {
    if (!isUpToDate_ && !mayLinkRows(document_.layout()) && !document_.isSolving()) {
        // There is nothing to solve.
        Progress progress;
        latest_ = planOfSheet(document_.data(), progress);
        isUpToDate_ = true;
    }
    return latest_;
}

const PlannedRow* Planning::linkedRow(std::size_t row) const {
    if (!latest_ || row >= latest_->plan.rows.size() || latest_->plan.rows[row].entry == latest_->sheet.entries[row]) {
        return nullptr;
    }
    return &latest_->plan.rows[row];
}

void setShared(Document& document, Parameter parameter, const std::vector<std::size_t>& rows, const QString& typed) {
    const Field field = Field::of(parameter);
    const std::size_t cell = document.layout().find(field)->cell;
    std::vector<CellEdit> edits;
    for (const std::size_t row : rows) {
        if (!document.at(row).cells[cell].empty()) {
            edits.push_back({row, cell, document.cellText(row, field, typed)});
        }
    }
    if (edits.empty()) {
        edits.push_back({rows.front(), cell, document.cellText(rows.front(), field, typed)});
    }
    const std::size_t current = document.currentRow();
    document.edit(Document::tr("change %1").arg(wordsFor(parameter)), edits);
    document.setCurrentRow(current);
}

} // namespace pricelot
