#include "app/item_source.h"
#include "app/result_stream.h"
#include "core/items/item_writer.h"
#include "core/items/value_list.h"
#include "core/studies/sweep.h"

namespace pricelot {
namespace {

[[noreturn]] void refuseSize() {
    throw UsageError("the sweep has more than " + countInWords(mostSweepPoints) +
                     " points (10 million), which is the limit");
}

Variation parseVariation(const QString& text) {
    const Assignment assignment = parseAssignment("vary", text);
    const std::string given = "--vary " + text.toStdString();
    if (assignment.field.role != Role::Input) {
        throw UsageError(given + ": only a number can be varied");
    }
    return {assignment.field.parameter,
            naming(given, [&] { return parseValues(assignment.value, DecimalMark::Point, mostSweepPoints); })};
}

/// Every item at every combination of the values. The last variation changes fastest.
class Combinations {
public:
    explicit Combinations(const QStringList& texts) {
        for (const QString& text : texts) {
            Variation variation = parseVariation(text);
            if (std::ranges::count(variations_, variation.parameter, &Variation::parameter) > 0) {
                throw UsageError(std::string(describe(variation.parameter).column) + " is varied twice");
            }
            perItem_ *= variation.values.size();
            if (perItem_ > mostSweepPoints) {
                refuseSize();
            }
            variations_.push_back(std::move(variation));
        }
        if (variations_.empty()) {
            throw UsageError("give at least one --vary, such as --vary order_cost=1000,1500");
        }
    }

    /// A varied input needs no column of its own.
    [[nodiscard]] std::vector<FillIn> placeholders() const {
        std::vector<FillIn> fillIns;
        fillIns.reserve(variations_.size());
        for (const Variation& variation : variations_) {
            fillIns.push_back({Field::of(variation.parameter), ""});
        }
        return fillIns;
    }

    /// All items are read first, so that a sweep that is too large is refused before any output.
    void readItems(ItemSource& source) {
        while (std::optional<ItemBatch> batch = source.next()) {
            std::ranges::move(batch->rows, std::back_inserter(items_));
            if (total() > mostSweepPoints) {
                refuseSize();
            }
        }
        layout_ = source.layout();
    }

    std::optional<ItemBatch> next() {
        constexpr std::size_t batchBytes = std::size_t{64} * 1024;
        ItemBatch batch{layout_, {}};
        for (std::size_t bytes = 0; bytes < batchBytes && done_ < total(); ++done_) {
            Row& row = batch.rows.emplace_back(items_[done_ / perItem_]);
            std::size_t stride = perItem_;
            for (const Variation& variation : variations_) {
                stride /= variation.values.size();
                const double value = variation.values[done_ / stride % variation.values.size()];
                row.cells.set(layout_.ensure(Field::of(variation.parameter)), numberText(value, layout_.mark));
            }
            bytes += row.cells.bytes() + row.cells.size();
        }
        if (batch.rows.empty()) {
            return std::nullopt;
        }
        return batch;
    }

    [[nodiscard]] double fractionDone() const { return static_cast<double>(done_) / static_cast<double>(total()); }

private:
    [[nodiscard]] std::size_t total() const { return items_.size() * perItem_; }

    std::vector<Variation> variations_;
    std::size_t perItem_ = 1;
    std::vector<Row> items_;
    Layout layout_;
    std::size_t done_ = 0;
};

} // namespace

ExitCode runSweep(const QStringList& arguments) {
    CommandLine commandLine(
        "sweep [SHEET] --vary NAME=VALUES... [options]",
        "Solves each item afresh at every combination of the varied inputs, and writes\n"
        "the columns of solve. The last --vary changes fastest.",
        ItemSource::optionsWith(
            {{"vary", "A list, as in order_cost=1000,1500, or from:to:count, as in holding_cost=1:2:5.",
              "NAME=VALUES"}}));
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    Combinations combinations(commandLine.values("vary"));
    ItemSource source(commandLine, combinations.placeholders());
    combinations.readItems(source);
    return run({.nextBatch = [&] { return combinations.next(); },
                .fractionDone = [&] { return combinations.fractionDone(); },
                .writeHeader = [&](RowWriter& csv) { writeResultHeader(csv, source.layout()); },
                .writeEntry = writeResults},
               commandLine);
}

} // namespace pricelot
